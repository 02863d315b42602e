/**
 * Touching trefoils that lie close together heat each other more than their centres suggest. The factors of
 * IEC 60502-2 for a row of them (Tables B.19 and B.21, second-hand) follow from the distance between nearest cables
 * where they touch, and from that between centres where they lie apart. Lengths are mm.
 */

/** The clearance, in diameters, from which centres count. The straight line up to it is this project's own. */
export const TREFOILS_APART = 2;

/** The distance that heat is taken to cross, from those between `centres` and between the `nearest` cables' axes. */
export function heatingDistance(centres: number, nearest: number, diameter: number): number {
  const clear = Math.max(nearest / diameter - 1, 0);
  return clear >= TREFOILS_APART ? centres : nearest + ((centres - nearest) * clear) / TREFOILS_APART;
}

/** The same for neighbours in a row whose centres are `spacing` apart. */
export const trefoilPitch = (spacing: number, diameter: number): number =>
  heatingDistance(spacing, spacing - diameter, diameter);
