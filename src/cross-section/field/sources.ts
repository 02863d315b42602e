/** Heat sources that run alongside the cables, as discs in their field. */
import { refuseRows } from "../../inputs/table-rows";
import type { Disc } from "../../ground/domain";
import type { Work } from "../../numerics/work";
import { OVERLAP_ALLOWED } from "../laying/layout";
import type { FieldGround } from "../laying/regions";
import { fieldOf } from "./cache";
import type { InField } from "./in-field";
import { meanOver } from "./thermal-field";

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
export function* aloneInField({ soil, regions, transfer }: FieldGround, source: Alongside): Work<number> {
  return (yield* fieldOf({ soil, regions, transfer, discs: [discOf(source)] })).heating[0][0];
}

export function withSources(ground: FieldGround, alongside: readonly (Alongside & { heat: number })[]): FieldGround {
  const sources = alongside.map((source) => ({ ...discOf(source), heat: source.heat }));
  sources.forEach((a, i) => {
    const j = sources.findIndex(
      (b) => Math.hypot(a.x - b.x, a.depth - b.depth) < OVERLAP_ALLOWED * (a.radius + b.radius),
    );
    if (j < i) refuseRows("heat sources", [alongside[j], alongside[i]], { after: " overlap" });
  });
  return { ...ground, sources };
}

/** The rise at one of a circuit's sites for each W/m of a source. */
export function sourceInField({ thermal, firstSite }: InField, site: number, { offset, depth }: Alongside): number {
  const { discs, bodies, ground, field } = thermal;
  const column = discs.length + ground.sources.findIndex((one) => one.x === offset && one.depth === depth);
  return meanOver(bodies[firstSite + site], (disc) => field.heating[disc][column]);
}
