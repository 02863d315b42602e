/** The steps of IEC 60287-1-2: a coefficient from its table, and the loss factors of six cables. */
import { type CoefficientGrid, type Lookup, lookUp } from "../../standards/iec60287-1-2/coefficients";
import { allocation, cableRoles, positionFactor } from "../../standards/iec60287-1-2/double-circuit";
import { type DoubleCircuit, type Letter, ratios, thinSheathLosses } from "../../study/clauses/double-circuit";
import type { Explanation } from "../step";
import type { Quantity, Working } from "../working";

const QUANTITIES = {
  H: ["H", "Correction for the sheath's resistance", ""],
  N: ["N", "Correction for the other circuit", ""],
  J: ["J", "Correction for the cable's position", ""],
} as const satisfies Record<string, Quantity>;

const CLAUSES = { H: "6.2", N: "6.3", J: "6.4" } as const;

function sourceOf({ table, computed }: CoefficientGrid): string {
  return `IEC 60287-1-2 Table ${table}${computed ? " (computed)" : ""}`;
}

/** Adds the cells of a look-up and their interpolation. The working already holds m, z and y, as it needs them. */
export function coefficientSteps(working: Working, letter: Letter, { value, grid, cells }: Lookup): void {
  const clause = `IEC 60287-1-2 ${CLAUSES[letter]}`;
  const terms = cells.map((cell, index) => {
    const symbol = letter + "abcdefgh"[index];
    const place = grid.axes.map(({ name }) => `${name} = ${cell.at[name]}`).join(", ");
    working.input([symbol, `${letter} at ${place}`, ""], cell.value, sourceOf(grid));
    return symbol;
  });
  let towardsOne = "";
  grid.axes.forEach(({ name, points }, axis) => {
    if (name !== "m" && working.value(name) < points[0]) towardsOne += `*${name}/${points[0]}`;
    const [low, high] = [cells[0], cells[cells.length - 1]].map(({ indices }) => points[indices[axis]]);
    if (low === high) return;
    const part = `${name}${letter}`;
    working.step(
      [part, `Fraction of the way from ${name} = ${low} to ${high}`, ""],
      clause,
      `(${name}-${low})/(${high}-${low})`,
    );
    cells.forEach(({ at }, index) => (terms[index] += at[name] === high ? `*${part}` : `*(1-${part})`));
  });
  const formula = towardsOne ? `1+(${terms.join("+")}-1)${towardsOne}` : terms.join("+");
  const source = `${clause}${grid.computed ? ", on a computed table" : ""}${towardsOne ? ", extended to 1 at zero" : ""}`;
  working.step(QUANTITIES[letter], source, formula, value);
}

export function explainLossFactors(working: Working, call: DoubleCircuit, factors: number[]): Explanation {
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
