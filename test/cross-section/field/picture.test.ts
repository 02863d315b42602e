import { isotherms } from "../../../src/cross-section/ground-temperatures/isotherms";
import { atCurrent } from "../../../src/cross-section/solver/solve";
import { finish } from "../../../src/numerics/work";
import { block, call, expectNear, refusal, value } from "../../support/call";
import { circuitOf } from "../../support/engine";
import { DRYING, FIELD, regions, result, ROW } from "./trenches";

/** One cable that gives off 40 W/m with no load. */
const ONE = { ...ROW, formation: "single", spacing: undefined, Wd: 40 };
const FOCUS = Math.sqrt(1000 ** 2 - 37.75 ** 2);
const exact = (x, depth) => 20 + (20 / Math.PI) * Math.log(Math.hypot(x, depth + FOCUS) / Math.hypot(x, depth - FOCUS));
const LOADED = [["x", "load"], [300, "0 A"]]; // prettier-ignore

describe("IEC_FIELD", () => {
  test("gives the exact field of one cable, under headings of x and depth", () => {
    const window = ["x from", -200, "x to", 800, "depth from", 100, "depth to", "1.6 m", "step", 500];
    const [[corner, ...xs], ...rows] = call("IEC_FIELD", LOADED, block(ONE), ...window);
    expect([corner, xs, rows.map(([depth]) => depth)]).toEqual(["", [-200, 300, 800], [100, 600, 1100, 1600]]);
    for (const [depth, ...cells] of rows) cells.forEach((cell, i) => expectNear(cell, exact(xs[i] - 300, depth), 0.01));
  });

  test("takes a window that starts beyond the usual one", () => {
    const [[, x], [depth, cell]] = call("IEC_FIELD", LOADED, block(ONE), "x from", 5000, "depth from", 3000);
    expect([x, depth]).toEqual([5000, 3000]);
    expectNear(cell, exact(4700, 3000), 0.01);
  });

  test("chooses a round window, and with no load shows the cable's surface at the rating", () => {
    const road = regions([0, "", 0, 300, 2.5]);
    const [[, ...xs], ...rows] = call("IEC_FIELD", [["x"], ["0"]], block({ ...ROW, ...DRYING }), ...road);
    expect([xs[0], xs[1], xs.at(-1), rows[0][0], rows.at(-1)[0]]).toEqual([-1300, -1250, 1300, 0, 2100]);
    expect(new Set(rows[0].slice(1))).toEqual(new Set([20]));
    const hottest = Math.max(...rows.flatMap((row) => row.slice(1)));
    expectNear(hottest, result("surface temperature", DRYING, ...road), 0.1);
    expect(value("IEC_CHECK", "IEC_FIELD", [["x"], ["0"]], block(ROW))).toMatch(/^OK\. Note: No load is given/);
  });

  test.each([
    [/^step of 1 mm/, {}, ["step", 1]],
    [/^x to is -500 mm/, {}, ["x from", 500, "x to", -500]],
    [/^installation is air/, { installation: "air" }, []],
    [/^T4 is given/, { T4: 1 }, []],
  ])("refuses %s", (message, input, more) => {
    expect(refusal("IEC_FIELD", LOADED, block({ ...ONE, ...input }), ...more)).toMatch(message);
  });
});

describe("isotherms", () => {
  const linesOf = (input) => finish(isotherms([atCurrent(circuitOf({ ...ONE, ...input }), 0)]));

  test.each([{}, FIELD])("lie on the exact field's, and none runs along the window's rim", (method) => {
    const lines = linesOf(method);
    expect(new Set(lines.map(({ temperature }) => temperature))).toEqual(new Set([25, 30, 35, 40, 45]));
    for (const { temperature, points } of lines.filter((line) => line.temperature < 40))
      for (const point of points) expectNear(exact(...point), temperature, 0.1);
  });

  test("mark the edge of the dry zone, which is closed", () => {
    const [edge, ...others] = linesOf({ ...DRYING, "critical temperature": 33 }).filter(({ critical }) => critical);
    expect([edge.temperature, others, edge.points[0]]).toEqual([33, [], edge.points.at(-1)]);
    // It is a circle of Apollonius. The field has a kink there, which a straight line misplaces by up to
    // (√v − 1)/(√v + 1) of the grid's step: under a quarter of 35 mm.
    const angle = (13 * Math.PI) / 20;
    for (const [x, depth] of edge.points)
      expectNear(Math.hypot(x, depth - FOCUS / Math.tanh(angle)), FOCUS / Math.sinh(angle), 35 / 4);
  });

  test("are none in air", () => expect(linesOf({ installation: "air" })).toEqual([]));
});
