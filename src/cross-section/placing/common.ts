/** What two circuits must have in common to lie in one cross-section, and the room that they need. */
import { refuse } from "../../findings";
import { type Label, labelsWhere } from "../../inputs/labels";
import { applies } from "../../inputs/resolved/applies";
import type { Circuit } from "../circuit/build";
import { centres, OVERLAP_ALLOWED } from "../laying/layout";
import { nearest } from "../laying/neighbours";
import { refuseCollision } from "./collision";
import { checkCrossing } from "./crossings";

const COMMON = labelsWhere(({ common }) => common);
/** In a tunnel these are the tunnel's own. */
const IN_TUNNEL: readonly Label[] = [...COMMON, "depth", "ambient"];

export function checkCommon(a: Circuit, b: Circuit): void {
  const [one, other] = [a.installation, b.installation];
  const both = (): string => `${a.name} and ${b.name}`;
  if (!one.air !== !other.air || !a.tunnel !== !b.tunnel || !one.ground?.bank !== !other.ground?.bank) {
    const reason = "a group lies all in soil, or all in one bank, trough or tunnel";
    refuse("installation", `is ${one.kind} and ${other.kind} in ${both()}; ${reason}`);
  }
  const differing =
    (a.tunnel ? IN_TUNNEL : COMMON).find(
      (label) => a.input.get(label) !== b.input.get(label) && applies(label, a.input),
    ) ?? (one.ground?.bank?.depth === other.ground?.bank?.depth ? undefined : "bank depth");
  if (differing)
    refuse(differing, `differs between ${both()}, but the circuits of a ${a.tunnel ? "tunnel" : "group"} share it`);
  if (a.angle !== b.angle) return checkCrossing(a, b);
  if (a.tunnel ?? one.air) return;
  const least = (one.layout.diameter + other.layout.diameter) / 2;
  const apart = nearest(centres(one.layout), centres(other.layout));
  if (apart < OVERLAP_ALLOWED * least) refuseCollision([a, b], "ground", { apart, least });
}
