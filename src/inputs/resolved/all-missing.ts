/** Everything that a circuit lacks, named at once and with the way to give it. */
import { InputError, listed } from "../../findings";
import { CIRCUIT_LABELS, type Label, LABELS, PART_LABELS } from "../labels";
import { type Spec, unitOf } from "../spec";
import { isRequired } from "./applies";
import { OF_CONDITIONS } from "./conditions";
import { missingInput } from "./missing";
import type { Resolved } from "./resolved";

const OF_CABLE = new Set(PART_LABELS);

/** The labels that are still needed, in the order of the form. */
export const missingInputs = (input: Resolved): Label[] =>
  LABELS.filter((label) => input[label] === undefined && isRequired(label, input));

/** A label with its unit, or with two of its words. */
function described(label: Label): string {
  const spec: Spec = CIRCUIT_LABELS[label];
  const words = spec.kind === "word" ? Object.keys(spec.words) : [];
  const hint = EXAMPLES[label] ?? (words.length > 2 ? `${words[0]}, ${words[1]}…` : words.join(" or ") || unitOf(spec));
  return hint ? `${label} (${hint})` : label;
}

const EXAMPLES: Readonly<Partial<Record<Label, string>>> = {
  installation: "buried, ducts, air…",
  formation: "trefoil, flat…",
  insulation: "XLPE, PVC…",
};

const siteHint = (input: Resolved): string =>
  `For a standard site, add "conditions", "${input["reference method"] ? "IEC 60364" : "IEC 60502-2"}".`;

/** Excel on the Mac cuts longer messages. */
const LONGEST = 199;

/** The fullest wording that fits. */
function wording(labels: Label[], input: Resolved): string {
  const unnamed = input.designation === undefined && labels.filter((label) => OF_CABLE.has(label)).length > 1;
  const ways = [
    unnamed && "A designation gives the cable.",
    labels.some((label) => OF_CONDITIONS.includes(label)) && siteHint(input),
    labels.includes("duct outer diameter") && 'A duct may be named: "160 mm PE".',
  ].filter((way) => way !== false);
  const rest = labels.filter((label) => !OF_CABLE.has(label));
  const [short, site] = unnamed ? [["designation (or the cable's layers)", ...rest], ways.slice(1)] : [labels, ways];
  const say = (items: string[], hints: string[]): string =>
    [`${listed(items)} ${items.length > 1 ? "are" : "is"} needed.`, ...hints].join(" ");
  const zero = labels.includes("ambient") ? ["Type 0 °C for a true zero."] : [];
  const tries = [
    say(labels.map(described), [...ways, ...zero]),
    say(labels.map(described), ways),
    say(labels, ways),
    ...ways.map((_, cut) => say(short, site.slice(0, site.length - cut))),
    say(short, []),
    ...short.map((_, cut) => say([...short.slice(0, -cut - 1), `${cut + 1} more`], [])),
  ];
  return tries.find((message) => message.length <= LONGEST) as string;
}

/** The error to report for one that stopped a circuit from being built: if an input is missing, it names them all. */
export function withAllMissing(error: unknown, input: Resolved): unknown {
  if (!(error instanceof InputError && missingInput.is(error.finding))) return error;
  const first = error.label as Label;
  const others = missingInputs(input).filter((label) => label !== first);
  if (others.length > 0) return new InputError(first, wording([first, ...others], input));
  const way = OF_CONDITIONS.includes(first) && `${error.message} ${siteHint(input)}`;
  return way && way.length <= LONGEST ? new InputError(first, way) : error;
}
