/** Sizes in square inches, and sizes written as their strands. */
import { fromSquareInches, IMPERIAL_SIZES, MM2_PER_SQUARE_INCH } from "../products/imperial";
import { METRIC_SIZES } from "../products/iec60228";
import type { Description } from "../description";
import { type Reading, rule, type Token } from "./reading";

/** The same size may be written twice: "0.3 sq in (194 mm²)". Sizes in the two measures differ by up to a tenth. */
const agree = (one: number, other: number): boolean => Math.abs(one / other - 1) < 0.1;

function refuseSize(reading: Reading, size: number): void {
  reading.refuse(`has ${size} square inches, which is no standard size: give its area, R0 and layers as inputs`);
}

function sayInches(reading: Reading, size: number): Token {
  const area = fromSquareInches(size);
  const before = reading.said.area;
  if (!IMPERIAL_SIZES.includes(size)) refuseSize(reading, size);
  if (before === undefined || (agree(before, area) && !reading.gap.includes("+"))) {
    reading.say({ area });
    reading.hints.add("other measure");
    return "area";
  }
  reading.addSecond({ sign: /[+/]/.test(reading.gap) ? "+" : "", count: 1, area });
  return "second area";
}

/** The wires of a concentric-lay conductor. */
const LAYS = [1, 3, 7, 19, 37, 61, 91, 127];

/** "7/2.14" is seven wires of 2.14 mm, and "19/.064" nineteen of 0.064 in. */
function readStrands([, count, figure]: string[], reading: Reading): Token | false {
  const [wires, diameter] = [Number(count), Number(figure)];
  const { said, last } = reading;
  const inches = /^0?\.[01]\d\d$/.test(figure) && LAYS.includes(wires);
  const area = wires * (Math.PI / 4) * diameter ** 2 * (inches ? MM2_PER_SQUARE_INCH : 1);
  // "19/2.5" may be cores and their area, and "4x16/2.5" has a screen.
  const sure = LAYS.includes(wires) && /\.\d\d/.test(figure);
  if (said.area === undefined ? !sure : last === "times") return false;
  if (said.area === undefined && inches) {
    const size = IMPERIAL_SIZES.find((one) => Math.abs(fromSquareInches(one) / area - 1) < 0.04);
    return size === undefined ? false : sayInches(reading, size);
  }
  const size = said.area ?? METRIC_SIZES.find((one) => agree(one, area));
  if (size === undefined || !agree(size, area)) {
    if (!sure || size === undefined) return false;
    reading.refuse(`has ${count} wires of ${figure}, which do not make its area`);
  }
  said.area = size;
  said.stranding ??= wires === 1 ? "solid" : LAYS.includes(wires) || diameter > 0.61 ? "stranded" : "flexible";
  reading.hints.add("other measure");
  return "area";
}

export const IMPERIAL = [
  rule(
    /(\d?\.\d{1,4}|1) ?(?:SQ(?:UARE|\.)? ?IN(?:CH(?:ES)?|S)?\.?|IN(?:CH)?(?:\^?2|\.? ?SQ\.?)|SQ ?"|" ?(?:SQ|2(?![\dC])))(?![A-WYZ])/,
    ([, size], reading) => sayInches(reading, Number(size)),
  ),
  rule(/(\d{1,4}) ?\/ ?(\d?\.\d{1,3})(?![\d.]| ?(?:K?V|MM ?2|SQ))(?: ?MM| ?IN\b)?/, readStrands),
  // The old sizes are often written with no nought: ".3".
  rule(/\.\d{1,4}(?![\d/]| ?K?V)/, ([figure], reading) => {
    if (!IMPERIAL_SIZES.includes(Number(figure))) return false;
    reading.numbers.push({ value: Number(figure), hyphen: false });
    reading.hints.add("no nought");
    return "other";
  }),
];

/** From this size, in mm², there are signal wires with the same figure. */
const FINEST_WIRE = 0.12;

/** No paper or medium-voltage conductor is under 2 mm², so there a bare "0.3" is in square inches. */
export function settleImperial(reading: Reading, cable: Description): void {
  const { numbers, seconds, hints } = reading;
  const at = cable.area === undefined ? numbers.findIndex(({ value }) => value < 1) : -1;
  const size = cable.area ?? numbers[at]?.value ?? 0;
  if (size === 0 || size > 1) return;
  const old = cable.insulation === "paper" || cable.voltageRange === "medium" || (cable.voltage?.u ?? 0) > 3;
  // With a metal and no insulation it is a utility's main, unless the figure is a flexible cord's or a voltage.
  const main = size < FINEST_WIRE || (size < 0.4 && (cable.metal !== undefined || hints.has("no nought")));
  if (!old && (cable.insulation || !main || !IMPERIAL_SIZES.includes(size))) return;
  if (!IMPERIAL_SIZES.includes(size)) refuseSize(reading, size);
  if (at >= 0) numbers.splice(at, 1);
  cable.area = fromSquareInches(size);
  for (const second of seconds) if (second.area && second.area <= 1) second.area = fromSquareInches(second.area);
}
