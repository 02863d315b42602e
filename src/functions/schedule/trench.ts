/** The rows of one trench, read, put in place and solved together. */
import { show } from "../../cells/cell";
import type { Schedule } from "../../cells/schedule";
import { mediumOf } from "../../cells/table";
import { buildCircuit } from "../../cross-section/circuit/build";
import { MOST_CABLES } from "../../cross-section/solver/group";
import type { CircuitInput } from "../../inputs/labels";
import type { Value } from "../../inputs/spec";
import {
  attempt,
  defineError,
  defineNote,
  defineWarning,
  errorIn,
  errorInRow,
  InputError,
  within,
} from "../../findings";
import { outputsOf } from "../circuit/result-row";
import { isFamily, smallestSize } from "../../study/sizing/smallest";
import { solvedAlone, Together } from "../circuit/together";
import { rowList } from "../sharing/layout";
import { type Laid, type Member, togetherOf } from "./placing";
import type { Trench } from "./trenches";
import { circuitsCollide } from "../../cross-section/placing/crossings-and-tunnels";

export type { Laid };

/** Completes a row's inputs. Each `slot` has an object of its own, so that a trench's rows can be held at once. */
export type Complete = (row: CircuitInput, slot: number) => CircuitInput;

/** Whether rows may name a family, whose size is to be chosen. */
export const choosesSizes = (schedule: Schedule): boolean => outputsOf(schedule).includes("smallest size");

const failing = (error: InputError) => (): never => {
  throw error;
};

function memberOf(
  schedule: Schedule,
  index: number,
  complete: (row: CircuitInput) => CircuitInput,
  sizes: boolean,
): Member {
  const member = { index, row: index + 1 - schedule.offset, findings: [] as Member["findings"] } as Member;
  const input = (member.input = attempt(() => {
    const { input: row, findings } = schedule.inputsOf(index);
    member.findings.push(...findings);
    [member.x, member.angle, member.z] = [row.x, row.angle, row.z] as (number | undefined)[];
    member.isFamily = sizes && isFamily(row);
    return member.isFamily ? smallestSize({ ...row }).study.input : complete(row);
  }));
  const isBad = input instanceof InputError;
  const given = (label: string): Value | undefined => schedule.valueOf(index, label);
  const medium = attempt(() =>
    isBad ? mediumOf(given("installation"), given("reference method")) : mediumOf(input.installation),
  );
  member.medium = medium instanceof InputError ? undefined : medium;
  member.solve = isBad ? failing(input) : () => solvedAlone(input);
  return member;
}

const trayInGround = defineWarning(
  "tray-in-ground",
  ({ name }: { name: string }) => `trench ${show(name)} sounds like a tray, but the cable is rated in the ground.`,
  "trench",
);

const airAndGroundApart = defineNote(
  "air-and-ground-apart",
  ({ name }: { name: string }) => `The rows of trench ${show(name)} in air and in the ground do not heat each other.`,
  "trench",
);

/** A trench's rows, in their order. Their inputs hold until `complete` is next used. */
export function layTrench(schedule: Schedule, { name, rows }: Trench, complete: Complete): Laid[] {
  if (rows.length > MOST_CABLES) {
    const message = `trench ${show(name)} has ${rows.length} rows, and the limit is ${MOST_CABLES} cables. Give each trench a name of its own, not its type.`;
    return rows.map((index) => ({ index, solve: failing(new InputError("trench", message)), findings: [] }));
  }
  const sizes = choosesSizes(schedule);
  const members = rows.map((index, slot) => memberOf(schedule, index, (row) => complete(row, slot), sizes));
  const [ground, air] = (["ground", "air"] as const).map((medium) => members.filter((one) => one.medium === medium));
  if (/\b(tray|ladder|rack|basket)/i.test(name))
    for (const { findings } of ground) findings.push(trayInGround({ name }));
  if (ground.length > 0 && air.length > 0)
    for (const { findings } of members) findings.push(airAndGroundApart({ name }));
  // A row with no installation is bad, and may lie with either.
  for (const part of [ground, air])
    if (part.length > 0)
      join(
        schedule,
        name,
        members.filter((one) => !one.medium || one.medium === part[0].medium),
      );
  return members;
}

function join(schedule: Schedule, name: string, members: Member[]): void {
  if (members.length === 1) {
    // Alone, a row's place matters only against what else lies in the ground.
    const [{ x, angle }] = members;
    if (!(x ?? angle) || !(schedule.offers("heat sources") || schedule.offers("soil regions"))) return;
  }
  const together = members.some(({ input }) => input instanceof InputError)
    ? undefined
    : attempt(() => resized(togetherOf(schedule, members), members));
  if (!(together instanceof Together)) return refuseAll(name, members, together);
  members.forEach((member, at) => {
    member.solve = () => within(`trench ${show(name)}`, () => together.solved(at));
  });
}

const MOST_SWEEPS = 6;

/** Families start at the size that each needs alone, and are sized in turn beside the others until none changes. */
function resized(first: Together, members: Member[]): Together {
  let together = first;
  for (let sweep = 0, before; before !== together && sweep < MOST_SWEEPS; sweep++) {
    before = together;
    for (const [at, member] of members.entries()) {
      const own = together.inputs[at];
      const now = together;
      const sizing = member.isFamily
        ? attempt(() => smallestSize(own, (cable) => now.withCable(at, cable)))
        : undefined;
      if (sizing && !(sizing instanceof InputError) && sizing.area !== own.area)
        together = together.changed(at, (input, isOwn) => (isOwn ? sizing.study.input : input));
    }
  }
  return together;
}

const neighbourNotRated = defineError(
  "neighbour-not-rated",
  ({ name, rows }: { name: string; rows: number[] }) =>
    `trench ${show(name)} cannot be rated, as the heat of ${rowList(rows.map((row) => ({ row })))} is not known; see the reason there.`,
  "trench",
);

/** Each bad row has its own error. Its heat is not known, so its neighbours have no rating either. */
function refuseAll(name: string, members: Member[], error: InputError | undefined): void {
  const inRow = error && errorInRow.is(error.finding) ? error.finding.data : undefined;
  const faults = members.map(({ input, row: own }) => {
    const built = input instanceof InputError ? input : attempt(() => buildCircuit(input));
    if (built instanceof InputError) return built;
    return error && inRow?.row === own ? new InputError(error.label, inRow.cause) : undefined;
  });
  const bad = members.filter((_, at) => faults[at]);
  const shared =
    bad.length > 0 || !error
      ? neighbourNotRated({ name, rows: bad.map(({ row }) => row) })
      : errorIn(
          {
            place: `trench ${show(name)}`,
            cause: circuitsCollide.is(error.finding) ? { ...error.finding, label: undefined } : error.finding,
          },
          { label: "trench" },
        );
  members.forEach((member, at) => (member.solve = failing(faults[at] ?? new InputError("trench", shared))));
}
