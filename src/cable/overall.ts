/** What a given overall diameter says about the layers. */
import { defineWarning, figure, refuse, type Warn } from "../findings";
import type { CableInputs } from "../inputs/labels";

/** Data sheets give overall diameters as approximate: this far (mm) from the sum of the nominal layers. */
const tolerance = (diameter: number): number => 0.05 * diameter + 0.5;

const layerMayBeMissing = defineWarning(
  "layer-may-be-missing",
  ({ thickness }: { thickness: number }) =>
    `A layer may be missing: overall diameter leaves ${figure(thickness)} mm for the oversheath.`,
  "overall diameter",
);

/** The oversheath's thickness (mm) where only the overall diameter gives it. `under` is the true diameter under it. */
export function oversheathFromOverall(input: CableInputs, under: number, warn: Warn): number | undefined {
  const overall = input["overall diameter"];
  const sized = input["oversheath thickness"] ?? input["diameter over oversheath"] ?? input["diameter over skin"];
  if (overall === undefined || sized !== undefined || input.oversheath === "none") return undefined;
  const thickness = (overall - under) / 2 - (input["skin thickness"] ?? 0);
  if (thickness <= 0 && input.oversheath === undefined) return undefined;
  if (thickness <= 0) {
    refuse("overall diameter", `is ${overall} mm, but the cable under the oversheath is ${figure(under)} mm across`);
  }
  // IEC 60502's rule is 0.035 D + 1.
  if (thickness > 2.5 * (0.035 * under + 1)) {
    warn(layerMayBeMissing({ thickness }));
  }
  return thickness;
}

const layersDisagreeWithDiameter = defineWarning(
  "layers-disagree-with-diameter",
  ({ sum, overall }: { sum: number; overall: number }) =>
    `The cable is rated by its layers, which add up to ${figure(sum)} mm, but overall diameter is ${figure(overall)} mm.`,
  "overall diameter",
);

/** The diameter as made, where the layers add up to `sum`. Of two that disagree, the larger has to fit a duct. */
export function trueDiameter(input: CableInputs, sum: number, warn: Warn): number {
  const overall = input["overall diameter"];
  if (overall === undefined || Math.abs(overall - sum) <= tolerance(sum)) return overall ?? sum;
  warn(layersDisagreeWithDiameter({ sum, overall }));
  return Math.max(overall, sum);
}
