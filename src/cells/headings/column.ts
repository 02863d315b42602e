/** A table's columns, as either reading leaves them. */
import type { Spec } from "../../inputs/spec";
import { attempt, InputError } from "../../findings";
import { show } from "../cell";
import { fieldOf, type Match } from "../labels";
import type { Field } from "../read-value";
import type { Contents } from "./contents";
import type { Heading } from "./header";
import { FACTOR, type Medium, NOT_DERATING } from "./vocabulary";

/** How one headed column is read, for people to see. */
export interface ColumnReading {
  index: number;
  /** With the rows of a merged header joined. */
  heading: string;
  /** Undefined for a column that is not read. */
  label: string | undefined;
  unit?: string;
  reason: string;
}

export interface Decision extends ColumnReading {
  field?: Field;
  /** What Status says of it. */
  doubt?: string;
  /** It is known to be someone's own, so no label is suggested for it. */
  settled?: boolean;
  medium?: Medium;
  /** It holds a piece of the designation, and a bare number in it takes this unit. */
  piece?: string;
  /** The column that holds each row's unit for this one; and, on that column, this one's label. */
  unitColumn?: number;
  unitsOf?: string;
  /** The label whose words it holds, under a heading that is not known. */
  suspect?: string;
}

/** A column that is yet to be decided. */
export interface Source extends Heading {
  index: number;
  heading: string;
  contents: Contents;
}

export function unread({ index, heading }: Source, reason: string, more: Partial<Decision> = {}): Decision {
  return { index, heading, label: undefined, reason, ...more };
}

/** Not read, and named in Status. */
export function named(source: Source, reason: string): Decision {
  return unread(source, reason, { doubt: `Column ${show(source.heading)} is not read: ${reason}.` });
}

export function read({ index, heading }: Source, field: Field, unit: string | undefined, reason: string): Decision {
  return { index, heading, label: field.name, unit, reason, field };
}

/** Undefined if the unit is not of the label's kind. */
export function fieldIfFit(match: Match, stated?: string): Field | undefined {
  const field = attempt(() => fieldOf(match, stated));
  return field instanceof InputError ? undefined : field;
}

export const wrongUnit = (source: Source, label: string, unit: string | undefined): Decision =>
  named(source, `${show(unit)} is not a unit of ${label}`);

export const wrongCells = (source: Source, label: string): Decision =>
  named(source, `it holds ${show(source.contents.sample[0])}, which is no ${label}`);

export const saysFactor = (text: string): boolean => FACTOR.test(text) && !NOT_DERATING.test(text);

/** Whether a merged heading over the column, or the lack of a unit, shows that it holds a factor for `spec`. */
export function isFactorFor(spec: Spec, { parts, unit, heading, contents }: Source): boolean {
  if (spec.kind !== "number" || !["°C", "K·m/W", "mm"].includes(spec.unit)) return false;
  if (unit !== undefined || /[([][^-]*[)\]]/.test(parts.at(-1) ?? "")) return false;
  const shown = parts.some(saysFactor) || (spec.unit === "°C" && /[([]-[)\]]/.test(heading));
  const numbers = shown ? contents.bareNumbers() : [];
  return numbers.length > 0 && numbers.every((value) => value < 1.6);
}

export const FACTOR_REASON = 'it holds a factor. Put all that the inputs leave out in one "rating factor"';
