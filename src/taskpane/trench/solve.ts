/** What a trench comes to: the result of the cell's own function, and the ground's temperatures. */
import { CellError, FROM_EXCEL, type Grid, type Result, type ResultCell } from "../../cells/cell";
import { type Isotherm, isotherms } from "../../cross-section/ground-temperatures/isotherms";
import { groundOf, type Window } from "../../cross-section/ground-temperatures/grid";
import type { Solution } from "../../cross-section/solver/solution";
import { defineWarning, type Finding, ignoreWarnings, InputError, isError, isNote } from "../../findings";
import { openGroup } from "../../functions/circuit/group";
import { solveLayout } from "../../functions/circuit/parallel";
import { bind } from "../../functions/runtime/arguments";
import type { Context } from "../../functions/runtime/declaration";
import { start } from "../../functions/runtime/run";
import type { Region } from "../../ground/domain";
import { Resolved } from "../../inputs/resolved/resolved";
import type { Work } from "../../numerics/work";
import { overloaded } from "../../route/overload";
import { argumentsOf, FUNCTIONS } from "./cells";
import type { Reading } from "./model";

export type Tone = "overloaded" | "warned" | "OK";

/** One row's cells. A number is undefined where its cell holds none. */
export interface Figures {
  rating?: number;
  /** A circuit's load in per cent of its rating, or a parallel cable's current in A. */
  percent?: number;
  current?: number;
  temperature?: number;
  findings: Finding[];
  tone: Tone;
}

/** A refusal is a finding until it is shown. */
export type Outcome<Refusal = string> =
  { result: Result; rows: Figures[]; refusal?: never } | { refusal: Refusal; rows?: never };

const numberIn = (cell: ResultCell | undefined): number | undefined => (typeof cell === "number" ? cell : undefined);

const notCircuit = defineWarning("not-taken-for-circuit", () => "This row is not taken for a circuit. Check its name.");

export function figuresOf(header: readonly ResultCell[], cells: readonly ResultCell[], own: Finding[] = []): Figures {
  const under = (heading: RegExp): ResultCell | undefined =>
    cells[header.findIndex((one) => typeof one === "string" && heading.test(one))];
  const rating = under(/^(Phase r|R)ating \(A\)$/);
  const findings = under(/^Status$/) ? own : [notCircuit()];
  // A circuit has no rating when its neighbours alone take it over its limit.
  const isOver = findings.some(overloaded.is) || rating instanceof CellError;
  return {
    rating: numberIn(rating),
    percent: numberIn(under(/^Load \(%\)$/)),
    current: numberIn(under(/^Current \(A\)$/)),
    temperature: numberIn(under(/^Conductor temperature/)),
    findings,
    tone: isOver ? "overloaded" : findings.every(isNote) ? "OK" : "warned",
  };
}

export function* rateTrench(reading: Reading): Work<Outcome<Finding>> {
  const findings: Finding[] = [];
  const result = yield* start(
    FUNCTIONS[reading.kind],
    argumentsOf(reading),
    FROM_EXCEL,
    (one) => void findings.push(one),
  );
  const [header] = result;
  if (header[0] instanceof CellError)
    return { refusal: findings.findLast(isError) ?? new InputError("", header[0].message).finding };
  // The cables of a layout share all their findings.
  const ownOf = (at: number): Finding[] => findings.filter(({ row = at }) => row === at);
  return { result, rows: reading.rows.map((_, at) => figuresOf(header, result[at + 1] ?? [], ownOf(at + 1))) };
}

/** Circuits at their loads, or parallel cables at their rating: the state whose temperatures the cells give. */
function* solutionsOf({ kind }: Reading, args: Grid[]): Work<Solution[]> {
  const [table, ...rest] = args;
  const context: Context = { origin: FROM_EXCEL, warn: ignoreWarnings, checking: false, rest, positional: args };
  if (kind === "parallel cables") {
    const [, input] = bind(FUNCTIONS[kind], args, context).at(0, 0);
    return [(yield* solveLayout(table, input as Resolved, context)).study.rated];
  }
  const loaded = yield* (yield* openGroup(table, context)).crossSection.atLoads();
  if (loaded instanceof InputError) throw loaded;
  return loaded;
}

export interface Ground {
  bank?: Region;
  lines: Isotherm[];
  /** Why there are no lines. */
  without?: string;
}

function* ground(reading: Reading, window: Window): Work<Ground> {
  const solutions = yield* solutionsOf(reading, argumentsOf(reading));
  const bank = groundOf(solutions)?.regions.find(({ row }) => row === undefined);
  const crosses = solutions.some(({ circuit }) => circuit.angle !== 0 || circuit.sources?.some(({ angle }) => angle));
  if (crosses) return { bank, lines: [], without: "No isotherms: a crossing is not one cross-section." };
  return { bank, lines: yield* isotherms(solutions, window) };
}

export function* groundIn(reading: Reading, window: Window): Work<Ground> {
  try {
    return yield* ground(reading, window);
  } catch (error) {
    if (error instanceof InputError) return { lines: [], without: `No isotherms: ${error.message}` };
    throw error;
  }
}
