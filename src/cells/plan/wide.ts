/** The wide reading of one column: what its heading may mean, and where that leaves it open, what its cells say. */
import type { NumberSpec } from "../../inputs/spec";
import { armourWordIn, isAmericanSize, isVoltageClass } from "../cable-text";
import type { Cell } from "../cell";
import { looksLikeUnit } from "../headings/header-rows";
import type { Heading } from "../headings/heading";
import { type Meaning, Meanings, UNLISTED } from "../meaning";
import { COUNT_OF_ALL_CABLES, isVetoedBy, OTHER_CURRENT, OTHER_GROUP, OTHER_THING } from "../vocabulary";
import type { Labels } from "../labels";
import type { NamedInput } from "../read-value";
import { ruleFor, UNIT_RULES, type UnitRule } from "./bare-numbers";
import { bareNumber, belongsToName, matching, ofKind, readableAs, withUnitOf } from "./cell-tests";
import { type Decision, type Draft, inputIfFit, obstructed, passedOver, readAs, REASONS } from "./column";
import { isFactorFor } from "./factors";
import { columnNotRead, columnReadAs } from "./findings";
import { isPowerLabel, isUnitOfPower, mixesPowers } from "./loads";
import { isOfOtherKind } from "./narrow";
import {
  isAmbientSymbol,
  isShort,
  isThermalResistance,
  isTradeSymbol,
  isUsualAmbient,
  liesInRange,
  type ShortHeadings,
} from "./short-headings";

/** What a column's reading depends on, besides itself. */
export interface Surroundings {
  labels: Labels;
  short: ShortHeadings;
  /** The columns beside it that hold units. */
  unitsBeside: (draft: Draft) => Draft[];
}

/** °C. Any other temperature of a conductor is someone's result. */
const LIMITS = [60, 65, 70, 75, 80, 85, 90, 105, 110];

/** A greater number under "Conductor/Phase" is more likely a size than a count. */
const MOST_CONDUCTORS = 8;

/** A heading of several rows is tried whole, and then with less and less of what is merged over it. */
export function meaningsOf(
  { parts, unit }: Pick<Heading, "parts" | "unit">,
  labels: Labels,
): { meanings: Meaning[]; groups: string[] } {
  const find = (some: string[]): Meaning[] => Meanings.of(labels).find(some.join(" ") + (unit ? ` (${unit})` : ""));
  for (let from = 0; from < parts.length; from++) {
    const some = parts.slice(from);
    let meanings = find(some);
    // The heading may have a unit of its own, as well as the one under it.
    if (meanings.length === 0 && unit)
      meanings = Meanings.of(labels)
        .find(some.join(" "))
        .filter((one) => one.unit);
    if (meanings.length > 0) return { meanings, groups: parts.slice(0, from) };
  }
  // A unit that we do not know leaves the heading known.
  const last = parts.at(-1) ?? "";
  if (!unit && parts.length > 1 && looksLikeUnit(last)) {
    const { meanings, groups } = meaningsOf({ parts: parts.slice(0, -1), unit }, labels);
    const isMeasured = ({ label }: Meaning): boolean => labels.specs[label]?.kind === "number" && label !== "cores";
    return { meanings: meanings.map((one) => (isMeasured(one) ? { ...one, unit: one.unit ?? last } : one)), groups };
  }
  // "Cable data" over "mm²" is known by its unit alone; so is no current, which may be a rating.
  const isOther = parts.some((part) => OTHER_THING.test(part) || OTHER_GROUP.test(part));
  const isByUnit = unit && !/^a/i.test(unit) && !isOther && /data|detail/i.test(parts[0]);
  return { meanings: isByUnit ? find([]) : [], groups: [] };
}

function hasTwoUnits({ label, unit }: Meaning, source: Heading, { specs }: Labels): boolean {
  if (!unit || !source.unit || unit === source.unit || !(label in specs)) return false;
  const [own, under] = [unit, source.unit].map((one) => inputIfFit({ name: label, spec: specs[label], unit: one }));
  return own !== undefined && (own.name !== under?.name || own.convert?.(1) !== under.convert?.(1));
}

/** The rule for bare numbers, where the cells have a say in it. */
function unitRuleOf({ cells, heading }: Draft, label: string, spec: NumberSpec, unit?: string): UnitRule | undefined {
  if (!unit && label === "area") {
    if (!cells.more(isAmericanSize, matching(/mm|sq|^(\d\D5|25|35|50|70|95|120|150|185|240)$/i))) return undefined;
    const isGauge = (cell: Cell): boolean =>
      isAmericanSize(cell) || /^(12|14|8|250|350|750)$/.test(`${cell as string}`);
    return cells.more(isGauge, (cell) => !isGauge(cell)) ? UNIT_RULES.americanSize : UNIT_RULES.metricSize;
  }
  // Whole numbers may be places in an order, and are then refused as overlapping.
  if (!unit && spec.coordinate) {
    const isSmall = cells.most(bareNumber((value) => Math.abs(value) <= 10));
    return isSmall && cells.some(bareNumber((value) => !Number.isInteger(value))) ? UNIT_RULES.position : undefined;
  }
  return ruleFor(label, spec, unit, heading);
}

