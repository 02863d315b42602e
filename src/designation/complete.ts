/** Lays the cable that a designation describes under the inputs that were given. */
import { attempt, defineNote, InputError } from "../findings";
import { type InputValues, type Label, labelsWhere, PART_LABELS } from "../inputs/labels";
import type { Draft } from "../inputs/resolved/draft";
import { Memo } from "../numerics/memo";
import type { Description } from "./description";
import { buildSheet, sizesOf } from "./products/build";
import type { Sheet } from "./products/sheet";
import { readName } from "./read-name";

/** Every label that building a named cable reads or supplies. */
export const DECIDING: readonly Label[] = [...PART_LABELS, ...labelsWhere((spec) => spec.inDesignation)];

const LAYER_SIZES = PART_LABELS.filter((label) => /thickness$|^diameter over|wire diameter$/.test(label));

const names = new Memo<Description | InputError>();
const sheets = new Memo<Sheet | InputError>();

function orThrow<T>(result: T | InputError): T {
  if (result instanceof InputError) throw result;
  return result;
}

function descriptionOf({ designation, conditions }: InputValues): Description | InputError {
  if (designation !== undefined) return names.get([designation], () => attempt(() => readName(designation)));
  return { name: "", system: conditions === "NEC" ? "north american" : "loose" };
}

/** A size and an insulation with no layer's size. With some sizes and not others, one was forgotten. */
function isOutline(input: InputValues): boolean {
  if (input["insulation thickness"] !== undefined || !input.area || !input.insulation) return false;
  return (
    (input.cores ?? input.formation ?? input.armour) !== undefined &&
    LAYER_SIZES.every((label) => input[label] === undefined)
  );
}

function decidingOf(input: InputValues): [Label, unknown][] {
  const deciding: [Label, unknown][] = [];
  for (const label of DECIDING) if (input[label] !== undefined) deciding.push([label, input[label]]);
  return deciding;
}

/** What is built for the cable that the inputs name or outline. It is shared, so it must not be changed. */
export function cableSheet(input: InputValues): Sheet {
  const name = orThrow(descriptionOf(input));
  const given = decidingOf(input);
  const key = ([] as unknown[]).concat(...given);
  return orThrow(sheets.get(key, () => attempt(() => buildSheet(name, Object.fromEntries(given)))));
}

const onlyAName = defineNote(
  "designation-only-a-name",
  () => "The designation is not a standard name, so the cable is as its other inputs describe it.",
  "designation",
);

export function supplyCable(draft: Draft): void {
  const { input } = draft;
  if (input.designation === undefined && !isOutline(input)) return;
  const described = (input["insulation thickness"] ?? input["diameter over insulation"]) !== undefined;
  if (described && descriptionOf(input) instanceof InputError) return draft.report(onlyAName());
  const { values, sources, findings } = cableSheet(input);
  draft.supplyCable(values, sources);
  findings.forEach(draft.report);
}

/** The area (mm²) in the designation; "none" if it has none, and undefined if it cannot be read. */
export function namedArea(input: InputValues): number | "none" | undefined {
  const name = descriptionOf(input);
  return name instanceof InputError ? undefined : (name.area ?? "none");
}

/** The standard areas (mm²) of the cable that the inputs name or outline. Its own area, if any, does not matter. */
export function standardSizes(input: InputValues): readonly number[] {
  return sizesOf(orThrow(descriptionOf(input)), Object.fromEntries(decidingOf(input)));
}
