/** IEC_SIZE: the smallest cable of a catalogue or a family that passes the load, the fault and the limits. */
import { type Grid, isSingle } from "../../cells/cell";
import { Labels } from "../../cells/labels";
import { Schedule } from "../../cells/schedule";
import { choose, nearestMiss, type Trial, trialOf, WAIVERS } from "../../study/sizing/choose";
import { CIRCUIT_LABELS, type CircuitInput, type Label } from "../../inputs/labels";
import { POWERS } from "../../inputs/labels/power";
import { Phrase, plain } from "../../inputs/words/phrase";
import { amperes } from "../../inputs/resolved/power";
import { number } from "../../inputs/spec";
import { Study } from "../../study/rating/study";
import type { Purposes } from "../../study/unused";
import { powerPurposes } from "../../study/unused/power";
import { completeInput } from "../../designation/inputs";
import { belowVoltage, serves } from "../../designation/products/voltage-class";
import { looksLikeDesignation } from "../../designation/read-name";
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
  unusedInput,
} from "../../findings";
import { explainCircuit } from "../../explain/circuit";
import { patiently } from "../../numerics/patience";
import { finish, type Work } from "../../numerics/work";
import type { Context } from "../runtime/declaration";
import { declare, range, rawInputs } from "../runtime/declaration";
import { findingOf } from "../runtime/run";
import { EXAMPLE_INPUTS } from "./example";
import { UnusedInputs } from "./unused-inputs";
import {
  isFamily,
  passedOver,
  refuseSearch,
  type Search,
  searchFamily,
  type StudyOf,
} from "../../study/sizing/smallest";
import { withFindings } from "../../explain/step";
import { statusOf } from "../../sentences";
import { conductorDiameterUnusual } from "../../cable/findings";

export const SIZE_HEADERS = ["Cable", "Rating (A)", "Area (mm²)", "Status"] as const;

/** Values that belong to one size of cable. */
const OF_ONE_SIZE: readonly Label[] = ["conductor diameter", "overall diameter", "R0", "R", "T1", "T2", "T3", "T4"];

/** With none of these, only the load can decide. */
const BESIDE_THE_LOAD: readonly Label[] = [
  "fault current",
  "earth fault current",
  "max voltage drop",
  "max sheath voltage",
];

/** The diameter of a larger conductor would overrate the cable, and so have it chosen. */
const isOfLargerSize = (finding: Finding): boolean => conductorDiameterUnusual.is(finding) && finding.data.tooLarge;

