/** From what is typed to a circuit's inputs and its rating. */
import { resolve, resolvePartly } from "../../cross-section/inputs/resolve";
import { CIRCUIT_LABELS, type CircuitInput, type Label } from "../../inputs/labels";
import { assess } from "../../study/assess/assess";
import { finish } from "../../numerics/work";
import { applies } from "../../inputs/resolved/applies";
import { ALL_PURPOSES } from "../../study/results";
import { studyOf } from "../../study/rating/study";
import { attempt, InputError } from "../../findings";
import { readTyped } from "../components/read-typed";
import type { Texts } from "../components/typed";
import { type Form, only } from "./form";
import { type Rated, ratedOf } from "./rated";

/** Dropping one input can leave another with nothing to apply to, so this repeats until none goes. */
function applicable(input: CircuitInput): Pick<Form, "input" | "whole"> {
  const whole = resolvePartly(input);
  const kept = only(input, (label) => applies(label, whole));
  return Object.keys(kept).length === Object.keys(input).length ? { input, whole } : applicable(kept);
}

export function readForm(texts: Texts): Form {
  const { values, faults } = readTyped(CIRCUIT_LABELS, texts);
  const { input, whole } = applicable(values);
  return { input, whole, faults: only(faults, (label) => applies(label, whole)) };
}

/** Throws InputError. */
export function rateInput(input: CircuitInput): Rated {
  const study = finish(studyOf(resolve(input)));
  // The tab's sections give every kind of result.
  return ratedOf(input, study, finish(assess(study, { purposes: ALL_PURPOSES })).findings);
}

export interface Outcome extends Form {
  rated?: Rated;
  /** A refusal that belongs to no field on show. */
  refusal?: string;
}

export function outcomeOf(texts: Texts): Outcome {
  const form = readForm(texts);
  if (Object.keys(form.faults).length > 0) return form;
  const rated = attempt(() => rateInput(form.input));
  if (!(rated instanceof InputError)) return { ...form, rated };
  const { label, message } = rated;
  const onShow = Object.hasOwn(CIRCUIT_LABELS, label) && applies(label as Label, form.whole);
  return onShow ? { ...form, faults: { [label]: message } } : { ...form, refusal: message };
}
