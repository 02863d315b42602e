/** What there is to say of how a column is read. Each concerns only the rows that have something in that column. */
import { defineNote, defineWarning, type Finding } from "../../findings";
import { show } from "../cell";

interface Headed {
  heading: string;
}

const column = ({ heading }: Headed): string => `Column ${show(heading)}`;

/** Why a column that looks like an input is not read. Each continues "It is not read: …". */
export const OBSTACLES = {
  "wrong unit": ({ label, unit }: Obstacle) => `${show(unit)} is not a unit of ${label}`,
  "wrong cells": ({ label, cell }: Obstacle) =>
    cell === undefined
      ? `none of its cells gives the ${label}`
      : `it holds ${cell}, which is no ${label === "designation" ? "cable's name" : label}`,
  outvoted: ({ label, cell }: Obstacle) =>
    `most of its cells give no ${label}. To use ${cell ?? "the others"}, head it "${label}"`,
  "own conditions": () => 'it is a rating under conditions of its own. To check it, head it "Stated rating"',
  "out of range": ({ label }: Obstacle) => `most of its numbers are out of the range of ${label}`,
  "no unit": ({ label }: Obstacle) => `it needs a unit to be taken for ${label}`,
  "two units": () => "it has two units",
  "length or depth": () => "L may be a length or a depth",
  factor: () => 'it holds a factor. Put all that the inputs leave out in one "rating factor"',
  table: ({ label }: Obstacle) => `give "${label}" by name, then its range`,
  harmonics: () => 'harmonics are not modelled. Allow for that in "rating factor"',
  "thermal insulation": () => 'thermal insulation is not modelled. Allow for that in "rating factor"',
  "which armour": () => "it does not say which armour, such as SWA",
  "units of nothing": () => 'its powers need the heading "Load" on their left',
  "share of power": () => 'it may be a share of the power. For mean ÷ peak, head it "Daily load factor"',
  "kinds of trench": ({ cell = "each cell" }: Obstacle) =>
    `${cell} is a kind of trench, not the name of one, so each row is rated alone`,
  "no trench": () => "it needs a Trench column, to say which rows lie together",
  "map position": () => "it is no place across a trench",
  "cold resistance": () => 'it may be at 20 °C. Head it "R20" for that, or "Rac" for the hot conductor\'s',
} as const;

export interface Obstacle {
  why: keyof typeof OBSTACLES;
  label?: string;
  unit?: string;
  /** The cell at fault, as it is quoted. */
  cell?: string;
}

export const columnNotRead = defineWarning(
  "column-not-read",
  (data: Headed & Obstacle): string => `${column(data)} is not read: ${OBSTACLES[data.why](data)}.`,
);

/** Whether a finding quotes the cell of the row that it is shown for. */
export const quotesCell = (finding: Finding): finding is Finding<Headed & Obstacle> =>
  columnNotRead.is(finding) && ["wrong cells", "outvoted", "kinds of trench"].includes(finding.data.why);

export const columnMayBeInput = defineWarning(
  "column-may-be-input",
  (data: Headed, label) => `${column(data)} is not read; did you mean "${label}"?`,
);

/** The narrow reading leaves a column that the wide one would use. */
export const columnNeedsWideReading = defineWarning(
  "column-needs-wide-reading",
  (data: Headed & { as: "label" | "other" | "units" }, label) =>
    `${column(data)} is not read${{ label: ".", other: `; did you mean "${label}"?`, units: `, and may hold the units of ${label}.` }[data.as]}`,
);

export const askForWideReading = defineWarning(
  "ask-for-wide-reading",
  () => 'To read such columns, add "columns", "auto".',
  "columns",
);

export const statedRatingNotRead = defineNote(
  "stated-rating-not-read",
  (data: Headed) => `${column(data)} is not read; to check it, add "columns", "auto".`,
  "stated rating",
);

export const letterReadAsDepth = defineWarning(
  "letter-read-as-depth",
  (data: Headed) => `${column(data)} is read as depth; if it is a length, add "columns", "auto".`,
  "depth",
);

/** Whether `"columns", "auto"` would answer a finding. */
export const wantsWideReading = (finding: Finding): boolean =>
  columnNeedsWideReading.is(finding) || statedRatingNotRead.is(finding) || letterReadAsDepth.is(finding);

export const columnReadAs = defineNote(
  "column-read-as",
  (data: Headed, label) => `${column(data)} is read as ${label}.`,
);

export const readAsDailyLoadFactor = defineNote(
  "read-as-daily-load-factor",
  (data: Headed) => `${column(data)} is read as the daily load's mean ÷ its peak.`,
  "load factor",
);

export const partOfRatingFactor = defineNote(
  "part-of-rating-factor",
  (data: Headed) => `${column(data)} is taken to be part of the rating factor.`,
  "rating factor",
);

export const takenForResult = defineWarning(
  "column-taken-for-result",
  (data: Headed) => `${column(data)} follows Status, so it is taken for a result and not read.`,
);

export const noHeader = defineNote(
  "no-header",
  () => 'The table has no header, so only its names are read. Name other columns by their numbers in "columns".',
  "columns",
);

export const warmerAmbient = defineNote(
  "warmer-ambient",
  () => "A table has both an air and a ground temperature and no installation, so the warmer is used.",
  "ambient",
);
