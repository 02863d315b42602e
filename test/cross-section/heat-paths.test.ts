/** The geometric factors, to the ends of their ranges, and whole multicore cables, against finite elements. */
import { ring, roundFactor, sectorFactor, separateSheathResistance } from "../../src/standards/iec60287-2-1/internal";
import { screeningFactor } from "../../src/standards/iec60287-2-1/screening";
import { expectRelative } from "../support/call";
import { internalResistance } from "../cable/cross-section";
import { studied } from "../support/engine";

const overCores = (cores, s) => s * (1 + 1 / Math.sin(Math.PI / cores));
const round = (cores, dc, s) => ({ cores, conductor: { dc, c: (overCores(cores, s) - s) / 2 } });
const grid = (...axes) => axes.reduce((rows, axis) => rows.flatMap((row) => axis.map((one) => [...row, one])), [[]]);

function expectBetween(ratio, least, most) {
  expect(ratio).toBeGreaterThan(least);
  expect(ratio).toBeLessThan(most);
}

test("the elements give a ring's resistance, with an isothermal surface and with a film", () => {
  // Sectors with nothing between them are one round conductor.
  const section = { cores: 3, conductor: { r1: 10, t: 0 }, shells: [{ rho: 5, cable: 30 }] };
  expectRelative(internalResistance(section), ring(5, 30, 20), 0.01);
  expectRelative(internalResistance({ ...section, outside: 0.2 }), ring(5, 30, 20), 0.01);
});

test.each(grid([2, 3], [0.03, 0.5, 3], [0, 1, 8]))(
  "regression bound: G of %i round cores at X = %d, Y = %d",
  (cores, X, Y) => {
    const [t1, t] = [10 * X, (20 * X) / (1 + Y)];
    const shells = [
      { rho: 1, core: 10 + t },
      { rho: 1, cable: overCores(cores, 10 + t) + 2 * t1 - t },
    ];
    const field = 2 * Math.PI * cores * internalResistance({ ...round(cores, 10, 10 + t), shells });
    expectRelative(roundFactor(cores, 10, t1, t), field, 0.025);
  },
);

test.each(grid([2, 3], [1, 12], [0, 2]))(
  "regression bound: G of %i sectors, t = %d, belt %d t, errs on the safe side",
  (cores, t, belt) => {
    const r1 = 5 * Math.sqrt(cores) + 0.5 * t;
    const da = 2 * r1 + t + 2 * belt * t;
    const shells = [2 * r1 + t / 2, da].map((cable) => ({ rho: 1, cable }));
    const field = 2 * Math.PI * cores * internalResistance({ cores, conductor: { r1, t }, shells });
    expectBetween(sectorFactor(cores, { da, r1, dx: 10, t }) / field, 1, 1.25);
  },
);

test.each([0.02, 0.03, 0.1, 0.15, 0.3, 1])("regression bound: Ḡ at X = %d, in and beyond its fit", (X) => {
  const shells = [10 * X, 20 * X].map((more) => ({ rho: 1, cable: overCores(3, 10) + more }));
  expectBetween(separateSheathResistance(1, X) / internalResistance({ ...round(3, 10, 10), shells }), 0.94, 1.09);
});

test.each(grid([0.01, 6, 25], [0.2, 0.6, 1]))("regression bound: the screening factor at X = %d, Y = %d", (X, Y) => {
  const [t1, tape] = [10 * Y, 0.02];
  const s = 10 + 2 * (t1 + tape);
  const shells = [
    { rho: 6, core: s - 2 * tape },
    { rho: (tape * 6) / (10 * X), core: s },
    { rho: 6, cable: overCores(3, s) + 0.02 },
  ];
  const field = 6 * Math.PI * internalResistance({ ...round(3, 10, s), shells });
  const ratio = (screeningFactor("round", X, Y) * 6 * roundFactor(3, 10, t1, 2 * t1)) / field;
  expectBetween(ratio, X === 25 && Y === 0.2 ? 0.9 : 0.97, 1.05);
});

