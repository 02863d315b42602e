/** How circuits that were laid one by one heat each other. */
import { mutualAt, type Point } from "../../standards/iec60287-2-1/buried";
import type { Installation } from "./build";
import type { Heating } from "./heating";
import { isTouchingTrefoil, type Site, trefoilPoints } from "./layout";
import { heatingDistance } from "./trefoils";

interface Body {
  installation: Installation;
  /** Its place among its own circuit's sites. */
  index: number;
  site: Site;
  /** A touching trefoil's three axes; otherwise the site alone. */
  axes: Point[];
}

/** Math.hypot is many times slower. */
export const distance = (a: Point, b: Point): number => Math.sqrt((a.x - b.x) ** 2 + (a.depth - b.depth) ** 2);

export function nearest(some: readonly Point[], others: readonly Point[]): number {
  let least = Infinity;
  for (const a of some) for (const b of others) least = Math.min(least, distance(a, b));
  return least;
}

function bodiesOf(installation: Installation): Body[] {
  const { layout } = installation;
  return layout.sites.map((site, index) => ({
    installation,
    index,
    site,
    axes: isTouchingTrefoil(layout) ? trefoilPoints(site, layout.diameter) : [site],
  }));
}

/** Element [i][j] is the distance (mm) from which body j heats body i. */
function distances(bodies: Body[]): number[][] {
  const apart = bodies.map((a) =>
    bodies.map((b) => {
      const centres = distance(a.site, b.site);
      if (a === b || a.axes.length === 1) return centres;
      const diameter = (a.installation.layout.diameter + b.installation.layout.diameter) / 2;
      return Math.min(heatingDistance(centres, nearest(a.axes, b.axes), diameter), centres);
    }),
  );
  // Along a row of trefoils the shortened distances add up, as they do with `circuits`.
  const trefoils = [...bodies.keys()].filter((i) => bodies[i].axes.length > 1);
  for (const k of trefoils)
    for (const i of trefoils) for (const j of trefoils) apart[i][j] = Math.min(apart[i][j], apart[i][k] + apart[k][j]);
  return apart;
}

/** Each circuit keeps its own heating; between circuits, images and a bank's correction weigh each cable's loss. */
export function jointHeating(installations: readonly Installation[]): Heating {
  const bodies: Body[] = [];
  for (const installation of installations) for (const body of bodiesOf(installation)) bodies.push(body);
  const apart = distances(bodies);
  return bodies.map(({ installation, index, site }, i) =>
    bodies.map((other, j) => {
      const { heating, ground, air } = installation;
      if (other.installation === installation) return heating[index][other.index];
      if (!ground) return other.site.count * (air?.trough ?? 0);
      return other.site.count * (mutualAt(ground.rho, apart[i][j], site.depth, other.site.depth) + ground.correction);
    }),
  );
}
