import { call, group, InputError, rate, schedule } from "../../src";

const SITE = { designation: "NYY 4x95", installation: "buried", depth: 800, ambient: 20, "soil resistivity": 1.5 };
const OUTPUTS = ["T4", "equal rating"];
const CIRCUITS = [
  { circuit: "Pump", x: 0, load: 100 },
  { circuit: "Fan", x: 300, load: 260 },
  { circuit: "Spare way", x: 600, load: 0 },
];
const IN_TRENCH = CIRCUITS.map((circuit) => ({ ...circuit, trench: "T1" }));
const gridOf = (rows) => [Object.keys(rows[0]), ...rows.map(Object.values)];
const codesOf = ({ findings }) => findings.map(({ code }) => code);

describe.each([
  ["IEC_SCHEDULE", schedule, IN_TRENCH],
  ["IEC_GROUP", group, CIRCUITS],
])("as %s", (name, rated, rows) => {
  const inputs = { ...SITE, outputs: OUTPUTS };

  test("each row has the values and the Status of its cells", () => {
    const [, ...cells] = call(
      name,
      gridOf(rows),
      ...Object.entries(SITE).flat(),
      "outputs",
      [OUTPUTS],
      "columns",
      "auto",
    );
    expect(rated(rows, inputs)).toEqual(
      cells.map(([rating, , temperature, status, T4, equal], row) => ({
        row,
        circuit: rows[row].circuit,
        rating,
        load: rows[row].load,
        temperature,
        outputs: { T4, "equal rating": equal },
        findings: expect.any(Array),
        status,
      })),
    );
  });

  test("a finding has its row, its circuit and its figures", () => {
    const [, fan] = rated(rows, inputs);
    const data = { load: 260, rating: fan.rating };
    expect(fan.findings).toEqual([
      { code: "overloaded", severity: "failure", label: "load", row: 1, circuit: "Fan", data },
    ]);
  });

  test("a grid gives the same, with its header counted as a row", () => {
    const down = (one) => ({ ...one, row: one.row + 1 });
    expect(rated(gridOf(rows), inputs)).toEqual(
      rated(rows, inputs).map((one) => down({ ...one, findings: one.findings.map(down) })),
    );
  });

  test("the order of placed rows changes no rating", () => {
    const backwards = rated(rows.toReversed(), inputs).reverse();
    rated(rows, inputs).forEach(({ rating }, at) => expect(backwards[at].rating).toBeCloseTo(rating, 5));
  });

  test("heat sources are taken as objects, as `rate` takes them", () => {
    const heated = { ...SITE, "heat sources": [{ x: 400, depth: 1200, heat: 40 }] };
    const [{ rating }] = rated(rows.slice(0, 1), heated);
    expect([rating, rating < rate(SITE).rating]).toEqual([rate(heated).rating, true]);
  });

  test("a table with no rows is refused", () => expect(() => rated([], SITE)).toThrow(InputError));
});

test("a bad row has an error in a schedule and spoils no other, but a group is refused", () => {
  const rows = [
    { circuit: "Good", designation: "NYY 4x95", load: 100 },
    { circuit: "Bad", designation: "no such cable", load: 100 },
  ];
  const [good, bad] = schedule(rows, SITE);
  expect([good.rating, good.findings]).toEqual([rate(SITE).rating, []]);
  expect([bad.rating, bad.temperature, bad.outputs]).toEqual([undefined, undefined, {}]);
  expect(bad.findings).toMatchObject([{ severity: "error", label: "designation", row: 1, circuit: "Bad" }]);
  expect(() => group(rows, SITE)).toThrow(expect.objectContaining({ name: "InputError", label: "designation" }));
});

test("rows keep their places beside an empty object and a row that is no power cable", () => {
  const rows = [{ designation: "NYY 4x95" }, {}, { designation: "24C 1.5 control cable" }, { designation: "NYY 4x50" }];
  expect(schedule(rows, SITE).map((one) => [one.row, typeof one.rating, codesOf(one)])).toEqual([
    [0, "number", []],
    [2, "undefined", ["not-a-power-cable"]],
    [3, "number", []],
  ]);
});

test("a load in kW comes back in amperes", () => {
  const [{ load }] = schedule([{ load: "100 kW" }], { ...SITE, "power factor": 0.8, "supply voltage": 0.4 });
  expect(load).toBeCloseTo(100 / (Math.sqrt(3) * 0.4 * 0.8), 9);
});
