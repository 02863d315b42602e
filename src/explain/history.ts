/** Steps for what is found by stepping a record. They follow those of the continuous rating, which the response rests on. */
import { emergencyLimit } from "../cross-section/transient/emergency";
import { hoursOver } from "../cross-section/transient/history";
import type { Answer } from "../cross-section/transient/limits";
import type { Transient } from "../cross-section/transient/response";
import type { Stepped } from "../study/transient/record";
import { circuitWorking } from "./circuit";
import type { Explanation } from "./step";
import { answerSteps, dryingStep, responseSteps, SCALE, STEPPED } from "./transient";
import type { Quantity, Working } from "./working";

const WAVE = "conduction in a half-space (derived)";

function begin(transient: Transient, preload: number): Working {
  const w = circuitWorking(transient.rated);
  responseSteps(w, transient);
  dryingStep(w, transient);
  w.result(["I_before", "One conductor's steady current beforehand", "A"], preload, "preload, or the record's r.m.s.");
  return w;
}

function recordSteps({ transient, season, history: { hours, ambient }, preload }: Stepped): Working {
  const w = begin(transient, preload);
  w.result(["samples", "Samples in the record", ""], hours.length, "the record");
  w.result(["span", "Its length", "h"], hours[hours.length - 1] - hours[0], "the record");
  if (season) {
    w.input(["swing", "ambient amplitude", "K"], season.surface);
    w.input(["warmest_day", "warmest day", ""], season.warmestDay);
    w.step(
      ["z_year", "Depth at which the yearly wave falls to 1/e", "m"],
      WAVE,
      "SQRT(soil_diffusivity*365.2425*86400/PI())",
      season.damping,
    );
    w.result(["z_cable", "Depth of the circuit", "m"], transient.rated.circuit.installation.depth / 1000, "geometry");
    w.step(
      ["swing_L", "The wave's amplitude at the cable", "K"],
      WAVE,
      "swing*EXP(0-z_cable/z_year)",
      season.amplitude,
    );
    w.step(["late_L", "Days by which it is late there", ""], WAVE, "365.2425*z_cable/z_year/(2*PI())", season.lag);
  } else if (ambient) {
    w.result(["ambient_rule", "The ambient above", ""], "is the mean of a column", "the record");
  }
  return w;
}

const finished = (w: Working, { rated }: Transient, title: string): Explanation =>
  w.finish(title, [], rated.circuit.edition.title);

/** One conductor's current, and the phase's if that differs. */
function currentSteps(w: Working, { rated }: Transient, [symbol, name, unit]: Quantity, answer: Answer): void {
  answerSteps(w, [symbol, name, unit], answer);
  const { scale } = rated.circuit;
  if (scale !== 1) w.step([`${symbol}_phase`, `${name}, of the phase`, unit], SCALE, `${symbol}*${scale}`);
}

export function profileSteps(stepped: Stepped, temperatures: number[], peakAt: number): Explanation {
  const { transient, history } = stepped;
  const w = recordSteps(stepped);
  const over = hoursOver(history.hours, temperatures, transient.rated.circuit.limit);
  w.result(["t_over", "Time over the limit", "h"], over, STEPPED);
  w.result(["t_peak", "When the conductor is hottest", "h"], history.hours[peakAt], STEPPED);
  w.result(["theta_highest", "Its temperature then", "°C"], temperatures[peakAt], STEPPED);
  return finished(w, transient, "Temperature through a record");
}

export function peakSteps(stepped: Stepped, answer: Answer): Explanation {
  const w = recordSteps(stepped);
  currentSteps(w, stepped.transient, ["I_record", "Highest peak of the record", "A"], answer);
  return finished(w, stepped.transient, "Rating for a record");
}

function limitStep(w: Working, transient: Transient): void {
  if (!w.find("emergency_temperature"))
    w.input(["emergency_temperature", "emergency temperature", "°C"], emergencyLimit(transient), "default");
}

export function headroomSteps(stepped: Stepped, start: number, hours: number, answer: Answer): Explanation {
  const w = recordSteps(stepped);
  limitStep(w, stepped.transient);
  w.input(["hours", "How long the current is to flow", "h"], hours);
  w.result(["theta_now", "Conductor at the record's end", "°C"], start, STEPPED);
  currentSteps(w, stepped.transient, ["I_headroom", "Current that may flow", "A"], answer);
  return finished(w, stepped.transient, "Headroom");
}

export function timeSteps(transient: Transient, current: number, preload: number, answer: Answer): Explanation {
  const w = begin(transient, preload);
  limitStep(w, transient);
  w.result(["I_after", "One conductor's current from then on", "A"], current, "current");
  const quantity = ["t_limit", "Time to the limit", "h"] as const;
  if (answer.value === Infinity) w.result(quantity, "never", STEPPED);
  else answerSteps(w, quantity, answer);
  return finished(w, transient, "Time to the limit");
}
