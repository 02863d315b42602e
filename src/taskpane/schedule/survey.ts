/** How a schedule stands with the user's settings, before any formula is written. */
import type { Grid } from "../../cells/cell";
import { resolve } from "../../cross-section/inputs/resolve";
import { missingInputs } from "../../inputs/resolved/all-missing";
import type { CircuitInput, Label } from "../../inputs/labels";
import { applies } from "../../inputs/resolved/applies";
import { Resolved } from "../../inputs/resolved/resolved";
import { attempt, InputError } from "../../findings";
import type { Contents, Kind } from "./contents";
import { lackingIn, OF_CONDITIONS, questions, type Read } from "./needs";
import { columnsTable, type Inputs, open, type Settings, siteOf, withNames } from "./settings";

export interface CableName {
  name: string;
  count: number;
  /** The cable that it is taken to be, or why it cannot be read. */
  read: Resolved | InputError;
}

export interface Survey {
  inputs: Inputs;
  names: CableName[];
  /** Every label to ask for, answered or not, in the order of the form. */
  asked: Label[];
  /** How many circuits still lack each. */
  lacking: Map<Label, number>;
  /** How many lack nothing. */
  ready: number;
  /** What the conditions supply for each label. */
  supplied: Map<Label, Set<unknown>>;
  /** Some rows lie in the ground and some in air. */
  mixed: boolean;
}

/** Kinds of row that are looked at. Any others are rated all the same. */
const MOST_KINDS = 600;

type Completed = Kind & Read;

function completed(grid: Grid, inputs: Inputs, kinds: Kind[]): Completed[] {
  const schedule = open(grid, inputs);
  return kinds.map((kind) => ({ ...kind, read: attempt(() => resolve(schedule.inputsOf(kind.row).input)) }));
}

/** `kept` are labels of the site that stay although no row needs them. Throws InputError. */
export function survey(
  grid: Grid,
  { kinds: all, key, catalogue, isOutput }: Contents,
  settings: Settings,
  kept: readonly Label[] = [],
): Survey {
  const counts = new Map<string, number>();
  for (const { name, count } of all) if (name) counts.set(name, (counts.get(name) ?? 0) + count);
  const tables = key ? withNames(settings, key, [...counts.keys()]) : { columns: columnsTable(settings.columns) };
  const kinds = all.slice(0, MOST_KINDS);
  const rowsAt = (site: CircuitInput): Completed[] => completed(grid, { ...tables, catalogue, isOutput, site }, kinds);
  const { asked, site } = questions(rowsAt, siteOf(settings), kept);
  const rows = rowsAt(site);
  const names = new Map<string, CableName>();
  const supplied: Survey["supplied"] = new Map(OF_CONDITIONS.map((label) => [label, new Set()]));
  const media = new Set<boolean>();
  let ready = 0;
  for (const { name, count, read } of rows) {
    // A row may fail for a reason of its own, which says nothing of its cable.
    if (name && (names.get(name)?.read ?? new InputError("", "")) instanceof InputError)
      names.set(name, { name, count: counts.get(name) ?? count, read });
    if (read instanceof InputError) continue;
    if (missingInputs(read).length === 0) ready += count;
    if (read.installation) media.add(applies("depth", read));
    for (const [label, values] of supplied) if (read.sourceOf(label)) values.add(read[label]);
  }
  const inputs = { ...tables, catalogue, isOutput, site };
  return {
    inputs,
    names: [...names.values()],
    asked,
    lacking: lackingIn(rows),
    ready,
    supplied,
    mixed: media.size > 1,
  };
}
