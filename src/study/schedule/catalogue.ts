/** The smallest cable of a catalogue that passes the load, the fault and the limits. A row may name a whole family. */
import { dropUsedElsewhere } from "./unused";
import { assess } from "../assess/assess";
import { unusedFindings } from "../unused/unused";
import { checkedLabels } from "./outputs";
import { amperes, powerPurposes } from "../../inputs/resolved/power";
import type { Purposes } from "../../inputs/situation";
import { resolve } from "../../cross-section/inputs/resolve";
import { isFamily } from "../sizing/family";
import { belowVoltage, serves } from "../../designation/products/voltage-class";
import { asStep, attempting, type Work } from "../../numerics/work";
import { passedOver, refuseSearch, type Search, searchFamily, type StudyOf } from "../sizing/smallest";
import { studyOf } from "../rating/study";
import { choose, nearestMiss, type Trial, trialOf, WAIVERS } from "../sizing/choose";
import { conductorDiameterUnusual } from "../../cable/findings";
import { Phrase, plain } from "../../inputs/words/phrase";
import {
  defineError,
  defineNote,
  defineWarning,
  distinct,
  errorInRow,
  figure,
  type Finding,
  InputError,
  refuse,
  refuseWith,
  sentenceOf,
} from "../../findings";
import { type CircuitInput, type Label, labelsWhere } from "../../inputs/labels";
import type { CircuitTable } from "./table";

export interface Catalogue extends CircuitTable {
  inputsOf(row: number): { input: CircuitInput; findings: readonly Finding[] };
  nameOf(row: number): string;
}

export interface Request {
  catalogue: Catalogue;
  /** Those that hold a cable, each with the number that a message gives it. A lone name has none. */
  rows: readonly { index: number; number: number | undefined }[];
  /** In amperes, or the phrase of a power. */
  load: number | Phrase;
  /** The catalogue is one family, whatever area the other inputs hold. */
  open: boolean;
}

const OF_ONE_SIZE: readonly Label[] = [...labelsWhere(({ ofOneSize }) => ofOneSize), "T4"];

/** With none of these, only the load can decide. */
const BESIDE_THE_LOAD: readonly Label[] = [
  "fault current",
  "earth fault current",
  "max voltage drop",
  "max sheath voltage",
];

/** The diameter of a larger conductor would overrate the cable, and so have it chosen. */
const isOfLargerSize = (finding: Finding): boolean => conductorDiameterUnusual.is(finding) && finding.data.tooLarge;

export interface Candidate extends Trial {
  index: number;
  name: string;
  findings: readonly Finding[];
  /** The search that it came from, if its row is a family. */
  search?: Search;
}

interface Call {
  /** The system's voltage, kV. */
  system: number | undefined;
  studyOf: StudyOf;
  /** The catalogue is one family, whatever area the other inputs hold. */
  open: boolean;
}

/** The cables of a catalogue's row: one, or a family's sizes. */
function* candidates(catalogue: Catalogue, index: number, { system, studyOf, open }: Call): Work<Candidate[]> {
  const { input, findings } = catalogue.inputsOf(index);
  const row: CircuitInput = { ...input, ...(open && { area: undefined }) };
  const name = catalogue.nameOf(index);
  // A voltage in the catalogue is the cable's own, and hides the system's.
  const own = plain(row.voltage) as number | undefined;
  if (own !== undefined && system !== undefined && !serves(own, system, row.system === "dc")) {
    refuseWith(belowVoltage({ rated: { u: own }, system }));
  }
  if (catalogue.varies("voltage")) row["supply voltage"] ??= system;
  if (row.designation !== undefined && isFamily(row)) {
    const search = yield* searchFamily(row, studyOf);
    return search.trials.map((trial) => ({ ...trial, index, name: `${name}, ${trial.size}`, findings, search }));
  }
  const study = yield* studyOf(resolve(row));
  const misfit = study.rated.circuit.findings.find(isOfLargerSize);
  if (misfit) refuseWith({ ...misfit, severity: "error" });
  return [{ ...(yield* trialOf(study)), index, name, findings }];
}

const oneValueForCatalogue = defineWarning(
  "one-value-for-catalogue",
  (_: void, label) => `One ${label} is used for every size; give each cable its own in the catalogue.`,
);

function sharedBySizes(catalogue: Catalogue): Finding[] {
  const shared = OF_ONE_SIZE.filter((label) => catalogue.offers(label) && !catalogue.varies(label));
  return shared.map((label) => oneValueForCatalogue(undefined, { label }));
}

/** The load is the function's own argument, so a `load` among the inputs has no use. */
function purposesFor(load: number | Phrase): Purposes {
  if (!(load instanceof Phrase)) return ["fault", "limits"];
  return ["fault", "limits", ...powerPurposes(load.meaning.also)];
}

