/** One column of a plan. */
import { attempt, type Finding, InputError } from "../../findings";
import type { CellTest } from "../headings/header-rows";
import type { Heading } from "../headings/heading";
import type { Meaning } from "../meaning";
import type { Medium } from "../../inputs/spec";
import { namedInputOf, type Labels, type Match } from "../labels";
import type { NamedInput } from "../read-value";
import type { UnitRule } from "./bare-numbers";
import { columnNotRead, type Obstacle, OBSTACLES } from "./findings";
import type { Cells, Survey } from "./survey";

/** A column that is no input may still hold another's units, a lookup table's key, the kind of each row, or its tag. */
export type Use = "input" | "unit" | "key" | "kind" | "circuit name" | "result" | "none";

export interface PlannedColumn {
  index: number;
  heading: string;
  use: Use;
  /** Why, in words. */
  reason: string;
  /** An input's label, with the conversion from `unit`. */
  input?: NamedInput;
  unit?: string;
  /** Settles the unit of a bare number, row by row. */
  unitRule?: UnitRule;
  /** The column that holds each row's unit for this one; and, on that column, this one's label. */
  unitColumn?: number;
  unitsOf?: string;
  /** An ambient that holds only for rows in the air, or in the ground. */
  medium?: Medium;
  /** A voltage that is the cable's class, not the system's. */
  isClass?: boolean;
  /** It counts only where the first column of its label leaves the matter open. */
  isSecond?: boolean;
  /** Under Trench: a kind of trench, such as "Road", names none. */
  skipsKinds?: boolean;
  /** Its loads are mostly typed with their units, so a bare number is in doubt. */
  hasUnitsInCells?: boolean;
  /** It counts cables without saying "per phase", so three single cores may be one circuit. */
  countsAllCables?: boolean;
  /** Its heading counts runs, and does not say that they are one phase's. */
  countsRuns?: boolean;
  /** Some cells under Size, Insulation or the like are parts of names. */
  holdsNames?: true;
  /** `columns` decided it. */
  isChosen?: boolean;
  /** What the Status of a row with something in this column says of it. */
  finding?: Finding;
  /** The cells that the finding is for, if not all. */
  concerns?: CellTest;
}

/** A column while the plan is being made. */
export interface Draft extends PlannedColumn {
  source: Heading;
  cells: Cells;
  /** Lower is preferred, where columns have one label. */
  rank: number;
  meaning?: Meaning;
  /** Nothing more is to be said of it, and no label is suggested for it. */
  isSettled?: boolean;
  /** How far its heading says that it holds cables' names. */
  headsNames?: "surely" | "perhaps";
  /** The label that it would have, but for the merged heading over it. */
  suspect?: string;
}

export interface Planning {
  labels: Labels;
  survey: Survey;
  /** The table is joined to a schedule, whose columns are not in sight. */
  isLookup: boolean;
  drafts: Draft[];
}

/** The rank of a column that `columns` names, and of one whose heading is not known. */
export const [BY_HAND, UNRANKED] = [-1, 1000];

export const REASONS = {
  heading: "by its heading",
  cells: "judged by its cells",
  both: "judged by its cells, as its heading has other uses",
  hand: "by columns",
  none: "it is not an input",
} as const;

export const labelOf = ({ input }: PlannedColumn): string | undefined => input?.name;

export const withLabel = ({ drafts }: Planning, ...labels: string[]): Draft[] =>
  drafts.filter(({ input }) => input !== undefined && labels.includes(input.name));

/** Whether a row may have a label, from this table or from elsewhere. */
export const isOffered = (planning: Planning, ...labels: string[]): boolean =>
  withLabel(planning, ...labels).length > 0 || labels.some((label) => planning.survey.isGivenElsewhere(label));

export type Decision = Partial<Draft>;

const UNREAD = {
  use: "none",
  input: undefined,
  unit: undefined,
  unitRule: undefined,
  finding: undefined,
  concerns: undefined,
} as const;

export const readAs = (input: NamedInput, unit: string | undefined, reason: string): Decision => ({
  ...UNREAD,
  use: "input",
  input,
  unit,
  reason,
});

/** Not read, and not mentioned. */
export const passedOver = (reason: string, use: Use = "none"): Decision => ({
  ...UNREAD,
  use,
  reason,
  isSettled: true,
});

/** Not read, and named in Status. */
export function obstructed({ heading }: Draft, obstacle: Obstacle): Decision {
  const finding = columnNotRead({ heading, ...obstacle }, { label: obstacle.label });
  return { ...passedOver(OBSTACLES[obstacle.why](obstacle)), finding };
}

export function decide(draft: Draft, decision: Decision): void {
  Object.assign(draft, decision);
}

/** Undefined if the unit is not of the label's kind. */
export function inputIfFit(match: Match, stated?: string): NamedInput | undefined {
  const input = attempt(() => namedInputOf(match, stated));
  return input instanceof InputError ? undefined : input;
}
