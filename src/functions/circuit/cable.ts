/** IEC_CABLE: the cable that a designation builds, as a block of inputs. */
import type { Result } from "../../cells/cell";
import { readLabelled, refuseSweep } from "../../cells/labelled";
import { Labels } from "../../cells/labels";
import { CIRCUIT_LABELS, type Label, PART_LABELS } from "../../inputs/labels";
import { unfolded } from "../../inputs/resolved/unfold";
import { text, unitOf } from "../../inputs/spec";
import { cableSheet, DECIDING } from "../../designation/complete";
import { rounded } from "../../designation/products/sheet";
import { type Context, declare, rawInputs } from "../runtime/declaration";
import { defineWarning } from "../../findings";

/** Besides the layers: what belongs to the cable whoever gives it, and what only a name can bring. */
const OWN: readonly Label[] = ["voltage", "max temperature", ...PART_LABELS];
const FROM_NAME: readonly Label[] = ["frequency", "formation", "cables per phase", "phases", "lambda1"];

/** Excel would hand a bare 0 back as a blank. */
const cellOf = (value: number | string | boolean): number | string =>
  typeof value === "boolean" ? (value ? "yes" : "no") : value || "0";

const notPartOfCable = defineWarning(
  "not-part-of-cable",
  ({ labels }: { labels: string[] }) => `Not part of a cable, so not in the block: ${labels.join(", ")}.`,
);

function cableBlock(designation: string, context: Context): Result {
  const { values, sweeps } = readLabelled(context.rest, { ...context, labels: Labels.of(CIRCUIT_LABELS) });
  sweeps.forEach(refuseSweep);
  const given = unfolded({ ...values, designation }).input;
  const sheet = cableSheet(given);
  [...given.origins.findings, ...sheet.findings].forEach((finding) => context.warn(finding));
  const foreign = Object.keys(values).filter((label) => !DECIDING.includes(label as Label));
  if (foreign.length > 0) context.warn(notPartOfCable({ labels: foreign }, { label: foreign[0] }));
  const cable = { "overall diameter": rounded(sheet.diameter, 2), ...sheet.values };
  const sources: Record<string, string> = { "overall diameter": "the sum of the layers", ...sheet.sources };
  return [...OWN, ...FROM_NAME].flatMap((label) => {
    const own = OWN.includes(label) ? given[label] : undefined;
    const value = (own ?? cable[label]) as number | string | boolean | undefined;
    if (value === undefined) return [];
    const source = own === undefined ? sources[label] : (given.sourceOf(label) ?? "given");
    return [[label, cellOf(value), unitOf(CIRCUIT_LABELS[label]), source]];
  });
}

export const IEC_CABLE = declare({
  name: "IEC_CABLE",
  group: "Whole circuits",
  help: "The cable that a designation describes, as a block of label, value, unit and source that serves as inputs.",
  clause: "IEC 60502 and national product standards",
  notes:
    "The dimensions are nominal. To match a data sheet, give its figures after the designation, or paste the block " +
    "as values and edit it. Its voltage is the cable's rated one unless another is given.",
  parameters: { designation: text("The cable's name, such as NA2XS2Y 1x240 RM/25 12/20 kV.") },
  rest: rawInputs(CIRCUIT_LABELS, "inputs", "What the name leaves out or has wrong, as labels and values."),
  example: ["NA2XS(F)2Y 1x240 RM/25 12/20 kV"],
  table: ({ designation }, _, context) => cableBlock(designation, context),
});
