/**
 * What a circuit may carry within its limits, by stepping. Each answer is the lower of two: on the response of
 * IEC 60853-2, and on the layered model's, which is hotter round lossy sheaths, in large ducts and in poor banks.
 */
import { attempt, InputError } from "../../findings";
import { highestWithin } from "../../numerics/highest-within";
import { finish, type Work } from "../../numerics/work";
import { highest } from "../../standards/iec60853-2/cyclic";
import { MOST_OVERLOAD, SHORTEST_HOURS } from "../../standards/iec60853-2/emergency";
import { finerStepper } from "./finer";
import { follow, type History, rootMeanSquare } from "./history";
import type { Transient } from "./response";
import { OVERSHOOT, Stepper } from "./stepper";

export interface Answer {
  value: number;
  /** What the standard's response alone allows. */
  standard: number;
  /** It is 2.5 times the rating, beyond which the methods do not hold. */
  capped?: boolean;
}

/** K. An answer leaves the conductor no further under its limit than this. */
const TOLERANCE = 0.005;
/** A preload copied from a rounded rating may stand this much (K) over the limit. */
export const ROUNDED_PRELOAD = 0.1;

/** A stepper, and how far (K) it now stands over the conductor's limit, or over that of soil that must stay moist. */
interface Trial {
  stepper: Stepper;
  excess: () => number;
}

function trials(transient: Transient, limit: number): Trial[] {
  const moist = transient.rated.circuit.installation.drying?.mode === "avoid";
  // The layered model errs hot by about a kelvin where the standard is right, and should not govern there.
  return [new Stepper(transient), finerStepper(transient)].map((stepper, finer) => ({
    stepper,
    excess: () => Math.max(stepper.temperature - limit, moist ? stepper.pastCritical : -Infinity) - finer * OVERSHOOT,
  }));
}

/** The resistance grows with the temperature; this makes an excess nearly linear in the square of the current. */
const straightened = (excess: number): number => (excess === Infinity ? excess : excess / (1 + excess / 330));

/** The stepper refuses a load that takes it far beyond any limit. */
function* unlessRunaway(work: Work<number>): Work<number> {
  try {
    return straightened(yield* work);
  } catch (error) {
    if (error instanceof InputError) return Infinity;
    throw error;
  }
}

/** The highest current at which `run` finds no excess in either trial. */
function* safest(
  { rated, jouleRise }: Transient,
  both: Trial[],
  run: (trial: Trial, current: number) => Work<number>,
): Work<Answer> {
  const found: number[] = [];
  let [most, guess] = [MOST_OVERLOAD ** 2, 1.5];
  for (const trial of both) {
    const excess = (square: number): Work<number> => unlessRunaway(run(trial, Math.sqrt(square) * rated.current));
    most = guess = yield* highestWithin(excess, { guess, most, atZero: straightened(-jouleRise) }, TOLERANCE);
    found.push(Math.sqrt(most) * rated.current);
  }
  return { value: found[1], standard: found[0], capped: most === MOST_OVERLOAD ** 2 };
}

/** The highest peak to which a record may be scaled. With no `preload` it starts from its own r.m.s., scaled too. */
export function peakRating(transient: Transient, history: History, preload: number | undefined): Work<Answer> {
  const [peak, rms] = [highest(history.currents), rootMeanSquare(history)];
  const both = trials(transient, transient.rated.circuit.limit);
  return safest(transient, both, function* ({ stepper, excess }, current) {
    const scale = current / peak;
    let most = -Infinity;
    yield* follow(stepper, history, { preload: preload ?? scale * rms, scale }, (index) => {
      if (index > 0) most = Math.max(most, excess());
    });
    return most;
  });
}

export interface Outlook {
  /** The conductor (°C) at the record's end, and whether it or the soil is then past its limit. */
  start: number;
  over: boolean;
  /** Soil that is to stay moist passed its critical temperature during the record. */
  dried: boolean;
  /** The current that may flow from then on. `ambient` is as in a History, at a time after the end. */
  headroom(hours: number, ambient?: (hours: number) => number): Answer;
}

/** The limit is kept from ten minutes on, so that a conductor that is over it now is given that long to cool. */
export function* outlook(transient: Transient, history: History, preload: number, limit: number): Work<Outlook> {
  const both = trials(transient, limit);
  let past = -Infinity;
  const [{ stepper: standard }, { stepper: finer }] = both;
  yield* follow(standard, history, { preload }, () => (past = Math.max(past, standard.pastCritical)));
  yield* follow(finer, history, { preload }, () => undefined);
  const restore = new Map(both.map((trial) => [trial, trial.stepper.save()]));
  return {
    start: standard.temperature,
    dried: transient.rated.circuit.installation.drying?.mode === "avoid" && past > ROUNDED_PRELOAD,
    over: both[0].excess() > ROUNDED_PRELOAD,
    headroom(hours, ambient) {
      // eslint-disable-next-line require-yield -- a few dozen steps need no pause
      const run = function* (trial: Trial, current: number): Work<number> {
        restore.get(trial)?.();
        let most = -Infinity;
        for (let [from, to] = [0, Math.min(SHORTEST_HOURS, hours)]; from < hours;) {
          if (ambient) trial.stepper.ambient = ambient(to);
          trial.stepper.hold(current, 3600 * (to - from));
          most = Math.max(most, trial.excess());
          // A yearly wave is looked at every week, for two years.
          [from, to] = [to, Math.min(2 * to, ambient && to < 17_520 ? to + 168 : Infinity, hours)];
        }
        return most;
      };
      return finish(safest(transient, both, run));
    },
  };
}

/** h. The time to the limit is sought between a few milliseconds and a thousand years, to a part in 10⁵. */
const [SOONEST, LATEST, HALVINGS] = [1e-6, 1e7, 22];

/** The hours for which `current` may follow a steady `preload`: Infinity if the limit is never reached. */
export function timeToLimit(transient: Transient, current: number, preload: number, limit: number): Answer {
  const [standard, finer] = trials(transient, limit).map(({ stepper, excess }) => {
    const after = (hours: number): number => {
      stepper.settle(preload);
      return attempt(() => stepper.hold(current, 3600 * hours)) instanceof InputError ? Infinity : excess();
    };
    if (after(0) > ROUNDED_PRELOAD) return 0;
    if (current <= preload || after(LATEST) <= TOLERANCE) return Infinity;
    let [low, high] = [SOONEST, LATEST];
    for (let count = 0; count < HALVINGS; count++) {
      const middle = Math.sqrt(low * high);
      if (after(middle) > 0) high = middle;
      else low = middle;
    }
    return low === SOONEST ? 0 : low;
  });
  return { value: Math.min(standard, finer), standard };
}
