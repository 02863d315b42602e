/** From what is typed to a circuit's inputs and its rating. */
import { CIRCUIT_LABELS, type CircuitInput, type Label } from "../../inputs/labels";
import { applies } from "../../inputs/labels/applies";
import { RESULTS } from "../../study/results";
import { Study } from "../../study/rating/study";
import { purposesOf, unusedFindings } from "../../study/unused";
import { completeInput } from "../../designation/inputs";
import { attempt, InputError } from "../../findings";
import { readTyped } from "../components/read-typed";
import type { Texts } from "../components/typed";
import { type Form, only } from "./form";
import { type Rated, ratedOf } from "./rated";

function wholeOf(input: CircuitInput): CircuitInput {
  const whole = attempt(() => completeInput(input));
  return whole instanceof InputError ? input : whole;
}

/** Dropping one input can leave another with nothing to apply to, so this repeats until none goes. */
function applicable(input: CircuitInput): Pick<Form, "input" | "whole"> {
  const whole = wholeOf(input);
  const kept = only(input, (label) => applies(label, whole));
  return Object.keys(kept).length === Object.keys(input).length ? { input, whole } : applicable(kept);
}

export function readForm(texts: Texts): Form {
  const { values, faults } = readTyped(CIRCUIT_LABELS, texts);
  const { input, whole } = applicable(values);
  return { input, whole, faults: only(faults, (label) => applies(label, whole)) };
}

/** The tab's sections give every kind of result. */
const PURPOSES = purposesOf(Object.keys(RESULTS));

/** Throws InputError. */
export function rateInput(input: CircuitInput): Rated {
  const study = new Study(completeInput(input));
  return ratedOf(input, study.rated, [...study.findings(), ...unusedFindings(study.rated.circuit, PURPOSES)]);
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
