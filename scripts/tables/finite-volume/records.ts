/** How hot the finite-volume model gets at what is found by stepping a record. */
import { resolve } from "../../../src/cross-section/inputs/resolve";
import { crossSectionOf } from "../../../src/cross-section/placing/cross-section";
import { equalRating } from "../../../src/cross-section/solver/loaded";
import type { CircuitInput } from "../../../src/inputs/labels";
import { emergencyLimit } from "../../../src/cross-section/transient/emergency";
import { followGroup, ownTransient } from "../../../src/cross-section/transient/group-history";
import { type History, rootMeanSquare } from "../../../src/cross-section/transient/history";
import { outlook, peakRating, timeToLimit } from "../../../src/cross-section/transient/limits";
import type { Transient } from "../../../src/cross-section/transient/response";
import type { Run } from "../../../src/cross-section/transient/shells";
import { Stepper } from "../../../src/cross-section/transient/stepper";
import { finish } from "../../../src/numerics/work";
import { pairModel } from "./model";

export interface RecordMargin {
  kind: "peak" | "headroom" | "time" | "group";
  hours: number;
  /** K by which the model is hotter than the limit, or than a group's stepped peak. */
  over: number;
}

export interface Duty {
  /** Parts of the rating, and of the peak. */
  preload: number;
  night: number;
  peakHours: number;
}

/** The model's steps in an hour. */
const AN_HOUR = 24;
/** Three days whose peaks differ; the last ends with its peak. */
const DAYS = [0.8, 1, 0.9];

function recordOf({ night, peakHours }: Duty, peak: number, late = 0): History {
  const hours = Array.from({ length: 24 * DAYS.length + 1 }, (_, hour) => hour);
  const part = (hour: number): number =>
    (hour + late) % 24 >= 24 - peakHours ? DAYS[Math.floor(hour / 24) % 3] : night;
  return { hours, currents: hours.map((hour) => peak * part(hour)) };
}

const held = (current: number, steps: number): number[] => new Array<number>(steps).fill(current);
const finely = ({ currents }: History, each = AN_HOUR): number[] =>
  currents.slice(0, -1).flatMap((one) => held(one, each));

export function recordMargins(transient: Transient, model: Run, duty: Duty): RecordMargin[] {
  const { current, circuit } = transient.rated;
  const [limit, preload, dt] = [emergencyLimit(transient), duty.preload * current, 3600 / AN_HOUR];
  const scaled = recordOf(duty, finish(peakRating(transient, recordOf(duty, 1), undefined)).value);
  const peak = Math.max(...model(rootMeanSquare(scaled), finely(scaled), dt));

  const record = recordOf(duty, 0.9 * current, 6);
  const ahead = finish(outlook(transient, record, preload, limit));
  const headrooms = [1, 4, 24].map((hours): RecordMargin => {
    const steps = hours * AN_HOUR;
    const temperatures = model(preload, [...finely(record), ...held(ahead.headroom(hours).value, steps)], dt);
    return { kind: "headroom", hours, over: Math.max(...temperatures.slice(-steps)) - limit };
  });

  const times = [1.2, 1.5, 2.2].flatMap((multiple): RecordMargin[] => {
    const hours = timeToLimit(transient, multiple * current, preload, limit).value;
    if (hours > 100) return [];
    return [{ kind: "time", hours, over: model(preload, held(multiple * current, 300), 12 * hours)[299] - limit }];
  });
  return [{ kind: "peak", hours: duty.peakHours, over: peak - circuit.limit }, ...headrooms, ...times];
}

/** For an input of two circuits in the ground: each with a record of its own, the second's peak six hours earlier. */
export function groupMargins(input: CircuitInput, duty: Duty): RecordMargin[] {
  const apart = input["circuit spacing"];
  if (input.circuits !== 2 || typeof apart !== "number") return [];
  const one = resolve({ ...input, circuits: 1, "circuit spacing": undefined });
  const group = finish(crossSectionOf([-apart / 2, apart / 2].map((x) => ({ x, input: one }))));
  const rating = finish(equalRating(group));
  const loaded = [1.2, 0.8].map((part, i) => ({
    name: "",
    stepper: new Stepper(finish(ownTransient(group, i))),
    history: recordOf(duty, part * rating, 6 * i),
    preload: duty.preload * part * 0.8 * rating,
  }));
  const stepped = finish(followGroup(group, loaded));
  const { rated } = loaded[0].stepper.transient;
  const { states, governing } = rated;
  const row = group.heating[states.indexOf(governing)].slice(states.length);
  const mutual = row.reduce((sum, T, k) => sum + T * states[k].W, 0) / governing.W;
  const modelled = pairModel(rated, group.circuits[1].installation, mutual)(
    loaded.map(({ preload }) => preload),
    loaded.map(({ history }) => finely(history, AN_HOUR / 3)),
    10_800 / AN_HOUR,
  );
  return stepped.map((own, i) => ({
    kind: "group",
    hours: duty.peakHours,
    over: Math.max(...modelled[i]) - Math.max(...own.slice(1)),
  }));
}
