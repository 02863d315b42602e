/** What the field method adds to the named results. */
import { groundHeating } from "../../cross-section/laying/heating";
import { isTouchingTrefoil } from "../../cross-section/laying/layout";
import { ignoreWarnings } from "../../findings";
import { type Quantity, quantity } from "./quantity";
import type { Solution } from "../../cross-section/solver/solution";

/** The governing cable's T4 by the standard's formulas at the same losses, where they cover this ground. */
export function standardT4({ circuit, states, governing }: Solution): number | undefined {
  const { layout, ground, field, metallic, isothermal } = circuit.installation;
  if (!ground || !field || circuit.field?.thermal.layouts.length !== 1 || governing.W === 0) return undefined;
  if (field.transfer !== undefined || field.regions.some(({ row }) => row) || field.sources.length > 0)
    return undefined;
  if (ground.bank && ground.bank.depth <= ground.bank.rb) return undefined;
  const heating = groundHeating(layout, ground, isTouchingTrefoil(layout) ? metallic : isothermal, ignoreWarnings);
  const rise = heating[states.indexOf(governing)].reduce((sum, T, j) => sum + T * states[j].W, 0);
  return governing.localT4 + rise / governing.W;
}

export const FIELD_RESULTS = {
  "field error": quantity(
    "%",
    "The field method's estimate of its discretisation error, in the ground's temperature rise.",
    ({ rated }) => {
      const field = rated.circuit.field?.thermal.field;
      return field && 100 * field.error;
    },
    ["discretisation error", "discretization error", "error estimate"],
  ),
} as const satisfies Record<string, Quantity>;