interface Candidate extends Trial {
  index: number;
  name: string;
  findings: Finding[];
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
function candidates(catalogue: Schedule, index: number, { system, studyOf, open }: Call): Candidate[] {
  const read = catalogue.inputsOf(index);
  const row: CircuitInput = { ...read.input, ...(open && { area: undefined }) };
  const [name, findings] = [catalogue.nameOf(index), [...read.findings]];
  // A voltage in the catalogue is the cable's own, and hides the system's.
  const own = plain(row.voltage) as number | undefined;
  if (own !== undefined && system !== undefined && !serves(own, system, row.system === "dc")) {
    refuseWith(belowVoltage({ rated: { u: own }, system }));
  }
  if (catalogue.varies("voltage")) row["supply voltage"] ??= system;
  if (row.designation !== undefined && isFamily(row)) {
    const search = searchFamily(row, studyOf);
    return search.trials.map((trial) => ({ ...trial, index, name: `${name}, ${trial.size}`, findings, search }));
  }
  const study = studyOf(completeInput(row));
  const misfit = study.rated.circuit.findings.find(isOfLargerSize);
  if (misfit) refuseWith({ ...misfit, severity: "error" });
  return [{ ...trialOf(study), index, name, findings }];
}

const oneValueForCatalogue = defineWarning(
  "one-value-for-catalogue",
  (_: void, label) => `One ${label} is used for every size; give each cable its own in the catalogue.`,
);

function sharedBySizes(catalogue: Schedule): Finding[] {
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

const nameHasSize = defineNote("name-has-size", () => "The name has a size, so no other is tried.", "catalogue");

const cablesBelowVoltage = defineNote(
  "cables-below-voltage",
  ({ count, system }: { count: number; system: number | undefined }) =>
    `${count} of the cables are for less than ${system} kV, and are passed over.`,
  "catalogue",
);

/** `load` is in amperes, or the phrase of a power. */
function* smallestCable(load: number | Phrase, range: Grid, context: Context): Work<[Candidate, Finding[]]> {
  const [first] = range[0];
  const bare = isSingle(range) || (range[0].length === 1 && typeof first === "string" && looksLikeDesignation(first));
  const grid = bare ? [["designation"], ...range] : range;
  const catalogue = yield* Schedule.open({
    name: "catalogue",
    range: grid,
    inputs: context.rest,
    reading: { ...context, labels: Labels.of(CIRCUIT_LABELS) },
  });
  const system = plain(catalogue.shared.voltage ?? catalogue.shared["supply voltage"]) as number | undefined;
  let tooLow = 0;
  const cables: Candidate[] = [];
  const failures: Finding[] = [];
  const ofCall: Finding[] = [];
  const studyOf: StudyOf = (input) =>
    new Study(
      input,
      undefined,
      amperes(load, input, "load", (finding) => ofCall.push(finding)),
    );
  const unusedColumns = new UnusedInputs(catalogue, purposesFor(load));
  const { offset, table } = catalogue;
  const open = isSingle(range) && typeof first === "string" && isFamily({ designation: first });
  if (open && catalogue.offers("area")) ofCall.push(unusedInput({ reason: "the size is open" }, { label: "area" }));
  if (isSingle(range) && !open) ofCall.push(nameHasSize());
  for (let index = offset; index < table.grid.length; index++) {
    if (!catalogue.isCircuit(index)) continue;
    yield index / table.grid.length;
    try {
      const tried = (): Candidate[] => candidates(catalogue, index, { system, studyOf, open });
      cables.push(...(yield* patiently(tried, index / table.grid.length)));
      unusedColumns.check(index, cables[cables.length - 1].study.rated.circuit);
    } catch (error) {
      if (isSingle(range)) throw error;
      if (belowVoltage.is(findingOf(error)) && system !== undefined) tooLow++;
      else
        failures.push(
          errorInRow(
            { table: "catalogue", row: index - offset + (bare ? 0 : 1), cause: findingOf(error) },
            { label: "catalogue" },
          ),
        );
    }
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
    ...best.study.findings(),
    ...best.findings,
    ...distinct(ofCall),
    ...(unusedColumns.findings().get(best.index) ?? []),
    ...(best.search ? [...best.search.findings, ...passedOver(best.search, best.area)] : []),
    ...(!families && cables.some(({ area }) => area !== best.area) ? sharedBySizes(catalogue) : []),
    ...unrated,
    ...(tooLow > 0 ? [cablesBelowVoltage({ count: tooLow, system })] : []),
    ...catalogue.findings,
    ...(families || BESIDE_THE_LOAD.some((label) => catalogue.offers(label)) ? [reason] : []),
  ];
  findings.forEach(context.warn);
  return [best, findings];
}

export const IEC_SIZE = declare({
  name: "IEC_SIZE",
  group: "Whole circuits",
  clause: "IEC 60287-1-1, 1.4",
  help: "The cable of least area in a family or a catalogue that passes a load, any fault and any limits, and its rating.",
  notes: "Status says which decided: the load, fault current, max voltage drop or max sheath voltage.",
  parameters: {
    load: number("A", [0.001, 100_000], "The current to be carried by each phase; or a power with its unit.", {
      siblings: POWERS,
    }),
    catalogue: range(
      "A name with no size, as NA2XS2Y 6/10 kV; a column of names; or a header row of labels and a row for each cable.",
    ),
  },
  rest: rawInputs(CIRCUIT_LABELS),
  headers: SIZE_HEADERS,
  example: [
    750,
    [
      ["Cable", "Area", "Conductor diameter"],
      ["400 Cu", 400, 23.4],
      ["630 Cu", 630, 30.3],
      ["800 Cu", 800, 34.2],
    ],
    EXAMPLE_INPUTS,
  ],
  *table({ load, catalogue }, _, context) {
    const [{ name, study, area }, findings] = yield* smallestCable(load, catalogue, context);
    return [[...SIZE_HEADERS], [name, study.rating, area, statusOf(findings)]];
  },
  explain({ load, catalogue }, _, context) {
    const [{ study }, findings] = finish(smallestCable(load, catalogue, context));
    const chosen = { ...study.input, load: study.load };
    return withFindings({ ...explainCircuit(chosen), chosen }, findings);
  },
});
