/** Under the wide reading, settles between columns that claim the same input. */
import { note } from "../../findings";
import { show } from "../cell";
import { ARMOURED } from "../column-values";
import type { Labels } from "../labels";
import { isUnit } from "../units";
import { FACTOR_REASON, fieldIfFit, named, read, unread } from "./column";
import { type Claim, LAST } from "./wide";

/** Whether the call has a label from anywhere but this table. */
export type Elsewhere = (label: string) => boolean;

export const BY_HAND = -1;
const UNITS = /unit|uom|einheit|unidad|^\W*kw\W+kva|^column \d+$|单位/i;
export const isUnitsHeading = (heading: string): boolean => UNITS.test(heading);
const byRank = (a: Claim, b: Claim): number => a.rank - b.rank;

export const byHand = (claim: Omit<Claim, "rank">): Claim => ({ ...claim, rank: BY_HAND });

function giveWay(claim: Claim, winner: Claim, what: string): void {
  const reason = `${show(winner.heading)} gives the ${what}`;
  const lost = claim.source.contents.isBlank ? unread(claim.source, reason) : named(claim.source, reason);
  Object.assign(claim, { doubt: undefined, field: undefined, settled: true }, lost);
}

function makePiece(claim: Claim, unit: string, labels: Labels): void {
  const field = { name: "designation", spec: labels.specs.designation };
  const reason = claim.rank === BY_HAND ? claim.reason : "by its contents";
  Object.assign(claim, read(claim.source, field, undefined, reason), { piece: unit, doubt: undefined });
}

/** A description, or a column with no known heading, may be about the load: "Pump 3 x 15". */
const isWeak = ({ rank, heading }: Claim): boolean => rank === LAST || /^\W*(descr|bezeich)/i.test(heading);
const hasSize = ({ role, source }: Claim): boolean => role === "size" || source.contents.state("area");
const isWhole = (claim: Claim): boolean => hasSize(claim) && claim.source.contents.state("insulation");

/** A name may be whole in one column, or spread over a type and a size. */
function settleNames(claims: Claim[], labels: Labels, elsewhere: Elsewhere): void {
  const given = claims.filter(({ label, rank }) => label === "designation" && rank === BY_HAND);
  const withRole = (...roles: Claim["role"][]): Claim[] =>
    claims.filter(({ role }) => roles.includes(role)).sort(byRank);
  const found = withRole("name", "type", "size");
  const hasType = given.length > 0 || found.some((claim) => !isWeak(claim) && claim.role !== "size");
  const hasArea = elsewhere("area") || claims.some(({ label }) => label === "area");
  const isSized = hasArea || [...given, ...found].some((claim) => !isWeak(claim) && hasSize(claim));
  const isSure = (claim: Claim): boolean =>
    !hasType || !isWeak(claim) || isWhole(claim) || (!isSized && claim.source.contents.holdsOnlySizes);
  const all = [...given, ...found.filter(isSure)];
  // With no other cable in sight, each row's error should quote the name that could not be read.
  if (all.length === 0 && !hasArea && !elsewhere("designation")) all.push(...withRole("headed").slice(0, 1));
  const main = given.find(hasSize) ?? all.find(isWhole) ?? all.find(hasSize) ?? all[0];
  for (const claim of all) {
    const isOther = claim !== main && !given.includes(claim);
    if (isOther && claim.source.contents.isWithin(main.source.contents))
      Object.assign(claim, { reason: `it repeats ${show(main.heading)}`, settled: true });
    else if (isOther && hasSize(claim)) giveWay(claim, main, "cable");
    else makePiece(claim, claim.role === "size" ? (claim.unit ?? "mm2") : "", labels);
  }
  // "Power" or "Control" under Cable type is no input where other columns give the cable.
  const ownsCable = all.length > 0 || claims.some(({ label }) => label === "area");
  for (const claim of withRole("headed"))
    if (!claim.field && ownsCable) Object.assign(claim, { doubt: undefined, settled: true });
}

/** "Yes" does not say which armour, so it joins the name, which then takes the usual one for its cores. */
function settleArmour(claims: Claim[], labels: Labels, elsewhere: Elsewhere): void {
  for (const claim of claims.filter(({ role }) => role === "armoured")) {
    const isLayered = ["designation", "insulation thickness", "diameter over insulation"].some(
      (label) => elsewhere(label) || claims.some((one) => one.label === label && one.piece === undefined),
    );
    const isMetric = ({ label, field, source }: Claim): boolean =>
      label === "area" && !field?.convert && !source.contents.holdsGauges;
    const name = isLayered ? undefined : (claims.find(({ piece }) => piece !== undefined) ?? claims.find(isMetric));
    if (name && name.piece === undefined) makePiece(name, "mm2", labels);
    if (name) makePiece(claim, ARMOURED, labels);
    else if (!elsewhere("armour") && claims.every(({ label }) => label !== "armour"))
      Object.assign(claim, named(claim.source, "it does not say which armour, such as SWA"));
    else claim.settled = true;
  }
}

function relabel(claim: Claim, name: string, labels: Labels): void {
  Object.assign(claim, { label: name, field: fieldIfFit({ name, spec: labels.specs[name], unit: claim.unit }) });
}

