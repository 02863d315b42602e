/** What there is to say of one row's cells. */
import type { Kind } from "../../designation/kind";
import { defineNote, defineWarning, type Finding, sentenceOf } from "../../findings";
import { type Cell, show } from "../cell";
import type { Medium } from "../../inputs/spec";

interface InColumn {
  heading: string;
  cell: Cell;
}

export const readInUnit = defineNote(
  "column-read-in-unit",
  ({ heading, unit }: { heading: string; unit: string }) => `Column ${show(heading)} is read in ${unit}.`,
);

export const unitMissing = defineWarning(
  "unit-missing",
  ({ heading, cell, usual }: InColumn & { usual: string | undefined }) =>
    `${show(cell)} under ${show(heading)} has no unit beside it, so it is ${usual ? `taken in ${usual}` : "not checked"}.`,
);

export const countOfSingleCores = defineWarning(
  "count-of-single-cores",
  ({ heading, cell }: InColumn) =>
    `${show(cell)} under ${show(heading)} may count the single cores of all phases, and is not used. If it is one phase's, head it "Cables per phase".`,
  "cables per phase",
);

export const runsOfSingleCores = defineWarning(
  "runs-of-single-cores",
  ({ heading, cell }: InColumn) =>
    `${show(cell)} under ${show(heading)} is taken as each phase's. If it counts the single cores of all phases, the rating is far too high. Give one phase's, headed "Runs per phase".`,
  "cables per phase",
);

export const notYetKnown = defineWarning(
  "not-yet-known",
  ({ cell, effect }: { cell: Cell; effect: string }, label) => `${label} is ${show(cell)}, so ${effect}.`,
);

export const cellNotUsed = defineWarning(
  "cell-not-used",
  ({ cause }: { cause: Finding }) => `${sentenceOf(cause)} It is not used.`,
);

export const outranked = defineWarning(
  "column-outranked",
  ({ heading, first }: { heading: string; first: string }, label) =>
    `Column ${show(heading)} is not read: ${show(first)} gives the ${label === "designation" ? "cable" : label}.`,
);

export const notPartOfName = defineWarning(
  "not-part-of-name",
  ({ heading, cell }: InColumn) => `${show(cell)} under ${show(heading)} is no cable's name, and is not used.`,
  "designation",
);

export const tooWideForConductor = defineNote(
  "too-wide-for-conductor",
  ({ heading, cell }: InColumn) =>
    `${show(cell)} under ${show(heading)} is too wide for this conductor, and is not used.`,
  "conductor diameter",
);

export const levelOnly = defineWarning(
  "voltage-level-only",
  ({ heading, cell }: InColumn) => `${show(cell)} under ${show(heading)} gives no voltage, and is not used.`,
  "voltage",
);

export const kindOfTrench = defineWarning(
  "kind-of-trench",
  ({ cell }: { cell: Cell }) => `${show(cell)} is a kind of trench, not the name of one, so this row is rated alone.`,
  "trench",
);

export const ambientLikeFactor = defineWarning(
  "ambient-like-factor",
  ({ heading, cell }: InColumn) =>
    `Column ${show(heading)} is read as the ambient in °C; is ${show(cell)} a derating factor?`,
  "ambient",
);

export const otherMedium = defineWarning(
  "ambient-of-other-medium",
  ({ heading, medium }: { heading: string; medium: Medium }) =>
    `Column ${show(heading)} is not used, as this cable is in the ${medium}.`,
  "ambient",
);

export const zeroTakenAsBlank = defineWarning(
  "zero-taken-as-blank",
  ({ unit }: { unit: string }, label) =>
    `This row's ${label} of 0 is taken as a blank cell; for a true zero type ${unit ? `0 ${unit}` : '"0"'}.`,
);

export type OtherKind = Exclude<Kind, "power cable">;

/** A row that is set aside, whose Status says what it is. */
export const notPowerCable = defineNote("not-a-power-cable", ({ kind, word }: { kind: OtherKind; word?: string }) =>
  word !== undefined
    ? `Not rated: ${show(word)} is taken for an overhead line. If it is not one, give this row its own installation.`
    : `Not rated: this is ${kind === "equipment" ? kind : `${/^[aeo]/.test(kind) ? "an" : "a"} ${kind}`}.`,
);

/** A row that is set aside with no Status: a spare way, a board's name, a signature. */
export const namesNoCable = defineNote("names-no-cable", () => "Not rated: the row names no cable.");
