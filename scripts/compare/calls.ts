/** Seeded calls of every function that takes a whole circuit. */
import type { Cell, Grid } from "../../src/cells/cell";
import { RESULTS } from "../../src/study/results";
import { argumentsOf, between, cable, circuit, DESIGNATIONS, duty, layout, pick, site, sometimes } from "./circuits";

type Argument = Cell | Grid;
export type Call = [name: string, ...Argument[]];

const down = (values: readonly Cell[]): Grid => values.map((value) => [value]);
const times = <T>(count: number, make: (index: number) => T): T[] => Array.from({ length: count }, (_, at) => make(at));
const current = (): number => between(20, 300);
const anyCircuit = (): Argument[] => argumentsOf(circuit());
const steadyCircuit = (): Argument[] => argumentsOf({ ...cable(), ...site(), ...layout() });
const record = (): Grid[] => [down([0, 6, 12, 18, 24]), down(times(5, current))];

/** A header and rows, from each column's heading and the maker of its cells. A column with no maker is left out. */
function table(rows: number, columns: Record<string, ((row: number) => Cell | undefined) | undefined>): Grid {
  const kept = Object.entries(columns).filter(([, cell]) => cell);
  return [kept.map(([heading]) => heading), ...times(rows, (row) => kept.map(([, cell]) => cell?.(row) ?? null))];
}

const group = (rows = pick(1, 2, 3, 4)): Grid =>
  table(rows, {
    Circuit: (row) => `F${row + 1}`,
    designation: () => pick(...DESIGNATIONS),
    x: sometimes(0.9, (row: number) => 650 * row - 900),
    load: sometimes(0.9, () => between(10, 150)),
    depth: sometimes(0.3, (row: number) => 1000 + 250 * row),
    angle: sometimes(0.15, (row: number) => (row % 2) * 70),
  });

// prettier-ignore
const OUTPUTS = [
  "equal rating", "route rating", "smallest size", "voltage drop, losses", "T4, lambda1", "cyclic rating", "difference",
  "conductor withstand", "sheath voltage",
];

function schedule(): Argument[] {
  const grid = table(pick(3, 5, 8), {
    Circuit: pick((row: number) => `F${row + 1}`, (row: number) => `F${(row >> 1) + 1}`), // prettier-ignore
    designation: () => pick(...DESIGNATIONS, ...(sometimes(0.1, ["NAYY 4x 0.6/1 kV", "no such cable"]) ?? [])),
    trench: sometimes(0.7, () => pick("T1", "T1", "T2", "T2", "T1, T2", undefined)),
    section: sometimes(0.3, (row: number) => `S${row % 2}`),
    x: sometimes(0.3, (row: number) => 650 * row - 900),
    load: sometimes(0.8, () => sometimes(0.85, between(10, 250))),
    depth: sometimes(0.3, () => between(900, 1300)),
    length: sometimes(0.3, () => between(20, 900)),
    "stated rating": sometimes(0.25, () => between(100, 500)),
    "cables per phase": sometimes(0.15, () => pick(1, 2)),
  });
  const shared = { ...site(), ...sometimes(0.3, duty()), "circuit spacing": sometimes(0.5, 700) };
  return [grid, ...argumentsOf({ ...shared, outputs: sometimes(0.5, pick(...OUTPUTS)) }), "columns", "auto"];
}

function parallel(): Argument[] {
  const [pitch, across] = [between(210, 400), pick(3, 6)];
  const cables = table(6, {
    x: (row) => pitch * (row % across),
    y: (row) => pitch * Math.floor(row / across),
    phase: (row) => "RSTTSR"[row],
  });
  return [cables, ...argumentsOf({ ...cable(), ...site(), ...duty(), formation: undefined })];
}

function groupProfile(): Argument[] {
  const loads = times(5, () => times(2, () => between(10, 150)));
  return [record()[0], loads, group(2), ...argumentsOf(site())];
}

const catalogue = (): Argument => pick<Argument>("NA2XS2Y 6/10 kV", "4C Cu XLPE SWA 0.6/1 kV", down(DESIGNATIONS));

const FUNCTIONS: Record<string, [count: number, make: () => Argument[]]> = {
  IEC_AMPACITY: [1500, anyCircuit],
  IEC_TEMPERATURE: [300, () => [current(), ...anyCircuit()]],
  IEC_RESULT: [300, () => [down(times(6, () => pick(...Object.keys(RESULTS)))), ...anyCircuit()]],
  IEC_EXPLAIN: [200, anyCircuit],
  IEC_CABLE: [30, () => [pick(...DESIGNATIONS), ...argumentsOf({ voltage: sometimes(0.3, 0.4), cores: null })]],
  IEC_SENSITIVITY: [50, anyCircuit],
  IEC_SIZE: [100, () => [current(), catalogue(), ...argumentsOf({ ...site(), ...duty(), load: undefined })]],
  IEC_SCHEDULE: [500, schedule],
  IEC_GROUP: [300, () => [group(), ...argumentsOf({ ...site(), outputs: sometimes(0.4, pick(...OUTPUTS)) })]],
  IEC_PARALLEL: [200, parallel],
  IEC_FIELD: [40, () => [group(), ...argumentsOf(site()), "step", 800]],
  IEC_CYCLIC_M: [100, () => [down(times(24, current)), ...steadyCircuit()]],
  IEC_TRANSIENT: [80, () => [down([1, 30]), current(), ...steadyCircuit()]],
  IEC_EMERGENCY: [80, () => [pick(2, 20), between(5, 60), ...steadyCircuit()]],
  IEC_TIME_TO_LIMIT: [60, () => [between(300, 900), between(5, 60), ...steadyCircuit()]],
  IEC_PROFILE: [60, () => [...record(), ...steadyCircuit()]],
  IEC_PROFILE_RATING: [40, () => [...record(), ...steadyCircuit()]],
  IEC_HEADROOM: [40, () => [4, ...record(), ...steadyCircuit()]],
  IEC_GROUP_PROFILE: [60, groupProfile],
};

/** Each call is made twice: for its result, and through IEC_CHECK for its findings. */
export const seededCalls = (): Call[] =>
  Object.entries(FUNCTIONS).flatMap(([name, [count, make]]) =>
    times(count, make).flatMap((args): Call[] => [
      [name, ...args],
      ["IEC_CHECK", name, ...args],
    ]),
  );
