/** Lays the cable that a designation describes under the inputs that were given. */
import { type CircuitInput, LABEL_GROUPS, type Label } from "../inputs/labels";
import { sourceOf, SUPPLIED } from "../inputs/resolved/supplied";
import { attempt, defineNote, InputError, isSame } from "../findings";
import type { Description } from "./description";
import { Memo } from "../numerics/memo";
import { buildSheet, sizesOf } from "./products/build";
import type { Sheet } from "./products/sheet";
import { readName } from "./read-name";

const CABLE_GROUPS = ["Conductor", "Insulation", "Screen and sheath", "Cores", "Armour and coverings"];

/** The labels that describe the cable itself, from the conductor outward. */
export const CABLE_LABELS: readonly Label[] = LABEL_GROUPS.flatMap(({ title, labels }) =>
  CABLE_GROUPS.includes(title) ? labels : [],
);

/** Every label that building reads or supplies. */
export const DECIDING = new Set<string>([
  ...CABLE_LABELS,
  ...(["designation", "voltage", "supply voltage", "system", "frequency", "conditions"] satisfies Label[]),
  ...(["max temperature", "formation", "cables per phase", "phases", "lambda1"] satisfies Label[]),
]);

const LAYER_SIZES = CABLE_LABELS.filter((label) => /thickness$|^diameter over|wire diameter$/.test(label));

/** Among the sources, the mark of inputs whose cable is built already. */
const BUILT = "cable";

const names = new Memo<Description | InputError>();
const sheets = new Memo<Sheet | InputError>();

function orThrow<T>(result: T | InputError): T {
  if (result instanceof InputError) throw result;
  return result;
}

function descriptionOf({ designation, conditions }: CircuitInput): Description | InputError {
  if (designation !== undefined) return names.get([designation], () => attempt(() => readName(designation)));
  return { name: "", system: conditions === "NEC" ? "north american" : "loose" };
}

/** A size and an insulation with no layer's size. With some sizes and not others, one was forgotten. */
function isOutline(input: CircuitInput): boolean {
  if (input["insulation thickness"] !== undefined || !input.area || !input.insulation) return false;
  return (
    (input.cores ?? input.formation ?? input.armour) !== undefined &&
    LAYER_SIZES.every((label) => input[label] === undefined)
  );
}

type Laid = Pick<Sheet, "values" | "sources" | "findings">;

/** What was laid under the inputs, so that it can be taken away again. */
const LAID = Symbol("laid");

type WithLaid = CircuitInput & { [LAID]?: Laid };

function laidUnder(input: CircuitInput, laid: Laid): WithLaid {
  const { values, sources, findings } = laid;
  const earlier = input[SUPPLIED];
  const supplied = {
    sources: { ...earlier?.sources, ...sources, [BUILT]: "its standard" },
    findings: [...(earlier?.findings ?? []), ...findings],
  };
  return { ...input, ...values, [SUPPLIED]: supplied, [LAID]: laid };
}

/** What is built for the cable that the inputs name or outline. It is shared, so it must not be changed. */
export function cableSheet(input: CircuitInput): Sheet {
  const name = orThrow(descriptionOf(input));
  const given = Object.entries(input).filter(([label, value]) => value !== undefined && DECIDING.has(label));
  return orThrow(sheets.get(given.flat(), () => attempt(() => buildSheet(name, Object.fromEntries(given)))));
}

const onlyAName = defineNote(
  "only-a-name",
  () => "The designation is not a standard name, so the cable is as its other inputs describe it.",
  "designation",
);

/** The inputs with their cable built; the same object when there is nothing to build. */
export function withCable(input: CircuitInput): CircuitInput {
  if (input.designation === undefined && !isOutline(input)) return input;
  if (sourceOf(input, BUILT) !== undefined) return input;
  const described = (input["insulation thickness"] ?? input["diameter over insulation"]) !== undefined;
  return described && descriptionOf(input) instanceof InputError
    ? laidUnder(input, { values: {}, sources: {}, findings: [onlyAName()] })
    : laidUnder(input, cableSheet(input));
}

/** The values that were built for completed inputs, with their sources. */
export const builtValues = (input: WithLaid): Laid | undefined => input[LAID];

/** Whether the cable of completed inputs was built to a standard, and not given layer by layer. */
export const isBuilt = (input: WithLaid): boolean => Object.keys(input[LAID]?.values ?? {}).length > 0;

/** Completed inputs less what was built for them, so that they can be changed and built again. */
export function withoutCable(input: WithLaid): CircuitInput {
  const [laid, supplied] = [input[LAID], input[SUPPLIED]];
  if (!laid || !supplied) return input;
  const gone = Object.fromEntries(Object.keys(laid.values).map((label) => [label, undefined]));
  const sources = { ...supplied.sources, ...gone, [BUILT]: undefined };
  const findings = supplied.findings.filter((finding) => !laid.findings.some((one) => isSame(one, finding)));
  const bare: WithLaid = { ...input, ...gone, [SUPPLIED]: { sources, findings }, [LAID]: undefined };
  return bare;
}

/** The area (mm²) in the designation; "none" if it has none, and undefined if it cannot be read. */
export function namedArea(input: CircuitInput): number | "none" | undefined {
  const name = descriptionOf(input);
  return name instanceof InputError ? undefined : (name.area ?? "none");
}

/** The standard areas (mm²) of the cable that the inputs name or outline. Its own area, if any, does not matter. */
export function standardSizes(input: CircuitInput): readonly number[] {
  return sizesOf(orThrow(descriptionOf(input)), input);
}
