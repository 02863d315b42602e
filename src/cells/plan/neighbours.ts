/** Columns whose meaning rests on the others: two voltages, a unit beside a load, a place in a trench, a route's section. */
import { METRIC_SIZES } from "../../designation/products/iec60228";
import { isCoresAndSize, isName, isVoltageClass, statesArea } from "../cable-text";
import type { Cell } from "../cell";
import { Meanings } from "../meaning";
import { isSchedule } from "../headings/released";
import { KIND_HEADING, TRENCH_KINDS, UNITS_HEADING } from "../vocabulary";
import { siblingFor } from "../read-value";
import { conversion, isUnit } from "../units";
import { bareNumber, matching, withUnitOf } from "./cell-tests";
import {
  BY_HAND,
  decide,
  type Draft,
  inputIfFit,
  isOffered,
  obstructed,
  passedOver,
  type Planning,
  REASONS,
  UNRANKED,
  withLabel,
} from "./column";
import { readAsDailyLoadFactor } from "./findings";
import { mayJoinName } from "./names";
import { decideWide, meaningsOf, type Surroundings } from "./wide";

const byRank = (a: Draft, b: Draft): number => a.rank - b.rank;

/** The columns of a label that `columns` has not decided. */
const found = (planning: Planning, ...labels: string[]): Draft[] =>
  withLabel(planning, ...labels).filter(({ rank }) => rank !== BY_HAND);

/** Of the columns that are not inputs, the one that names the circuits. */
export function tagColumn({ drafts, labels }: Planning): Draft | undefined {
  const chosen = drafts.find(({ use }) => use === "circuit name");
  if (chosen) return chosen;
  const free = drafts.filter(({ use, source }) => (use === "none" || use === "key") && source.parts.length > 0);
  const rankOf = ({ heading, source, cells }: Draft): number | undefined => {
    const meanings = [heading, source.parts.at(-1) ?? ""].flatMap((text) => Meanings.of(labels).find(text));
    const isOther = meanings.some(({ label }) => label === "name");
    const rank = meanings.find(({ label }) => label === "circuit name")?.rank;
    const isFirst = source === free[0].source && !isOther;
    return rank ?? (isFirst && (source.index === 0 || !cells.most(bareNumber())) ? UNRANKED : undefined);
  };
  const ranked = free.flatMap((draft) => (rankOf(draft) === undefined ? [] : draft));
  return ranked.sort((a, b) => (rankOf(a) as number) - (rankOf(b) as number)).find(({ cells }) => !cells.isBlank());
}

