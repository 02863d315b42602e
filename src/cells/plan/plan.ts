/** The second step of reading a table: what each column is. A plan is made once for a header, and is never changed. */
import { Memo } from "../../numerics/memo";
import type { Work } from "../../numerics/work";
import { armourWordIn, isVoltageClass } from "../cable-text";
import { plainText } from "../cell";
import type { Header } from "../headings/header";
import { type Heading, spellingsOf } from "../headings/heading";
import { unitIn } from "../meaning";
import { namedInputOf, type Labels } from "../labels";
import { keyOf } from "../spelling";
import { COUNT_OF_RUNS } from "../vocabulary";
import { ruleFor, ruleNamed } from "./bare-numbers";
import { type Choice, type Choices, MULTICORE_ONLY, NAMES_ONLY } from "./choices";
import {
  BY_HAND,
  decide,
  type Decision,
  type Draft,
  passedOver,
  type PlannedColumn,
  type Planning,
  readAs,
  REASONS,
  UNRANKED,
  withLabel,
} from "./column";
import { takenForResult } from "./findings";
import { compareWithWide, dropResistanceHints, hintAt } from "./hints";
import { settleBareLoads, settleInstalledPower } from "./loads";
import { holdsPartsOfNames, mayJoinName, settleNames } from "./names";
import { decideNarrow } from "./narrow";
import * as neighbours from "./neighbours";
import { ShortHeadings } from "./short-headings";
import { Cells, type Evidence, PlanTree, type Survey } from "./survey";
import { decideWide, type Surroundings } from "./wide";

export interface Plan {
  wide: boolean;
  columns: readonly PlannedColumn[];
  /** The column that names the circuits. */
  tagColumn: number | undefined;
  /**
   * Whether a row may have a designation at all: in a column of its own, in a column such as Size that `holdsNames`, or
   * put together by way of `extendsNames`.
   */
  hasNames: boolean;
  /** Whether a class of voltage, or a yes under Armour, is added to the row's name, and is no input by itself. */
  extendsNames: boolean;
  /** Under the narrow reading: the headings, by label, of columns that are left and would change no rating. */
  unused: ReadonlyMap<string, string>;
  /** The heading of a lookup table's key that could name trenches too, and that several rows share. */
  trenchKey: string | undefined;
  /** The keys of the entries of `columns` that were used. */
  chosen: readonly string[];
}

export interface PlanOptions {
  /** The headings, as keys, that tables are joined on. A join key is never an input, except as a designation. */
  joined?: ReadonlySet<string>;
  choices?: Choices;
  /** What `columns` calls the table, unless it is the schedule's first. */
  scope?: string;
  /** It is joined to a schedule. */
  isLookup?: boolean;
  /** A lookup table gives each row's size. */
  isSizedByLookup?: boolean;
  /** Only which columns are inputs is wanted, to decide the call's reading. */
  isTrial?: boolean;
}

interface PlanRequest extends PlanOptions {
  labels: Labels;
}

const COLUMNS_A_STEP = 8;

function* eachOf(drafts: Draft[], work: (draft: Draft) => void): Work<void> {
  for (const draft of drafts) {
    if (draft.index % COLUMNS_A_STEP === COLUMNS_A_STEP - 1) yield 0;
    work(draft);
  }
}

function start({ headings }: Header, { labels, isLookup = false }: PlanRequest, survey: Survey): Planning {
  const drafts = headings.map((source): Draft => {
    const { index, text: heading } = source;
    return {
      index,
      heading,
      use: "none",
      reason: REASONS.none,
      source,
      cells: new Cells(survey, index),
      rank: UNRANKED,
    };
  });
  return { labels, survey, isLookup, drafts };
}

const isJoined = (heading: Heading, { joined }: PlanRequest): boolean =>
  joined !== undefined && joined.size > 0 && spellingsOf(heading).some((name) => joined.has(keyOf(name)));

function asResult({ source }: Draft, labels: Labels): Decision {
  const heading = plainText(source.cell);
  const isInput = labels.narrow.find(heading) && keyOf(heading) !== "load(%)";
  return { ...passedOver("it is a result", "result"), finding: isInput ? takenForResult({ heading }) : undefined };
}

function asChosen({ source, heading }: Draft, { match, unit: chosen, ...choice }: Choice, isBlock: boolean): Decision {
  if (!match) {
    const reason = choice.use === "none" ? "columns says to ignore it" : REASONS.hand;
    return { ...passedOver(reason), ...choice };
  }
  const { name, spec } = match;
  if (chosen === MULTICORE_ONLY)
    return { ...readAs({ name, spec }, undefined, REASONS.hand), ...choice, countsAllCables: true };
  const named = ruleNamed(chosen ?? "");
  const inHeading =
    source.unit ?? unitIn(/[([].*[)\]]/.exec(heading)?.[0] ?? heading.split(/[\s_]/).slice(1).at(-1) ?? "");
  const stated = match.unit ?? (named ? named.usual : (chosen ?? (isBlock ? undefined : inHeading)));
  const unit = spec.kind === "number" || spec.kind === "list" ? stated : undefined;
  const isFixed = chosen !== undefined || spec.kind !== "number";
  const unitRule = named ?? (isFixed ? undefined : ruleFor(name, spec, unit, heading));
  const input = namedInputOf({ ...match, unit });
  return { ...readAs(input, unit, REASONS.hand), ...choice, unitRule, skipsKinds: chosen === NAMES_ONLY };
}