const SIZES = {
  "light 10 kV": { voltage: 10, area: 35, dc: 6.9, insulation: 3.4, oversheath: 2.1 },
  "medium 10 kV": { voltage: 10, area: 185, dc: 16, insulation: 3.4, oversheath: 2.9 },
  "heavy 30 kV": { voltage: 30, area: 400, dc: 23.4, insulation: 8, oversheath: 4 },
  "light 1 kV": { voltage: 1, area: 2.5, dc: 2, insulation: 0.7, oversheath: 1.8 },
  "heavy 1 kV": { voltage: 1, area: 240, dc: 18.3, insulation: 1.7, oversheath: 2.6 },
};
const SCREENS = {
  tape: { "screen thickness": 0.1 },
  wires: { "screen area": 8, "screen wire diameter": 0.8 },
  common: { "screen area": 25, "screen wire diameter": 0.8, "common screen": true },
  none: {},
};

/** Our rating in air ÷ the one with the elements' resistance, which are laid out here from the same dimensions. */
function againstField(size, screen, { bedding, armoured, wider = 1 }) {
  const { voltage, area, dc, insulation, oversheath } = SIZES[size];
  const screened = screen !== "none";
  const insulated = dc + 2 * insulation + (screened ? 2.6 : 0);
  const s = insulated + ({ tape: 0.2, wires: 1.6 }[screen] ?? 0);
  const laidUp = wider * overCores(3, s);
  const [state] = studied({
    ...{ voltage, area, conductor: "copper", "conductor diameter": dc, cores: 3, installation: "air", ambient: 30 },
    ...{
      insulation: "XLPE",
      "insulation thickness": insulation,
      oversheath: "PVC",
      "oversheath thickness": oversheath,
    },
    ...(screened && { "conductor screen thickness": 0.6, "insulation screen thickness": 0.7 }),
    ...SCREENS[screen],
    [screen === "common" ? "screen bedding thickness" : "bedding thickness"]: bedding,
    ...(armoured && { armour: "steel wire", "armour wire diameter": 2 }),
    "laid-up diameter": laidUp,
  }).rated.states;
  const under = laidUp + 2 * bedding + 0.002;
  const metal = armoured ? 4 : screen === "common" ? 1.6 : 0;
  const De = under + metal + 2 * oversheath;
  const shells = [
    { rho: 3.5, core: (screen === "none" || screen === "common" ? 0.99 : 1) * insulated },
    { rho: screen === "tape" ? 0.0027 : 3.5, core: s },
    { rho: screened ? 10 : 3.5, cable: laidUp + 0.001 },
    { rho: 6, cable: under },
  ];
  const T4 = state.localT4;
  const field = metal
    ? internalResistance({ ...round(3, dc, s), shells }) + ring(5, De, under + metal)
    : internalResistance({ ...round(3, dc, s), shells: [...shells, { rho: 5, cable: De }], outside: T4 });
  return Math.sqrt((field + T4) / (state.T1 / 3 + state.T2 + state.T3 + T4));
}

const MEDIUM_VOLTAGE = ["light 10 kV", "medium 10 kV", "heavy 30 kV"];

test.each([
  ...grid(MEDIUM_VOLTAGE, ["tape", "wires"], [0, 1.6], [false, true]),
  ...grid(MEDIUM_VOLTAGE, ["common"], [0.3], [false]),
  ...grid(["light 1 kV", "heavy 1 kV"], ["none"], [0, 1.4], [false, true]),
])(
  "regression bound: %s, screen %s, bedding %d mm, armoured %s: the rating is near the field's",
  (size, screen, bedding, armoured) => {
    const ratio = againstField(size, screen, { bedding, armoured });
    // The standard takes the surface as isothermal, which flatters cores that no metal surrounds.
    expectBetween(ratio, 0.94, armoured || screen === "common" ? 1.01 : 1.035);
  },
);

test.each([...grid(["medium 10 kV"], ["tape", "wires"], [false, true]), ["heavy 1 kV", "none", true]])(
  "regression bound: %s, screen %s, armoured %s: a larger laid-up diameter adds its fillers' resistance",
  (size, screen, armoured) => {
    const ratio = againstField(size, screen, { bedding: 1.4, armoured, wider: 1.25 });
    expectBetween(ratio, 0.98, 1.025);
  },
);
