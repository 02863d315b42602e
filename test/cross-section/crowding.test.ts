/** What Status says of cables that lie close together, and how groups and ducts take them. */
import { touchingFlat } from "../../src/standards/iec60287-2-1/buried";
import { block, call, column, expectRelative, refusal, value } from "../support/call";
import { factorise } from "../support/linear";
import { SOIL, tableOf } from "./heat/support";

const PLAIN = { designation: "NYY 4x95 0.6/1 kV", ...SOIL };
const ARMOURED = { ...PLAIN, designation: "4C 95mm2 Cu/XLPE/SWA/PVC 0.6/1 kV" };
const LIGHT = { ...SOIL, designation: "NA2XS2Y 1x240/25 12/20 kV", formation: "trefoil", bonding: "both ends" };
const HEAVY = { ...LIGHT, designation: "N2XS2Y 1x630/35 12/20 kV" };
const DUCT = { installation: "ducts", duct: "PE", "duct outer diameter": 110, "duct inner diameter": 96 };

const rating = (input) => value("IEC_AMPACITY", block(input));
const status = (input) => value("IEC_CHECK", block(input));
const across = (input) => value("IEC_RESULT", "overall diameter", block(input));
const group = (input, xs, ...named) =>
  call("IEC_GROUP", tableOf(...xs.map((x) => ({ x, load: 100 }))), block(input), ...named);
const groupStatus = (input, xs) => column(group(input, xs), "Status")[0];
const touching = (circuits) => ({ circuits, "circuit spacing": "touching" });

