/** Sheath eddy-current losses of two flat circuits. IEC 60287-1-2. */
import { defineWarning, figure, refuse, type Warn } from "../../findings";
import { beta1, sheathParameter, thickSheathLoss } from "../../standards/iec60287-1-1/eddy";
import type { Lookup } from "../../standards/iec60287-1-2/coefficients";
import {
  allocation,
  fieldFactors,
  type PhaseOrder,
  TABLE_LIMITS,
  tableFactors,
} from "../../standards/iec60287-1-2/double-circuit";

export type Letter = "H" | "N" | "J";
export type DoubleCircuit = Record<"R" | "Rs" | "d" | "s" | "c" | "f" | "ts" | "rho_s", number> & {
  order: PhaseOrder;
  method: "table" | "field";
};

const COMPUTED_NOTE = "computed by the field model, as our copy of IEC 60287-1-2 lacks Tables 6 to 11";

const coefficientComputed = defineWarning(
  "coefficient-computed",
  ({ letter }: { letter: Letter }) => `The coefficient ${letter} is ${COMPUTED_NOTE}.`,
);

const mBelowTables = defineWarning(
  "m-below-tables",
  ({ least, letter }: { least: number; letter: Letter }) =>
    `The loss is approximate: m is below ${least}, where the tables end, so ${letter} keeps its value there.`,
  "m",
);

/** A coefficient's value, with a warning of anything in it that the standard does not print. */
export function noted(letter: Letter, { value, grid }: Lookup, m: number | undefined, warn: Warn): number {
  if (grid.computed) warn(coefficientComputed({ letter }));
  const least = grid.axes.find(({ name }) => name === "m")?.points[0] ?? 0;
  if (m !== undefined && m < least) warn(mBelowTables({ least, letter }));
  return value;
}

const CABLES = [1, 2, 3, 4, 5, 6];

/** The tables claim 1 %; a loss that the field model puts higher by more than this is warned of. */
const NOTABLE = 1.02;

export function ratios({ Rs, d, s, c, f }: DoubleCircuit): { m: number; z: number; y: number } {
  return { m: sheathParameter(2 * Math.PI * f, Rs), z: d / (2 * s), y: s / c };
}

function check(call: DoubleCircuit): void {
  const { Rs, d, s, c, ts, rho_s, method } = call;
  for (const [name, spacing] of Object.entries({ s, c })) {
    if (spacing < d)
      refuse(
        name,
        `is ${figure(spacing)} mm, so sheaths of d = ${figure(d)} mm overlap; wanted the distance between axes`,
      );
  }
  if (ts >= d / 2) refuse("ts", `is ${figure(ts)} mm; wanted a thickness well under d = ${figure(d)} mm`);
  const tube = rho_s / (Math.PI * d * ts * 1e-6);
  if (Rs > 100 * tube)
    refuse("Rs", `is ${figure(Rs)} Ω/m, but d, ts and rho_s give ${figure(tube)} Ω/m. Is it in Ω/km?`);
  if (method === "field") return;
  const { m, y } = ratios(call);
  if (m > TABLE_LIMITS.m)
    refuse("Rs", `gives m = ${figure(m)}; the tables end at m = ${TABLE_LIMITS.m}. Use method "field"`);
  if (y > TABLE_LIMITS.y)
    refuse("c", `is less than s, so y = ${figure(y)}; the tables end at y = ${TABLE_LIMITS.y}. Use method "field"`);
}

/** λ0·H·N·J of each cable. */
export function thinSheathLosses(call: DoubleCircuit): number[] {
  const { m, z, y } = ratios(call);
  if (call.method === "field")
    return fieldFactors(
      call.order,
      CABLES.map(() => m),
      z,
      y,
    );
  return CABLES.map((cable) => {
    const { lambda0, H, N, J } = tableFactors(call.order, cable, m, z, y);
    return lambda0 * H * N * J;
  });
}

function equation1(call: DoubleCircuit): number[] {
  const { R, Rs, d, f, ts, rho_s } = call;
  const beta = beta1(2 * Math.PI * f, rho_s);
  return thinSheathLosses(call).map((thin) => (Rs / R) * thickSheathLoss(thin, beta, ts, d + ts));
}

const jComputed = defineWarning(
  "j-computed",
  ({ cables }: { cables: number[] }) =>
    `The coefficient J of cables ${cables[0]} to ${cables.at(-1)} is ${COMPUTED_NOTE}.`,
);

const fieldAboveTables = defineWarning(
  "field-above-tables",
  ({ cable, table, field }: { cable: number; table: number; field: number }) =>
    `The tables give cable ${cable} a loss factor of ${figure(table)}; method "field" gives ${figure(field)}.`,
  "method",
);

function warnOfTables(call: DoubleCircuit, byTable: number[], warn: Warn): void {
  const computed = CABLES.filter((cable) => allocation(call.order, cable).J.computed);
  warn(jComputed({ cables: computed }));
  const byField = equation1({ ...call, method: "field" });
  const excess = byField.map((loss, index) => loss / byTable[index]);
  const worst = excess.indexOf(Math.max(...excess));
  if (excess[worst] < NOTABLE) return;
  warn(fieldAboveTables({ cable: worst + 1, table: byTable[worst], field: byField[worst] }));
}

export function lossFactors(call: DoubleCircuit, { warn, checking }: { warn: Warn; checking: boolean }): number[] {
  check(call);
  const factors = equation1(call);
  if (checking && call.method === "table") warnOfTables(call, factors, warn);
  return factors;
}
