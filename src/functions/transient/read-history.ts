/** From a record and a circuit's inputs to what is stepped: the arguments that IEC_PROFILE and its kin share. */
import type { Grid } from "../../cells/cell";
import { readLabelled, refuseSweep } from "../../cells/labelled";
import { Labels } from "../../cells/labels";
import { readAmbients, takeAmbients } from "../../cells/record/ambients";
import { LOAD_UNIT_LABEL, RECORD_LABELS } from "../../cells/record/labels";
import { checkUnit } from "../../cells/record/loads";
import { type LoadRecord, readingRecord } from "../../cells/record/record";
import { refuseOrder } from "../../cells/record/stamps";
import { resolve } from "../../cross-section/inputs/resolve";
import { phaseCurrent, type Solution } from "../../cross-section/solver/solution";
import { feltAmbient, type History, OWN_RMS } from "../../cross-section/transient/history";
import { LARGEST_PART } from "../../cross-section/transient/load";
import type { Transient } from "../../cross-section/transient/response";
import { seasonOf } from "../../cross-section/transient/season";
import { defineNote, defineWarning, figure, ignoreWarnings, needed, refuse, type Warn } from "../../findings";
import { CIRCUIT_LABELS } from "../../inputs/labels";
import { currentOf, type Power } from "../../inputs/resolved/power";
import { type Given, list, number, type Specs } from "../../inputs/spec";
import type { Work } from "../../numerics/work";
import { highest } from "../../standards/iec60853-2/cyclic";
import { studyOf } from "../../study/rating/study";
import type { Weather } from "../../study/transient/record";
import type { Context } from "../runtime/declaration";

/** The labels that a record adds to a circuit's, or widens. */
export const RECORD_INPUTS = {
  ...RECORD_LABELS,
  ...LOAD_UNIT_LABEL,
  ambient: {
    ...CIRCUIT_LABELS.ambient,
    help: "One temperature, a column beside the times, or with ambient amplitude the year's mean.",
    aliases: [...CIRCUIT_LABELS.ambient.aliases, "mean ambient", "ambient mean"],
    released: { except: ["mean ambient", "ambient mean"] },
  },
  "ambient amplitude": number("K", [0.1, 40], "How far the ground's surface swings about its mean through the year.", {
    aliases: ["amplitude", "yearly amplitude", "annual amplitude"],
  }),
  "warmest day": number("", [1, 366], "The day of the year on which the surface is warmest: 1 is 1 January."),
  preload: {
    ...CIRCUIT_LABELS.preload,
    help: 'The steady current before the record, a part of the rating, or "record" for its own r.m.s.',
    named: { record: OWN_RMS, rms: OWN_RMS },
  },
};

export const HISTORY_LABELS = { ...CIRCUIT_LABELS, ...RECORD_INPUTS };
type HistoryInput = Given<typeof HISTORY_LABELS>;

export const RECORD_PARAMETERS = {
  times: list(number("h", [-1e7, 1e7], "Hours, dates or timestamps, oldest or newest first."), { raw: true }),
  currents: list(
    number(
      "A",
      [0, 100_000],
      "The load from each time on, or one for them all; or three phases. A heading may give kA, kW, MW or MVA.",
    ),
    { raw: true },
  ),
};

export const powerOf = ({ unit }: LoadRecord): Power | undefined =>
  unit?.kind === "kW" ? { "active power": 1 } : unit?.kind === "kVA" ? { "apparent power": 0.001 } : undefined;

const recordInParts = defineWarning(
  "record-in-parts",
  ({ name, unit, rating }: { name: string; unit: string; rating: number }) =>
    `${name} is in ${unit}, taken as parts of the cable's continuous rating, ${figure(rating)} A.`,
  "load unit",
);

const recordUnit = defineWarning(
  "record-unit",
  ({ name, peak }: { name: string; peak: number }) =>
    `${name} reaches only ${figure(peak)} A. If it is in kA, MW or parts of the rating, give "load unit".`,
  "load unit",
);

