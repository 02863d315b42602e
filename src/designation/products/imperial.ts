/** Conductors in square inches, as in British cables laid before about 1970. */
import { figure } from "../../findings";
import type { Description } from "../description";
import { betweenMetric, METRIC_SIZES } from "./iec60228";
import { refuseName } from "./refusals";
import { NAMED, type Sheet } from "./sheet";
import type { Dimensions } from "./standard";
import type { Product } from "./types";

export const MM2_PER_SQUARE_INCH = 645.16;

type Size = readonly [squareInches: number, copper?: number, aluminium?: number];

/** The sizes, and Ω/km at 20 °C where it is known. Recalled, and 3 to 7 % above that of the nominal area. */
// prettier-ignore
const SIZES: readonly Size[] = [
  [0.007, 3.97], [0.01], [0.0145], [0.0225, 1.258], [0.025], [0.03], [0.04, 0.703], [0.05], [0.06, 0.463], [0.075],
  [0.1, 0.276, 0.456], [0.12], [0.15, 0.188, 0.312], [0.2, 0.142, 0.234], [0.25, 0.113, 0.187], [0.3, 0.092, 0.152],
  [0.35, 0.089], [0.4], [0.5, 0.056, 0.092], [0.6], [0.75], [1],
];

/** These two resistances are second-hand instead. That of 0.35 in² is high for its area, which is on the safe side. */
const FROM_TEST_FEEDER = [0.007, 0.35];

export const IMPERIAL_SIZES: readonly number[] = SIZES.map(([squareInches]) => squareInches);

/** mm², to four figures. */
export const fromSquareInches = (size: number): number => Number((size * MM2_PER_SQUARE_INCH).toPrecision(4));

function sizeOf(area: number): Size | undefined {
  return METRIC_SIZES.includes(area)
    ? undefined
    : SIZES.find(([size]) => Math.abs(fromSquareInches(size) / area - 1) < 0.003);
}

/** The size in square inches that `area` (mm²) is, as typed to three figures or more. */
export const imperialSize = (area: number): number | undefined => sizeOf(area)?.[0];

/** Lists convert square inches to mm² roughly, or from the true strands. Such an area is the name's own, restated. */
export function restatedArea({ area }: Description, sheet: Sheet): number | undefined {
  const given = sheet.given.area;
  if (!area || !given || !sizeOf(area) || METRIC_SIZES.includes(given) || Math.abs(given / area - 1) > 0.04)
    return undefined;
  sheet.insist("area", area, `${NAMED}, which the ${figure(given)} mm² given restates`);
  return area;
}

/** Its own resistance, and the stranding of the next metric size up, whose walls it takes too. */
export function imperialConductor({ name, area, metal }: Product, sheet: Sheet): Partial<Dimensions> {
  const size = sizeOf(area);
  if (!size) return {};
  const [squareInches, copper, aluminium] = size;
  const perKm = metal === "copper" ? copper : aluminium;
  const { smaller, larger, conductor } = betweenMetric(area);
  const source = FROM_TEST_FEEDER.includes(squareInches)
    ? "in the IEEE European test feeder (second-hand)"
    : "to the old British standards (recalled)";
  if (perKm) sheet.set("R0", Number(`${perKm}e-3`), `${squareInches} in² ${source}`);
  else if (sheet.given.R0 === undefined) {
    const lacks = `no resistance is held for ${squareInches} in² of ${metal}`;
    refuseName(name, `needs R0: ${lacks}. Give it, or rate it as ${smaller} mm²`, "R0");
  }
  sheet.assumed.push(`${squareInches} in² (${figure(area)} mm²) with the walls of a metric cable of ${larger} mm²`);
  return { conductor };
}
