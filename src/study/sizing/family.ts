/** A cable in each of its standard sizes. */
import { buildCircuit } from "../../cross-section/circuit/build";
import type { CircuitInput, Label } from "../../inputs/labels";
import { unfoldPhrases } from "../../inputs/resolved/unfold";
import { attempt, defineNote, defineWarning, figure, type Finding, InputError } from "../../findings";
import { CABLE_LABELS, isBuilt, namedArea, standardSizes, withCable, withoutCable } from "../../designation/complete";
import { METRIC_SIZES } from "../../designation/products/iec60228";
import { americanName } from "../../designation/products/north-american";

/** What belongs to one size, and follows from the rest in any other. */
const OF_ONE_SIZE: readonly Label[] = [
  ...(["conductor diameter", "conductor minor diameter", "laid-up diameter", "overall diameter"] satisfies Label[]),
  ...(["crest diameter", "trough diameter", "armour wires", "reduced core area"] satisfies Label[]),
  ...(["R0", "R", "Wd", "T1", "T2", "T3", "Qc"] satisfies Label[]),
  ...CABLE_LABELS.filter((label) => label.startsWith("diameter over")),
];

/** The least conductors (mm²) of a power circuit. IEC 60364-5-52 Table 52.2, recalled. */
const LEAST = { copper: 1.5, aluminium: 10 };

export interface Family {
  /** mm², rising. */
  areas: readonly number[];
  /** The inputs of one size, to be completed. */
  at(area: number): CircuitInput;
  /** How the sizes differ from what was given. */
  findings: Finding[];
}

export const sizeName = (area: number): string => americanName(area) ?? `${figure(area)} mm²`;

/** Whether the inputs, as read, say what cable it is but not what size. */
export function isFamily(row: CircuitInput): boolean {
  if (row.area !== undefined) return false;
  return row.designation === undefined ? row.insulation !== undefined : namedArea(row) === "none";
}

function without(input: CircuitInput, labels: readonly Label[]): CircuitInput {
  return { ...input, ...Object.fromEntries(labels.map((label) => [label, undefined])) };
}

/** A cable that is given layer by layer keeps their thicknesses, round a conductor that is as compact as its own. */
function layerByLayer(given: CircuitInput, own: CircuitInput, dropped: readonly Label[]): Family["at"] {
  const { conductor, parts } = buildCircuit(own).cable;
  const layers: Record<string, number> = {};
  for (const { name, inner, outer } of parts) {
    const fitted = name === "oversheath" && given["overall diameter"] !== undefined;
    if (fitted || dropped.includes(`diameter over ${name}` as Label)) layers[`${name} thickness`] = (outer - inner) / 2;
  }
  const base = { ...without(given, dropped), ...layers };
  return (area) => {
    const ratio = Math.sqrt(area / conductor.area);
    const input = { ...base, area };
    for (const label of ["conductor diameter", "conductor minor diameter", "conductor inner diameter"] as const)
      input[label] = given[label] && given[label] * ratio;
    for (const label of ["crest diameter", "trough diameter"] as const)
      input[label] = given[label] && given[label] + conductor.diameter * (ratio - 1);
    return input;
  };
}

const oneValueForEverySize = defineWarning(
  "one-value-for-every-size",
  (_: void, label) => `One ${label} is used for every size.`,
);

const thicknessesKept = defineNote(
  "thicknesses-kept",
  () => "The other sizes are tried with this cable's thicknesses.",
);

const subjectOf = (labels: readonly Label[]): string => `${labels.join(", ")} ${labels.length > 1 ? "are" : "is"}`;

const forOwnSize = defineNote(
  "for-own-size",
  ({ labels }: { labels: Label[] }) => `${subjectOf(labels)} for this size; the others are standard.`,
);

const unusedForOpenSize = defineWarning(
  "unused-for-open-size",
  ({ labels }: { labels: Label[] }) => `${subjectOf(labels)} not used, as the size is open.`,
);

/** The family of a cable, whose inputs may be as read or completed. Its own size, if it has one, stays as given. */
export function familyOf(row: CircuitInput, complete: (input: CircuitInput) => CircuitInput): Family {
  const given = withoutCable(unfoldPhrases(row));
  const dropped = OF_ONE_SIZE.filter((label) => given[label] !== undefined);
  const own = isFamily(given) ? undefined : complete(given);
  const described = own !== undefined && !isBuilt(own);
  const sizes = described ? attempt(() => standardSizes(own)) : standardSizes(given);
  const base = without(given, dropped);
  const other = described ? layerByLayer(given, own, dropped) : (area: number): CircuitInput => ({ ...base, area });
  const all = sizes instanceof InputError ? METRIC_SIZES : sizes;
  const probe = own ?? attempt(() => withCable(other(all[Math.floor(all.length / 2)])));
  const least = LEAST[(probe instanceof InputError ? undefined : probe.conductor) ?? "copper"];
  const isOwn = (area: number): boolean => Math.abs(area / (own?.area ?? NaN) - 1) < 0.005;
  const findings = (["T4", "lambda1", "lambda2"] as const).flatMap((label): Finding | [] =>
    given[label] === undefined ? [] : oneValueForEverySize(undefined, { label }),
  );
  if (described) findings.push(thicknessesKept());
  else if (dropped.length > 0)
    findings.push((own ? forOwnSize : unusedForOpenSize)({ labels: dropped }, { label: dropped[0] }));
  return { areas: all.filter((area) => area >= least), at: (area) => (isOwn(area) ? given : other(area)), findings };
}