/** Why a heading that needs a unit has none, or nothing if the column is plainly something else. */
function withoutUnit(draft: Draft, input: NamedInput): Decision | undefined {
  if (input.name === "ambient" && !draft.cells.most(isUsualAmbient)) return undefined;
  const isLikely = isShort(draft.source) ? liesInRange(draft, input) : draft.cells.most(bareNumber());
  return isLikely ? obstructed(draft, { why: "no unit", label: input.name }) : undefined;
}

/** What rules out a meaning before its cells are tried: a decision, or "other" for the heading's next meaning. */
function objection(draft: Draft, meaning: Meaning, around: Surroundings): Decision | "other" | undefined {
  const { label, unit, letter } = meaning;
  const { source, cells } = draft;
  const spec = around.labels.specs[label];
  // "Section (mm²)" is no section of a route, nor "Trench (m)" a trench's name.
  if (spec.kind === "text" && unit && !/^nos?\.?$/i.test(unit)) return "other";
  if (spec.kind === "table") return obstructed(draft, { why: "table", label });
  if (letter && label === "depth")
    return unit && unit !== "mm" ? passedOver("it is a length") : obstructed(draft, { why: "length or depth" });
  if (/^T[1-4]$/.test(label) && !unit && !isThermalResistance(draft)) return passedOver("it is a dimension");
  if (label === "R" && isShort(source)) {
    if (around.short.hasImpedances) return passedOver("it is a network's resistance, mostly at 20 °C");
    if (/km|kft|1000|mi/i.test(unit ?? "")) {
      const cold = obstructed(draft, { why: "cold resistance", label });
      return { ...cold, finding: cold.finding && { ...cold.finding, severity: "note" } };
    }
  }
  if (label === "x" && around.short.hasImpedances) return passedOver("it is a reactance");
  if (meaning.unsure && label === "max temperature" && !cells.most(bareNumber((value) => LIMITS.includes(value))))
    return "other";
  if (meaning.unsure && meaning.loose && label === "cables per phase")
    return cells.most(bareNumber((count) => count > MOST_CONDUCTORS)) ? "other" : undefined;
  return undefined;
}

/** "Rating" is a power only by its units. Where each row has its own, it is read as a load is, in kW or in kVA. */
function withOwnUnits(draft: Draft, meaning: Meaning, around: Surroundings): Meaning {
  if (!isPowerLabel(meaning.label) || !meaning.needsUnit || meaning.unit) return meaning;
  const hasOwn = around.unitsBeside(draft).some(({ cells }) => cells.some(isUnitOfPower)) || mixesPowers(draft);
  return hasOwn ? { ...meaning, label: "load", rank: UNLISTED } : meaning;
}

/** Most cells do not suit a heading that has other uses. A row whose own cell does is told that it is not read. */
function outvoted({ heading, cells }: Draft, meaning: Meaning, input: NamedInput): Decision | undefined {
  const { label, grade, unsure } = meaning;
  if (grade || unsure || input.spec.aside) return undefined;
  const concerns = readableAs(input);
  if (!cells.some(concerns)) return undefined;
  return { finding: columnNotRead({ heading, why: "outvoted", label }, { label }), concerns };
}

function needsUnit(draft: Draft, meaning: Meaning, { labels }: Surroundings): boolean {
  const spec = labels.specs[meaning.label];
  if (spec.kind === "number" && spec.coordinate) return false;
  if (meaning.needsUnit ?? meaning.letter) return true;
  // Of the short headings, only a label's own spelling and the trade's symbols stand without one.
  return isShort(draft.source) && meaning.rank > 0 && !isTradeSymbol(draft.source) && !isAmbientSymbol(draft);
}

/** A network's lines are listed in kilometres, beside their impedances. */
const isInKilometres = ({ cells }: Draft, { short }: Surroundings): boolean =>
  short.hasImpedances && cells.most(bareNumber((value) => value < 10 && !Number.isInteger(value)));

