/** The samples that a record lacks: the numbers that mark them, and what is put in their place. */
import { defineWarning, figure, refuse, type Warn } from "../../findings";
import { usualStep } from "../../numerics/intervals";

/** All nines, the ends of 16 and 32 bits, and the largest floats. */
export function isMarker(value: number): boolean {
  const size = Math.abs(value);
  if (!(size >= 999) || (size >= 1000 && size < 9999)) return false;
  return size >= 1e20 || /^(9{3,}(\.9+)?|3276[78]|65535|214748364[78]|4294967295)$/.test(String(size));
}

/** Markers too, but as likely a true load. */
const isSmallMarker = (value: number): boolean => value === -1 || value === -99 || value === -99.9;

/**
 * Such a number is a marker only where the other samples come nowhere near it. `large`: the unit is kA, MW or MVA.
 * Gives any −9999 that is kept.
 */
export function dropMarkers(values: number[], large: boolean): number | undefined {
  const marked: number[] = [];
  let [most, least, reverses] = [-Infinity, Infinity, false];
  for (let at = 0; at < values.length; at++) {
    const size = Math.abs(values[at]);
    if (isMarker(size) || isSmallMarker(values[at])) marked.push(at);
    else if (size >= 0) {
      most = Math.max(most, size);
      least = Math.min(least, size);
      reverses ||= values[at] < 0;
    }
  }
  const isFar = (value: number): boolean => {
    if (value === -1) return !reverses && most > 0 && least > 20;
    if (isSmallMarker(value)) return most > 0 && (!reverses || (large && -value > 2 * most));
    // 999 A may be a true peak, and to drop it would be unsafe.
    return value < 0 ? !reverses || -value > 2 * most : (large || value >= 9999) && most >= 0 && value > 3 * most;
  };
  for (const at of marked) if (isFar(values[at])) values[at] = NaN;
  return marked.map((at) => values[at]).find((value) => value <= -9999);
}

const MOST_MISSING = 0.1;

export interface Filling {
  name: string;
  allowed: boolean | undefined;
  /** The samples' times, if known, and each one's place in the record as it came. */
  hours?: readonly number[];
  row: (at: number) => number;
}

interface Lack {
  missing: number;
  samples: number;
  /** The longest run of them: in hours if `timed`, and where it starts in the record as it came. */
  longest: number;
  timed: boolean;
  from: number;
}

const lacking = ({ missing, samples }: Lack): string => `lacks ${missing} of its ${samples} samples`;
const longestGap = ({ longest, timed, from }: Lack): string =>
  `the longest gap is ${figure(longest)}${timed ? " h" : " in a row"} from value ${from}`;

const samplesMissing = defineWarning(
  "record-samples-missing",
  (lack: Lack, label) => `${label} ${lacking(lack)}; ${longestGap(lack)}. The last good value holds over missing ones.`,
);

/** Oldest first. The last good value holds over missing samples; before there is one, the first does. */
export function fillMissing(values: number[], { name, allowed, hours, row }: Filling, warn: Warn): number[] {
  if (!values.includes(NaN)) return values;
  const missing = values.filter(Number.isNaN).length;
  let held = values.find((value) => !Number.isNaN(value)) ?? refuse(name, "has no numbers");
  let [start, longest] = [0, { start: 0, length: -1 }];
  const filled = values.map((value, at) => {
    if (!Number.isNaN(value)) [held, start] = [value, at + 1];
    else {
      const length = hours ? (hours[at + 1] ?? hours[at] + usualStep(hours)) - hours[start] : at + 1 - start;
      if (length > longest.length) longest = { start, length };
    }
    return held;
  });
  const lack = {
    missing,
    samples: values.length,
    longest: longest.length,
    timed: Boolean(hours),
    from: row(longest.start),
  };
  if (missing > MOST_MISSING * values.length && !allowed)
    refuse(
      name,
      `${lacking(lack)}, over a tenth; ${longestGap(lack)}. Fill the missing ones${allowed === false ? ', or give "allow missing", TRUE' : ""}`,
    );
  warn(samplesMissing(lack, { label: name }));
  return filled;
}
