/** Whether a cell suits an input. */
import { attempt, InputError } from "../../findings";
import type { Spec } from "../../inputs/spec";
import { isCoresAndSize, isName, isPartOfName } from "../cable-text";
import type { Cell } from "../cell";
import type { CellTest } from "../headings/header-rows";
import { parseNumber } from "../number-text";
import { type NamedInput, isMisspeltWord, readCell, siblingFor } from "../read-value";
import { conversion } from "../units";

/** A cell's number, if it has no unit of its own; of a pair such as "480Y/277", the greater. */
export function bareNumberIn(cell: Cell): number | undefined {
  if (typeof cell !== "string") return typeof cell === "number" ? cell : undefined;
  const [, one, other] = /^\s*(\d{3,})\s*y?\s*\/\s*(\d{3,})\s*$/i.exec(cell) ?? [];
  if (one) return Math.max(Number(one), Number(other));
  const parsed = parseNumber(cell);
  return parsed && !parsed.unit ? parsed.readings[0] : undefined;
}

export const bareNumber =
  (test: (value: number) => boolean = () => true): CellTest =>
  (cell) => {
    const value = bareNumberIn(cell);
    return value !== undefined && test(value);
  };

export const matching =
  (pattern: RegExp): CellTest =>
  (cell) =>
    pattern.test(`${cell as string}`);

/** A number with a unit of its own, of the label's kind. */
export const withUnitOf =
  (spec: Spec): CellTest =>
  (cell) => {
    const unit = typeof cell === "string" && spec.kind === "number" && parseNumber(cell)?.unit;
    return Boolean(unit && (conversion(unit, spec.unit) ?? siblingFor(spec, unit)));
  };

export const readableAs =
  (input: NamedInput): CellTest =>
  (cell) =>
    !(attempt(() => readCell(cell, input)) instanceof InputError);

/** A number out of range and a misspelt word are of the right kind: each is its row's error. */
export function ofKind(input: NamedInput): CellTest {
  const { spec } = input;
  const [hasUnit, isReadable] = [withUnitOf(spec), readableAs(input)];
  return (cell) =>
    spec.kind === "number"
      ? bareNumberIn(cell) !== undefined || hasUnit(cell) || isReadable(cell)
      : isReadable(cell) || (spec.kind === "word" && isMisspeltWord(cell, spec));
}

/** Whether a cell belongs to the name: "3Cx95" under Size, "XLPE/SWA/PVC" under Insulation. */
export function belongsToName(input: NamedInput): CellTest {
  const { name, spec } = input;
  const isReadable = readableAs(input);
  return (cell) => {
    if (typeof cell !== "string") return false;
    if (/^(area|cores|formation)$/.test(name) && isCoresAndSize(cell)) return true;
    return !isReadable(cell) && (spec.kind === "word" ? isPartOfName(cell) : isName(cell));
  };
}
