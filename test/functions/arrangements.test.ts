/** Arrangements that one function might rate or describe otherwise than another. */
import { call, group, rate, schedule } from "../../src";
import { argumentsOf, asRows, checked } from "../support/ways";

const LV = { designation: "NYY 4x95", installation: "buried", depth: 800, ambient: 20, "soil resistivity": 1.5 };
const codes = (findings) => findings.map(({ code }) => code);

test.each([10, 20, 30, 40, 60, 100, 150])(
  "circuits under a crossing of %d W/m rate within 1 %% of their group, or warn",
  (heat) => {
    const crossed = { ...LV, "heat sources": [{ x: 0, depth: 1200, heat, angle: 90 }] };
    const { rating, findings } = rate({ ...crossed, circuits: 2, "circuit spacing": 400 });
    const isNear = Math.abs(rating / asRows(crossed, 2, 400).group().rating - 1) < 0.01;
    expect(isNear || codes(findings).includes("severe-crossing-of-several")).toBe(true);
    if (heat === 10) expect(findings.filter(({ severity }) => severity !== "note")).toEqual([]);
  },
);

test("a trench in a tunnel uses its circuit spacing, or names it", () => {
  const size = { "tunnel diameter": 3000, "tunnel length": 500, "air speed": 2, "inlet temperature": 20, depth: 6000 };
  const at = (apart) => asRows({ ...LV, ...size, installation: "tunnel" }, 2, apart)["a trench with no x"]();
  expect(at(50).rating < at(400).rating || at(50).findings.some(({ label }) => label === "circuit spacing")).toBe(true);
});

test("a row whose load dries its soil says that its temperature is too low", () => {
  const [row] = schedule([{ load: 260 }], { ...LV, drying: "avoid", "critical temperature": 50 });
  expect(codes(row.findings)).toContain("soil-dries-at-load");
});

test("IEC_CHECK gives a group's notes", () => {
  const [[said]] = call(
    "IEC_CHECK",
    "IEC_GROUP",
    [
      ["Circuit", "x"],
      ["a", 0],
      ["b", 200],
    ],
    ...argumentsOf(LV),
  );
  expect(said).toMatch(/No load/);
});

test("under a load factor the field says that it draws the peak as steady", () => {
  const inputs = argumentsOf({ ...LV, "load factor": 0.7, load: 200 });
  const { findings } = checked("IEC_FIELD", [["Circuit", "x"], ["a", 0]], ...inputs); // prettier-ignore
  expect(codes(findings)).toContain("field-of-peak-as-steady");
});

test("a group whose every x is 0 says that it is laid in order", () => {
  const [first] = group([{ x: 0 }, { x: 0 }], { ...LV, "circuit spacing": 1000 });
  expect(codes(first.findings)).toContain("x-zeros-as-blanks");
});

test("a row that its neighbour leaves no rating has the same temperature in a trench as in a group", () => {
  const rows = [400, 10].map((load, at) => ({ x: 60 * at, load }));
  const inGroup = group(rows, LV)[1];
  const inTrench = schedule(
    rows.map((row) => ({ ...row, trench: "T" })),
    LV,
  )[1];
  expect([inGroup.rating, inTrench.rating]).toEqual([undefined, undefined]);
  expect(inGroup.temperature).toBeGreaterThan(70);
  expect(inTrench.temperature).toBe(inGroup.temperature);
});

test("a caller who changes a finding changes no later call", () => {
  const inputs = { ...LV, formation: "trefoil", cores: 4 };
  const [before] = rate(inputs).findings;
  const kept = { ...before };
  before.severity = "error";
  expect(rate(inputs).findings[0]).toEqual(kept);
});

test("a row may have a key called values", () => {
  expect(schedule([{ load: 400, values: null }], LV)[0].load).toBe(400);
});
