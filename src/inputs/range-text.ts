import { figure } from "../findings";
import type { NumberSpec } from "./spec";

export function rangeText({ min, max, unit }: NumberSpec): string {
  return `${figure(min)} to ${figure(max)}${unit ? ` ${unit}` : ""}`;
}
