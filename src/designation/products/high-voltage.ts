/** Extruded cables of 45 to 400 kV. IEC 60840 and IEC 62067 fix no thickness, so these are estimates. */
import { defineWarning } from "../../findings";
import { METRIC_SIZES } from "./iec60228";
import type { Product } from "./types";
import { banded, type Bands, type Dimension } from "./sheet";
import type { Standard } from "./standard";

const highVoltageEstimate = defineWarning(
  "high-voltage-estimate",
  ({ kV }: { kV: number }) =>
    `No standard fixes the layers of a ${kV} kV cable, so it is an estimate. Edit IEC_CABLE's block to the data sheet.`,
  "designation",
);

/** By U (kV): the smallest area (mm²) and the insulation (mm) by area. Recalled; ABB's capacitances agree. */
// prettier-ignore
const CLASSES = new Map<number, readonly [least: number, insulation: Bands]>([
  [45, [70, [[2500, 8]]]],
  [66, [70, [[2500, 9]]]],
  [110, [150, [[300, 15], [2500, 13]]]],
  [132, [185, [[300, 16], [2500, 15]]]],
  [150, [240, [[2500, 17]]]],
  [220, [400, [[2500, 23]]]],
  [275, [500, [[2500, 24]]]],
  [400, [500, [[800, 32], [1200, 29], [2500, 27]]]],
]);

// prettier-ignore
const CHINESE = new Map<number, readonly [insulation: Bands, source: string]>([
  [110, [[[240, 19], [300, 18.5], [400, 17.5], [500, 17], [630, 16.5], [800, 16]], "GB/T 11017.2 (second-hand)"]],
  [220, [[[500, 27], [630, 26], [800, 25], [1000, 24]], "Chinese 220 kV cable (recalled)"]],
]);
// prettier-ignore
const OVERSHEATH: Bands = [[500, 4], [1000, 4.5], [2500, 5]];

const ESTIMATE = "an estimate: usual at this voltage (recalled)";
const GB = "an estimate: as GB/T 11017.2 has at 110 kV (second-hand)";

const classOf = ({ voltageClass }: Product): readonly [number, Bands] => CLASSES.get(voltageClass.u) as [number, Bands];

function insulationOf(product: Product): Dimension {
  const chinese = product.name.system === "chinese" ? CHINESE.get(product.voltageClass.u) : undefined;
  return [banded(chinese?.[0] ?? classOf(product)[1], product.area), chinese?.[1] ?? ESTIMATE];
}

export const HIGH_VOLTAGE: Standard = {
  sizes: (product) => METRIC_SIZES.filter((area) => area >= classOf(product)[0]),
  dimensions(product, sheet) {
    const { area, cores, voltageClass } = product;
    const large = voltageClass.u > 66;
    sheet.findings.push(highVoltageEstimate({ kV: voltageClass.u }));
    return {
      conductorScreen: [large ? 1.5 : 1, ESTIMATE],
      insulation: insulationOf(product),
      insulationScreen: [large ? 1.2 : 1, ESTIMATE],
      screenArea: [large ? 95 : 35, ESTIMATE],
      aluminiumSheath: [area <= 800 ? 2 : 2.3, GB],
      ...(large && cores === 1 && { oversheath: [banded(OVERSHEATH, area), GB] }),
    };
  },
};
