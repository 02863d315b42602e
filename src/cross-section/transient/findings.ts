/** Findings about a response in time, whatever is asked of it. */
import { defineNote, defineWarning, type Finding } from "../../findings";
import { finerModel } from "./finer";
import { LAYERED_MARGIN } from "./layered";
import type { Transient } from "./response";
import { Stepper } from "./stepper";

const printedDuct = defineWarning(
  "printed-duct-capacity",
  () =>
    "Cables may run tens of kelvin hotter than shown: duct capacity is printed, and equation 4-23 of IEC 60853-2 overrates cables in ducts. It is for audits only.",
  "duct capacity",
);

const regionsInTime = defineNote(
  "regions-warm-as-uniform",
  () =>
    "The ground is taken to warm as uniform soil does, to the steady rise of its soil regions. A finer model checks that.",
  "soil regions",
);

export function transientFindings({ response: { constants }, rated: { circuit } }: Transient): Finding[] {
  return [
    ...(constants.type === "e" && constants.printedDuct ? [printedDuct()] : []),
    ...(circuit.installation.field && circuit.input["soil regions"] ? [regionsInTime()] : []),
  ];
}

const soilDriesAtOnce = defineNote(
  "soil-dries-at-once",
  () => "To be safe, the soil is taken to dry at once at its critical temperature, and never to wet again.",
  "drying",
);

const soilPassesCritical = defineWarning(
  "soil-passes-critical",
  () => "The soil passes its critical temperature and dries out, so the true temperature is higher.",
  "drying",
);

const soilHeldMoist = defineNote(
  "soil-held-moist",
  () => "The soil is held to its critical temperature throughout, so that it stays moist.",
  "drying",
);

/** How a history or an emergency treats soil that may dry. `passed`: it reaches its critical temperature. */
export function dryingFindings({ rated }: Transient, passed = false): Finding[] {
  const { drying } = rated.circuit.installation;
  if (!drying) return [];
  if (drying.mode === "partial") return [soilDriesAtOnce()];
  return passed ? [soilPassesCritical()] : [soilHeldMoist()];
}

/** Whether the stepped temperature is too low at the end of `currents` after `preload`, each held for any of `steps` (s). */
export function steppingFindings(
  transient: Transient,
  preload: number,
  currents: number[],
  ...steps: number[]
): Finding[] {
  const [stepper, model] = [new Stepper(transient), finerModel(transient)];
  const shortfalls = steps.map((dt) => {
    stepper.settle(preload);
    for (const current of currents) stepper.hold(current, dt);
    return model(preload, currents, dt)[currents.length - 1] - stepper.temperature;
  });
  return shortfallFindings(Math.max(...shortfalls));
}

const hotterByFinerModel = defineWarning(
  "hotter-by-finer-model",
  ({ short }: { short: number }) =>
    `The cable may run ${short.toFixed(0)} K hotter than shown, by a finer model, layer by layer: IEC 60853-2 errs cold here.`,
);

/** `short` is how much hotter (K) the finer model is. */
export function shortfallFindings(short: number): Finding[] {
  if (!(short > LAYERED_MARGIN)) return [];
  return [hotterByFinerModel({ short })];
}
