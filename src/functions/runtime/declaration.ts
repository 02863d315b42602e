import type { Grid, Origin, Result, ResultCell } from "../../cells/cell";
import { CIRCUIT_LABELS } from "../../inputs/labels";
import type { Power } from "../../inputs/resolved/power";
import { Resolved } from "../../inputs/resolved/resolved";
import type { Filled, Given, Spec, Specs, ValueOf } from "../../inputs/spec";
import type { Warn } from "../../findings";
import type { Explanation } from "../../explain/step";
import type { Work } from "../../numerics/work";

/** An argument that the body reads itself: a layout, a schedule. */
export interface RangeSpec {
  kind: "range";
  help: string;
  /** The columns that it may have, for the reference. */
  columns?: Specs;
  optional?: true;
}

export function range(help: string, columns?: Specs): RangeSpec {
  return { kind: "range", help, columns };
}

export type Parameters = Readonly<Record<string, Spec | RangeSpec>>;

export type Arguments<P> = {
  [Name in keyof P]:
    | (P[Name] extends RangeSpec | { raw: true } ? Grid : ValueOf<P[Name]>)
    | (P[Name] extends { optional: true } ? undefined : never);
};

/** The repeating argument, last. `O` is what the body receives. */
export interface Rest<O> {
  name: string;
  help: string;
  specs: Specs;
  /** "filled": read, with defaults; "given": read, without; "circuit": read and resolved; "raw": left in `context.rest`. */
  mode: "filled" | "given" | "circuit" | "raw";
  /** Carries the type only. */
  received?: O;
}

export function options<S extends Specs>(specs: S): Rest<Filled<S>> {
  return { name: "options", help: `Labelled values: ${Object.keys(specs).join(", ")}.`, specs, mode: "filled" };
}

const INPUTS_HELP = "The cable and its installation: blocks of labels and values, a header and a row, or name, value.";

/** A circuit's inputs. Any labels of the function's own are among the given ones. */
export function inputs<S extends typeof CIRCUIT_LABELS>(specs: S): Rest<Resolved & { given: Given<S> }> {
  return { name: "inputs", help: INPUTS_HELP, specs, mode: "circuit" };
}

export function rawInputs(specs: Specs, name = "inputs", help = INPUTS_HELP): Rest<undefined> {
  return { name, help, specs, mode: "raw" };
}

export interface Context {
  origin: Origin;
  warn: Warn;
  /** Whether anyone will see a finding. One that is costly to find is sought only then. */
  checking: boolean;
  /** The repeating argument as it came. */
  rest: Grid[];
  /** The arguments before it, likewise. */
  positional?: (Grid | null)[];
  /** The power that a current among them was typed as, for the result in hand. The body gets amperes. */
  power?: Power;
}

export type ExampleArgument = number | string | boolean | null | (number | string | boolean)[][];

export const GROUPS = [
  "Whole circuits",
  "Cyclic, emergency and transient ratings",
  "Losses and the rating equation",
  "Thermal resistances",
  "Double circuits and parallel cables",
  "Equipment, lines and tables",
] as const;

interface Heading<P, O> {
  name: string;
  group: (typeof GROUPS)[number];
  /** One line, under 200 characters. */
  help: string;
  /** The standard and clause. */
  clause: string;
  /** What else the reference should say. */
  notes?: string;
  parameters: P;
  rest?: Rest<O>;
  /** The arguments of a call that works. */
  example: ExampleArgument[];
  /** The call as steps. A function that spills is explained for its first result. */
  explain?(args: Arguments<P>, labelled: O, context: Context): Explanation | Work<Explanation>;
}

/** One result for each cell of its arguments: it spills over any range given for a number or a word. */
interface ValueBody<P, O> {
  value(args: Arguments<P>, labelled: O, context: Context): ResultCell | Work<ResultCell>;
}

/** A result with a shape of its own. */
interface TableBody<P, O> {
  table(args: Arguments<P>, labelled: O, context: Context): Result | Work<Result>;
  /** The header row that it always starts with, if any: part of the contract. */
  headers?: readonly string[];
}

export type Declaration<P = Parameters, O = unknown> = Heading<P, O> & (ValueBody<P, O> | TableBody<P, O>);

/** Checks a declaration's body against its parameters, then forgets their types. */
export function declare<P extends Parameters, O = undefined>(declaration: Declaration<P, O>): Declaration {
  return declaration;
}

export function isOptional(spec: Spec | RangeSpec): boolean {
  return spec.optional === true || "default" in spec;
}

/** "IEC_YS(Rdc, f, [ks])" */
export function signature({ name, parameters, rest }: Declaration): string {
  const named = Object.entries(parameters).map(([key, spec]) => (isOptional(spec) ? `[${key}]` : key));
  return `${name}(${[...named, ...(rest ? [`${rest.name}…`] : [])].join(", ")})`;
}
