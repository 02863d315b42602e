/** What the user decides about a schedule, and the arguments that it comes to. */
import { FROM_EXCEL, type Grid } from "../../cells/cell";
import { Labels } from "../../cells/labels";
import { Schedule } from "../../cells/schedule";
import { keyOf } from "../../cells/spelling";
import { CIRCUIT_LABELS, type CircuitInput } from "../../inputs/labels";
import { ignoreWarnings } from "../../findings";
import { SCHEDULE_LABELS } from "../../functions/schedule/labels";
import { inputArguments } from "../circuit/input-block";
import { type Texts } from "../components/typed";
import { readTyped } from "../components/read-typed";
import type { Range } from "./find";
import { finish } from "../../numerics/work";

export interface Settings {
  /** By label, for every row that has no value of its own. */
  site: Texts;
  /** By heading, as `columns` names it: a label, or "ignore". */
  columns: Texts;
  /** By a cable's name in the schedule: the designation that it stands for. */
  names: Texts;
}

export const NO_SETTINGS: Settings = { site: {}, columns: {}, names: {} };

/** Everything that IEC_SCHEDULE is given beside the schedule. */
export interface Inputs {
  site: CircuitInput;
  /** With its header; undefined leaves every column to be read by its heading. */
  columns?: string[][];
  /** A lookup table from every name to its designation, once any is corrected. */
  names?: string[][];
  catalogue?: Range;
  /** Whether a heading is one of our outputs, where the table holds results from an earlier rating. */
  isOutput?: (heading: string) => boolean;
}

export const SITE_TITLE = "Site of the schedule on";
export const COLUMNS_HEADER = ["Heading", "Read as"];
/** The heading of the designations in the table of names, whose first heading is the schedule's own. */
export const MEANT = "Stands for";

const given = (texts: Texts): [string, string][] =>
  Object.entries(texts).flatMap(([key, text]): [string, string][] => (text?.trim() ? [[key, text.trim()]] : []));

export const siteOf = ({ site }: Settings): CircuitInput => readTyped(CIRCUIT_LABELS, site).values;

export function columnsTable(columns: Texts): Inputs["columns"] {
  return given(columns).length > 0 ? [COLUMNS_HEADER, ...given(columns)] : undefined;
}

/** `all` are the names in the column headed `heading`. */
export function withNames(
  { columns, names }: Settings,
  heading: string,
  all: string[],
): Pick<Inputs, "columns" | "names"> {
  const meant = new Map(given(names));
  if (!all.some((name) => meant.has(name))) return { columns: columnsTable(columns) };
  // Under a heading that is itself a label, two columns would be taken for a block; a second label shows a header.
  const more = keyOf(heading) === "designation" ? ["voltage"] : [];
  // The column is now a key, and the designations are in the table that is joined on it.
  return {
    columns: columnsTable({ ...columns, [heading]: undefined, [MEANT]: "designation" }),
    names: [[heading, MEANT, ...more], ...all.map((name) => [name, meant.get(name) ?? name, ...more.map(() => "")])],
  };
}

/** In the order of the formula that is written. */
export function argumentsOf({ site, columns, names, catalogue }: Inputs): Grid[] {
  const block = inputArguments(site).filter((grid) => grid.length > 0);
  return [
    ...block,
    ...(catalogue ? [catalogue.grid] : []),
    ...(names ? [names] : []),
    [["columns"]],
    columns ?? [["auto"]],
  ];
}

/** The schedule as IEC_SCHEDULE will read it, without the solver that `openSchedule` brings. Throws InputError. */
export function openWith(range: Grid, inputs: Grid[], isResult?: Inputs["isOutput"]): Schedule {
  const reading = { labels: Labels.of(SCHEDULE_LABELS), origin: FROM_EXCEL, warn: ignoreWarnings };
  return finish(Schedule.open({ name: "schedule", range, inputs, reading, isResult }));
}

export const open = (grid: Grid, inputs: Inputs): Schedule => openWith(grid, argumentsOf(inputs), inputs.isOutput);
