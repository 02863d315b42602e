/** Straight lines in plan: x runs across the route and z along it, in mm. */

/** The points where x·cos(angle) − z·sin(angle) = offset. The angle is radians from the route, from 0 to under π. */
export interface Line {
  angle: number;
  offset: number;
}

/** The line through (x, z) at `degrees` to the route. */
export function lineOf(degrees = 0, x = 0, z = 0): Line {
  const angle = (((degrees + 180) % 180) * Math.PI) / 180;
  return { angle, offset: angle === 0 ? x : x * Math.cos(angle) - z * Math.sin(angle) };
}

/** The same line, for a route that is itself at the angle `route`. */
export function seenFrom(route: number, { angle, offset }: Line): Line {
  return angle >= route ? { angle: angle - route, offset } : { angle: angle - route + Math.PI, offset: -offset };
}

/** The z at which a line passes a cable that lies at `x`. */
export const passesAt = ({ angle, offset }: Line, x: number): number =>
  (x * Math.cos(angle) - offset) / Math.sin(angle);
