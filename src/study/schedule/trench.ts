/** The rows of one trench, read and laid in their cross-sections: one for those in the ground, one for those in air. */
import { buildCircuit } from "../../cross-section/circuit/build";
import { MOST_CABLES, type Placement } from "../../cross-section/placing/placement";
import { LoadedCrossSection } from "../../cross-section/solver/loaded";
import {
  attempt,
  defineError,
  defineNote,
  defineWarning,
  errorIn,
  type Finding,
  InputError,
  listed,
  quoted,
  refuse,
} from "../../findings";
import { mediumOf } from "../../inputs/resolved/kinds";
import type { Medium } from "../../inputs/spec";
import { attempting, type Work } from "../../numerics/work";
import { isFamily } from "../sizing/family";
import { smallestSize } from "../sizing/smallest";
import { sizeSeveral } from "../sizing/several";
import type { RowCircuits } from "./circuits";
import { namesOf, type Trench } from "./table";

/** A row as it lies in one trench. */
export interface TrenchRow {
  /** The cross-section that it lies in, with its place among the circuits there; or why it has none. */
  crossSection: LoadedCrossSection | InputError;
  index: number;
  /** The rows of that cross-section. */
  rows: readonly number[];
  findings: Finding[];
}

interface Read {
  row: number;
  name: string;
  placement: Placement | InputError;
  medium: Medium | undefined;
  /** It names a family, and its size is chosen. */
  isFamily: boolean;
  findings: Finding[];
}

interface Named {
  trench: string;
}

const trayInGround = defineWarning(
  "tray-in-ground",
  ({ trench }: Named) => `trench ${quoted(trench)} sounds like a tray, but the cable is rated in the ground.`,
  "trench",
);
const airAndGroundApart = defineNote(
  "air-and-ground-apart",
  ({ trench }: Named) => `The rows of trench ${quoted(trench)} in air and in the ground do not heat each other.`,
  "trench",
);
const rowOfSeveralCircuits = defineNote(
  "row-of-several-circuits",
  ({ circuits }: { circuits: number }) => `This row is ${circuits} circuits, beside the other rows of its trench.`,
  "circuits",
);
const neighbourNotRated = defineError(
  "neighbour-not-rated",
  ({ trench, circuits }: Named & { circuits: string[] }) =>
    `trench ${quoted(trench)} cannot be rated, as the heat of ${listed(circuits)} is not known; see the reason there.`,
  "trench",
);

export const inTrench = ({ name }: Trench, { finding, label }: InputError): InputError =>
  new InputError(label, errorIn({ place: `trench ${quoted(name)}`, cause: finding }, { label }));

function* readRow(circuits: RowCircuits, row: number, name: string, choosesSizes: boolean): Work<Read> {
  const { table } = circuits;
  const findings: Finding[] = [];
  try {
    const read = table.readRow(row);
    for (const finding of read.findings) findings.push(finding);
    const given = choosesSizes ? circuits.given(read.values) : undefined;
    const sizing = given && isFamily(given) ? yield* smallestSize(given) : undefined;
    const input = sizing?.study.input ?? circuits.resolve(read.values);
    const { x, angle, z } = circuits.positionOf(read.values, findings);
    const placement = { name, input, x, angle, z };
    return { row, name, placement, medium: mediumOf(input.installation), isFamily: sizing !== undefined, findings };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const medium = attempt(() => mediumOf(table.valueOf(row, "installation"), table.valueOf(row, "reference method")));
    return {
      row,
      name,
      placement: error,
      medium: medium instanceof InputError ? undefined : medium,
      isFamily: false,
      findings,
    };
  }
}

