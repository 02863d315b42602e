/** Whether a conductor and its screen survive a short circuit that starts at the rating. IEC 60949, adiabatic. */
import {
  attempt,
  defineFailure,
  defineWarning,
  figure,
  type Finding,
  InputError,
  refuse,
  sentenceOf,
} from "../../findings";
import { conductorLimit, LONGEST_FAULT, OVERSHEATH_LIMITS, screenLimit } from "../../standards/iec60949/limits";
import { adiabaticCurrent } from "../../standards/iec60949/withstand";
import type { MetalPart } from "../../cable/types";
import { parallelResistance } from "../../cross-section/solver/losses";
import { missing } from "../../inputs/resolved/missing";
import type { Solution } from "../../cross-section/solver/solution";
import { resistanceOf, temperatureOf } from "../../cable/state";

/** kA. */
export function conductorWithstand({ circuit }: Solution): number {
  const { input, cable, limit } = circuit;
  const { metal, area } = cable.conductor;
  const seconds = input["fault duration"] ?? missing("fault duration");
  const thetaF =
    input["fault temperature"] ??
    conductorLimit(cable.insulation, area) ??
    missing("fault temperature", `for ${cable.insulation}`);
  if (thetaF <= limit) refuse("fault temperature", `is ${thetaF} °C; wanted more than the max temperature`);
  return adiabaticCurrent({ metal, area, seconds, thetaI: limit, thetaF }) / 1000;
}

/** The lowest limit that any oversheath has, for one whose own is not known. */
const LOWEST_LIMIT = Math.min(...(Object.values(OVERSHEATH_LIMITS) as number[]));

/** kA in one core's screen and sheath, which share it by conductance; undefined with neither. Armour is not counted. */
export function screenWithstand({ circuit: { input, cable }, governing }: Solution): number | undefined {
  const parts = [cable.screen, cable.sheath].filter((part) => part !== undefined);
  if (parts.length === 0) return undefined;
  const seconds = input["fault duration"] ?? missing("fault duration");
  const Rs = parallelResistance({ parts }, governing);
  const total = (part: MetalPart): number => {
    const { metal, area } = part;
    const thetaI = temperatureOf(part, governing);
    const thetaF = input["screen fault temperature"] ?? screenLimit(metal, input.oversheath) ?? LOWEST_LIMIT;
    if (thetaF <= thetaI)
      refuse("screen fault temperature", `is ${thetaF} °C, but the screen starts at ${figure(thetaI)} °C`);
    return (
      adiabaticCurrent({ metal, area, seconds, thetaI, thetaF, sheath: true }) * (resistanceOf(part, governing) / Rs)
    );
  };
  return Math.min(...parts.map(total)) / 1000;
}

const faultNotWithstood = defineFailure(
  "fault-not-withstood",
  ({
    part,
    most,
    seconds,
    fault,
  }: {
    part: "conductor" | "screen";
    most: number;
    seconds: number | undefined;
    fault: number;
  }) => `The ${part} withstands ${figure(most)} kA for ${seconds} s, less than the fault current of ${fault} kA.`,
);

/** The failure if the fault is too much; the error if it cannot be checked. */
function check(rated: Solution, part: "conductor" | "screen"): Finding | InputError | undefined {
  const { input } = rated.circuit;
  const label =
    part === "screen" && input["earth fault current"] !== undefined ? "earth fault current" : "fault current";
  const fault = input[label];
  if (fault === undefined) return undefined;
  const most = attempt(() => (part === "screen" ? screenWithstand : conductorWithstand)(rated));
  if (typeof most !== "number") return most;
  if (fault <= most) return undefined;
  return faultNotWithstood({ part, most, seconds: input["fault duration"], fault }, { label });
}

/** What a given fault would damage. */
export function faultBreaches(rated: Solution): Record<"conductor" | "screen", Finding | undefined> {
  const [conductor, screen] = [check(rated, "conductor"), check(rated, "screen")].map((found) =>
    found instanceof InputError ? undefined : found,
  );
  return { conductor, screen };
}

const faultNotChecked = defineWarning(
  "fault-not-checked",
  ({ part, cause }: { part: string; cause: Finding }) =>
    `The ${part} is not checked for the fault: ${sentenceOf(cause)}`,
  "fault current",
);

const longFault = defineWarning(
  "long-fault",
  () => `The withstand may be too high: short-circuit limits are for faults of up to ${LONGEST_FAULT} s.`,
  "fault duration",
);

/** The same, or why it could not be checked. */
export function faultFindings(rated: Solution): Finding[] {
  const { input } = rated.circuit;
  if ((input["earth fault current"] ?? input["fault current"]) === undefined) return [];
  const findings = (["conductor", "screen"] as const).flatMap((part) => {
    const found = check(rated, part);
    return found instanceof InputError ? faultNotChecked({ part, cause: found.finding }) : (found ?? []);
  });
  const long = (input["fault duration"] ?? 0) > LONGEST_FAULT;
  return long ? [...findings, longFault()] : findings;
}
