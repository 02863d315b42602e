/** The rows of one trench put in their places: by x, or else in order. */
import type { Medium } from "../../cells/headings/vocabulary";
import type { Schedule } from "../../cells/schedule";
import { buildCircuit, type Circuit } from "../../cross-section/circuit/build";
import { Group } from "../../cross-section/solver/group";
import { inOrder, spacedBy } from "../../cross-section/placing/in-order";
import type { CircuitInput, Label } from "../../inputs/labels";
import { hasPower } from "../../inputs/resolved/power";
import { defineNote, defineWarning, type Finding, type InputError, refuse } from "../../findings";
import { type Solved, Together } from "../circuit/together";

/** A row as it lies in one trench. */
export interface Laid {
  index: number;
  /** Throws if the row, or a neighbour, is bad. */
  solve(): Solved;
  findings: Finding[];
  /** The label that placed it, for which it has no use alone. */
  placedBy?: Label;
}

export interface Member extends Laid {
  /** As messages number it. */
  row: number;
  input: CircuitInput | InputError;
  medium: Medium | undefined;
  x?: number;
  angle?: number;
  z?: number;
  /** It names a family, and its size is chosen. */
  isFamily: boolean;
}

/** Excel may hand over blank cells as 0, and circuits cannot all lie at 0 unless one is above another. */
function isUnplaced(members: Member[], inputs: CircuitInput[]): boolean {
  const along = [...members.keys()].filter((at) => !members[at].angle);
  if (along.every((at) => members[at].x === undefined)) return true;
  const depths = new Set(along.map((at) => inputs[at].depth ?? inputs[at].cover));
  return along.every((at) => !members[at].x) && depths.size < along.length;
}

const trenchSpacingAssumed = defineWarning(
  "trench-spacing-assumed",
  () => "No x or circuit spacing is given, so the circuits of this trench are taken as close as they can lie.",
  "circuit spacing",
);

export function togetherOf(schedule: Schedule, members: Member[]): Together {
  const inputs = counted(schedule, members).map((input) =>
    // A power that gives no current has been named in Status, and the row then has no load.
    input.load === undefined && hasPower(input)
      ? { ...input, "active power": undefined, "apparent power": undefined, "power factor": undefined }
      : input,
  );
  const unplaced = isUnplaced(members, inputs);
  // Off the ground, a group spaces its own circuits.
  const inTurn = unplaced && members[0].medium === "ground" && inputs[0].installation !== "tunnel";
  const along = members.filter(({ angle }) => !angle);
  let alone: Circuit[] = [];
  const lay = (laid: readonly CircuitInput[]): Group => {
    alone = inTurn ? along.map((member) => buildCircuit(laid[members.indexOf(member)])) : [];
    const xs = alone.length > 0 ? inOrder(alone) : [];
    let next = 0;
    return new Group(
      members.map(({ row, x, angle, z }, at) => ({
        row,
        x: angle ? (x ?? 0) : unplaced ? xs.at(next++) : x,
        angle,
        z,
        input: laid[at],
      })),
    );
  };
  const together = new Together(
    members.map(({ row }) => row),
    inputs,
    lay,
  );
  if (unplaced && !inTurn && inputs[0].installation !== "trough")
    for (const member of members) member.placedBy = "circuit spacing";
  if (alone.length < 2) return together;
  const labels = alone.map(spacedBy);
  const isGuessed = labels.some((label, at) => at > 0 && !label && !labels[at - 1]);
  along.forEach((member, at) => {
    member.placedBy = labels[at];
    if (isGuessed) member.findings.push(trenchSpacingAssumed());
  });
  return together;
}

const rowOfSeveralCircuits = defineNote(
  "row-of-several-circuits",
  ({ circuits }: { circuits: number }) => `This row is ${circuits} circuits, beside the other rows of its trench.`,
  "circuits",
);

/** "Circuits in trench" counts the rows that are here already. Under any other heading, each row is so many circuits. */
function counted(schedule: Schedule, members: Member[]): CircuitInput[] {
  const inputs = members.map(({ input }) => input as CircuitInput);
  if (members.length === 1 || inputs.every(({ circuits = 1 }) => circuits === 1)) return inputs;
  const heading = schedule.headingOf(members[0].index, "circuits") ?? "";
  if (/trench|group|tray/i.test(heading)) {
    const most = Math.max(...inputs.map(({ circuits = 1 }) => circuits));
    const runs = inputs.reduce((sum, input) => sum + (input["cables per phase"] ?? 1), 0);
    if (most > runs)
      refuse("circuits", `is ${most}, but the trench has ${members.length} rows; give each of its circuits a row`);
    return inputs.map((input) => ({ ...input, circuits: undefined }));
  }
  inputs.forEach(({ circuits = 1 }, at) => {
    if (circuits > 1) members[at].findings.push(rowOfSeveralCircuits({ circuits }));
  });
  return inputs;
}