/** "Circuits in trench" counts the rows that are here already. Under any other heading, each row is so many circuits. */
function counted(trench: Trench, rows: readonly Read[]): Placement[] {
  const placements = rows.map(({ placement }) => placement as Placement);
  const counts = placements.map(({ input }) => input.circuits ?? 1);
  const most = Math.max(...counts);
  if (rows.length === 1 || most === 1) return placements;
  if (!trench.isCountedWhole) {
    counts.forEach((circuits, at) => circuits > 1 && rows[at].findings.push(rowOfSeveralCircuits({ circuits })));
    return placements;
  }
  if (most > placements.reduce((sum, { input }) => sum + (input["cables per phase"] ?? 1), 0))
    refuse("circuits", `is ${most}, but the trench has ${rows.length} rows; give each of its circuits a row`);
  return placements.map((one) => ({ ...one, input: one.input.with({ circuits: undefined }) }));
}

function* crossSectionOf(trench: Trench, rows: readonly Read[]): Work<LoadedCrossSection> {
  const placements = counted(trench, rows);
  const [{ input }] = placements;
  // Alone, a circuit's place matters only against what else lies in the ground.
  if (rows.length === 1 && !(input["heat sources"] ?? input["soil regions"])) placements[0] = { input };
  const crossSection = yield* LoadedCrossSection.of(placements);
  const families = [...rows.keys()].filter((at) => rows[at].isFamily);
  return families.length > 0 && rows.length > 1 ? yield* sizeSeveral(crossSection, families) : crossSection;
}

/** Each bad row has its own error. Its heat is not known, so its neighbours have no rating either. */
function errorsOf(trench: Trench, rows: readonly Read[], error: InputError | undefined): InputError[] {
  const own = rows.map(({ name, placement }) => {
    if (placement instanceof InputError) return placement;
    if (error?.finding.circuit === name && errorIn.is(error.finding))
      return new InputError(error.label, error.finding.data.cause);
    const circuit = attempt(() => buildCircuit(placement.input));
    return circuit instanceof InputError ? circuit : undefined;
  });
  const circuits = rows.filter((_, at) => own[at]).map(({ name }) => name);
  const others =
    error && circuits.length === 0
      ? inTrench(trench, error)
      : new InputError("trench", neighbourNotRated({ trench: trench.name, circuits }));
  return own.map((one) => one ?? others);
}

/** The trench's rows, in their order. */
export function* layTrench(circuits: RowCircuits, trench: Trench, choosesSizes: boolean): Work<TrenchRow[]> {
  if (trench.rows.length > MOST_CABLES) {
    const reason = `has ${trench.rows.length} rows, and the limit is ${MOST_CABLES} cables. Give each trench a name of its own, not its type`;
    const error = attempt(() => refuse("trench", `${quoted(trench.name)} ${reason}`));
    return trench.rows.map((row) => ({ crossSection: error, index: 0, rows: [row], findings: [] }));
  }
  const names = namesOf(circuits.table, trench.rows);
  const rows: Read[] = [];
  for (const [at, row] of trench.rows.entries()) rows.push(yield* readRow(circuits, row, names[at], choosesSizes));
  const laid: TrenchRow[] = [];
  const media = (["ground", "air"] as const).filter((medium) => rows.some((one) => one.medium === medium));
  for (const { medium, findings } of rows) {
    if (trench.isNamedAsTray && medium === "ground") findings.push(trayInGround({ trench: trench.name }));
    if (media.length > 1) findings.push(airAndGroundApart({ trench: trench.name }));
  }
  for (const medium of media.length > 0 ? media : [undefined]) {
    // A row with no installation is bad, and may lie with either.
    const together = rows.filter((one) => (one.medium ?? medium) === medium);
    const isRead = together.every(({ placement }) => !(placement instanceof InputError));
    const found = isRead ? yield* attempting(crossSectionOf(trench, together)) : undefined;
    const errors = found instanceof LoadedCrossSection ? undefined : errorsOf(trench, together, found);
    const own = together.map(({ row }) => row);
    together.forEach((one, index) => {
      const crossSection = errors?.[index] ?? (found as LoadedCrossSection);
      laid[rows.indexOf(one)] = { crossSection, index, rows: own, findings: one.findings };
    });
  }
  return laid;
}
