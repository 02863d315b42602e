/** A cross-section of ground. Lengths are mm; x runs across the route, and depth down from the surface. */

/** Thermal resistivities, K·m/W. */
export interface Material {
  resistivity: number;
  /** Above the critical temperature; undefined where it does not dry. */
  dry?: number | undefined;
}

/** A rectangle. Its left, right and bottom may be infinite. */
export interface Region extends Material {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** Something round whose surface is an isotherm. */
export interface Disc {
  x: number;
  depth: number;
  radius: number;
}

export interface Domain {
  soil: Material;
  /** Later ones lie over earlier ones. */
  regions: readonly Region[];
  /** Below the surface and clear of each other, though they may touch. */
  discs: readonly Disc[];
  /** From the surface to the ambient, W/(m²·K); undefined for an isothermal surface. */
  transfer?: number | undefined;
}

/** A point on a boundary belongs to what lies below it, or to its right. */
export function materialAt({ soil, regions }: Pick<Domain, "soil" | "regions">, x: number, depth: number): Material {
  for (let i = regions.length - 1; i >= 0; i--) {
    const region = regions[i];
    if (x >= region.left && x < region.right && depth >= region.top && depth < region.bottom) return region;
  }
  return soil;
}

/** W/(K·m), moist. */
export const conductivity = ({ resistivity }: Material): number => 1 / resistivity;

/** What drying takes from that. */
export const dryingLoss = ({ resistivity, dry = resistivity }: Material): number => 1 / resistivity - 1 / dry;
