/** Japanese conductors, whose sizes lie between the metric ones. */
import { betweenMetric } from "./iec60228";
import type { Sheet } from "./sheet";
import type { Dimensions } from "./standard";
import type { Product } from "./types";

/** By area (mm²): Ω/km at 20 °C of copper in a multicore cable, which is 2 % above a single core's. JIS C 3605, recalled. */
// prettier-ignore
const RESISTANCE = new Map([
  [2, 9.42], [3.5, 5.3], [5.5, 3.4], [8, 2.36], [14, 1.34], [22, 0.849], [38, 0.491], [60, 0.311], [100, 0.187],
  [200, 0.0933], [250, 0.0754], [325, 0.0579],
]);

/** Only a Japanese type code makes "100" a size: elsewhere it is a slip. */
export const isJapanese = ({ name, area, metal }: Product): boolean =>
  name.system === "east asian" && metal === "copper" && RESISTANCE.has(area);

export function japaneseConductor(product: Product, sheet: Sheet): Partial<Dimensions> {
  if (!isJapanese(product)) return {};
  sheet.set("R0", Number(`${RESISTANCE.get(product.area)}e-3`), "JIS C 3605 (recalled)");
  const { larger, conductor } = betweenMetric(product.area);
  sheet.assumed.push(`the walls of a cable of ${larger} mm²`);
  return { conductor };
}
