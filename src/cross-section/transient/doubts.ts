/** Doubts about a response in time, whatever is asked of it. */
import { note } from "../../findings";
import { finerModel } from "./finer";
import { LAYERED_MARGIN } from "./layered";
import type { Transient } from "./response";
import { Stepper } from "./stepper";

const PRINTED_DUCT =
  "Cables may run tens of kelvin hotter than shown: duct capacity is printed, and equation 4-23 of IEC 60853-2 overrates cables in ducts. It is for audits only.";
const REGIONS = note(
  "The ground is taken to warm as uniform soil does, to the steady rise of its soil regions. A finer model checks that.",
);

export function transientWarnings({ response: { constants }, rated: { circuit } }: Transient): string[] {
  return [
    ...(constants.type === "e" && constants.printedDuct ? [PRINTED_DUCT] : []),
    ...(circuit.installation.field && circuit.input["soil regions"] ? [REGIONS] : []),
  ];
}

/** How a history or an emergency treats soil that may dry. `passed`: it reaches its critical temperature. */
export function dryingWarnings({ rated }: Transient, passed = false): string[] {
  const { drying } = rated.circuit.installation;
  if (!drying) return [];
  if (drying.mode === "partial")
    return [note("To be safe, the soil is taken to dry at once at its critical temperature, and never to wet again.")];
  return passed
    ? ["The soil passes its critical temperature and dries out, so the true temperature is higher."]
    : [note("The soil is held to its critical temperature throughout, so that it stays moist.")];
}

/** Whether the stepped temperature is too low at the end of `currents` after `preload`, each held for any of `steps` (s). */
export function steppingWarnings(
  transient: Transient,
  preload: number,
  currents: number[],
  ...steps: number[]
): string[] {
  const [stepper, model] = [new Stepper(transient), finerModel(transient)];
  const shortfalls = steps.map((dt) => {
    stepper.settle(preload);
    for (const current of currents) stepper.hold(current, dt);
    return model(preload, currents, dt)[currents.length - 1] - stepper.temperature;
  });
  return shortfallWarnings(Math.max(...shortfalls));
}

/** `short` is how much hotter (K) the finer model is. */
export function shortfallWarnings(short: number): string[] {
  if (!(short > LAYERED_MARGIN)) return [];
  return [
    `The cable may run ${short.toFixed(0)} K hotter than shown, by a finer model, layer by layer: IEC 60853-2 errs cold here.`,
  ];
}
