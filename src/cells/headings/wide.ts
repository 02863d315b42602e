/** The wide reading: every heading that is known, judged with its unit, its cells and its neighbours. */
import type { NumberSpec } from "../../inputs/spec";
import { note } from "../../findings";
import { show } from "../cell";
import { armourWord } from "../column-values";
import type { Labels } from "../labels";
import {
  type Decision,
  FACTOR_REASON,
  fieldIfFit,
  isFactorFor,
  named,
  read,
  saysFactor,
  type Source,
  unread,
  wrongCells,
  wrongUnit,
} from "./column";
import { isName } from "./contents";
import { type Meaning, Meanings } from "./meaning";
import {
  COUNT_OF_CABLES,
  LOAD_LIKE,
  OTHER_CURRENT,
  OTHER_GROUP,
  OTHER_THING,
  TELLING_WORDS,
  UNMODELLED,
} from "./vocabulary";

/** A decision that may yet give way to another column's. */
export interface Claim extends Decision {
  source: Source;
  rank: number;
  grade?: boolean;
  loose?: boolean;
  tabulated?: boolean;
  /** What the column is to the designation: a whole name, a type, a size with its cores, whether it is armoured, or only headed as one. */
  role?: "name" | "type" | "size" | "headed" | "armoured";
}

/** Labels whose columns often hold more of the cable's name than the label's own value. */
const NAME_LIKE = /^(designation|area|cores|conductor|conductor type|insulation|construction|formation)$/;
/** Systems in volts whose figure is no system's in kilovolts. */
const VOLTS = [208, 240, 277, 415, 416, 433, 440, 460, 480, 575, 600, 660, 690];
/** °C. Any other temperature of a conductor is someone's result. */
const LIMITS = [60, 65, 70, 75, 80, 85, 90, 105, 110];
/** Under another thing's merged heading, these may still be the circuit's. */
const OF_THE_CIRCUIT = /^(load|(active|apparent) power|ambient|depth|cover|soil resistivity|installation)$/;
/** The rank of a column found by its contents alone. */
export const LAST = 1000;

/** The unit that bare numbers must be in, where the label's own would make nonsense of them. */
function evidentUnit(label: string, spec: NumberSpec, numbers: number[], heading: string): string | undefined {
  if (numbers.length === 0) return undefined;
  // A "soil resistivity" of 90 may be the electrical one, in Ω·m.
  if (label === "soil resistivity")
    return /rho|therm/i.test(heading) && numbers.every((value) => value >= 30 && value <= 400) ? "°C·cm/W" : undefined;
  if (/^(depth|cover)$/.test(label)) return numbers.every((value) => value <= 6) ? "m" : undefined;
  // Whole numbers may be places in an order, and are then refused as overlapping.
  if (label === "x" || label === "z")
    return numbers.every((value) => Math.abs(value) <= 10) && !numbers.every(Number.isInteger) ? "m" : undefined;
  if (spec.unit === "kV") {
    const inVolts = numbers.some((value) => VOLTS.includes(value) || value > spec.max);
    return inVolts && numbers.every((value) => value >= 100) ? "V" : undefined;
  }
  return spec.unit === "" && spec.max <= 2 && numbers.every((value) => value > 20) ? "%" : undefined;
}

/** The readings of a heading of several rows: all of it, and then less and less of what is merged over it. */
function meaningsOf({ parts, unit }: Source, labels: Labels): { meanings: Meaning[]; vetoed: boolean } {
  const find = (some: string[]): Meaning[] => Meanings.of(labels).find(some.join(" ") + (unit ? ` (${unit})` : ""));
  for (let from = 0; from < parts.length; from++) {
    const some = parts.slice(from);
    let meanings = find(some);
    // The heading may have a unit of its own, as well as the one under it.
    if (meanings.length === 0 && unit)
      meanings = Meanings.of(labels)
        .find(some.join(" "))
        .filter((one) => one.unit);
    const dropped = parts.slice(0, from);
    if (meanings.length > 0)
      return { meanings, vetoed: dropped.some((part) => OTHER_THING.test(part) || OTHER_GROUP.test(part)) };
  }
  const vetoed = parts.some((part) => OTHER_THING.test(part) || OTHER_GROUP.test(part));
  // "Cable data" over "mm²" is known by its unit alone; so is no current, which may be a rating.
  return { meanings: unit && !/^a/i.test(unit) && !vetoed && /data|detail/i.test(parts[0]) ? find([]) : [], vetoed };
}

