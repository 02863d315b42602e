/** A cable in each of its standard sizes. */
import { cableOf } from "../../cable/build";
import { resolve, resolvePartly } from "../../cross-section/inputs/resolve";
import { type CircuitInput, type Label, labelsWhere } from "../../inputs/labels";
import { Resolved } from "../../inputs/resolved/resolved";
import { unfolded } from "../../inputs/resolved/unfold";
import { attempt, defineNote, defineWarning, figure, type Finding, InputError } from "../../findings";
import { namedArea, standardSizes } from "../../designation/complete";
import { METRIC_SIZES } from "../../designation/products/iec60228";
import { americanName } from "../../designation/products/north-american";

const OF_ONE_SIZE = labelsWhere(({ ofOneSize }) => ofOneSize);

/** The least conductors (mm²) of a power circuit. IEC 60364-5-52 Table 52.2, recalled. */
const LEAST = { copper: 1.5, aluminium: 10 };

export interface Family {
  /** mm², rising. */
  areas: readonly number[];
  /** The inputs of one size, as they would be given. */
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
function layerByLayer(given: CircuitInput, own: Resolved, dropped: readonly Label[]): Family["at"] {
  const { conductor, parts } = cableOf(own);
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

/** The family of a cable. Its own size, if it has one, stays as given. */
export function familyOf(given: CircuitInput): Family {
  const dropped = OF_ONE_SIZE.filter((label) => given[label] !== undefined);
  const own = isFamily(given) ? undefined : resolve(given);
  const described = own !== undefined && !own.origins.built;
  const sizes = described ? attempt(() => standardSizes(own)) : standardSizes(unfolded(given).input);
  const base = without(given, dropped);
  const other = described ? layerByLayer(given, own, dropped) : (area: number): CircuitInput => ({ ...base, area });
  const all = sizes instanceof InputError ? METRIC_SIZES : sizes;
  const probe = own ?? resolvePartly(other(all[Math.floor(all.length / 2)]));
  const least = LEAST[probe.conductor ?? "copper"];
  const isOwn = (area: number): boolean => Math.abs(area / (own?.area ?? NaN) - 1) < 0.005;
  const findings = (["T4", "lambda1", "lambda2"] as const).flatMap((label): Finding | [] =>
    given[label] === undefined ? [] : oneValueForEverySize(undefined, { label }),
  );
  if (described) findings.push(thicknessesKept());
  else if (dropped.length > 0)
    findings.push((own ? forOwnSize : unusedForOpenSize)({ labels: dropped }, { label: dropped[0] }));
  return { areas: all.filter((area) => area >= least), at: (area) => (isOwn(area) ? given : other(area)), findings };
}