/** The phase's amperes for each unit of the record. */
export function amperesEach(record: LoadRecord, rated: Solution, warn: Warn, name = "currents"): number {
  checkUnit(record, name, warn);
  const { unit, values } = record;
  const [power, rating] = [powerOf(record), phaseCurrent(rated)];
  if (power) return currentOf(rated.circuit.input, power, name, warn);
  switch (unit?.kind) {
    case "pu":
      warn(recordInParts({ name, unit: unit.word, rating }));
      return rating;
    case "other":
      return refuse(name, `is in ${unit.word}; wanted A, kA, kW, MW or MVA`);
    default: {
      const peak = unit || warn === ignoreWarnings ? 0 : highest(values);
      if (peak > 0 && peak <= Math.max(LARGEST_PART, rating / 100)) warn(recordUnit({ name, peak }));
      return 1;
    }
  }
}

/** The circuit is rated at a column's mean, about which the column then varies. */
export const meanOf = (values: readonly number[]): number => values.reduce((sum, one) => sum + one, 0) / values.length;

const yearlyWaveFromJanuary = defineNote(
  "yearly-wave-from-january",
  () => "The times are no dates, so for the yearly wave hour 0 starts 1 January.",
  "times",
);

export function weatherOf(transient: Transient, record: LoadRecord, column: number[] | undefined, warn: Warn): Weather {
  const { circuit } = transient.rated;
  const { "ambient amplitude": amplitude, "warmest day": day }: HistoryInput = circuit.input.given;
  if (amplitude === undefined && day === undefined) return { ambients: column, season: undefined, later: undefined };
  if (column) refuse("ambient", "is a column, and its yearly wave is given too; keep one of them");
  const season = seasonOf(
    transient,
    needed(amplitude, "ambient amplitude", "with warmest day"),
    needed(day, "warmest day", "with ambient amplitude"),
  );
  const { hours, start, dayUnsure } = record;
  if (dayUnsure) refuseOrder();
  if (start === undefined) warn(yearlyWaveFromJanuary());
  const from = start === undefined ? 0 : start - Date.UTC(new Date(start * 36e5).getUTCFullYear(), 0) / 36e5;
  return {
    ambients: hours.map((hour) => circuit.installation.ambient + season.at(from + hour)),
    season,
    later: (after) => season.at(from + hours[hours.length - 1] + after),
  };
}

/** `each` is the phase's amperes for each unit of the record. */
export function historyOf(
  transient: Transient,
  { hours, values }: LoadRecord,
  each: number,
  { ambients }: Weather,
): History {
  const size = each / transient.rated.circuit.scale;
  return {
    hours,
    currents: size === 1 ? values : values.map((value) => value * size),
    ambient: ambients && feltAmbient(transient, hours, ambients),
  };
}

export interface Call<Input> {
  input: Input;
  record: LoadRecord;
  transient: Transient;
  weather: Weather;
}

/** `specs` is HISTORY_LABELS, with any more of the function's own. */
export function* readCall<S extends Specs & typeof HISTORY_LABELS>(
  { times, currents }: { times: Grid; currents: Grid },
  specs: S,
  context: Context,
): Work<Call<Given<S> & HistoryInput>> {
  const { origin, warn } = context;
  const labels = Labels.of(specs);
  const { rest, column } = takeAmbients(context.rest, labels);
  const { values, sweeps } = readLabelled(rest, { labels, origin, warn });
  sweeps.forEach(refuseSweep);
  const given: HistoryInput = values;
  const reader = { name: "currents", options: given, origin, warn };
  const record = yield* readingRecord(times, currents, reader);
  const ambients = column && (yield* readAmbients(column, record, reader));
  // What conditions supply may follow the ambient, so they come after it.
  const input = resolve(ambients ? { ...given, ambient: meanOf(ambients) } : given);
  const { transient } = yield* studyOf(input);
  return { input: values as Given<S>, record, transient, weather: weatherOf(transient, record, ambients, warn) };
}
