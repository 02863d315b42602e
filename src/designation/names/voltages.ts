import type { RatedVoltage } from "../description";
import { defined, type Reading, rule } from "./reading";

const N = "(\\d{1,5}(?:\\.\\d{1,2})?|\\.\\d)";
/** A Cyrillic В has been folded to B. */
const UNIT = "(K[VB]|VOLTS?|V|B)(?:[AD]C)?(?=[^A-Z]|$|XLPE|PVC|CU|AL|N?A?2X|YJ|NA?Y)";
/** The U0 that show a pair with no unit to be a voltage: in kV, then in volts. */
const KILOVOLTS = [0.6, 1.8, 1.9, 3.6, 3.8, 6, 6.35, 8.7, 12, 12.7, 18, 19, 20.8, 21, 26, 36, 38, 64, 76, 87, 127];
const VOLTS = [230, 300, 450, 600, 650, 1900, 3800, 6350];

function kilovolts(figure: string, unit: string): number {
  return Number(figure) / (unit.startsWith("K") ? 1 : 1000);
}

export const VOLTAGES = [
  rule(
    `${N} ?(K?V)? ?([/-]) ?${N}(?![\\dX])(?: ?(?:K?V ?)?(?:\\( ?${N} ?(?:KV)?\\)|\\/${N}(?= ?KV)))? ?(?:${UNIT})?`,
    ([whole, first, firstUnit, sign, second, bracketed, third, lastUnit], reading) => {
      const given = lastUnit ?? (/KV ?[(/]\d[^/]*$/.test(whole) && (bracketed ?? third) ? "KV" : undefined);
      const implied = KILOVOLTS.includes(Number(first)) ? "KV" : VOLTS.includes(Number(first)) ? "V" : undefined;
      // After "3x" stands an area and its screen: "4x6/6".
      if (reading.last === "times" && !firstUnit) return false;
      const unit = given ?? (sign === "/" ? implied : undefined);
      if (!unit || (sign === "-" && !implied)) return false;
      const pair = [kilovolts(first, firstUnit ?? unit), kilovolts(second, unit)];
      // "690/400 V" is written larger first.
      const [u0, u] = given && !unit.startsWith("K") ? pair.sort((a, b) => a - b) : pair;
      if (!(u >= u0 && u / u0 < 2.1) || (!given && u === u0 && reading.last === "cores")) return false;
      const um = bracketed ?? third;
      reading.voltages.push(defined({ u0, u, um: um === undefined ? undefined : Number(um) }));
      return "voltage";
    },
  ),
  rule(`${N} ?-?${UNIT}`, ([, figure, unit], reading) => {
    if (!unit.startsWith("K") && Number(figure) < 100) return false;
    // A solar cable has a second, higher rating for direct current.
    if (reading.coded.code?.includes("Z2")) return "voltage";
    reading.voltages.push({ u: kilovolts(figure, unit) });
    return "voltage";
  }),
];

/** The figures that Russian and Chinese names put after a hyphen, with no unit. */
const BARE = [0.4, 0.66, 1, 3, 6, 10, 15, 20, 35, 110, 220];

/** The cable's rated voltage. A lone figure beside a pair may be its Um, or the lower voltage of the system. */
export function settleVoltage(reading: Reading): RatedVoltage | undefined {
  const { voltages, numbers, coded, said, system } = reading;
  if (voltages.length === 0 && (system === "russian" || (system === "chinese" && !coded.singleOnly))) {
    // A type that is not made for so high a voltage has its area there, as network lists write it: "ААБл-35".
    const sizeless = said.area === undefined && numbers.length === 1;
    const highest = !sizeless ? Infinity : coded.voltageRange === "low" ? 6 : coded.belted ? 10 : Infinity;
    const at = numbers.findIndex(
      ({ value, hyphen }) => (hyphen || said.area !== undefined) && BARE.includes(value) && value <= highest,
    );
    if (at >= 0) voltages.push({ u: numbers.splice(at, 1)[0].value });
  }
  const all = coded.voltage ? [...voltages, coded.voltage] : voltages;
  const rated = all.find(({ u0 }) => u0 !== undefined) ?? all.reduce((a, b) => (b.u > a.u ? b : a), all[0]);
  for (const { u0, u } of all) {
    const lower = u0 === undefined && rated.u0 !== undefined && u < rated.u && u > 1.2;
    const agrees = (u <= 1.2 && rated.u <= 1.2) || Math.max(u / rated.u, rated.u / u) < 1.25 || lower;
    if (!agrees) reading.contradict(`${rated.u} kV`, `${u} kV`);
  }
  // One American cable serves as 5 kV at 133 % and as 8 kV at 100 %.
  if (system === "north american" && rated?.u0 === 5 && rated.u === 8) {
    said.insulationLevel = 100;
    return { u: 8 };
  }
  return rated;
}