/** A cable's class builds the cable, and the system's voltage gives the load: a schedule often has both. */
function settleVoltages(claims: Claim[], labels: Labels, elsewhere: Elsewhere): void {
  const supply = claims.find(({ label, rank }) => label === "supply voltage" && rank !== BY_HAND);
  if (supply && !elsewhere("voltage") && claims.every(({ label, grade }) => label !== "voltage" || grade))
    relabel(supply, "voltage", labels);
  const voltages = claims.filter(({ label, rank }) => label === "voltage" && rank !== BY_HAND);
  const isRated = ({ heading }: Claim): boolean => voltages.length > 1 && /rated|nenn/i.test(heading);
  const grade = voltages.find((claim) => claim.grade) ?? voltages.find(isRated);
  if (!grade || claims.some(({ label }) => label === "supply voltage")) return;
  const system = voltages.filter((claim) => claim !== grade && !claim.grade).sort(byRank)[0] as Claim | undefined;
  const has = (label: string): boolean =>
    elsewhere(label) || claims.some((claim) => claim.label === label && claim.piece === undefined);
  // One voltage given beside the table is the system's, unless the rows are of several classes.
  const isSystemKnown = system !== undefined || (elsewhere("voltage") && grade.source.contents.sample.length === 1);
  // A class alone is no name: it needs a type beside it, or a size in mm².
  const isSize = ({ label, field, source }: Claim): boolean =>
    label === "area" && !field?.convert && source.contents.bareNumbers().length > 0;
  const name = claims.find(({ piece }) => piece !== undefined) ?? claims.find(isSize);
  if (!isSystemKnown || !name || ["designation", "insulation thickness", "diameter over insulation"].some(has)) {
    if (system) relabel(system, "supply voltage", labels);
    return;
  }
  if (name.piece === undefined) makePiece(name, "mm2", labels);
  const inVolts = grade.source.contents.share((cell) => /\d{4}|^\s*[3-7]\d0\b/.test(`${cell as string}`)) > 0;
  makePiece(grade, grade.unit ?? (inVolts ? "V" : "kV"), labels);
}

/** 400 may be volts or kilovolts, but no 400 kV cable is small, has several cores or goes without its class. */
function settleVolts(claims: Claim[], labels: Labels): void {
  const isCable = ({ label }: Claim): boolean => /^(designation|cores|area)$/.test(label ?? "");
  const isLow = ({ label, source: { contents } }: Claim): boolean =>
    label === "area"
      ? contents.bareNumbers().some((area) => area < 400)
      : label === "cores"
        ? contents.share((cell) => /^\s*[2-5]/.test(`${cell as string}`)) > 0
        : contents.share((cell) => /(^|[^\d.,])[2-5]\s*(c|x|×|g)|0[.,]6\s*\/\s*1/i.test(`${cell as string}`)) > 0 &&
          contents.share((cell) => /\d{3}\s*kv/i.test(`${cell as string}`)) === 0;
  for (const claim of claims) {
    if (!/^(supply )?voltage$/.test(claim.label ?? "") || claim.unit) continue;
    const numbers = claim.source.contents.bareNumbers();
    if (numbers.length === 0 || !numbers.every((value) => [230, 380, 400, 1000, 1100].includes(value))) continue;
    if (!claims.filter(isCable).some(isLow)) continue;
    Object.assign(claim, { unit: "V", doubt: note(`Column ${show(claim.heading)} is read in V.`) });
    relabel(claim, claim.label as string, labels);
  }
}

/** "Load" and "Unit" side by side give each row its own unit. */
function settleUnits(claims: Claim[]): void {
  claims.forEach((claim, at) => {
    const { contents } = claim.source;
    const isUnits = contents.share((cell) => typeof cell === "string" && isUnit(cell)) === 1;
    if (claim.field || claim.rank === BY_HAND || !isUnits || !isUnitsHeading(claim.heading)) return;
    const before = claims.at(at - 1) as Claim;
    const { field } = before;
    if (at > 0 && field?.spec.kind === "number" && !before.unit) {
      before.unitColumn = claim.index;
      Object.assign(claim, {
        reason: `it holds the units of ${show(before.heading)}`,
        unitsOf: field.name,
        settled: true,
      });
    } else if (contents.sample.some((cell) => /^\s*([km]w|[km]va|hp)\s*$/i.test(cell as string))) {
      Object.assign(claim, named(claim.source, 'its powers need the heading "Load" on their left'));
    }
  });
}

export function settle(claims: Claim[], labels: Labels, elsewhere: Elsewhere): void {
  settleNames(claims, labels, elsewhere);
  settleVolts(claims, labels);
  settleVoltages(claims, labels, elsewhere);
  settleArmour(claims, labels, elsewhere);
  settleUnits(claims);
  const winners = new Map<string, Claim>();
  const blankLast = (a: Claim, b: Claim): number => +a.source.contents.isBlank - +b.source.contents.isBlank;
  for (const claim of claims
    .filter(({ field, piece }) => field && piece === undefined)
    .sort(byRank)
    .sort(blankLast)) {
    const key = `${claim.label} ${claim.medium}`;
    const winner = winners.get(key);
    if (!winner) winners.set(key, claim);
    // Two of a label's own spellings must agree, as under the narrow reading; but two loads are seldom the same load.
    else if (claim.rank > 0 || winner.rank < 0 || claim.label === "load") giveWay(claim, winner, claim.label as string);
  }
  // An overall factor is the product of its parts.
  if (claims.some(({ label }) => label === "rating factor"))
    for (const claim of claims)
      if (claim.reason === FACTOR_REASON)
        claim.doubt = note(`Column ${show(claim.heading)} is taken to be part of the rating factor.`);
}
