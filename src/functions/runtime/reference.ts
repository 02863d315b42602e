/** Declarations in words. Excel's tooltips, the help pages, the pane and the docs all describe functions from here. */
import { rangeText } from "../../inputs/range-text";
import { defaultOf, type NumberSpec, type Spec, unitOf } from "../../inputs/spec";
import { type Declaration, type ExampleArgument, isOptional, type Parameters, type RangeSpec } from "./declaration";

/** One row of a table of arguments or labels. Every field is plain text, "" where there is nothing to say. */
export interface Description {
  name: string;
  help: string;
  unit: string;
  /** The plausible range, the words, or the shape. */
  accepts: string;
  /** The default, or in words what stands in for it. */
  default: string;
  aliases: string;
}

export interface ReferenceTable {
  title: string;
  rows: Description[];
}

function numberRange(spec: NumberSpec): string {
  const range = `${spec.integer ? "a whole number, " : ""}${rangeText({ ...spec, unit: "" })}`;
  const others = [...(spec.zero && spec.min > 0 ? ["0"] : []), ...Object.keys(spec.named ?? {})];
  return others.length > 0 ? `${range}, or ${others.join(", ")}` : range;
}

function accepts(spec: Spec | RangeSpec): string {
  switch (spec.kind) {
    case "number":
      return numberRange(spec);
    case "list":
      return `a row or a column, each ${numberRange(spec.item)}`;
    case "word":
      return Object.keys(spec.words).join(", ");
    case "flag":
      return "yes, no";
    case "text":
      return "text";
    case "names":
      return "a range of names, or one text with commas";
    case "table":
      return `a table with the columns ${Object.keys(spec.columns).join(", ")}`;
    case "range":
      return "a range";
  }
}

function defaultText(spec: Spec): string {
  const value = defaultOf(spec);
  if (value === undefined) return spec.otherwise ?? "";
  return typeof value === "boolean" ? (value ? "yes" : "no") : String(value);
}

export function describeSpec(name: string, spec: Spec | RangeSpec): Description {
  const common = { name, help: spec.help, accepts: accepts(spec) };
  if (spec.kind === "range") return { ...common, unit: "", default: "", aliases: "" };
  return { ...common, unit: unitOf(spec), default: defaultText(spec), aliases: (spec.aliases ?? []).join(", ") };
}

function describeSpecs(specs: Parameters): Description[] {
  return Object.entries(specs).map(([name, spec]) => describeSpec(name, spec));
}

/** A function's arguments (an optional one in brackets), the columns of its ranges, and its labelled values. */
export function referenceTables({ parameters, rest }: Declaration): ReferenceTable[] {
  const entries = Object.entries(parameters);
  const tables: ReferenceTable[] = [
    {
      title: "Arguments",
      rows: entries.map(([name, spec]) => describeSpec(isOptional(spec) ? `[${name}]` : name, spec)),
    },
    ...entries.map(([name, spec]) => ({
      title: `Columns of ${name}`,
      rows: describeSpecs((spec.kind === "range" && spec.columns) || {}),
    })),
    { title: `Labels for ${rest?.name}`, rows: describeSpecs(rest?.specs ?? {}) },
  ];
  return tables.filter(({ rows }) => rows.length > 0);
}

function constant(value: number | string | boolean): string {
  return typeof value === "string" ? `"${value.replaceAll('"', '""')}"` : String(value).toUpperCase();
}

/** An argument as it is typed in a formula, with English separators: a range becomes an array constant. */
export function argumentText(argument: ExampleArgument): string {
  if (argument === null) return "";
  return Array.isArray(argument)
    ? `{${argument.map((row) => row.map(constant).join(",")).join(";")}}`
    : constant(argument);
}

/** "=IEC_YS(0.000036, 50)": a formula that needs no other cell. */
export function exampleFormula({ name, example }: Declaration): string {
  return `=${name}(${example.map(argumentText).join(", ")})`;
}

/** Where a function's help page lies, from the add-in's root. */
export function helpPath({ name }: Declaration): string {
  return `help/${name}.html`;
}