function hasTwoUnits({ label, unit }: Meaning, source: Source, { specs }: Labels): boolean {
  if (!unit || !source.unit || unit === source.unit || !(label in specs)) return false;
  const [own, under] = [unit, source.unit].map((one) => fieldIfFit({ name: label, spec: specs[label], unit: one }));
  return own !== undefined && (own.name !== under?.name || own.convert?.(1) !== under.convert?.(1));
}

/** The column as one meaning would have it; undefined if that meaning is plainly not the one. */
function tryMeaning(source: Source, meaning: Meaning, labels: Labels): Partial<Claim> | undefined {
  const { label, loose, letter } = meaning;
  const { contents } = source;
  const spec = labels.specs[label];
  if (label === "designation") {
    // Control and signal cables may outnumber the power cables.
    if (contents.names >= (loose ? 0.25 : 0.1)) return { role: "name" };
    // A description's words are the load's, unless they make a whole name.
    if (contents.holdsPieces && !/^\W*(descr|bezeich)/i.test(source.heading)) return { role: "type" };
    return loose || contents.isBlank ? undefined : { ...wrongCells(source, "cable's name"), role: "headed" };
  }
  let { unit } = meaning;
  // "Section (mm²)" is no section of a route, nor "Trench (m)" a trench's name.
  if (spec.kind === "text" && unit && !/^nos?\.?$/i.test(unit)) return undefined;
  if (spec.kind === "table")
    return contents.isBlank ? undefined : named(source, `give "${label}" by name, then its range`);
  if (letter && label === "depth") {
    const isLength = unit !== undefined && unit !== "mm";
    return isLength
      ? unread(source, "it is a length", { settled: true })
      : named(source, "L may be a length or a depth");
  }
  const isPosition = spec.kind === "number" && spec.coordinate;
  if ((meaning.needsUnit ?? (letter && !isPosition)) && !unit && !contents.hasUnitsOf(spec))
    return contents.bareNumbers().length > 0 ? named(source, `it needs a unit to be taken for ${label}`) : undefined;
  let doubt: string | undefined;
  if (spec.kind === "number") {
    const numbers = spec.unit === "kV" ? contents.unitless() : contents.bareNumbers();
    if (meaning.unsure && spec.unit === "°C" && !(numbers.length > 0 && numbers.every((one) => LIMITS.includes(one))))
      return undefined;
    // A cell formatted as a percentage holds the fraction.
    if (unit === "%" && spec.max <= 2 && numbers.length > 0 && numbers.every((value) => value <= 2)) unit = undefined;
    else if (!unit && (unit = evidentUnit(label, spec, numbers, source.heading)))
      doubt = note(`Column ${show(source.heading)} is read in ${unit}.`);
  }
  if (label === "area" && !unit && contents.holdsGauges && contents.unitless().length > 0) {
    unit = "AWG/kcmil";
    doubt = note(`Bare numbers in column ${show(source.heading)} are read as AWG or kcmil.`);
  }
  const field = fieldIfFit({ name: label, spec, unit });
  if (!field || (unit && spec.kind === "word" && contents.bareNumbers().length > 0))
    return loose || meaning.needsUnit || letter ? undefined : wrongUnit(source, label, unit);
  if (isFactorFor(spec, source) && !meaning.unit) return named(source, FACTOR_REASON);
  if (/^(area|cores|formation)$/.test(label) && contents.holdsCoresAndSize) return { role: "size", unit };
  if (label === "armour" && contents.share((cell) => armourWord(cell) === "armoured") > 0)
    return { ...(contents.holdsMostly(field) && read(source, field, unit, "by its heading")), role: "armoured" };
  // "XLPE/SWA/PVC" in some rows, and "PVC" in others.
  if (label === "insulation" && !loose && contents.share((cell) => isName(cell) && /\w\/\w/.test(cell as string)) > 0)
    return { role: "type" };
  if (NAME_LIKE.test(label) && !loose && !contents.holdsMostly(field)) {
    if (contents.names >= 0.5) return { role: "name" };
    if (spec.kind === "word" && contents.holdsPieces) return { role: "type" };
  }
  if (loose ? !contents.holdsMostly(field) : !contents.holdsAny(field))
    return loose ? undefined : wrongCells(source, label);
  const grade = label === "voltage" && (meaning.grade ?? contents.holdsGrades);
  if (loose && grade && !contents.holdsGrades && !contents.hasUnitsOf(spec)) return undefined;
  if ((letter && !isPosition) || meaning.unsure)
    doubt = note(`Column ${show(source.heading)} is read as ${field.name}.`);
  return {
    ...read(source, field, unit, "by its heading"),
    doubt,
    medium: meaning.medium,
    grade,
    loose,
    tabulated: meaning.tabulated,
  };
}

