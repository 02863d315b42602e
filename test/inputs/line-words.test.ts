import { lineWord } from "../../src/inputs/words/line-words";
import { call } from "../support/call";

const SITE = ["conditions", "IEC 60502-2", "installation", "buried"];
const row = (cells, ...more) => call("IEC_SCHEDULE", [Object.keys(cells), Object.values(cells)], ...SITE, ...more)[1];
const RV = "RV 0,6/1 KV 4*95 KAL";

describe("words for overhead lines", () => {
  test.each(
    `O/H|LV overhead line|LV ABC|Aéreo|AEREA|Red aérea trenzada|Linha aérea|Aérien torsadé|Cavo aereo|Freileitung|Luftkabel|
    bovengronds|Luftledning|Hängkabel|Hengekabel|Ilmajohto|linia napowietrzna|ВЛ-10 кВ|Воздушная линия|СИП|Havai hat|架空线路`.split(
      /\s*\|\s*/,
    ),
  )("%s sets its row aside", (kind) => {
    expect(row({ Cable: RV, kind })).toEqual(["", "", "", "Not rated: this is an overhead line."]);
  });

  test.each(["Subterráneo", "Erdkabel", "КЛ", "Overhead crane", "OL-1", "AB", "Cable", "в воздухе", "Luft"])(
    "%s does not",
    (kind) => {
      expect(lineWord(kind)).not.toBe("overhead");
      expect(row({ Cable: RV, kind })[0]).toBe(row({ Cable: RV })[0]);
    },
  );

  test.each(["Tipo", "Tipo de red", "Tendido", "Type de ligne", "Leitungsart", "Вид линии", "类型", "OH/UG"])(
    "they are read under %s",
    (heading) => {
      expect(row({ Cable: RV, [heading]: "Aéreo" })[3]).toBe("Not rated: this is an overhead line.");
    },
  );

  const BUILD = ["voltage", "0.4 kV", "insulation", "XLPE", "cores", 4];
  const sized = (cells) => row({ name: "L1", material: "al", "section (mm2)": 95, ...cells }, ...BUILD);

  test.each([{ type: "twisted" }, { type: "Torsadé" }, { material: "AAC" }])("%j alone is set aside", (cells) => {
    expect(sized(cells)).toEqual(["", "", "", expect.stringMatching(/give this row its own installation/)]);
  });

  test("a twisted cable is rated where its row shows that it is laid", () => {
    const [buried] = sized({ type: "underground" });
    expect(buried).toBeGreaterThan(150);
    expect(sized({ type: "twisted", installation: "buried" })[0]).toBe(buried);
    expect(sized({ type: "underground", material: "aac" })[0]).toBe(buried);
    expect(row({ Cable: RV, type: "twisted" })[0]).toBe(row({ Cable: RV })[0]);
  });
});
