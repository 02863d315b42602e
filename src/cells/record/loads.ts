/** A record's loads: their unit, the phase that governs, and the samples that are missing. */
import { defineNote, defineWarning, refuse, type Warn } from "../../findings";
import type { Work } from "../../numerics/work";
import { type Cell, show } from "../cell";
import { parseNumber } from "../number-text";
import { withoutQuality, withoutUnits } from "./beside";
import { type Column, plainNumbers } from "./columns";
import type { RecordOptions } from "./labels";
import { headingUnit, type LoadUnit, loadUnit } from "./load-unit";
import { dropMarkers } from "./missing";
import { mapped } from "./paced";
import { type Quantity, quantityOf } from "./quantity";

export interface Loads {
  /** In the record's order and without sign; NaN where a sample is missing. */
  values: number[];
  /** Undefined if the record names none. */
  unit: Omit<LoadUnit, "size"> | undefined;
  /** A column that has no unit, though its heading names something other than a current. */
  unitless: { heading: string; quantity: Exclude<Quantity, "current"> } | undefined;
  /** How many samples have some of their phases, but not all. */
  partial: number;
}

/** Which reading of "1,250" the column's other cells bear out: the decimal comma's, or the thousands'. */
function commaReading(cells: Cell[]): number | undefined {
  const texts = cells.filter((cell) => typeof cell === "string");
  if (texts.some((text) => /(^|\D)0,\d|,(\d{1,2}|\d{4,})(?![\d.,])/.test(text))) return 0;
  return texts.some((text) => /\.\d/.test(text)) ? 1 : undefined;
}

/** What a column is called in messages, the unit that the label gives, and where its findings go. */
interface Reading {
  name: string;
  given: LoadUnit | undefined;
  warn: Warn;
}

const unitMentioned = defineWarning(
  "record-unit-mentioned",
  ({ unit }: { unit: string }, label) =>
    `${label} is taken to be in A, though its heading ends in ${unit}. Give "load unit".`,
);

const markerKept = defineNote(
  "record-marker-kept",
  ({ value }: { value: number }, label) =>
    `${label} has ${value}, which is taken as reverse flow. If it marks a missing sample, clear it.`,
);

function* readColumn({ heading, cells }: Column, { name, given, warn }: Reading): Work<[number[], LoadUnit[]]> {
  const headed = headingUnit(heading.replace(/\b(phase|feeder|circuit|cable|line)[ _]A\b/i, ""));
  if (given && headed && (given.kind !== headed.kind || given.size !== headed.size))
    refuse("load unit", `is ${given.word}, but the heading of ${name} says ${headed.word}`);
  const stated = given ?? headed;
  const mentioned = stated ? undefined : /\d\s*([kM](?:A|W|VA))$/.exec(heading)?.[1];
  if (mentioned) warn(unitMentioned({ unit: mentioned }, { label: name }));
  const own: LoadUnit[] = [];
  const plain = plainNumbers(cells);
  const comma = plain ? undefined : commaReading(cells);
  const values =
    plain ??
    (yield* mapped(cells, (cell, at) => {
      const parsed = typeof cell === "string" ? parseNumber(cell) : undefined;
      if (!parsed) return typeof cell === "number" ? cell : NaN;
      const bad = (reason: string): never => refuse(`${name}, value ${at + 1},`, `is ${show(cell)}${reason}`);
      if (parsed.unit) own[at] = loadUnit(parsed.unit.replace(/\./g, "")) ?? bad("; wanted A, kA, kW, MW or MVA");
      // Beside decimal commas, the point of "1.250" marks thousands.
      const thousands = comma === 0 && /^\s*-?[1-9]\d{0,2}\.\d{3}(?![\d.,])/.test(cell as string);
      if (parsed.readings.length === 1) return thousands ? Math.round(1000 * parsed.readings[0]) : parsed.readings[0];
      return parsed.readings[comma ?? bad(", which is ambiguous. Type it without the comma")];
    }));
  const kept = dropMarkers(values, (stated?.size ?? 1) >= 1000);
  if (kept) warn(markerKept({ value: kept }, { label: name }));
  // Cells formatted as percentages hold the fractions already.
  const size = stated?.size === 0.01 && !values.some((value) => value > 1.5) ? 1 : (stated?.size ?? 1);
  const bare = own.length > 0 && values.some((value, at) => value && !own[at]) ? loadUnit("A") : undefined;
  const units = [stated ?? bare, ...own].filter((unit) => unit !== undefined);
  for (let at = 0; at < values.length; at++)
    values[at] = Math.abs(values[at]) * (own.length > 0 && own[at] ? own[at].size : size);
  return [values, units];
}

