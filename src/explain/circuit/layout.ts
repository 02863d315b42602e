/** Cables in parallel at the user's own coordinates: where they lie, and how they heat each other. */
import type { Circuit } from "../../cross-section/circuit/build";
import { evaluate } from "../evaluate";
import { GEOMETRY, thermalClause } from "../formulas/sources";
import type { Quantity, Working } from "../working";

/** The heating between two axes, each given as the symbols of its x and its depth. */
export function imagesOf(rho: string, [x1, L1]: string[], [x2, L2]: string[]): string {
  return `${rho}/(4*PI())*LN(((${x1}-${x2})^2+(${L1}+${L2})^2)/((${x1}-${x2})^2+(${L1}-${L2})^2))`;
}

/** The method of images where the engine used it as it stands. Else the engine's value, from `otherwise`. */
export function heatingStep(
  w: Working,
  quantity: Quantity,
  formula: string,
  engine: number,
  otherwise: string,
): string {
  const value = evaluate(formula, (symbol) => w.value(symbol));
  return Math.abs(value - engine) <= 1e-9 * Math.abs(engine)
    ? w.step(quantity, thermalClause("group"), formula, engine)
    : w.result(quantity, engine, otherwise);
}

export function layoutSteps(w: Working, { installation: { layout, ground } }: Circuit): void {
  layout.sites.forEach(({ x, depth }, i) => {
    w.input([`x_${i + 1}`, `Across the route, cable ${i + 1}`, "mm"], x);
    w.input([`L_${i + 1}`, `${ground ? "Depth" : "Below the middle"}, cable ${i + 1}`, "mm"], depth);
  });
  w.result(["s", "Between the nearest axes", "mm"], layout.spacing, GEOMETRY);
}

/** Gives the symbol of each element of the heating matrix. `D` is that of the diameter of what is laid. */
export function layoutGroundSteps(w: Working, { installation }: Circuit, rho: string, D: string): string[][] {
  const { layout, ground, heating } = installation;
  const bank = ground?.bank ? `+${layout.sites.length}*T_bank` : "";
  const axis = (i: number): string[] => [`x_${i + 1}`, `L_${i + 1}`];
  const touching = thermalClause("touching");
  const symbols: string[][] = layout.sites.map(() => []);
  symbols.forEach((row, i) => {
    const own = [`Tg_${i + 1}`, `Thermal resistance of the ground, cable ${i + 1}`, "K·m/W"] as const;
    row[i] = heatingStep(w, own, `${rho}/(2*PI())*ACOSH(2*L_${i + 1}/${D})${bank}`, heating[i][i], touching);
    for (let j = 0; j < i; j++) {
      const mutual = [`Tg_${j + 1}_${i + 1}`, `Mutual heating of cables ${j + 1} and ${i + 1}`, "K·m/W"] as const;
      row[j] = symbols[j][i] = heatingStep(w, mutual, imagesOf(rho, axis(i), axis(j)), heating[i][j], touching);
    }
  });
  return symbols;
}
