/** What a nameplate lacks, and signs of a wrong unit on it, as when kVA is typed for MVA. The bounds are our own, and set wide. */
import { defineWarning, figure, refuse, type Warn } from "../../findings";
import { LOW_VOLTAGE } from "../../standards/iec60909-2/motors";
import type { TransformerKind } from "../../standards/iec60909-2/transformers";

export const FROM_60909_0 = "IEC 60909-0 (second-hand)";

/** A value that the nameplate lacked, and where it came from instead. */
export interface Filling {
  quantity: readonly [symbol: string, name: string, unit: string];
  /** As the result names it, if not by its symbol. */
  name?: string;
  value: number;
  source: string;
}

/** In MVA, kV, % and kW. A blank is undefined or 0. */
interface Nameplate {
  Sr: number;
  Ur: number;
  ukr?: number;
  Pkr?: number;
  kind: TransformerKind;
}

type Sign = "Pkr" | "current" | "ukr" | "Ur";

/** What shows that `Sr` is a thousand times too large, if anything does. `current` is the rated current, in kA. */
function oversized({ Sr, Ur, ukr, Pkr, kind }: Nameplate, current: number): Sign | undefined {
  if (Pkr && Pkr / (10 * Sr) < 0.02) return "Pkr";
  if (current > (Ur <= LOW_VOLTAGE ? 12 : 50)) return "current";
  // A load loss of the usual proportion shows that the power is right.
  if (Pkr) return undefined;
  if (ukr) {
    const least = Sr < 25 ? 0 : Sr < 50 ? 5 : Ur > 72.5 && Sr < 1500 ? 6.5 : 8.5;
    return ukr <= least ? "ukr" : undefined;
  }
  return kind === "network" && Ur <= 72.5 && Sr > (Ur <= 36 ? 90 : 300) ? "Ur" : undefined;
}

const powerInKva = defineWarning(
  "transformer-power-unit",
  ({ Sr, Ur, ukr = 0, Pkr = 0, current, sign }: Nameplate & { current: number; sign: Sign }) => {
    const shown = {
      Pkr: `a load loss of only ${figure(Pkr)} kW`,
      current: `${figure(current)} kA at ${figure(Ur)} kV`,
      ukr: `a ukr of only ${figure(ukr)} %`,
      Ur: `a winding of only ${figure(Ur)} kV`,
    };
    return `The unit may be wrong: Sr is ${figure(Sr)} MVA, with ${shown[sign]}. If it is in kVA, type "${figure(Sr)} kVA".`;
  },
  "Sr",
);

export function checkTransformer(plate: Nameplate, warn: Warn): void {
  const { Sr, Ur } = plate;
  const current = Sr / (Math.sqrt(3) * Ur);
  if (current > 150) refuse("Sr", `is ${figure(Sr)} MVA, or ${figure(current)} kA at ${figure(Ur)} kV. Is it in kVA?`);
  if (Ur > 200 && current < 0.01) refuse("Ur", `is ${figure(Ur)} kV, for only ${figure(Sr)} MVA. Is it in V?`);
  const sign = oversized(plate, current);
  if (sign) warn(powerInKva({ ...plate, current, sign }));
}

const motorPowerUnit = defineWarning(
  "motor-power-unit",
  ({ Pr, Ur, unit }: { Pr: number; Ur: number; unit: string }) =>
    `The unit may be wrong: Pr is ${figure(Pr)} kW, which is unusual for a motor at ${figure(Ur)} kV. Is it in ${unit}?`,
  "Pr",
);

/** `Pr` in kW and `Ur` in kV. */
export function checkMotor(Pr: number, Ur: number, warn: Warn): void {
  const unit = Ur <= LOW_VOLTAGE ? Pr > 4000 * Ur && "W" : Pr < 30 && "MW";
  if (unit) warn(motorPowerUnit({ Pr, Ur, unit }));
}
