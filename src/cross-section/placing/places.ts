/** The circuits of a group, laid at their places and checked against one another. */
import { ignoreWarnings, refuse, refuseWith, withinRow } from "../../findings";
import { middle } from "../../numerics/middle";
import { buildCircuit, type Circuit } from "../circuit/build";
import { surveyGroup } from "./in-air";
import { lineOf } from "../heat/line";
import { checkCrossable } from "../heat/sources";
import { checkCrossing, checkTunnels, circuitsCollide } from "./crossings-and-tunnels";
import type { CircuitInput, Label } from "../../inputs/labels";
import { hasBank, isInAir } from "../../inputs/resolved/kinds";
import { cablesIn, centres } from "../laying/layout";
import { nearest } from "../laying/neighbours";
import { currentOf, hasPower } from "../../inputs/resolved/power";

/** In a group, or in a layout of parallel cables. */
export const MOST_CABLES = 200;

/** One circuit of the group: its row for messages, the x (mm) of its middle, and its inputs with `load`. */
export interface Entry {
  row: number;
  x: number | undefined;
  /** Degrees from the route, for a circuit that crosses it at `z` (mm). */
  angle?: number;
  z?: number;
  input: CircuitInput;
}

/** What must be the same for every circuit, as they share it. */
const SHARED: readonly Label[] = [
  "soil resistivity",
  "bank width",
  "bank height",
  "bank resistivity",
  "trough perimeter",
];

/** The depths of a row's first and last tiers. These may depend on the cable, so it is laid in plain soil to find them. */
function depthOf({ row, input }: Entry): number[] {
  if (input.cover === undefined && (input.tiers ?? 1) === 1) return input.depth === undefined ? [] : [input.depth];
  const installation = input.installation === "duct bank" ? "ducts" : "buried";
  const { depth, layout } = withinRow("circuits", row, () => buildCircuit({ ...input, installation })).installation;
  return [depth, depth + (layout.tiers - 1) * layout.tierSpacing];
}

export function place(entries: Entry[]): Circuit[] {
  const grouped = entries.length > 1;
  const bankX = middle(entries.map(({ x }) => x ?? 0));
  const banked = entries.filter(({ input }) => hasBank(input.installation));
  const bankDepth = middle(banked.flatMap(depthOf));
  // A route that others cross lies at x = 0 unless it is placed.
  const angled = entries.some(({ angle }) => lineOf(angle).angle !== 0);
  const surveys = surveyGroup(entries);
  let cables = 0;
  return entries.map(({ row, x, angle, z, input }, index) =>
    withinRow("circuits", row, () => {
      const line = lineOf(angle, x, z);
      if (grouped) {
        if (x === undefined && !angled && !isInAir(input.installation) && input.installation !== "tunnel")
          refuse("x", "is needed: the circuit's place across the trench, in mm");
        // A power that gave no load is refused for what it lacks.
        if (input.load === undefined && hasPower(input)) currentOf(input, input, "load", ignoreWarnings);
        if (input.T4 !== undefined) refuse("T4", "is given, but a group's external resistances must be computed");
      }
      const survey = surveys?.[index];
      const circuit = buildCircuit(input, { x: line.offset, bankX, bankDepth, grouped, survey }, line.angle);
      if (line.angle !== 0) checkCrossable(circuit.installation);
      // In open air each row is solved alone, so only the rows count.
      cables += survey ? 1 : cablesIn(circuit.installation.layout);
      if (cables > MOST_CABLES) refuse("The group", `has more than ${MOST_CABLES} cables, which is the limit`);
      return circuit;
    }),
  );
}

export function checkPair([a, b]: Circuit[], rows: string): void {
  const [one, other] = [a.installation, b.installation];
  if (!one.air !== !other.air || !a.tunnel !== !b.tunnel || !one.ground?.bank !== !other.ground?.bank) {
    refuse(
      "installation",
      `is ${one.kind} and ${other.kind} in ${rows}; a group lies all in soil, or all in one bank, trough or tunnel`,
    );
  }
  const matters = (label: Label): boolean =>
    one.air
      ? label === "trough perimeter"
      : label === "soil resistivity" || (label.startsWith("bank") && !!one.ground?.bank);
  const differing =
    SHARED.find((label) => matters(label) && a.input[label] !== b.input[label]) ??
    (one.ground?.bank?.depth === other.ground?.bank?.depth ? undefined : "bank depth");
  if (differing) refuse(differing, `differs between ${rows}, but the circuits of a group share it`);
  if (a.angle !== b.angle) return checkCrossing(a, b, rows);
  if (a.tunnel) return checkTunnels(a, b, rows);
  if (one.air) return;
  const least = (one.layout.diameter + other.layout.diameter) / 2;
  const apart = nearest(centres(one.layout), centres(other.layout));
  if (apart < 0.98 * least) refuseWith(circuitsCollide({ rows, where: "ground", apart, least }));
}