/** Of the columns with no unit, that which is least likely a current. Among `phases`, a lone S is one of R, S and T. */
function unitlessOf(columns: Column[], phases: boolean): Loads["unitless"] {
  const named = columns.flatMap(({ heading }) => {
    const quantity = phases && heading.trim() === "S" ? undefined : quantityOf(heading);
    return quantity && quantity !== "current" ? { heading, quantity } : [];
  });
  return named.find(({ quantity }) => quantity !== "flow") ?? named[0];
}

const powerByPhase = defineNote(
  "record-power-by-phase",
  (_, label) => `Each column of ${label} is taken as one phase's power, so the load is three times the highest.`,
);

export function* readLoads(all: Column[], name: string, options: RecordOptions, warn: Warn): Work<Loads> {
  const columns = withoutQuality(withoutUnits(all, name), name);
  if (columns.length > 3) refuse(name, `has ${columns.length} columns; wanted one, or one for each phase`);
  const given = loadUnit(options["load unit"] ?? "");
  // A heading that is merged over the phases stands in the first alone.
  const merged = headingUnit(columns[0].heading);
  const read: [number[], LoadUnit[]][] = [];
  for (const column of columns) {
    // Among three, an A outside brackets may name a phase.
    const heading = columns.length === 3 ? column.heading.replace(/(?<![([]|\p{L})A$/u, "") : column.heading;
    const shared = merged?.kind === "A" && merged.size > 1 && !headingUnit(heading);
    read.push(yield* readColumn({ ...column, heading: shared ? merged.word : heading }, { name, given, warn }));
  }
  const [unit, ...others] = read.flatMap(([, units]) => units);
  const odd = others.find(({ kind }) => kind !== unit.kind);
  if (odd) refuse(name, `has both ${unit.word} and ${odd.word}; wanted one kind of load`);
  if (unit && unit.kind !== "A" && read.some(([, units]) => units.length === 0))
    refuse(name, `has a column in ${unit.word} and one with no unit; wanted one column, or the phases alike`);
  let [[values]] = read;
  for (const [phase] of read.slice(1))
    values = yield* mapped(values, (value, at) => (phase[at] > value || Number.isNaN(value) ? phase[at] : value));
  const isPower = unit?.kind === "kW" || unit?.kind === "kVA";
  if (isPower && read.length === 3 && !columns.some(({ heading }) => /\b(max|total|sum)/i.test(heading))) {
    warn(powerByPhase(undefined, { label: name }));
    values = values.map((value) => 3 * value);
  }
  const lacks = (at: number): boolean => read.some(([phase]) => Number.isNaN(phase[at]));
  const partial = read.length > 1 ? values.filter((value, at) => !Number.isNaN(value) && lacks(at)).length : 0;
  const unitless = unitlessOf(
    columns.filter((_, at) => read[at][1].length === 0),
    columns.length === 3,
  );
  return { values, unit, unitless, partial };
}

const mayBePower = defineWarning(
  "record-may-be-power",
  ({ heading }: { heading: string }, label) =>
    `${label} is taken to be in A, though ${show(heading)} may be a power. Put its unit in the heading, or give "load unit".`,
);

/** For a function that needs the loads' size, and not only their shape: can they be turned into amperes? */
export function checkUnit({ unit, unitless }: Loads, name: string, warn: Warn): void {
  const toPower = "divide each by its interval in hours, and head them kW or MW";
  if (unit?.kind === "other" && /(wh|втч)$/i.test(unit.word)) refuse(name, `is in ${unit.word}, an energy; ${toPower}`);
  if (!unitless) return;
  const { heading, quantity } = unitless;
  if (quantity === "flow") return warn(mayBePower({ heading }, { label: name }));
  if (quantity === "energy") refuse(name, `is headed ${show(heading)}, an energy; ${toPower}`);
  refuse(
    name,
    `is headed ${show(heading)}, a power with no unit; put kW, MW, kVA or MVA in the heading, or give "load unit"`,
  );
}
