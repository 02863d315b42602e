/** The families that insulations fall into. */
import type { Insulation } from "../../standards/iec60287-1-1/dielectric";

export function isPaper(insulation: Insulation): boolean {
  return insulation === "PPL" || insulation.endsWith("paper");
}

/** The conductor's usual continuous limit (°C). Paper and butyl cables vary too much to have one. */
export function usualLimit(insulation: Insulation): number | undefined {
  if (insulation === "XLPE" || insulation === "filled XLPE" || insulation === "EPR") return 90;
  return insulation === "PVC" || insulation === "PE" ? 70 : undefined;
}
