/** A schedule's own ratings, checked against ours. */
import type { Result } from "../../cells/cell";
import type { Schedule } from "../../cells/schedule";
import { CONDITIONS } from "../../inputs/resolved/conditions";
import type { CircuitInput } from "../../inputs/labels";
import { Study } from "../../study/rating/study";
import { completeInput } from "../../designation/inputs";
import { attempt, defineFailure, defineNote, figure, type Finding, InputError } from "../../findings";
import { type Change, restudy, type Solved } from "../circuit/together";
import { TOLERANCE } from "./labels";

/** A cause is named if it brings our rating this near to the stated one. */
const EXPLAINED = 0.01;
/** Each trial solves the whole trench again, so in one with more rows than this only the row alone is tried. */
const MOST_NEIGHBOURS = 12;

const CAUSES = {
  grouping: "grouping left out",
  sheath: "sheath loss left out",
  factor: "the rating factor left out",
  table: "table conditions used in place of the site's",
};

type ConditionsName = NonNullable<CircuitInput["conditions"]>;

/** A usual slip. A maker's table may be taken as it stands, with a second slip. */
interface Cause {
  slip: keyof typeof CAUSES;
  armour?: true;
  table?: ConditionsName;
  and?: keyof typeof CAUSES;
}

const causeInWords = ({ slip, armour, table, and }: Cause): string =>
  CAUSES[slip] +
  (armour ? ", with the armour's" : "") +
  (table ? ` (those of ${table})` : "") +
  (and ? `, and ${CAUSES[and]}` : "");

interface Trial {
  cause: Cause;
  change: Change;
  /** The row is rated without its neighbours. */
  alone?: boolean;
}

/** BS 7671 has the conditions of IEC 60364. */
const TABLES = (Object.keys(CONDITIONS) as ConditionsName[]).filter((name) => name !== "BS 7671");

function atTable(input: CircuitInput, conditions: ConditionsName): CircuitInput {
  const site = { ambient: undefined, depth: undefined, cover: undefined, "soil resistivity": undefined };
  return completeInput({ ...input, ...site, "solar radiation": undefined, drying: undefined, conditions });
}

const ungrouped = (input: CircuitInput): CircuitInput => ({
  ...input,
  circuits: undefined,
  "cables per phase": undefined,
  "rating factor": undefined,
  tiers: undefined,
  trays: undefined,
  "cables per duct": input.cores === undefined || input.cores === 1 ? input["cables per duct"] : undefined,
});

/** Single slips first, and then a maker's table taken as it stands. */
function trialsFor({ study, among }: Solved): Trial[][] {
  const { input, rated } = study;
  const isGrouped =
    among !== undefined ||
    rated.circuit.installation.layout.units > 1 ||
    (input.circuits ?? 1) * (input.tiers ?? 1) * (input.trays ?? 1) > 1;
  const factor = { "rating factor": input["rating factor"] };
  const single: Trial[] = [];
  if (isGrouped)
    single.push({ cause: { slip: "grouping" }, alone: true, change: (one) => ({ ...ungrouped(one), ...factor }) });
  if (rated.governing.lambda1 > 0) {
    single.push({ cause: { slip: "sheath" }, change: (one) => ({ ...one, lambda1: 0 }) });
  }
  if (rated.governing.lambda2 > 0) {
    single.push({
      cause: { slip: "sheath", armour: true },
      change: (one) => ({ ...one, lambda1: 0, lambda2: 0 }),
    });
  }
  const isFactored = (input["rating factor"] ?? 1) < 1;
  if (isFactored)
    single.push({
      cause: { slip: "factor" },
      change: (one, own) => (own ? { ...one, "rating factor": undefined } : one),
    });
  single.push(
    ...TABLES.map((name): Trial => ({ cause: { slip: "table", table: name }, change: (one) => atTable(one, name) })),
  );
  const both = TABLES.map((name): Trial => ({
    cause: { slip: "table", table: name, and: isGrouped ? "grouping" : "factor" },
    alone: true,
    change: (one) => ungrouped(atTable(one, name)),
  }));
  return isGrouped || isFactored ? [single, both] : [single];
}

