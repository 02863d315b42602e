/** Circuits of a group that cross one another. */
import type { Circuit } from "../circuit/build";
import type { Heating } from "../laying/heating";
import { centres } from "../laying/layout";
import { checkCrossable } from "../heat/sources";
import { refuseCollision } from "./collision";

export function checkCrossing(a: Circuit, b: Circuit): void {
  checkCrossable(a.installation);
  checkCrossable(b.installation);
  const [one, other] = [a.installation.layout, b.installation.layout];
  const least = (one.diameter + other.diameter) / 2;
  const apart = Math.min(...centres(one).flatMap((p) => centres(other).map((q) => Math.abs(p.depth - q.depth))));
  if (apart < least) refuseCollision([a, b], "crossing", { apart, least });
}

/** Leaves out the heating between circuits that cross, which the solver finds at each one's hottest point. */
export function parallelOnly(circuits: readonly Circuit[], heating: Heating): Heating {
  if (circuits.every(({ angle }) => angle === 0)) return heating;
  const angles = circuits.flatMap(({ angle, installation }) => installation.layout.sites.map(() => angle));
  return heating.map((row, i) => row.map((T, j) => (angles[i] === angles[j] ? T : 0)));
}
