/** Which columns hold the cables' names, whole or as a type and a size. */
import type { Work } from "../../numerics/work";
import {
  armourWordIn,
  isCoresAndSize,
  isName,
  isPartOfName,
  kindIn,
  kindWordIn,
  statesArea,
  statesInsulation,
} from "../cable-text";
import type { Cell } from "../cell";
import { OTHER_THING } from "../vocabulary";
import { belongsToName } from "./cell-tests";
import {
  BY_HAND,
  decide,
  type Draft,
  isOffered,
  obstructed,
  passedOver,
  type Planning,
  readAs,
  REASONS,
  UNRANKED,
  withLabel,
} from "./column";

/** The name of an overhead line or the like, as against the mere word for one. */
const namesOtherKind = (cell: Cell): boolean => kindIn(cell) !== undefined && kindWordIn(cell) === undefined;
const namesAnything = (cell: Cell): boolean => isName(cell) || namesOtherKind(cell);
const namesAType = (cell: Cell): boolean => isPartOfName(cell) || namesOtherKind(cell);
const isSizedName = (cell: Cell): boolean => isName(cell) && (statesArea(cell) || isCoresAndSize(cell));
const isWholeName = (cell: Cell): boolean => isSizedName(cell) && statesInsulation(cell);

/** Columns that are looked through for names. Telling a name is slow. */
const MOST_SEARCHED = 100;

/** A description may be of the load: "Pump 3 x 15". */
const isDescription = ({ source }: Draft): boolean => /^\W*(descr|bezeich)/i.test(source.parts.at(-1) ?? "");

function readAsName(draft: Draft, { labels }: Planning, reason: string): void {
  const input = { name: "designation", spec: labels.specs.designation };
  decide(draft, { ...readAs(input, undefined, reason), isClass: undefined, medium: undefined });
}

/** Whether some cell under Size, Insulation or the like is more of a name than that label's value. */
export function holdsPartsOfNames({ input, cells }: Draft): boolean {
  return input?.spec.mayHoldName === true && cells.some(belongsToName(input));
}

/** What the columns that are read so far say of most rows' cables. */
function coverage(planning: Planning): { hasSize: boolean; hasType: boolean } {
  const names = withLabel(planning, "designation");
  const isSize = (cell: Cell): boolean => isSizedName(cell) || (kindIn(cell) ?? "power cable") !== "power cable";
  return {
    hasSize: withLabel(planning, "area").length > 0 || names.some(({ cells }) => cells.most(isSize)),
    hasType: names.length > 0,
  };
}

/** Columns whose heading does not say that they hold names. They are looked at only for what the others lack. */
function* findUnheaded(planning: Planning): Work<void> {
  const { drafts, survey } = planning;
  const { hasSize, hasType } = coverage(planning);
  const isSized = hasSize || survey.isGivenElsewhere("area");
  if (hasType && isSized) return;
  const free = drafts.filter(
    ({ use, rank, heading, suspect }) => use === "none" && rank !== BY_HAND && !suspect && !OTHER_THING.test(heading),
  );
  const withNames: Draft[] = [];
  for (const draft of free.slice(0, MOST_SEARCHED)) {
    yield 0;
    if (draft.cells.some(hasType ? isSizedName : isName)) withNames.push(draft);
  }
  const found = withNames.filter(({ cells }) => cells.most(namesAnything));
  // Where no row could be rated otherwise, a few names are enough: the rest may be lines that we do not know.
  const isLacking = !survey.isGivenElsewhere("designation") && !(isSized && isOffered(planning, "insulation"));
  if (found.length === 0 && isLacking) {
    const shares = withNames.map(({ cells }) => cells.share(isWholeName) + cells.share(isName));
    found.push(...withNames.filter((_, at) => at === shares.indexOf(Math.max(...shares))));
  }
  for (const draft of found) {
    readAsName(draft, planning, REASONS.cells);
    draft.rank = isDescription(draft) ? UNRANKED : draft.rank;
  }
}

/** Yes or No under Armour joins the name, and then needs one, or a size to make one of. */
function settleArmour(planning: Planning): void {
  for (const draft of withLabel(planning, "armour")) {
    const isYesOrNo = (cell: Cell): boolean => armourWordIn(cell) !== undefined;
    if (
      draft.rank === BY_HAND ||
      mayJoinName(planning) ||
      !draft.cells.some((cell) => armourWordIn(cell) === "armoured")
    )
      continue;
    if (draft.cells.some((cell) => !isYesOrNo(cell))) continue;
    const isKnown = planning.survey.isGivenElsewhere("armour");
    decide(draft, isKnown ? passedOver("the armour is given") : obstructed(draft, { why: "which armour" }));
  }
}

/** Whether a class of voltage, or a yes under Armour, has a name to join. A cable that is given by its layers has none. */
export function mayJoinName(planning: Planning): boolean {
  if (planning.survey.isGivenElsewhere("designation")) return false;
  if (isOffered(planning, "insulation thickness", "diameter over insulation")) return false;
  const isMetric = ({ input, unitRule }: Draft): boolean => !input?.convert && !unitRule;
  return withLabel(planning, "designation").length > 0 || withLabel(planning, "area").some(isMetric);
}

export function* settleNames(planning: Planning): Work<void> {
  const { drafts, survey } = planning;
  const unread: Draft[] = [];
  for (const draft of drafts) {
    const { headsNames, cells } = draft;
    if (headsNames === "surely") {
      if (cells.some(namesAType)) readAsName(draft, planning, REASONS.heading);
      else unread.push(draft);
    } else if (
      headsNames === "perhaps" &&
      !isDescription(draft) &&
      cells.most(namesAType) &&
      cells.some(isPartOfName)
    ) {
      // "Type" over XLPE and PVC is the insulation, unless some rows say more.
      if (!draft.input || cells.some(isName)) readAsName(draft, planning, REASONS.both);
    }
  }
  yield* findUnheaded(planning);
  for (const draft of unread.filter(({ input }) => !input)) {
    // "Power" under Cable type is no input where other columns give the cable.
    if (withLabel(planning, "designation", "area").length > 0) decide(draft, passedOver("it names no cable"));
    else if (survey.isGivenElsewhere("designation") || survey.isGivenElsewhere("area"))
      decide(draft, obstructed(draft, { why: "wrong cells", label: "designation" }));
    // With no other cable in sight, each row's error should quote the name that could not be read.
    else readAsName(draft, planning, REASONS.heading);
  }
  settleArmour(planning);
}
