/** Circuits of a group that cross one another, or share a tunnel. */
import { defineError, defineWarning, figure, refuse, refuseWith } from "../../findings";
import type { Circuit } from "../circuit/build";
import type { Heating } from "../laying/heating";
import { centres } from "../laying/layout";
import { checkCrossable } from "../heat/sources";

const COLLISIONS = {
  ground: "overlap: two axes",
  air: "overlap: they",
  crossing: "meet where they cross: their depths",
};

interface Collision {
  rows: string;
  where: keyof typeof COLLISIONS;
  apart: number;
  least: number;
}

/** The label is that of the table, if its rows need one. */
export const circuitsCollide = defineError(
  "circuits-collide",
  ({ rows, where, apart, least }: Collision, label) =>
    `${label && `${label} `}${rows} ${COLLISIONS[where]} are ${figure(apart)} mm apart and need ${figure(least)} mm.`,
  "circuits",
);

export function checkCrossing(a: Circuit, b: Circuit, rows: string): void {
  checkCrossable(a.installation);
  checkCrossable(b.installation);
  const [one, other] = [a.installation.layout, b.installation.layout];
  const least = (one.diameter + other.diameter) / 2;
  const apart = Math.min(...centres(one).flatMap((p) => centres(other).map((q) => Math.abs(p.depth - q.depth))));
  if (apart < least) refuseWith(circuitsCollide({ rows, where: "crossing", apart, least }));
}

/** Leaves out the heating between circuits that cross, which the solver finds at each one's hottest point. */
export function parallelOnly(circuits: readonly Circuit[], heating: Heating): Heating {
  if (circuits.every(({ angle }) => angle === 0)) return heating;
  const angles = circuits.flatMap(({ angle, installation }) => installation.layout.sites.map(() => angle));
  return heating.map((row, i) => row.map((T, j) => (angles[i] === angles[j] ? T : 0)));
}

// prettier-ignore
const ONE_TUNNEL = [
  "tunnel diameter", "tunnel width", "tunnel height", "tunnel length", "air speed", "inlet temperature", "depth", "ambient",
] as const;

export function checkTunnels(a: Circuit, b: Circuit, rows: string): void {
  const differing = ONE_TUNNEL.find((label) => a.input[label] !== b.input[label]);
  if (differing) refuse(differing, `differs between ${rows}, but the circuits of a tunnel share it`);
}

export const clearInTunnel = defineWarning(
  "clear-in-tunnel",
  () =>
    "The rating holds only if each circuit lies clear of the others in the tunnel, and out of their magnetic field.",
);
