/**
 * A daily load in a field. The ground next to a cable feels the peak, as if it were all of the material there. What the
 * rest of the ground adds to that feels the mean, as a bank's correction does in Neher and McGrath's method.
 */
import { materialAt } from "../../ground/domain";
import type { Work } from "../../numerics/work";
import { siteHeating, type ThermalField, thermalField } from "./thermal-field";

/** At one site: the resistivity there, and what the rest of the ground adds to the heating by each site. */
export interface NearAndFar {
  rho: number;
  added: number[];
}

/** For every site in turn. */
export function* nearAndFar(thermal: ThermalField): Work<NearAndFar[]> {
  const { ground, layouts } = thermal;
  const plain = yield* thermalField({ soil: { resistivity: 1 }, regions: [], sources: ground.sources }, layouts);
  const [actual, uniform] = [thermal, plain].map(siteHeating);
  return layouts
    .flatMap(({ sites }) => sites)
    .map(({ x, depth }, i) => {
      const rho = materialAt(ground, x, depth).resistivity;
      return { rho, added: actual[i].map((T, j) => T - rho * uniform[i][j]) };
    });
}