function* planWide(header: Header, request: PlanRequest, survey: Survey): Work<Planning & { chosen: string[] }> {
  const { labels, choices, scope } = request;
  const planning = start(header, request, survey);
  const { drafts } = planning;
  const { choices: byHand, keys: chosen } = choices?.forTable(header.headings, scope) ?? { choices: [], keys: [] };
  const isBlock = choices?.isBlock === true;
  const around: Surroundings = {
    labels,
    short: new ShortHeadings(header.headings),
    unitsBeside: ({ index }) => [drafts[index + 1], drafts[index - 1]].filter(neighbours.holdsUnits),
  };
  yield* eachOf(drafts, (draft) => {
    const choice = byHand[draft.index];
    if (choice) decide(draft, { ...asChosen(draft, choice, isBlock), rank: BY_HAND, isChosen: true });
    else if (draft.source.isResult) decide(draft, asResult(draft, labels));
    else if (isJoined(draft.source, request)) decide(draft, passedOver("a table is joined on it", "key"));
    else decide(draft, decideWide(draft, around));
  });
  // The order matters, as each pass sees what those before it decided: names need the sizes, voltages the names, and
  // stated ratings the factors. Repeats are ranked once every label is final, and hints are for what is then left.
  neighbours.settleSections(planning, around);
  yield* settleNames(planning);
  neighbours.settleVoltages(planning);
  neighbours.settleUnits(planning);
  settleInstalledPower(planning);
  settleBareLoads(planning);
  neighbours.settleFactors(planning);
  neighbours.settlePlaces(planning);
  neighbours.settleStatedRatings(planning);
  neighbours.settleKinds(planning);
  neighbours.settleRepeats(planning, isBlock);
  yield* eachOf(drafts, (draft) => hintAt(draft, planning));
  return { ...planning, chosen };
}

function trenchKeyOf({ drafts, labels }: Planning): string | undefined {
  const around = { labels, short: new ShortHeadings([]), unitsBeside: () => [] };
  const isTrench = (draft: Draft): boolean =>
    decideWide(draft, around).input?.name === "trench" && draft.cells.repeats();
  return drafts.find((draft) => draft.use === "key" && isTrench(draft))?.heading;
}

function finished(planning: Planning, rest: Omit<Plan, "columns" | "tagColumn">): Plan {
  const tag = planning.labels.ofCircuit ? neighbours.tagColumn(planning) : undefined;
  if (tag?.use === "none" && !tag.finding && !tag.isChosen)
    decide(tag, { use: "circuit name", reason: "it names the circuits" });
  return { ...rest, columns: planning.drafts, tagColumn: tag?.index };
}

function* widePlan(header: Header, request: PlanRequest, survey: Survey): Work<Plan> {
  const { chosen, ...planning } = yield* planWide(header, request, survey);
  dropResistanceHints(planning);
  const extenders = withLabel(planning, "voltage", "armour");
  const extendsNames = extenders.length > 0 && mayJoinName(planning);
  const joinsName = ({ input, isClass, cells }: Draft): boolean =>
    input?.name === "armour"
      ? cells.some((cell) => armourWordIn(cell) === "armoured")
      : (isClass ?? cells.some(isVoltageClass));
  for (const draft of planning.drafts) if (holdsPartsOfNames(draft)) draft.holdsNames = true;
  for (const draft of withLabel(planning, "cables per phase")) draft.countsRuns = COUNT_OF_RUNS.test(draft.heading);
  const hasNames =
    withLabel(planning, "designation").length > 0 ||
    planning.drafts.some(({ holdsNames }) => holdsNames) ||
    (extendsNames && extenders.some(joinsName));
  return finished(planning, {
    wide: true,
    hasNames,
    extendsNames,
    unused: new Map(),
    trenchKey: trenchKeyOf(planning),
    chosen,
  });
}

function* narrowPlan(header: Header, request: PlanRequest, survey: Survey): Work<Plan> {
  const { labels } = request;
  const planning = start(header, request, survey);
  const short = new ShortHeadings(header.headings);
  yield* eachOf(planning.drafts, (draft) => {
    if (draft.source.isResult) decide(draft, asResult(draft, labels));
    else if (header.found || !labels.ofCircuit) decide(draft, decideNarrow(draft, labels, short, request.isTrial));
    if (!draft.input && draft.use === "none" && isJoined(draft.source, request))
      decide(draft, passedOver("a table is joined on it", "key"));
  });
  settleBareLoads(planning);
  const isCompared = labels.ofCircuit && !request.isTrial && planning.drafts.some(({ use }) => use === "none");
  const unused = isCompared
    ? compareWithWide(planning, yield* planWide(header, request, survey), request.isSizedByLookup === true)
    : new Map<string, string>();
  return finished(planning, {
    wide: false,
    hasNames: false,
    extendsNames: false,
    unused,
    trenchKey: undefined,
    chosen: [],
  });
}

const plans = new Memo<PlanTree<Plan>>();
const headerKeys = new WeakMap<Header, string>();

function keyOfHeader(header: Header): string {
  let key = headerKeys.get(header);
  if (key === undefined) headerKeys.set(header, (key = JSON.stringify([header.found, header.headings])));
  return key;
}

/** `wide`: read every heading that is known, and not only the labels of version 1.0. */
export function* planColumns(
  header: Header,
  { labels, wide, options }: { labels: Labels; wide: boolean; options: PlanOptions },
  evidence: Evidence,
): Work<Plan> {
  const { joined, choices, scope, isLookup, isSizedByLookup, isTrial } = options;
  const key = [
    labels,
    keyOfHeader(header),
    wide,
    isLookup,
    isSizedByLookup,
    isTrial,
    scope,
    choices?.key,
    ...(joined ?? []),
  ];
  const tree = plans.get(key, () => new PlanTree<Plan>());
  const plan = yield* tree.planFor(evidence, (survey) =>
    (wide ? widePlan : narrowPlan)(header, { ...options, labels }, survey),
  );
  choices?.markUsed(plan.chosen);
  return plan;
}
