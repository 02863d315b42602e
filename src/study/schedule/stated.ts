/** A schedule's own ratings, checked against ours. */
import { resolve } from "../../cross-section/inputs/resolve";
import { CONDITIONS } from "../../inputs/resolved/conditions";
import type { CircuitInput } from "../../inputs/labels";
import { attempting, type Work } from "../../numerics/work";
import { Resolved } from "../../inputs/resolved/resolved";
import { Study, studyOf } from "../../study/rating/study";
import { attempt, defineFailure, defineNote, figure, type Finding, InputError } from "../../findings";
import { TOLERANCE } from "../../inputs/labels/schedule";
import type { CircuitTable } from "./table";

/** A cause is named if it brings our rating this near to the stated one. */
const EXPLAINED = 0.01;
/** Each trial solves the whole trench again, so in one with more rows than this only the row alone is tried. */
const MOST_NEIGHBOURS = 12;

export const CAUSES = {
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
  change: (input: Resolved, isOwn: boolean) => Resolved;
  /** The row is rated without its neighbours. */
  alone?: boolean;
}

/** BS 7671 has the conditions of IEC 60364. */
const TABLES = (Object.keys(CONDITIONS) as ConditionsName[]).filter((name) => name !== "BS 7671");

function atTable({ given }: Resolved, conditions: ConditionsName): Resolved {
  const site = { ambient: undefined, depth: undefined, cover: undefined, "soil resistivity": undefined };
  return resolve({ ...given, ...site, "solar radiation": undefined, drying: undefined, conditions });
}

const ungrouped = (input: Resolved): Resolved =>
  input.with({
    circuits: undefined,
    "cables per phase": undefined,
    "rating factor": undefined,
    tiers: undefined,
    trays: undefined,
    "cables per duct": input.cores === undefined || input.cores === 1 ? input["cables per duct"] : undefined,
  });

/** Single slips first, and then a maker's table taken as it stands. */
function trialsFor(study: Study): Trial[][] {
  const { input, rated } = study;
  const isGrouped =
    study.crossSection.circuits.length > 1 ||
    rated.circuit.installation.layout.units > 1 ||
    (input.circuits ?? 1) * (input.tiers ?? 1) * (input.trays ?? 1) > 1;
  const factor = { "rating factor": input["rating factor"] };
  const single: Trial[] = [];
  if (isGrouped)
    single.push({ cause: { slip: "grouping" }, alone: true, change: (one) => ungrouped(one).with(factor) });
  if (rated.governing.lambda1 > 0) {
    single.push({ cause: { slip: "sheath" }, change: (one) => one.with({ lambda1: 0 }) });
  }
  if (rated.governing.lambda2 > 0) {
    single.push({
      cause: { slip: "sheath", armour: true },
      change: (one) => one.with({ lambda1: 0, lambda2: 0 }),
    });
  }
  const isFactored = (input["rating factor"] ?? 1) < 1;
  if (isFactored)
    single.push({
      cause: { slip: "factor" },
      change: (one, own) => (own ? one.with({ "rating factor": undefined }) : one),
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

function* ratingIn(study: Study, { change, alone }: Trial): Work<number> {
  if (alone) return (yield* studyOf(change(study.input, true))).rating * (study.input["cables per phase"] ?? 1);
  return study.crossSection.circuits.length > MOST_NEIGHBOURS ? 0 : (yield* study.changed(change)).rating;
}

/** What would bring the row's rating to `stated` (A a phase), if any usual slip does. */
function* likelyCause(study: Study, stated: number): Work<Cause | undefined> {
  for (const trials of trialsFor(study)) {
    const gaps: number[] = [];
    for (const trial of trials) {
      const rating = yield* attempting(ratingIn(study, trial));
      gaps.push(rating instanceof InputError ? Infinity : Math.abs(rating / stated - 1));
    }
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
export function* checkStated(
  study: Study,
  table: CircuitTable,
  row: number,
  findings: Finding[],
): Work<number | undefined> {
  const [stated, given] = ["stated rating", "tolerance"].map((label) => attempt(() => table.valueOf(row, label)));
  if (typeof stated !== "number") return undefined;
  const tolerance = typeof given === "number" ? given : TOLERANCE;
  const { rating, input } = study;
  const runs = input["cables per phase"] ?? 1;
  // Beside several cables a phase, a schedule may state one cable's rating. The nearer reading is taken.
  const cables = runs > 1 && stated * Math.sqrt(runs) < rating ? runs : 1;
  const difference = 100 * ((stated * cables) / rating - 1);
  if (difference > tolerance + 1e-9) {
    const likely = yield* likelyCause(study, stated * cables);
    findings.push(statedAboveOurs({ stated, rating: rating / cables, difference, ofOneCable: cables > 1, likely }));
  } else if (cables > 1) findings.push(statedForOneCable());
  return difference;
}
