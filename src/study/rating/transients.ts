/** The findings of the cyclic and emergency ratings that a circuit's inputs describe. */
import { emergencyFindings } from "../../cross-section/transient/emergency";
import { cycleFindings } from "../../cross-section/transient/cyclic";
import { asWarning, attempt, type Finding, InputError } from "../../findings";
import { Study } from "./study";

export function dutyFindings(study: Study): Finding[] {
  const { "loss-load factor": mu, "emergency hours": hours } = study.input;
  // Neither is worked out among other circuits, nor for a layout of cables.
  if ((mu ?? hours) === undefined || study.crossSection.circuits.length > 1 || study.rated.circuit.parallel) return [];
  const cyclic = mu === undefined ? [] : attempt(() => cycleFindings([mu], study.cycle, study.transient));
  const emergency = hours === undefined ? [] : attempt(() => emergencyFindings(study.transient, study.emergency));
  return [
    ...(cyclic instanceof InputError ? [] : cyclic),
    ...(emergency instanceof InputError ? [asWarning(emergency)] : emergency),
  ];
}
