/** Builds each circuit of a cross-section at its place. */
import { defineNote, defineWarning, refuse } from "../../findings";
import type { Label } from "../../inputs/labels";
import { hasBank, isInAir, isInOpenAir } from "../../inputs/resolved/kinds";
import { middle } from "../../numerics/middle";
import { buildCircuit, type Circuit } from "../circuit/build";
import { lineOf } from "../heat/line";
import { checkCrossable } from "../heat/sources";
import type { Place } from "../laying/build";
import { cablesIn } from "../laying/layout";
import { surveyGroup } from "./in-air";
import { inOrder, spacedBy } from "./in-order";
import { inCircuit, MOST_CABLES, type Placement } from "./placement";

const spacingAssumed = defineWarning(
  "trench-spacing-assumed",
  () => "No x or circuit spacing is given, so the circuits of this trench are taken as close as they can lie.",
  "circuit spacing",
);

const zerosAsBlanks = defineNote(
  "x-zeros-as-blanks",
  () => "Every x is 0 or blank, so the circuits are laid side by side in their order.",
  "x",
);

function built(
  { name, input, angle, z }: Placement,
  x: number | undefined,
  among: Omit<Place, "x" | "layout">,
): Circuit {
  const line = lineOf(angle, x, z);
  const { bankX, bankDepth, grouped, survey } = among;
  const circuit = buildCircuit(input, { x: line.offset, bankX, bankDepth, grouped, survey }, line.angle);
  if (line.angle !== 0) checkCrossable(circuit.installation);
  circuit.name = name;
  return circuit;
}

/** Nothing else has a place in its ground, so it is the same at any x. */
const isInPlainSoil = ({ installation: { ground, field }, sources }: Circuit): boolean =>
  ground !== undefined && !ground.bank && !field && !sources;

function moved(circuit: Circuit, name: string | undefined, x: number): Circuit {
  for (const site of circuit.installation.layout.sites) site.x += x;
  circuit.name = name;
  return circuit;
}

export function placeAlone(placement: Placement): Circuit {
  const { name, input, x, angle, build } = placement;
  if (build) return build(input);
  if ((name ?? x ?? angle) === undefined) return buildCircuit(input);
  return inCircuit(placement, () => built(placement, x, { bankX: x ?? 0 }));
}

/** Excel may hand over blank cells as 0, and circuits cannot all lie at 0 unless one is above another. */
function isUnplaced(along: readonly Placement[]): boolean {
  if (along.every(({ x }) => x === undefined)) return true;
  return (
    along.every(({ x }) => !x) && new Set(along.map(({ input }) => input.depth ?? input.cover)).size < along.length
  );
}

/** Where a circuit comes to lie, with the label that put it there if it has no x. */
interface Position {
  x: number | undefined;
  spacedBy?: Label;
  isGuessed?: boolean;
  /** The circuit as it was built at x = 0, to learn its width. */
  measured?: Circuit;
}

const asGiven = ({ x, angle }: Placement): Position => ({ x: angle ? (x ?? 0) : x });

/** `along` are those that do not cross the others. */
function sideBySide(placements: readonly Placement[], along: readonly Placement[]): Position[] {
  const { installation } = placements[0].input;
  if (isInAir(installation) || installation === "tunnel") {
    const label = isInOpenAir(installation) ? "circuit spacing" : undefined;
    return placements.map(({ x = 0, angle }) => ({ x: angle ? x : undefined, spacedBy: label }));
  }
  const units = along.map((placement) => inCircuit(placement, () => buildCircuit(placement.input)));
  const xs = units.length > 0 ? inOrder(units) : [];
  const labels = units.length > 1 ? units.map(spacedBy) : [];
  const isGuessed = labels.some((label, at) => at > 0 && !label && !labels[at - 1]);
  return placements.map((placement) => {
    const at = along.indexOf(placement);
    return at < 0 ? { x: placement.x ?? 0 } : { x: xs[at], spacedBy: labels[at], isGuessed, measured: units[at] };
  });
}

/** The depths of a circuit's first and last tiers. These may depend on the cable, so it is laid in plain soil to find them. */
function depthsOf(placement: Placement): number[] {
  const { input } = placement;
  if (input.cover === undefined && (input.tiers ?? 1) === 1) return input.depth === undefined ? [] : [input.depth];
  const plain = input.with({ installation: input.installation === "duct bank" ? "ducts" : "buried" });
  const { depth, layout } = inCircuit(placement, () => buildCircuit(plain)).installation;
  return [depth, depth + (layout.tiers - 1) * layout.tierSpacing];
}

export function placeSeveral(placements: readonly Placement[]): Circuit[] {
  const along = placements.filter(({ angle }) => !angle);
  const isInOrder = isUnplaced(along);
  const positions = isInOrder ? sideBySide(placements, along) : placements.map(asGiven);
  const bankX = middle(positions.map(({ x }) => x ?? 0));
  const bankDepth = middle(placements.filter(({ input }) => hasBank(input.installation)).flatMap(depthsOf));
  // A route that others cross lies at x = 0 unless it is placed.
  const isCrossed = placements.some(({ angle }) => lineOf(angle).angle !== 0);
  const surveys = surveyGroup(placements.map(({ name, input }, at) => ({ name, input, x: positions[at].x })));
  let cables = 0;
  return placements.map((placement, at) =>
    inCircuit(placement, () => {
      const { installation, T4 } = placement.input;
      const { x, spacedBy, isGuessed, measured } = positions[at];
      if (x === undefined && !isCrossed && !isInAir(installation) && installation !== "tunnel")
        refuse("x", "is needed: the circuit's place across the trench, in mm");
      if (T4 !== undefined) refuse("T4", "is given, but a group's external resistances must be computed");
      const circuit =
        measured && isInPlainSoil(measured)
          ? moved(measured, placement.name, x as number)
          : built(placement, x, { bankX, bankDepth, grouped: true, survey: surveys?.[at] });
      circuit.spacedBy = spacedBy;
      circuit.placedBy = circuit.tunnel ? "tunnel" : !isInOrder && x !== undefined ? "x" : undefined;
      if (isInOrder && placement.x === 0 && !placement.angle) circuit.findings.push(zerosAsBlanks());
      if (isGuessed) circuit.findings.push(spacingAssumed());
      // In open air each circuit is solved alone, so only the circuits count.
      cables += surveys ? 1 : cablesIn(circuit.installation.layout);
      if (cables > MOST_CABLES) refuse("The group", `has more than ${MOST_CABLES} cables, which is the limit`);
      return circuit;
    }),
  );
}
