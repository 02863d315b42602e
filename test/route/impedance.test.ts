import { loopReactance, ringRadius, screenedReactance, zeroSequence } from "../../src/standards/route/sequence";
import { block, call, down, expectNear, expectRelative, refusal, value } from "../support/call";
import { circuitOf } from "../support/engine";
import { reduced, sequences } from "./matrix";

const MILE = 1609.344;

// Three concentric-neutral cables 6 in apart at 60 Hz, in Ω/mile, as the Python package carsons quotes them.
const PUBLISHED = [
  {
    name: "IEEE 37-node test feeder, configuration 723",
    cable: { R: 0.000477834, gmr: 0.00381, Rs: 0.00131997, radius: 0.0131559, ring: 0.0112642, wires: 7 },
    entries: [
      [0, 0, 1.2936, 0.6713],
      [1, 1, 1.3022, 0.6326],
      [0, 1, 0.4871, 0.2111],
      [0, 2, 0.4585, 0.1521],
    ],
  },
  {
    name: "Kersting, Distribution System Modeling and Analysis",
    cable: { R: 0.000254762, gmr: 0.00521208, Rs: 0.000710753, radius: 0.0155689, ring: 0.0148255, wires: 13 },
    entries: [
      [0, 0, 0.7981, 0.4467],
      [1, 1, 0.789, 0.4048],
      [0, 1, 0.3188, 0.0334],
    ],
  },
];

const singleCores = (places, { R, gmr, Rs, radius, ring = radius }) => [
  ...places.map(([x, y]) => ({ x, y, R, gmr })),
  ...(Rs ? places.map(([x, y]) => ({ x, y, R: Rs, gmr: ring, radius })) : []),
];
const inRow = (s) => [0, 1, 2].map((at) => [at * s, 0]);
const inTrefoil = (s, x = 0) => [
  [x, 0],
  [x + s, 0],
  [x + s / 2, (s * Math.sqrt(3)) / 2],
];

describe.each(PUBLISHED)("$name", ({ cable, entries }) => {
  const Z = reduced(singleCores(inRow(0.1524), cable), 3, 60);
  const omega = 120 * Math.PI;
  const s = 152.4 * Math.cbrt(2);

  test.each(entries)("the matrix has the published entry %i, %i", (i, j, R, X) => {
    expectNear(Z[i][j].re * MILE, R, 0.001);
    expectNear(Z[i][j].im * MILE, X, 0.001);
  });

  test("the closed forms meet it", () => {
    const { Z0, Z1 } = sequences(Z);
    const ring = ringRadius(1000 * cable.radius, cable.wires, 0.0641 * 25.4);
    expectRelative(ring, 1000 * cable.ring, 1e-4);
    const ofThree = (radius) => Math.cbrt(radius * s * s);
    const screens = { R: cable.Rs / 3, distances: [ofThree(1000 * cable.radius), ofThree(ring)] };
    const zero = zeroSequence([{ R: cable.R / 3, distances: [ofThree(1000 * cable.gmr)] }, screens], omega, 100);
    expectRelative(zero.re, Z0.re, 0.002);
    expectRelative(zero.im, Z0.im, 0.002);
    const Xm = loopReactance(omega, s / (1000 * cable.radius));
    expectRelative(loopReactance(omega, s / (1000 * cable.gmr)) - screenedReactance(cable.Rs, Xm), Z1.im, 0.006);
  });
});

const results = (input, ...names) => call("IEC_RESULT", down(names), block(input)).flat();
const SITE = { conditions: "IEC 60502-2", installation: "buried" };
const SHEATHED = {
  ...SITE,
  ...{ voltage: 33, conductor: "copper", area: 400, "conductor type": "compacted", "conductor diameter": 23.4 },
  ...{ insulation: "XLPE", "insulation thickness": 9, sheath: "aluminium", "sheath thickness": 1 },
  oversheath: "PE",
  "oversheath thickness": 3,
};

function expectSequences(input, { Z0, Z1 }, within) {
  const [R1, X1, R0, X0] = results(input, "R1", "X1", "R zero", "X0");
  if (Z1)
    [
      [R1, Z1.re],
      [X1, Z1.im],
    ].forEach(([ours, theirs]) => expectRelative(ours, 1000 * theirs, within));
  [
    [R0, Z0.re],
    [X0, Z0.im],
  ].forEach(([ours, theirs]) => expectRelative(ours, 1000 * theirs, within));
}

const sheathed = (input) => {
  const [R, Rs] = results(input, "R", "Rs");
  return { R, Rs, gmr: 0.779 * 0.0117, radius: 0.0212 };
};

test.each([
  ["trefoil", inTrefoil(0.2)],
  ["flat", inRow(0.2)],
])("sheaths bonded at both ends in %s meet the matrix", (formation, places) => {
  const input = { ...SHEATHED, formation, spacing: 200, bonding: "both ends", "earth resistivity": 300 };
  expectSequences(input, sequences(reduced(singleCores(places, sheathed(input)), 3, 50, 300)), 0.015);
});

test("cross bonding opens the sheaths to the positive sequence alone, and one earth to both", () => {
  const input = { ...SHEATHED, formation: "trefoil", spacing: 200, bonding: "cross bonded" };
  const cable = sheathed(input);
  const open = sequences(reduced(singleCores(inTrefoil(0.2), { ...cable, Rs: 0 }), 3, 50));
  expectSequences(input, { Z0: sequences(reduced(singleCores(inTrefoil(0.2), cable), 3, 50)).Z0 }, 0.002);
  expectRelative(results(input, "X1")[0], 1000 * open.Z1.im, 1e-6);
  const single = { ...input, bonding: "single point" };
  expectSequences(single, { Z0: open.Z0 }, 0.002);
  expect(value("IEC_CHECK", "IEC_RESULT", "X0", block(single))).toMatch(
    /^The zero sequence returns by the earth alone/,
  );
});

test("sets in parallel share the earth, so their zero sequence is more than half of one's", () => {
  const input = { ...SHEATHED, formation: "trefoil", spacing: 100, bonding: "both ends" };
  const two = { ...input, "cables per phase": 2, "circuit spacing": 1500 };
  const places = [...inTrefoil(0.1), ...inTrefoil(0.1, 1.5)];
  expectSequences(two, sequences(reduced(singleCores(places, sheathed(two)), 6, 50)), 0.005);
});

test("four cores under a copper screen return by the neutral, the screen and the earth", () => {
  const input = { ...SITE, designation: "NYCY 4x16 RE/16" };
  const { cores, conductor, screen } = circuitOf(input).cable;
  const [R, Rs] = results(input, "R", "Rs");
  const half = cores.s / 2000;
  const corners = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ];
  const wires = corners.map(([x, y]) => ({ x: x * half, y: y * half, R, gmr: (0.779 * conductor.diameter) / 2000 }));
  const tube = { x: 0, y: 0, R: Rs, gmr: screen.d / 2000, radius: screen.d / 2000 };
  const { Z0 } = sequences(reduced([...wires, tube], 3, 50));
  expectSequences(input, { Z0 }, 0.01);
  expectRelative(results(input, "X1")[0], 1000 * sequences(reduced(wires.slice(0, 3), 3, 50)).Z1.im, 1e-6);
});

test("one phase has no zero sequence, and a cable alone no reactance", () => {
  expect(refusal("IEC_RESULT", "X0", block({ ...SITE, designation: "NYY 2x16" }))).toMatch(/does not have/);
  const alone = { ...SHEATHED, formation: "single", bonding: "single point" };
  expect(refusal("IEC_RESULT", "X1", block(alone))).toMatch(/^formation is single/);
});
