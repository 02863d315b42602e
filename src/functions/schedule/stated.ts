/** A schedule's own ratings, checked against ours. */
import type { Result } from "../../cells/cell";
import type { Schedule } from "../../cells/schedule";
import { CONDITIONS } from "../../inputs/resolved/conditions";
import type { CircuitInput } from "../../inputs/labels";
import { Study } from "../../study/rating/study";
import { completeInput } from "../../designation/inputs";
import { attempt, figure, InputError, note } from "../../findings";
import { STATUS } from "../circuit/result-row";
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

interface Trial {
  cause: string;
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
    single.push({ cause: CAUSES.grouping, alone: true, change: (one) => ({ ...ungrouped(one), ...factor }) });
  if (rated.governing.lambda1 > 0) {
    single.push({ cause: CAUSES.sheath, change: (one) => ({ ...one, lambda1: 0 }) });
  }
  if (rated.governing.lambda2 > 0) {
    single.push({
      cause: `${CAUSES.sheath}, with the armour's`,
      change: (one) => ({ ...one, lambda1: 0, lambda2: 0 }),
    });
  }
  const isFactored = (input["rating factor"] ?? 1) < 1;
  if (isFactored)
    single.push({ cause: CAUSES.factor, change: (one, own) => (own ? { ...one, "rating factor": undefined } : one) });
  const table = (name: string): string => `${CAUSES.table} (those of ${name})`;
  single.push(...TABLES.map((name): Trial => ({ cause: table(name), change: (one) => atTable(one, name) })));
  const both = TABLES.map((name): Trial => ({
    cause: `${table(name)}, and ${isGrouped ? CAUSES.grouping : CAUSES.factor}`,
    alone: true,
    change: (one) => ungrouped(atTable(one, name)),
  }));
  return isGrouped || isFactored ? [single, both] : [single];
}

/** What would bring the row's rating to `stated` (A a phase), if any usual slip does. */
function likelyCause(solved: Solved, stated: number): string | undefined {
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

const OVER = /The stated rating of \S+ A(?: a cable)? is (\S+) % above/;

/** The stated rating's excess over ours, in per cent, with what Status should say of it added to `warnings`. */
export function checkStated(solved: Solved, stated: number, tolerance: number, warnings: string[]): number {
  const { rating, input } = solved.study;
  const runs = input["cables per phase"] ?? 1;
  // Beside several cables a phase, a schedule may state one cable's rating. The nearer reading is taken.
  const cables = runs > 1 && stated * Math.sqrt(runs) < rating ? runs : 1;
  const difference = 100 * ((stated * cables) / rating - 1);
  if (difference > tolerance + 1e-9) {
    const cause = likelyCause(solved, stated * cables);
    const each = cables > 1 ? " a cable" : "";
    const said = `The stated rating of ${figure(stated)} A${each} is ${difference.toFixed(1)} % above the ${figure(rating / cables)} A found here.`;
    warnings.push(cause ? `${said} Likely cause: ${cause}.` : said);
  } else if (cables > 1) warnings.push(note("The stated rating is taken as one cable's."));
  return difference;
}

/** The check summed up in a few sentences, from IEC_SCHEDULE's result; none if no rating is stated. */
export function statedSummary(schedule: Schedule, result: Result): string[] {
  if (!schedule.offers("stated rating")) return [];
  const stated = [...result.keys()].filter((at) => {
    const index = at + schedule.offset;
    return schedule.isCircuit(index) && typeof attempt(() => schedule.valueOf(index, "stated rating")) === "number";
  });
  if (stated.length === 0) return [];
  const checked = stated.filter((at) => typeof result[at][0] === "number");
  const over = checked.flatMap((at) => {
    const status = result[at][STATUS] as string;
    const excess = OVER.exec(status)?.[1];
    return excess === undefined ? [] : { at, excess: Number(excess), status };
  });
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
  const causes = Object.values(CAUSES).flatMap((cause) => {
    const count = over.filter(({ status }) => status.includes(cause)).length;
    return count > 0 ? `${cause} (${count})` : [];
  });
  return causes.length > 0 ? [...lines, `Likely causes: ${causes.join("; ")}.`] : lines;
}
