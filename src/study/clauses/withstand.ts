/** The short-circuit current that a conductor, screen or sheath withstands. IEC 60949, second-hand. */
import { coveringMaterial, insulationMaterial } from "../../cable/materials";
import { defineWarning, figure, needed, refuse, type Warn } from "../../findings";
import { COVERING_WORDS } from "../../inputs/words/words";
import type { Insulation } from "../../standards/iec60287-1-1/dielectric";
import type { Metal } from "../../standards/iec60287-1-1/metals";
import type { Material } from "../../standards/iec60853-2/materials";
import { conductorLimit, LONGEST_FAULT, screenLimit } from "../../standards/iec60949/limits";
import {
  adiabaticCurrent,
  CONTACT_FACTORS,
  effusivity,
  type Fault,
  SHEATH_FIT_LIMIT,
  sheathConstant,
  sheathFactor,
  wireConstants,
  wireFactor,
} from "../../standards/iec60949/withstand";

export type WithstandCall = Record<"area" | "seconds" | "theta_i" | "theta_f", number> &
  Partial<Record<"thickness" | "screen wires" | "voltage" | "contact", number>> & {
    metal: Metal;
    insulation?: Insulation;
    oversheath?: keyof typeof COVERING_WORDS;
  };

export interface Withstand {
  fault: Fault;
  /** kA. */
  adiabatic: number;
  /** Absent for an adiabatic current. */
  cooling?: { epsilon: number; F: number; media: Material[] };
}

const adiabaticWithoutInsulation = defineWarning(
  "adiabatic-without-insulation",
  () => "The current is adiabatic, as no insulation is named.",
  "insulation",
);

const withstandOfLongFault = defineWarning(
  "withstand-of-long-fault",
  () => `The withstand may be too high: short-circuit temperature limits are for faults of up to ${LONGEST_FAULT} s.`,
  "seconds",
);

const aboveFaultLimit = defineWarning(
  "above-fault-limit",
  ({ limit }: { limit: number }) =>
    `The cable may be damaged: theta_f is above ${limit} °C, the limit quoted for these materials.`,
  "theta_f",
);

function check(call: WithstandCall, sheath: boolean, warn: Warn): void {
  const { metal, area, seconds, theta_i, theta_f, insulation, oversheath } = call;
  if (theta_f <= theta_i)
    refuse("theta_f", `is ${figure(theta_f)} °C; wanted more than theta_i = ${figure(theta_i)} °C`);
  if (call.thickness && call["screen wires"])
    refuse("thickness", "is for a sheath and screen wires for a wire screen; give one");
  if (insulation && !sheath && (oversheath || (metal !== "copper" && metal !== "aluminium"))) {
    refuse("thickness", "or screen wires is needed to allow for the heat that leaves a sheath or screen");
  }
  if (!insulation && (call.contact ?? call.voltage)) warn(adiabaticWithoutInsulation());
  if (seconds > LONGEST_FAULT) warn(withstandOfLongFault());
  const limit =
    insulation && !sheath
      ? conductorLimit(insulation, area)
      : (screenLimit(metal, oversheath) ?? screenLimit(metal, undefined));
  if (limit !== undefined && theta_f > limit) warn(aboveFaultLimit({ limit }));
}

function contactFactor({ insulation, contact, "screen wires": wires }: WithstandCall): number {
  const oil = insulation === "oil-filled paper" || insulation === "oil-pressure paper";
  return contact ?? CONTACT_FACTORS[oil ? "oil-filled" : wires ? "spaced screen wires" : "usual"];
}

function cooling(call: WithstandCall, insulation: Insulation): Withstand["cooling"] {
  const { metal, area, seconds, thickness, voltage = Infinity, oversheath } = call;
  const inner = insulationMaterial(insulation, voltage);
  const outer = oversheath && oversheath !== "none" ? coveringMaterial(oversheath, voltage) : undefined;
  const F = contactFactor(call);
  if (thickness) {
    needed(oversheath, "oversheath", 'for a sheath; type "none" for a bare one');
    const media = outer ? [inner, outer] : [inner];
    const u = sheathConstant(metal, thickness, media, F) * Math.sqrt(seconds);
    if (u > SHEATH_FIT_LIMIT)
      refuse(
        "thickness",
        `is too thin for a fault of ${figure(seconds)} s: M√t is ${figure(u)}, and the factor holds to ${SHEATH_FIT_LIMIT}`,
      );
    return { epsilon: sheathFactor(u), F, media };
  }
  // A screen wire lies between two materials; taking the poorer for both is on the safe side.
  const medium = outer && effusivity(outer) < effusivity(inner) ? outer : inner;
  return {
    epsilon: wireFactor(wireConstants(metal, medium, F), area / (call["screen wires"] ?? 1), seconds),
    F,
    media: [medium],
  };
}

export function withstand(call: WithstandCall, warn: Warn): Withstand {
  const { metal, area, seconds, theta_i, theta_f, insulation } = call;
  const sheath = Boolean(call.thickness ?? call["screen wires"]);
  check(call, sheath, warn);
  const fault = { metal, area, seconds, thetaI: theta_i, thetaF: theta_f, sheath };
  return {
    fault,
    adiabatic: adiabaticCurrent(fault) / 1000,
    cooling: insulation && cooling(call, insulation),
  };
}
