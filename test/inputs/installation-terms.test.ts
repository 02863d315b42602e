import fc from "fast-check";
import { installationPhrase } from "../../src/inputs/words/installation-phrases";
import { block, refusal, value } from "../support/call";

const SITE = { designation: "4C 95 Cu/XLPE/SWA/PVC 0.6/1 kV", conditions: "IEC 60502-2" };
const DUCT = { duct: "160/140 PE" };
const rating = (installation, more = {}) => value("IEC_AMPACITY", block({ ...SITE, installation, ...more }));
const status = (installation, more = {}) => value("IEC_CHECK", block({ ...SITE, installation, ...more }));

describe("installations put together from terms", () => {
  test.each([
    "Trench - pipe",
    "Underground - in HDPE pipe",
    "Buried in pipe",
    "Road crossing - duct",
    "im Rohr in Erde",
    "Schutzrohr, erdverlegt",
    "в траншее в трубе ПНД",
    "subterráneo entubado",
    "enterré sous fourreau",
    "埋地穿管",
  ])("%s is buried ducts, with nothing assumed", (text) => {
    expect([rating(text, DUCT), status(text, DUCT)]).toEqual([rating("ducts", DUCT), status("ducts", DUCT)]);
  });

  test.each(["On ground", "laid on the ground", "auf der Erde", "по земле"])("%s warns that it is buried", (text) => {
    expect(rating(text)).toBe(rating("buried"));
    expect(status(text)).toMatch(/^A cable "on the ground" is rated as buried/);
  });

  test.each(["In pipe", "в трубе", "bajo tubo", "sous fourreau", "穿管"])("%s is buried, and says so", (text) => {
    expect(rating(text, DUCT)).toBe(rating("ducts", DUCT));
    expect(status(text, DUCT)).toMatch(/The pipe is taken to be buried/);
  });

  test.each(["Buried / Duct", "Duct - Direct buried", "Direct buried + duct", "Erde/Rohr", "直埋/穿管"])(
    "%s takes the lower of its two lengths, and says so",
    (text) => {
      expect(rating(text, DUCT)).toBe(Math.min(rating("ducts", DUCT), rating("buried")));
      expect(status(text, DUCT)).toMatch(/may be two lengths/);
    },
  );

  test.each([
    ["Concrete trench", "trough"],
    ["в кабельном канале", "trough"],
    ["Concrete encased PVC ducts", "duct bank"],
    ["direkt in Erde", "buried"],
    ["en tranchée", "buried"],
    ["Rohr auf Putz", "ducts in air"],
    ["B2 - in pipe", "ducts in air"],
    ["Tray & trunking", "ducts in air"],
    ["沿桥架敷设", "tray"],
    ["открыто по стене", "air"],
  ])("%s is %s", (text, word) => {
    expect(installationPhrase(text)?.value).toBe(word);
  });

  test.each(["Tray / Conduit", "Tray + buried", "Air / Duct", "лоток/труба"])("%s is two places", (text) => {
    expect(refusal("IEC_AMPACITY", block({ ...SITE, ...DUCT, installation: text }))).toMatch(/is two places/);
  });

  test.each([
    "Not buried",
    "pipe in wall",
    "Pipe rack",
    "Road crossing",
    "Underground tray",
    "Earth",
    "Directo",
    "PVC",
  ])("%s is not guessed", (text) => {
    expect(installationPhrase(text)).toBeUndefined();
  });

  test("the duct that it names is used, or is said not to be", () => {
    expect(rating("U/G in 110 mm HDPE pipe")).toBe(rating("ducts", { duct: "110 mm HDPE" }));
    for (const text of ["U/G in 110 mm HDPE pipe", "Buried in steel pipe"]) {
      expect(rating(text, DUCT)).toBe(rating("ducts", DUCT));
      expect(status(text, DUCT)).toMatch(/^The duct in .* is not used, as duct is 160\/140 PE/);
    }
  });

  test("a pipe beside the ground is in ducts, in any order and with any sign", () => {
    const ground = fc.constantFrom("Underground", "Trench", "Direct buried", "Erde", "в земле", "zanja", "埋地");
    const pipe = fc.constantFrom("pipe", "in PVC conduit", "Rohr", "в трубе", "tubo", "fourreau", "穿管");
    const sign = fc.constantFrom(" - ", "/", " + ", " & ", ", ", " ");
    fc.assert(
      fc.property(ground, pipe, sign, (one, other, between) => {
        for (const text of [one + between + other, other + between + one])
          expect(rating(text, { ...DUCT })).toBe(rating("ducts", DUCT));
      }),
      { seed: 22, numRuns: 60 },
    );
  });
});
