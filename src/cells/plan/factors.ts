/** Columns of derating factors, which are often headed like the site's own values. */
import type { Spec } from "../../inputs/spec";
import { FACTOR, NOT_DERATING } from "../vocabulary";
import { bareNumber } from "./cell-tests";
import type { Draft } from "./column";

export const saysFactor = (text: string): boolean => FACTOR.test(text) && !NOT_DERATING.test(text);

export const isFactor = bareNumber((value) => value < 1.6);

/** Whether a merged heading over the column, or the lack of a unit, shows that it holds a factor for `spec`. */
export function isFactorFor(spec: Spec, { source, cells }: Draft): boolean {
  const { parts, unit, text } = source;
  if (spec.kind !== "number" || !["°C", "K·m/W", "mm"].includes(spec.unit)) return false;
  if (unit !== undefined || /[([][^-]*[)\]]/.test(parts.at(-1) ?? "")) return false;
  return (parts.some(saysFactor) || (spec.unit === "°C" && /[([]-[)\]]/.test(text))) && cells.most(isFactor);
}
