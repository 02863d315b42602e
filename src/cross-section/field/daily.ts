/**
 * A daily load in a field. The ground next to a cable feels the peak, as if it were all of the material there. What the
 * rest of the section adds to that feels the mean, as a bank's correction does in Neher and McGrath's method.
 */
import { materialAt } from "../../ground/section";
import { type Laid, siteHeating, trenchIn, trenchOf } from "./trench";

/** At one site: the resistivity there, and what the section adds to the heating by each site. */
export interface NearAndFar {
  rho: number;
  added: number[];
}

/** For every site of these installations in turn; undefined under the standard method. */
export function nearAndFar(laid: readonly Laid[]): NearAndFar[] | undefined {
  const trench = trenchOf(laid[0].group ?? laid);
  if (!trench) return undefined;
  const layouts = (laid[0].group ?? laid).map(({ layout }) => layout);
  const plain = trenchIn({ soil: { resistivity: 1 }, regions: [], sources: trench.ground.sources }, layouts);
  const [actual, uniform] = [trench, plain].map((one) => siteHeating(one, one.field.heating));
  const all = layouts.flatMap(({ sites }) => sites);
  const wanted = laid.flatMap(({ layout }) => layout.sites.map((site) => all.indexOf(site)));
  return wanted.map((i) => {
    const rho = materialAt(trench.ground, all[i].x, all[i].depth).resistivity;
    return { rho, added: wanted.map((j) => actual[i][j] - rho * uniform[i][j]) };
  });
}