/** The label that a column which is not read most likely holds. */
function suspectOf({ heading, contents }: Source): string | undefined {
  if (COUNT_OF_CABLES.test(heading) && contents.bareNumbers().some((count) => count > 1)) return "cables per phase";
  const isLoad = LOAD_LIKE.test(heading) && !OTHER_CURRENT.test(heading) && !/loss|charging|leak/i.test(heading);
  if (isLoad && contents.bareNumbers().length > 0) return "load";
  return TELLING_WORDS.find(([, words]) => contents.share((cell) => words.test(`${cell as string}`)) > 0.5)?.[0];
}

/** What one column would be, were it alone and not the label `barred`. */
export function claimOf(source: Source, labels: Labels, barred?: string): Claim {
  const { contents, heading } = source;
  const claim = (decided: Partial<Claim>, rank = LAST): Claim =>
    Object.assign(unread(source, "it is not an input"), { source, rank }, decided);
  const { meanings, vetoed } = meaningsOf(source, labels);
  const isOwn = meanings.some(({ label }) => !(label in labels.specs));
  if (vetoed && meanings.length > 0) {
    const [{ label }] = meanings;
    const mayBe = OF_THE_CIRCUIT.test(label) && !contents.isBlank && !OTHER_CURRENT.test(source.parts[0]);
    return claim({ reason: "it is under another heading", ...(mayBe ? { suspect: label } : { settled: true }) });
  }
  if (meanings.some((meaning) => hasTwoUnits(meaning, source, labels))) return claim(named(source, "it has two units"));
  let refused: Claim | undefined;
  for (const meaning of meanings) {
    if (!(meaning.label in labels.specs) || meaning.label === barred) continue;
    const tried = tryMeaning(source, meaning, labels);
    if (tried?.field ?? (tried?.role && tried.role !== "headed")) return claim(tried, meaning.rank);
    if (tried && !(isOwn && meaning.needsUnit)) refused ??= claim(tried, meaning.rank);
  }
  if (contents.names >= 0.5 && !OTHER_THING.test(heading)) return claim({ role: "name" });
  if (contents.isBlank) return claim({ settled: true });
  if (refused) return refused;
  if (
    contents.share((cell) => /^\s*(un-?)?armou?red\s*$/i.test(`${cell as string}`)) > 0.5 &&
    !OTHER_THING.test(heading)
  )
    return claim({ role: "armoured" });
  const unmodelled = UNMODELLED.find(([pattern]) => pattern.test(heading))?.[1];
  if (unmodelled && contents.share((cell) => !/^\s*(n|no|none|false)\s*$/i.test(`${cell as string}`)) > 0)
    return claim(named(source, `${unmodelled}. Allow for that in "rating factor"`));
  if (!isOwn && saysFactor(heading) && contents.bareNumbers().some((value) => value < 1.6))
    return claim(named(source, FACTOR_REASON));
  const suspect = OTHER_THING.test(heading) ? undefined : suspectOf(source);
  return claim({ settled: isOwn && !suspect, suspect });
}