describe("the field of a neighbour", () => {
  test("is a note beside a light screen loss, and a warning beside a heavy one", () => {
    const both = (input) => [status({ ...input, ...touching(2) }), groupStatus(input, [0, 2 * across(input)])];
    for (const said of both(LIGHT)) expect(said).toMatch(/^OK\. Note: The other circuits' field/);
    for (const said of both(HEAVY)) expect(said).toMatch(/^The rating may be high: .* field/);
  });

  test.each(["RSTRST", "RSTTSR", "RSTTRS"])("adds under 80 %% to that loss, by the full matrix: %s", (phases) => {
    const D = across(LIGHT);
    const corners = [0, 2].flatMap((left) => [
      [left * D, 0],
      [(left + 0.5) * D, 0.8661 * D],
      [(left + 1) * D, 0],
    ]);
    const layout = [["x", "y", "phase"], ...corners.map((at, i) => [...at, phases[i]])];
    const worst = Math.max(
      ...column(call("IEC_PARALLEL", layout, block({ ...LIGHT, formation: undefined })), "lambda1"),
    );
    expect(worst).toBeLessThan(1.8 * value("IEC_RESULT", "lambda1", block({ ...LIGHT, ...touching(2) })));
  });
});

test("touching cables with no closed metal that are rated by images have a note", () => {
  expect(status({ ...PLAIN, ...touching(4) })).toMatch(/^OK\. .*1 to 2 % high/);
  expect(groupStatus(PLAIN, [0, across(PLAIN)])).toMatch(/^OK\. .*1 to 2 % high/);
  expect(status({ ...PLAIN, ...touching(3) })).not.toContain("images");
  expect(groupStatus(PLAIN, [0, 200])).not.toContain("images");
  expect(status({ ...ARMOURED, ...touching(4) })).toBe("OK");
});

test("partial drying round tiers is warned of, and round a German group noted", () => {
  const drying = { drying: "partial", "dry resistivity": 2.5, "critical temperature": 50 };
  expect(status({ ...ARMOURED, ...drying, tiers: 2, "tier spacing": 250 })).toMatch(/^The rating .* partial drying/);
  const german = { ...ARMOURED, conditions: "VDE" };
  expect(status({ ...german, circuits: 2, "circuit spacing": 250 })).toMatch(/^OK\. .*partial drying/);
  expect(groupStatus(german, [0, 250])).toMatch(/^OK\. .*partial drying/);
});

test("a group's bank is centred on its tiers, as one circuit's is", () => {
  const bank = { installation: "duct bank", "bank width": 700, "bank height": 700, "bank resistivity": 0.8 };
  const tiered = { ...ARMOURED, ...DUCT, ...bank, edition: "TB 880", tiers: 3, "tier spacing": 250 };
  const [equal] = column(group(tiered, [-125, 125], "outputs", "equal rating"), "equal rating");
  // A group weighs the bank's correction by each cable's own loss, and one circuit by the same for all.
  expectRelative(equal, rating({ ...tiered, circuits: 2, "circuit spacing": 250 }), 1e-3);
});

test("in air, x leaves circuit spacing idle", () => {
  const inAir = { designation: ARMOURED.designation, ambient: 30, installation: "air", "circuit spacing": 500 };
  expect(groupStatus(inAir, [0, 60])).toMatch(/^circuit spacing is not used, as x places each circuit/);
});

test("a neutral and an earth in a duct take room and give no heat", () => {
  const wires = (cables, bore = 96) => ({
    ...SOIL,
    ...DUCT,
    designation: "1x240 Cu/XLPE/PVC 0.6/1 kV",
    formation: "trefoil",
    "cables per duct": cables,
    "duct inner diameter": bore,
  });
  expect([4, 5].map((cables) => rating(wires(cables)))).toEqual([3, 3].map((cables) => rating(wires(cables))));
  expect(status(wires(4))).toMatch(/^OK\. .*Of the 4 cables in a duct, three are loaded/);
  expect(rating(wires(3, 60))).toBeGreaterThan(0);
  expect(refusal("IEC_AMPACITY", block(wires(5, 60)))).toMatch(/^duct inner diameter/);
});

test("three single cores in one duct lie in trefoil", () => {
  const three = { ...SOIL, ...DUCT, designation: "1x240 Cu/XLPE/PVC 0.6/1 kV", "cables per duct": 3 };
  expect(rating(three)).toBe(rating({ ...three, formation: "trefoil" }));
  expect(status(three)).toBe(status({ ...three, formation: "trefoil" }));
});

test("a go and a return in one steel conduit are rated, with a warning", () => {
  const pair = { ...SOIL, ...DUCT, designation: "1x16 Cu/XLPE/PVC 0.6/1 kV", formation: "two", duct: "steel" };
  expect(status({ ...pair, "cables per duct": 2 })).toMatch(/^The rating is too high: .* steel duct/);
  expect(refusal("IEC_AMPACITY", block({ ...pair, "cables per duct": 1 }))).toMatch(/^duct is steel/);
});

test("two armoured cables that touch are one isothermal body, by a solution with line sources", () => {
  // Sources inside two discs of radius 1, a depth L down, hold as many points of their outline at 1 K.
  const [N, L] = [120, 40];
  const ring = (r) =>
    Array.from({ length: N }, (_, k) => [
      1 + r * Math.cos((k + 0.5) * ((2 * Math.PI) / N)),
      L + r * Math.sin((k + 0.5) * ((2 * Math.PI) / N)),
    ]);
  const rise = ([x, y], [a, b]) =>
    [a, -a].reduce((sum, at) => sum + Math.log(Math.hypot(x - at, y + b) / Math.hypot(x - at, y - b)), 0) /
    (2 * Math.PI);
  const heats = factorise(ring(1).map((point) => ring(0.9).map((source) => rise(point, source))))(Array(N).fill(1));
  expectRelative(touchingFlat(2, 1, L, true), 1 / heats.reduce((a, b) => a + b), 1e-3);
  expect(status({ ...ARMOURED, ...touching(2) })).toBe("OK");
});

test("a tight duct round sectors of unknown lay-up is warned of", () => {
  const sectors = {
    ...SOIL,
    ...DUCT,
    voltage: 1,
    cores: 4,
    conductor: "aluminium",
    area: 240,
    "conductor type": "sector",
    insulation: "XLPE",
    "insulation thickness": 1.7,
    oversheath: "PVC",
    "oversheath thickness": 2.8,
  };
  const tight = { ...sectors, "duct inner diameter": 1.05 * across(sectors) };
  expect(status(tight)).toContain("The duct may be too small");
  expect(status(sectors)).not.toContain("too small");
  expect(status({ ...tight, "overall diameter": across(sectors) })).not.toContain("too small");
});

test("trefoils on a tunnel's racks are warned of only where they are close", () => {
  const tunnel = { installation: "tunnel", "tunnel diameter": 3000, "tunnel length": 800, "air speed": 2 };
  const racks = { ...LIGHT, ...tunnel, depth: 10000, "inlet temperature": 25, circuits: 2, tiers: 4 };
  expect(status({ ...racks, "circuit spacing": 1500, "tier spacing": 400 })).toBe("OK");
  expect(status({ ...racks, "circuit spacing": 1500, "tier spacing": 140 })).toContain("more cables lie close");
});