/** "Section" is mostly the conductor's. It is a route's where the size stands elsewhere, and its cells are no sizes or tags repeat. */
export function settleSections(planning: Planning, around: Surroundings): void {
  const { labels, survey, drafts } = planning;
  for (const draft of found(planning, "section")) {
    if (!meaningsOf(draft.source, labels).meanings.some(({ label }) => label === "area")) continue;
    const { cells } = draft;
    const hasUnit = withUnitOf(labels.specs.area);
    const holdsSizes = cells.most((cell) => hasUnit(cell) || METRIC_SIZES.includes(Number(cell)));
    const isSizedName = (cell: Cell): boolean => isName(cell) && statesArea(cell);
    const isInColumn = drafts.some(
      (other) => other !== draft && (other.input?.name === "area" || (!other.input && other.cells.most(isSizedName))),
    );
    const isShared = survey.isGivenElsewhere("area") || survey.isGivenElsewhere("designation");
    const isNumbered = cells.most(bareNumber((value) => value < 10));
    const isRoute = holdsSizes
      ? isInColumn && isNumbered && tagColumn(planning)?.cells.repeats(0.5)
      : (isInColumn || isShared) && (!cells.most(matching(/^\s*#?\d/)) || tagColumn(planning)?.cells.repeats(0.25));
    if (!isRoute || cells.most(isCoresAndSize))
      decide(draft, { ...passedOver(REASONS.none), ...decideWide(draft, around, "section") });
    if (draft.input) draft.reason = REASONS.both;
  }
}

function relabel(draft: Draft, name: string, { labels }: Planning): void {
  draft.input = inputIfFit({ name, spec: labels.specs[name], unit: draft.unit });
}

/** A cable's class builds the cable, and the system's voltage gives the load: a schedule often has both. */
export function settleVoltages(planning: Planning): void {
  const isClass = (draft: Draft): boolean =>
    draft.isClass ?? draft.cells.more(isVoltageClass, (cell) => !isVoltageClass(cell));
  const [supply] = found(planning, "supply voltage");
  if (supply && !planning.survey.isGivenElsewhere("voltage") && withLabel(planning, "voltage").every(isClass))
    relabel(supply, "voltage", planning);
  const voltages = found(planning, "voltage");
  if (voltages.length < 2 || withLabel(planning, "supply voltage").length > 0) return;
  const rated = voltages.find(isClass) ?? voltages.find(({ heading }) => /rated|nenn/i.test(heading));
  const system = rated && voltages.filter((draft) => draft !== rated && !isClass(draft)).sort(byRank)[0];
  if (!rated || !system) return;
  rated.isClass = true;
  if (!mayJoinName(planning)) relabel(system, "supply voltage", planning);
}

const isUnitCell = (cell: Cell): boolean => typeof cell === "string" && isUnit(cell);

export const holdsUnits = (draft: Draft | undefined): draft is Draft =>
  draft !== undefined && UNITS_HEADING.test(draft.source.parts.at(-1) ?? "") && draft.cells.some(isUnitCell);

function suitsUnits({ input, unit }: Draft, { cells }: Draft): boolean {
  const spec = input?.spec;
  if (spec?.kind !== "number" || unit) return false;
  return cells.some(
    (cell) => typeof cell === "string" && Boolean(conversion(cell, spec.unit) ?? siblingFor(spec, cell)),
  );
}

/** "Load" and "Unit" side by side give each row its own unit. */
export function settleUnits(planning: Planning): void {
  const { drafts } = planning;
  drafts.forEach((draft, at) => {
    const beside = [drafts[at - 1], drafts[at + 1]].filter(Boolean);
    let measured =
      draft.use === "unit" ? [...beside, ...drafts].find(({ input }) => input?.name === draft.unitsOf) : undefined;
    if (draft.use === "none" && draft.rank !== BY_HAND && holdsUnits(draft)) {
      measured = beside.find((other) => other.unitColumn === undefined && suitsUnits(other, draft));
      if (measured)
        decide(draft, {
          ...passedOver(`it holds the units of "${measured.heading}"`, "unit"),
          unitsOf: measured.input?.name,
        });
      else if (draft.cells.most(matching(/^\s*([km]w|[km]va|hp)\s*$/i)) && withLabel(planning, "load").length === 0)
        decide(draft, obstructed(draft, { why: "units of nothing" }));
    }
    if (measured) decide(measured, { unitColumn: draft.index, unitRule: undefined });
  });
}

/** In a list of loads, "Load factor" and "DF" are the share of a motor's power that is used. */
export function settleFactors(planning: Planning): void {
  const hasPowers = withLabel(planning, "active power", "apparent power", "efficiency").length > 0;
  for (const draft of found(planning, "load factor")) {
    if (/daily|belastungsgrad/i.test(draft.heading)) continue;
    // Taken as a daily one, it would raise the rating.
    if (hasPowers) decide(draft, obstructed(draft, { why: "share of power", label: "load factor" }));
    else draft.finding ??= readAsDailyLoadFactor({ heading: draft.heading });
  }
  for (const draft of found(planning, "rating factor"))
    if (hasPowers && /^\W*d\W?f\W*$/i.test(draft.source.parts.at(-1) ?? ""))
      decide(draft, passedOver("it is a demand factor"));
}

/** mm. An x beyond this is a map's easting. */
const WIDEST_TRENCH = 50_000;

export const isKindOfTrench = (cell: Cell): boolean =>
  typeof cell === "boolean" || TRENCH_KINDS.test(`${cell as string}`);

export function settlePlaces(planning: Planning): void {
  const { labels, isLookup } = planning;
  const has = (label: string): boolean =>
    isLookup ? withLabel(planning, label).length > 0 : isOffered(planning, label);
  for (const draft of found(planning, "trench")) {
    const isTrenchName = (cell: Cell): boolean => !isKindOfTrench(cell);
    if (!draft.cells.more(isKindOfTrench, isTrenchName)) continue;
    if (draft.cells.some(isTrenchName)) draft.skipsKinds = true;
    else decide(draft, obstructed(draft, { why: "kinds of trench", label: "trench" }));
  }
  for (const draft of isSchedule(labels.specs) ? found(planning, "x", "angle") : []) {
    const isMap = draft.cells.most(bareNumber((x) => Math.abs(x) > WIDEST_TRENCH));
    const label = draft.input?.name;
    if (isMap)
      decide(
        draft,
        has("trench") ? obstructed(draft, { why: "map position", label }) : passedOver("it is a place on a map"),
      );
    else if (!has("trench")) decide(draft, obstructed(draft, { why: "no trench", label }));
  }
  for (const draft of found(planning, "z")) if (!has("angle")) decide(draft, passedOver("there is no angle column"));
}

export function settleStatedRatings(planning: Planning): void {
  const { isLookup } = planning;
  const stated = found(planning, "stated rating");
  const isDerated =
    withLabel(planning, "rating factor").length > 0 || (!isLookup && isOffered(planning, "rating factor"));
  // Nothing says which of a catalogue's ratings, in air and in the ground or flat and in trefoil, is a row's.
  const isOneOfSeveral = ({ heading }: Draft): boolean =>
    stated.every(({ meaning }) => meaning?.hasConditions) &&
    (stated.length > 1 || /\b(air|ground|buried|ducts?|luft|erde)\b/i.test(heading));
  for (const draft of stated) {
    // A catalogue's ratings are for its own conditions, and claim nothing of the site.
    if (isLookup && draft.rank > 0) decide(draft, passedOver("it is a table's rating"));
    else if (isOneOfSeveral(draft)) {
      const unread = obstructed(draft, { why: "own conditions" });
      decide(draft, { ...unread, finding: unread.finding && { ...unread.finding, severity: "note" } });
    } else if (draft.meaning?.tabulated && (isDerated || stated.some(({ rank }) => rank < draft.rank)))
      decide(draft, passedOver("it is the rating before derating"));
  }
  for (const draft of found(planning, "tolerance"))
    if (!isOffered(planning, "stated rating")) decide(draft, passedOver("there is no stated rating"));
}

/** A column such as Type may say that a row is an overhead line or a control cable. */
export function settleKinds({ drafts }: Planning): void {
  for (const draft of drafts) {
    if (draft.use !== "none" || draft.rank === BY_HAND || !KIND_HEADING.test(draft.source.parts.at(-1) ?? "")) continue;
    draft.use = "kind";
    if (!draft.finding || draft.cells.most(matching(/^\s*(cs|ol|ohl|cable|line|overhead|underground)\s*$/i)))
      decide(draft, { finding: undefined, reason: "it may tell cables from overhead lines and the like" });
  }
}

/** Of several columns for one label the likeliest is read, and the others where it is blank. */
export function settleRepeats({ drafts }: Planning, isBlock: boolean): void {
  const first = new Map<string, Draft>();
  for (const draft of drafts.filter(({ input }) => input).sort(byRank)) {
    const label = draft.input?.name;
    const key = `${label} ${draft.medium} ${draft.isClass === true}`;
    const earlier = first.get(key);
    if (!earlier) first.set(key, draft);
    if (!earlier || (isBlock && draft.rank === BY_HAND)) continue;
    // Two of a label's own spellings must agree, as under the narrow reading; but two loads are seldom the same load.
    const mustAgree = draft.rank === 0 && earlier.rank === 0 && label !== "load" && label !== "length";
    draft.isSecond ||= label === "designation" ? draft.rank > earlier.rank : !mustAgree;
  }
}
