/** What to ask of the user about a schedule. An answer holds for every row, so one that could wrong a row is not asked. */
import { missingInputs } from "../../inputs/resolved/all-missing";
import { CIRCUIT_LABELS, type CircuitInput, type Label, PART_LABELS } from "../../inputs/labels";
import { applies } from "../../inputs/resolved/applies";
import { hasPower, workingVoltage } from "../../inputs/resolved/power";
import { attempt, causeOf, ignoreWarnings, InputError } from "../../findings";
import { layersNeeded, nameLacks } from "../../designation/products/product";
import { missingInput } from "../../inputs/resolved/missing";
import { Resolved } from "../../inputs/resolved/resolved";

/** A kind of row: its completed inputs, or why it has none, and how many circuits are of it. */
export interface Read {
  read: Resolved | InputError;
  count: number;
}

export const OF_CONDITIONS: readonly Label[] = ["depth", "soil resistivity", "ambient"];
const FIRST: readonly Label[] = ["installation", "conditions"];

const isOfCable = (label: Label): boolean => label === "voltage" || PART_LABELS.includes(label);
const inputsOf = (rows: Read[]): Resolved[] => rows.flatMap(({ read }) => (read instanceof InputError ? [] : read));

/** The errors that an answer would mend. */
const NEEDS = [missingInput, nameLacks, layersNeeded];

function lackedBy({ read }: Read): Label[] {
  if (read instanceof InputError)
    return read.label in CIRCUIT_LABELS && NEEDS.some((kind) => kind.is(causeOf(read.finding)))
      ? [read.label as Label]
      : [];
  const missing = missingInputs(read);
  if (!missing.includes("insulation thickness") || read.cores !== undefined) return missing;
  // With its number of cores, a size and an insulation make a standard cable.
  return ["cores", ...missing.filter((label) => label !== "insulation thickness" && label !== "formation")];
}

/** How many circuits lack each label. A cable's own fact counts only if no row has it, as it would override them all. */
export function lackingIn(rows: Read[]): Map<Label, number> {
  const lacking = new Map<Label, number>();
  for (const row of rows) for (const label of lackedBy(row)) lacking.set(label, (lacking.get(label) ?? 0) + row.count);
  const inputs = inputsOf(rows);
  for (const label of lacking.keys())
    if (isOfCable(label) && inputs.some((input) => input[label] !== undefined)) lacking.delete(label);
  return lacking;
}

const hasOwnVoltage = (input: Resolved): boolean =>
  typeof attempt(() => workingVoltage(input, "load", ignoreWarnings)) === "number";
const isUnconverted = (input: Resolved): boolean => hasPower(input) && input.load === undefined;

/** A rating can do without these, but they often decide it, or whether its load can be checked. */
const WORTH_ASKING: Readonly<Partial<Record<Label, (input: Resolved) => boolean>>> = {
  circuits: (input) => input.installation !== undefined && !("trench" in input.given && input.given.trench),
  "circuit spacing": () => true,
  spacing: ({ formation = "" }) => /flat|two/.test(formation),
  "cables per duct": ({ cores = 1 }) => cores === 1,
  "tunnel diameter": (input) => input["tunnel width"] === undefined,
  "power factor": (input) => isUnconverted(input) && input["active power"] !== undefined,
};

function worthAsking(rows: Read[]): Label[] {
  const inputs = inputsOf(rows);
  const labels = (Object.keys(WORTH_ASKING) as Label[]).filter((label) =>
    inputs.some((input) => input[label] === undefined && applies(label, input) && WORTH_ASKING[label]?.(input)),
  );
  // One supply voltage serves only cables of one class, none of which has a voltage of its own.
  const isOneSystem = inputs.every((input) => input.voltage === inputs[0].voltage && !hasOwnVoltage(input));
  return isOneSystem && inputs.some(isUnconverted) ? [...labels, "supply voltage"] : labels;
}

/**
 * The labels to ask for, in the order of the form, and the answers to them. Each follows from the answers before it, so
 * one that no row needs any longer is dropped, unless it is among `kept`.
 */
export function questions(
  rowsAt: (site: CircuitInput) => Read[],
  answers: CircuitInput,
  kept: readonly Label[],
): { asked: Label[]; site: CircuitInput } {
  const asked = new Set<Label>();
  const site: Record<string, unknown> = {};
  /** Whether any of them has an answer. */
  function ask(labels: readonly Label[]): boolean {
    const fresh = labels.filter((label) => !asked.has(label));
    for (const label of fresh) asked.add(label);
    const answered = fresh.filter((label) => answers[label] !== undefined);
    for (const label of answered) site[label] = answers[label];
    return answered.length > 0;
  }
  for (;;) {
    const rows = rowsAt(site);
    const lacking = [...lackingIn(rows).keys()];
    // These two decide what else applies, so each is taken alone.
    const deciding = (["installation", "cores"] as const).some((label) => lacking.includes(label) && ask([label]));
    if (!deciding && !ask(lacking) && !ask(worthAsking(rows))) break;
  }
  if (OF_CONDITIONS.some((label) => asked.has(label))) ask(["conditions"]);
  ask(kept);
  const order = [...new Set([...FIRST, ...(Object.keys(CIRCUIT_LABELS) as Label[])])];
  return { asked: order.filter((label) => asked.has(label)), site };
}
