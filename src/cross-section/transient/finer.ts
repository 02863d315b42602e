/** The layered model as a step response, so that a whole record can be stepped on it as on the standard's. */
import { attainment } from "../../standards/iec60853-2/two-loop";
import { layeredModel, outsideOf } from "./layered";
import type { Curve } from "./modes";
import type { Transient } from "./response";
import type { Run } from "./shells";
import { Stepper } from "./stepper";

/** Each half decade of time is a run of this many steps. */
const STEPS = 64;
/** s. By now only the far ground is warming, where the two models agree. */
const LATEST = 1e8;

function layeredCurve(transient: Transient): Curve {
  const { rated, response } = transient;
  const model = layeredModel(transient, false);
  const [cold] = model(0, [0], 1);
  const scale = response.steady / (rated.governing.conductorTemperature - cold);
  const held = new Array<number>(STEPS).fill(rated.current);
  const runs: number[][] = [];
  return {
    steady: response.steady,
    at(t) {
      if (t > LATEST) return response.at(t);
      const half = Math.ceil(2 * Math.log10(t) - 1e-9);
      const dt = 10 ** (half / 2) / STEPS;
      const run = (runs[half] ??= model(0, held, dt));
      const k = Math.min(Math.floor(t / dt), STEPS - 1);
      return scale * (run[k - 1] + (run[k] - run[k - 1]) * (t / dt - k) - cold);
    },
  };
}

export function finerStepper(transient: Transient): Stepper {
  const { constants, long, steady } = transient.response;
  const outside = outsideOf(transient);
  return new Stepper(transient, {
    conductor: layeredCurve(transient),
    ground: { steady: long.soil, at: (t) => constants.qa * attainment(long.modes, t) * outside.at(t) },
    // Sheaths and armour lose as much round a cold conductor as round a hot one.
    following: (constants.T1 + (steady - constants.T1) / constants.qa) / steady,
  });
}

/** The finer model for a few steps. Its shells know no dry zone, so in soil that dries their response is stepped. */
export function finerModel(transient: Transient): Run {
  if (transient.rated.circuit.installation.drying?.mode !== "partial") return layeredModel(transient);
  const stepper = finerStepper(transient);
  return (preload, currents, dt) => {
    stepper.settle(preload);
    return currents.map((current) => stepper.hold(current, dt));
  };
}