/** What would bring the row's rating to `stated` (A a phase), if any usual slip does. */
function likelyCause(solved: Solved, stated: number): Cause | undefined {
  const { study, among } = solved;
  const ratingIn = ({ change, alone }: Trial): number => {
    if (alone) return new Study(change(study.input, true)).rating * (study.input["cables per phase"] ?? 1);
    return among && among.together.rows.length > MOST_NEIGHBOURS ? 0 : restudy(solved, change).rating;
  };
  for (const trials of trialsFor(solved)) {
    const gaps = trials.map((trial) => {
      const rating = attempt(() => ratingIn(trial));
      return rating instanceof InputError ? Infinity : Math.abs(rating / stated - 1);
    });
    const least = Math.min(...gaps);
    // Where the site's own conditions are a table's, that explains nothing.
    if (least <= EXPLAINED && least < Math.abs(study.rating / stated - 1) - 1e-9)
      return trials[gaps.indexOf(least)].cause;
  }
  return undefined;
}

interface Excess {
  stated: number;
  rating: number;
  /** Per cent. */
  difference: number;
  /** The two ratings are one cable's, of several a phase. */
  ofOneCable: boolean;
  likely: Cause | undefined;
}

export const statedAboveOurs = defineFailure(
  "stated-above-ours",
  ({ stated, rating, difference, ofOneCable, likely }: Excess) =>
    `The stated rating of ${figure(stated)} A${ofOneCable ? " a cable" : ""} is ${difference.toFixed(1)} % above the ${figure(rating)} A found here.` +
    (likely ? ` Likely cause: ${causeInWords(likely)}.` : ""),
  "stated rating",
);

const statedForOneCable = defineNote(
  "stated-for-one-cable",
  () => "The stated rating is taken as one cable's.",
  "stated rating",
);

/** The stated rating's excess over ours, in per cent, with what Status should say of it added to `findings`. */
export function checkStated(solved: Solved, stated: number, tolerance: number, findings: Finding[]): number {
  const { rating, input } = solved.study;
  const runs = input["cables per phase"] ?? 1;
  // Beside several cables a phase, a schedule may state one cable's rating. The nearer reading is taken.
  const cables = runs > 1 && stated * Math.sqrt(runs) < rating ? runs : 1;
  const difference = 100 * ((stated * cables) / rating - 1);
  if (difference > tolerance + 1e-9) {
    const likely = likelyCause(solved, stated * cables);
    findings.push(statedAboveOurs({ stated, rating: rating / cables, difference, ofOneCable: cables > 1, likely }));
  } else if (cables > 1) findings.push(statedForOneCable());
  return difference;
}

/** The check summed up in a few sentences, from IEC_SCHEDULE's result and findings; none if no rating is stated. */
export function statedSummary(schedule: Schedule, result: Result, findings: readonly Finding[]): string[] {
  if (!schedule.offers("stated rating")) return [];
  const stated = [...result.keys()].filter((at) => {
    const index = at + schedule.offset;
    return schedule.isCircuit(index) && typeof attempt(() => schedule.valueOf(index, "stated rating")) === "number";
  });
  if (stated.length === 0) return [];
  const checked = stated.filter((at) => typeof result[at][0] === "number");
  const excesses = findings
    .filter(statedAboveOurs.is)
    .filter(({ row = 0 }) => typeof result[row][0] === "number")
    .map(({ row = 0, data }) => ({ at: row, excess: Number(data.difference.toFixed(1)), likely: data.likely }));
  const over = [...new Map(excesses.map((one) => [one.at, one])).values()];
  const limit = schedule.varies("tolerance")
    ? "the tolerance"
    : `${(schedule.shared.tolerance as number | undefined) ?? TOLERANCE} %`;
  const unchecked = stated.length - checked.length;
  const lines = [
    `Stated ratings: ${checked.length} checked, ${over.length || "none"} more than ${limit} above ours${unchecked > 0 ? `, and ${unchecked} in rows that are not rated` : ""}.`,
  ];
  if (over.length === 0) return lines;
  const worst = over.reduce((most, one) => (one.excess > most.excess ? one : most));
  lines.push(`The furthest above is ${schedule.nameOf(worst.at + schedule.offset)}, by ${worst.excess.toFixed(1)} %.`);
  const causes = Object.entries(CAUSES).flatMap(([slip, cause]) => {
    const count = over.filter(({ likely }) => likely?.slip === slip || likely?.and === slip).length;
    return count > 0 ? `${cause} (${count})` : [];
  });
  return causes.length > 0 ? [...lines, `Likely causes: ${causes.join("; ")}.`] : lines;
}
