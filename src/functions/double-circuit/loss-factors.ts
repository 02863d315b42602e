/** IEC_LAMBDA1_DOUBLE: equation 1 of IEC 60287-1-2 for six cables, and its steps. */
import { number, word } from "../../inputs/spec";
import { defineWarning, figure, refuse, type Warn } from "../../findings";
import type { Explanation } from "../../explain/step";
import { beta1, thicknessFactor, thicknessLoss } from "../../standards/iec60287-1-1/eddy";
import { lookUp } from "../../standards/iec60287-1-2/coefficients";
import {
  allocation,
  cableRoles,
  fieldFactors,
  PHASE_ORDERS,
  positionFactor,
  TABLE_LIMITS,
  tableFactors,
} from "../../standards/iec60287-1-2/double-circuit";
import type { Arguments, Context } from "../runtime/declaration";
import { givenSteps } from "../runtime/given-steps";
import { coefficientSteps, COMPUTED_NOTE } from "./coefficient-steps";

export const LOSS_PARAMETERS = {
  order: word(PHASE_ORDERS, "The phases of cables 1 to 6. Any usual letters will do: RSTTSR, ABCCBA, RYBBYR."),
  R: number("Ω/m", [1e-6, 5e-3], "The conductor's a.c. resistance at its working temperature."),
  Rs: number("Ω/m", [1e-6, 0.02], "The sheath's resistance at its working temperature."),
  d: number("mm", [5, 300], "The sheath's mean diameter."),
  s: number("mm", [5, 20_000], "The spacing of the axes within a circuit."),
  c: number("mm", [5, 1e6], "The spacing of the axes of cables 3 and 4."),
  f: number("Hz", [10, 1000], "The frequency."),
  ts: number("mm", [0.01, 15], "The sheath's thickness."),
  rho_s: number("Ω·m", [1e-8, 2e-6], "The sheath's resistivity at its working temperature."),
  method: word(
    { table: ["tables", "standard"], field: ["field model"] },
    "The standard's tables, or the field model that underlies them.",
    { default: "table" },
  ),
};

type Call = Arguments<typeof LOSS_PARAMETERS>;

const CABLES = [1, 2, 3, 4, 5, 6];

/** The tables claim 1 %; a loss that the field model puts higher by more than this is worth a word. */
const NOTABLE = 1.02;

function ratios({ Rs, d, s, c, f }: Call): { m: number; z: number; y: number } {
  return { m: (2e-7 * Math.PI * f) / Rs, z: d / (2 * s), y: s / c };
}

function check(call: Call): void {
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
function thinSheathLosses(call: Call): number[] {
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

function equation1(call: Call): number[] {
  const { R, Rs, d, f, ts, rho_s } = call;
  const beta = beta1(2 * Math.PI * f, rho_s);
  return thinSheathLosses(call).map(
    (loss) => (Rs / R) * (loss * thicknessFactor(beta, ts, d + ts) + thicknessLoss(beta, ts)),
  );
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

function warnOfTables(call: Call, byTable: number[], warn: Warn): void {
  const computed = CABLES.filter((cable) => allocation(call.order, cable).J.computed);
  warn(jComputed({ cables: computed }));
  const byField = equation1({ ...call, method: "field" });
  const excess = byField.map((loss, index) => loss / byTable[index]);
  const worst = excess.indexOf(Math.max(...excess));
  if (excess[worst] < NOTABLE) return;
  warn(fieldAboveTables({ cable: worst + 1, table: byTable[worst], field: byField[worst] }));
}

export function lossFactors(call: Call, { warn, checking }: Context): number[] {
  check(call);
  const factors = equation1(call);
  if (checking && call.method === "table") warnOfTables(call, factors, warn);
  return factors;
}

export function explainLossFactors(call: Call, context: Context): Explanation {
  const factors = lossFactors(call, context);
  const working = givenSteps([LOSS_PARAMETERS, call]);
  const [outline, thickness] = ["IEC 60287-1-2 4.2", "IEC 60287-1-2 6.5"];
  working.step(["ω", "Angular frequency", "1/s"], outline, "2*PI()*f");
  working.step(["m", "Sheath reactance parameter", ""], outline, "ω*1e-7/Rs");
  working.step(["z", "Sheath radius over spacing", ""], outline, "d/(2*s)");
  working.step(["y", "Spacing within a circuit over that between circuits", ""], outline, "s/c");
  working.step(["Ds", "Diameter over the sheath", "mm"], thickness, "d+ts");
  working.step(["β1", "Penetration coefficient", "1/m"], thickness, "SQRT(4*PI()*ω/(1e7*rho_s))");
  working.step(["gs", "Factor for the sheath's thickness", ""], thickness, "1+(ts/Ds)^1.74*(β1*Ds*1e-3-1.6)");
  working.step(["Gs", "Loss across the sheath's thickness", ""], thickness, "(β1*ts)^4/12e12");
  const losses = thinSheathLosses(call);
  cableRoles(call.order).forEach((role, index) => {
    const own = working.within(`_${index + 1}`, `cable ${index + 1} (${role})`);
    const thin = ["λ0HNJ", "Loss in a thin sheath over Rs·I²", ""] as const;
    if (call.method === "field") {
      own.result(thin, losses[index], "Field model (computed)");
    } else {
      own.step(
        ["λ0", "Loss factor of a high-resistance sheath", ""],
        "IEC 60287-1-2 (2)",
        `${positionFactor(index + 1)}*m^2/(1+m^2)*z^2`,
      );
      const grids = allocation(call.order, index + 1);
      for (const letter of ["H", "N", "J"] as const) coefficientSteps(own, letter, lookUp(grids[letter], ratios(call)));
      own.step(thin, outline, "λ0*H*N*J", losses[index]);
    }
    own.step(["λ1d", "Sheath eddy-current loss factor", ""], "IEC 60287-1-2 (1)", "Rs/R*(λ0HNJ*gs+Gs)", factors[index]);
  });
  return working.finish("Sheath eddy-current losses of two flat circuits");
}