/** The column as one meaning would have it; undefined if that meaning is plainly not the one. */
function tryMeaning(draft: Draft, meaning: Meaning, around: Surroundings): Decision | undefined {
  const { label, loose } = meaning;
  const { cells, heading, source } = draft;
  const unit = meaning.unit ?? (label === "length" && isInKilometres(draft, around) ? "km" : undefined);
  const spec = around.labels.specs[label];
  const objected = objection(draft, meaning, around);
  if (objected) return objected === "other" ? undefined : objected;
  const input = inputIfFit({ name: label, spec, unit });
  const isBare = needsUnit(draft, meaning, around);
  if (!input || (unit && spec.kind === "word" && cells.most(bareNumber())))
    return loose || isBare || isShort(source) ? undefined : obstructed(draft, { why: "wrong unit", label, unit });
  const hasUnitsBeside = (): boolean => !isPowerLabel(label) && around.unitsBeside(draft).length > 0;
  if (isBare && !unit && !hasUnitsBeside() && !cells.most(withUnitOf(spec))) return withoutUnit(draft, input);
  if (!unit && isFactorFor(spec, draft)) return obstructed(draft, { why: "factor" });
  const unitRule = spec.kind === "number" && input.name === label ? unitRuleOf(draft, label, spec, unit) : undefined;
  const isByRange =
    isShort(source) && !unit && !unitRule && !isTradeSymbol(source) && !isBare && label !== "x" && label !== "z";
  if (isByRange && !liesInRange(draft, input)) return passedOver(`its cells are out of the range of ${label}`);
  if (loose ? !suitsLoosely(draft, meaning, input) : isOfOtherKind(draft, input, fitsColumn(input)))
    return loose ? outvoted(draft, meaning, input) : obstructed(draft, { why: "wrong cells", label });
  const isNoted = (meaning.letter && label !== "x" && label !== "z") || meaning.unsure;
  return {
    ...readAs(input, unit, loose || isByRange || unit !== meaning.unit ? REASONS.both : REASONS.heading),
    unitRule,
    medium: meaning.medium,
    isClass: meaning.grade,
    countsAllCables: label === "cables per phase" && COUNT_OF_ALL_CABLES.test(heading),
    finding: isNoted ? columnReadAs({ heading }, { label: input.name }) : undefined,
  };
}

/** A cell of a sure heading's column may hold the label's value, or a part of the cable's name. */
function fitsColumn(input: NamedInput): (cell: Cell) => boolean {
  const [isOfKind, isPart] = [ofKind(input), belongsToName(input)];
  if (input.name === "armour") return (cell) => isOfKind(cell) || armourWordIn(cell) !== undefined;
  return input.spec.mayHoldName ? (cell) => isOfKind(cell) || isPart(cell) : isOfKind;
}

function suitsLoosely({ cells }: Draft, { grade }: Meaning, input: NamedInput): boolean {
  if (grade && !cells.most(isVoltageClass) && !cells.most(withUnitOf(input.spec))) return false;
  return cells.most(readableAs(input));
}

/** What one column would be, were it alone and not the label `barred`. */
export function decideWide(draft: Draft, around: Surroundings, barred?: string): Decision {
  const { labels, short } = around;
  const { source } = draft;
  if (short.isZeroSequence(source)) return passedOver("it is a sequence impedance");
  if (short.isInSeries(source) && !isTradeSymbol(source) && !/[([]/.test(source.text))
    return passedOver("it is one of a run of short headings");
  const isLoneA = source.text === "A" && !short.hasBareUnits;
  if (isLoneA && draft.cells.most(bareNumber())) return { suspect: "load" };
  const { meanings: all, groups } = meaningsOf(source, labels);
  const meanings = all.filter(({ ofNetwork }) => !ofNetwork || short.isTypeList);
  const open = meanings.filter(({ label }) => !groups.some((group) => isVetoedBy(group, label, labels.specs[label])));
  if (open.length === 0 && meanings.length > 0) {
    const [{ label }] = meanings;
    const mayBe =
      labels.specs[label]?.underOtherHeading !== undefined && !groups.some((group) => OTHER_CURRENT.test(group));
    return { ...passedOver("it is under another heading"), isSettled: !mayBe, suspect: label };
  }
  if (open.some((meaning) => hasTwoUnits(meaning, source, labels))) return obstructed(draft, { why: "two units" });
  // A tag, a remark or the like.
  const isOwners = open.some(({ label }) => !(label in labels.specs));
  const names = open.find(({ label }) => label === "designation");
  const headsNames = names && (names.loose ? "perhaps" : "surely");
  if (names && !names.loose) return { headsNames, rank: names.rank };
  let refused: Decision | undefined;
  for (const listed of open) {
    if (!(listed.label in labels.specs) || listed.label === barred || listed.label === "designation") continue;
    const meaning = withOwnUnits(draft, listed, around);
    const tried = tryMeaning(draft, meaning, around);
    if (tried?.input) return { ...tried, meaning, rank: meaning.rank, headsNames };
    // XLPE among the cells under Type is a part of a name.
    if (names && tried?.concerns) continue;
    if (!(isOwners && meaning.needsUnit)) refused ??= tried;
  }
  if (open.length === 0 && !OTHER_THING.test(draft.heading) && draft.cells.most(matching(/^\s*(un-?)?armou?red\s*$/i)))
    return readAs({ name: "armour", spec: labels.specs.armour }, undefined, REASONS.cells);
  return { isSettled: isOwners, ...refused, headsNames, ...(names && { rank: names.rank }) };
}
