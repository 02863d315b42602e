/** Heat sources that run alongside the cables, as discs in their field. */
import { refuse } from "../../findings";
import type { Disc } from "../../ground/section";
import { fieldOf } from "./cache";
import type { FieldGround } from "../laying/regions";
import { type Laid, meanOver, ownSites, trenchOf } from "./trench";

/** Its `diameter` is 0 if not given. */
interface Alongside {
  row: number;
  offset: number;
  depth: number;
  diameter: number;
}

/** mm: a disc this thin disturbs nothing round it. */
const LINE = 0.5;

const discOf = ({ offset, depth, diameter }: Alongside): Disc => ({ x: offset, depth, radius: diameter / 2 || LINE });

/** The moist ground's resistance round a source that lies alone in it. */
export function aloneInField({ soil, regions, transfer }: FieldGround, source: Alongside): number {
  return fieldOf({ soil, regions, transfer, discs: [discOf(source)] }).heating[0][0];
}

/** Must come before the installation's heating is read. */
export function laySources(ground: FieldGround, sources: readonly (Alongside & { heat: number })[]): void {
  ground.sources = sources.map((source) => ({ ...discOf(source), heat: source.heat }));
  ground.sources.forEach((a, i) => {
    const j = ground.sources.findIndex((b) => Math.hypot(a.x - b.x, a.depth - b.depth) < 0.98 * (a.radius + b.radius));
    if (j < i) refuse("heat sources", `rows ${sources[j].row} and ${sources[i].row} overlap`);
  });
}

/** The rise at one of an installation's sites for each W/m of a source; undefined under the standard method. */
export function sourceInField(laid: Laid, site: number, { offset, depth }: Alongside): number | undefined {
  const trench = laid.field && trenchOf(laid.group ?? [laid]);
  if (!trench) return undefined;
  const column =
    trench.discs.length + trench.ground.sources.findIndex((one) => one.x === offset && one.depth === depth);
  return meanOver(trench.bodies[ownSites(laid)[0] + site], (disc) => trench.field.heating[disc][column]);
}