/** Where no cable of a catalogue survives the fault, the one for the load is given, with its warning. */
const CATALOGUE_WAIVERS: typeof WAIVERS = [...WAIVERS, ["fault current", "fault current in the screen"]];

const notRated = defineWarning(
  "cables-not-rated",
  ({ count, cause }: { count: number; cause: Finding }) =>
    `${count} of the cables could not be rated; ${sentenceOf(cause)}`,
  "catalogue",
);

interface Shortfall {
  load: number;
  greatest: number;
  /** The system's voltage (kV), where cables for less were passed over. */
  system: number | undefined;
  unrated: Finding[];
}

const noCableCarries = defineError(
  "no-cable-carries",
  ({ load, greatest, system, unrated }: Shortfall) => {
    const best = system === undefined ? "best cable" : `best cable for ${system} kV`;
    return [
      `load is ${figure(load)} A, but the catalogue's ${best} carries ${figure(greatest)} A.`,
      ...unrated.map(sentenceOf),
    ].join(" ");
  },
  "load",
);

function refuseAll(cables: readonly Candidate[], system: number | undefined, unrated: Finding[]): never {
  const { search, study } = cables[cables.length - 1];
  if (search && cables[0].search === search) refuseSearch(search);
  const miss = nearestMiss(cables);
  if (miss.label !== "load") refuseWith(miss);
  const greatest = cables.reduce((most, cable) => Math.max(most, cable.study.rating), 0);
  return refuseWith(noCableCarries({ load: study.load ?? 0, greatest, system, unrated }));
}

const cablesBelowVoltage = defineNote(
  "cables-below-voltage",
  ({ count, system }: { count: number; system: number | undefined }) =>
    `${count} of the cables are for less than ${system} kV, and are passed over.`,
  "catalogue",
);

/** The findings of the chosen cable. An input that it has no use for is named only if no other cable uses it either. */
function* findingsOf(best: Candidate, cables: readonly Candidate[], { catalogue, load }: Request): Work<Finding[]> {
  const [purposes, labels] = [purposesFor(load), checkedLabels(catalogue)];
  const rows: { findings: Finding[] }[] = [];
  for (const { index, study } of cables)
    rows[index] = { findings: unusedFindings(study.rated.circuit, purposes, labels) };
  rows[best.index] = yield* assess(best.study, { purposes, labels });
  dropUsedElsewhere(catalogue, rows, "warning");
  return rows[best.index].findings;
}

export function* smallestCable(request: Request): Work<{ best: Candidate; findings: Finding[] }> {
  const { catalogue, rows, load, open } = request;
  const system = plain(catalogue.shared.voltage ?? catalogue.shared["supply voltage"]) as number | undefined;
  let tooLow = 0;
  const cables: Candidate[] = [];
  const failures: Finding[] = [];
  const ofLoad: Finding[] = [];
  const atLoad: StudyOf = (input) =>
    studyOf(input.with({ load: amperes(load, input, "load", (finding) => ofLoad.push(finding)) }));
  for (const [at, { index, number }] of rows.entries()) {
    yield at / rows.length;
    const found = yield* asStep(
      attempting(candidates(catalogue, index, { system, studyOf: atLoad, open })),
      at / rows.length,
    );
    if (!(found instanceof InputError)) cables.push(...found);
    else if (number === undefined) throw found;
    else if (belowVoltage.is(found.finding) && system !== undefined) tooLow++;
    else failures.push(errorInRow({ table: "catalogue", row: number, cause: found.finding }, { label: "catalogue" }));
  }
  if (cables.length === 0 && failures.length > 0) throw new InputError("catalogue", failures[0]);
  if (cables.length === 0)
    refuse("catalogue", tooLow > 0 ? `has no cable for ${system} kV` : "has no rows under its header");
  const unrated = failures.length > 0 ? [notRated({ count: failures.length, cause: failures[0] })] : [];
  const families = cables.some(({ search }) => search);
  const { best, reason } =
    choose(cables, families ? WAIVERS : CATALOGUE_WAIVERS) ??
    refuseAll(cables, tooLow > 0 ? system : undefined, unrated);
  const findings = [
    ...(yield* findingsOf(best, cables, request)),
    ...best.findings,
    ...distinct(ofLoad),
    ...(best.search ? [...best.search.findings, ...passedOver(best.search, best.area)] : []),
    ...(!families && cables.some(({ area }) => area !== best.area) ? sharedBySizes(catalogue) : []),
    ...unrated,
    ...(tooLow > 0 ? [cablesBelowVoltage({ count: tooLow, system })] : []),
    ...(families || BESIDE_THE_LOAD.some((label) => catalogue.offers(label)) ? [reason] : []),
  ];
  return { best, findings };
}
