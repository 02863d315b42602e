/** A record's loads: their unit, the phase that governs, and the samples that are missing. */
import { note, refuse, untyped, type Warn } from "../../findings";
import type { Work } from "../../numerics/work";
import { type Cell, show } from "../cell";
import { parseNumber } from "../number-text";
import { type Column, plainNumbers, unitWords } from "./columns";
import type { RecordOptions } from "./labels";
import { dropMarkers } from "./missing";
import { mapped } from "./paced";

/** "pu" is a part of something; "other" is no load of a cable, though it may still give a cycle its shape. */
export type LoadKind = "A" | "kW" | "kVA" | "pu" | "other";

interface LoadUnit {
  word: string;
  kind: LoadKind;
  size: number;
}

export interface Loads {
  /** In the record's order and without sign; NaN where a sample is missing. */
  values: number[];
  /** Undefined if the record names none. */
  unit: Omit<LoadUnit, "size"> | undefined;
  /** How many samples have some of their phases, but not all. */
  partial: number;
}

const UNITS: readonly [RegExp, LoadKind][] = [
  [/^(k?)(?:a|amps?|amperes?)$/i, "A"],
  [/^([kmg]?)(?:w|watts?)$/i, "kW"],
  [/^([kmg]?)va$/i, "kVA"],
  [/^()(?:%|percent|pu)$/i, "pu"],
  [/^([kmg]?)(?:wh|vah|varh?|v)$|^()ma$/i, "other"],
];

function loadUnit(word: string): LoadUnit | undefined {
  const short = word.replace(/^kilo/i, "k").replace(/^mega/i, "M");
  for (const [pattern, kind] of UNITS) {
    const match = pattern.exec(short);
    if (!match) continue;
    const size = 1000 ** ["", "k", "m", "g"].indexOf((match[1] ?? "").toLowerCase());
    return { word, kind, size: kind === "pu" ? (/u/i.test(word) ? 1 : 0.01) : kind === "A" ? size : size / 1000 };
  }
  return undefined;
}

/** A, V and W also name phases and feeders, so they give way to any other unit, and only A counts outside brackets. */
export function headingUnit(heading: string): LoadUnit | undefined {
  const units = unitWords(heading).flatMap((word) => loadUnit(word) ?? []);
  const bracketed = units.find(({ word }) => word.length === 1 && new RegExp(`[([]${word}[)\\]]`).test(heading));
  const named = units.find(({ word }) => !/^[avw]$/i.test(word));
  if (named && !(bracketed && units.indexOf(bracketed) < units.indexOf(named))) return named;
  return bracketed ?? units.find(({ word }) => /^a$/i.test(word) || (word === "W" && /power|\bP\b|^W$/i.test(heading)));
}

/** Which reading of "1,250" the column's other cells bear out: the decimal comma's, or the thousands'. */
function commaReading(cells: Cell[]): number | undefined {
  const texts = cells.filter((cell) => typeof cell === "string");
  if (texts.some((text) => /(^|\D)0,\d|,(\d{1,2}|\d{4,})(?![\d.,])/.test(text))) return 0;
  return texts.some((text) => /\.\d/.test(text)) ? 1 : undefined;
}

/** What a column is called in messages, the unit that the label gives, and where its doubts go. */
interface Reading {
  name: string;
  given: LoadUnit | undefined;
  warn: Warn;
}

function* readColumn({ heading, cells }: Column, { name, given, warn }: Reading): Work<[number[], LoadUnit[]]> {
  const headed = headingUnit(heading.replace(/\b(phase|feeder|circuit|cable|line)[ _]A\b/i, ""));
  if (given && headed && (given.kind !== headed.kind || given.size !== headed.size))
    refuse("load unit", `is ${given.word}, but the heading of ${name} says ${headed.word}`);
  const stated = given ?? headed;
  const mentioned = stated ? undefined : /\d\s*([kM](?:A|W|VA))$/.exec(heading)?.[1];
  if (mentioned)
    warn(untyped(`${name} is taken to be in A, though its heading ends in ${mentioned}. Give "load unit".`));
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
  if (kept)
    warn(untyped(note(`${name} has ${kept}, which is taken as reverse flow. If it marks a missing sample, clear it.`)));
  // Cells formatted as percentages hold the fractions already.
  const size = stated?.size === 0.01 && !values.some((value) => value > 1.5) ? 1 : (stated?.size ?? 1);
  const bare = own.length > 0 && values.some((value, at) => value && !own[at]) ? loadUnit("A") : undefined;
  const units = [stated ?? bare, ...own].filter((unit) => unit !== undefined);
  for (let at = 0; at < values.length; at++)
    values[at] = Math.abs(values[at]) * (own.length > 0 && own[at] ? own[at].size : size);
  return [values, units];
}

const GOOD = /^\s*(good|ok|valid)\b/i;

/** A historian's word on each sample, beside it. */
const isQuality = ({ heading, cells }: Column): boolean =>
  /quality|status|flag/i.test(heading) ||
  cells.slice(0, 500).some((cell) => typeof cell === "string" && GOOD.test(cell));

/** The loads, with each sample blank whose quality is not good. */
function withoutQuality(columns: Column[], name: string): Column[] {
  const flags = columns.slice(1).filter(isQuality);
  const coded = flags.find(({ cells }) => cells.some((cell) => typeof cell === "number" && cell !== 0));
  if (coded) refuse(name, `has the codes of ${show(coded.heading)} beside its loads; select the loads alone`);
  return columns.flatMap((column, index) => {
    if (flags.includes(column)) return [];
    const flag = flags.find((one) => columns.indexOf(one) > index);
    const isBad = (word: Cell): boolean => typeof word === "string" && word.trim() !== "" && !GOOD.test(word);
    return flag ? { ...column, cells: column.cells.map((cell, at) => (isBad(flag.cells[at]) ? null : cell)) } : column;
  });
}

export function* readLoads(all: Column[], name: string, options: RecordOptions, warn: Warn): Work<Loads> {
  const columns = withoutQuality(all, name);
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
    warn(
      untyped(note(`Each column of ${name} is taken as one phase's power, so the load is three times the highest.`)),
    );
    values = values.map((value) => 3 * value);
  }
  const lacks = (at: number): boolean => read.some(([phase]) => Number.isNaN(phase[at]));
  const partial = read.length > 1 ? values.filter((value, at) => !Number.isNaN(value) && lacks(at)).length : 0;
  return { values, unit, partial };
}
