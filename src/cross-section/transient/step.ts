/** What follows one step of load. IEC 60853-2, 4.4 and Appendix B. */
import { refuse } from "../../findings";
import { correctedRise } from "../../standards/iec60853-2/emergency";
import { METAL_HEAT } from "../../standards/iec60853-2/materials";
import { vanWormer, vanWormerDielectric } from "../../standards/iec60853-2/networks";
import { dielectricMean, oilMean, stepRise } from "../../standards/iec60853-2/two-loop";
import { internalDielectricRise } from "../../standards/iec60287-1-1/rating";
import { PD_VOLTAGE, type Response, type Transient } from "./response";
import { Stepper } from "./stepper";

/** Rises are K and the temperature °C. */
export interface Instant {
  /** 4-71, with the losses at the maximum temperature. */
  rise: number;
  /** 4-73. */
  corrected: number;
  temperature: number;
  /** How far the ground is over the temperature at which it dries. */
  pastCritical: number;
  /** From the dielectric loss, where the voltage is switched on with the load. */
  dielectric: number | undefined;
  /** Appendix B's mean rise over the cable's surface; it does not hold for an hour or less. */
  mean: number | undefined;
}

/** What Appendix B averages in this cable, if anything. */
export function averaged({ rated, response }: Transient): "dielectric" | "oil" | undefined {
  if (response.constants.type === "b") return "oil";
  return rated.circuit.cable.insulation === "oil-filled paper" ? "dielectric" : undefined;
}

function meanRise(kind: "dielectric" | "oil", { long: { loop, modes } }: Response, p: number, t: number): number {
  return stepRise(kind === "oil" ? oilMean(loop, modes) : dielectricMean(loop, modes, p), t);
}

/** The cable at any number of hours after its current steps from `preload` to `current`. */
export function afterStep(
  transient: Transient,
  current: number,
  preload: number,
  energised: boolean,
): (hours: number) => Instant {
  if (!energised && preload > 0) refuse("preload", `is ${preload} A, but the cable is not energised before the step`);
  const { rated, response } = transient;
  const { circuit, governing } = rated;
  const { n, Wd } = governing;
  const Wc = n * governing.R * (current * current - preload * preload);
  const stepper = new Stepper(transient);
  const switching = energised ? undefined : transient.dielectric();
  const heated = circuit.installation.heating[rated.states.indexOf(governing)].reduce(
    (sum, T) => sum + T,
    governing.localT4,
  );
  const dielectricRise = switching ? internalDielectricRise(governing) + n * Wd * heated : 0;
  const dielectricAt = (t: number): number => (switching ? (dielectricRise * switching.at(t)) / switching.steady : 0);
  const kind = averaged(transient);
  const { x } = response.constants;
  const pd = (circuit.input.voltage ?? 0) > PD_VOLTAGE ? vanWormerDielectric(x) : vanWormer(x);
  return (hours) => {
    const t = 3600 * hours;
    stepper.settle(preload, -dielectricRise);
    const start = stepper.temperature;
    const rise = Wc * response.at(t);
    const fromVoltage = kind && switching ? 0.5 * n * Wd * meanRise(kind, switching, pd, t) : 0;
    return {
      rise,
      corrected: correctedRise(
        rise,
        Wc * response.steady,
        METAL_HEAT[circuit.cable.conductor.metal].beta as number,
        start,
      ),
      temperature: stepper.hold(current, t, (time) => dielectricAt(time) - dielectricRise),
      pastCritical: stepper.pastCritical,
      dielectric: switching && dielectricAt(t),
      mean: kind && hours > 1 ? Wc * meanRise(kind, response, vanWormer(x), t) + fromVoltage : undefined,
    };
  };
}
