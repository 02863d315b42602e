import { CLASS_2 } from "../../standards/iec60228/resistance";
import type { Description } from "../description";
import type { Facts, Reading } from "./reading";

export const isStandardArea = (value: number): boolean => CLASS_2.some(([area]) => area === value);

/** A screen's area with no stroke before it: "1x240 RM 25". */
function findScreen({ numbers, seconds }: Reading, cable: Description): void {
  const value = numbers[0]?.value;
  const open = cable.screen === "copper wires" && cable.screenArea === undefined && seconds.length === 0;
  if (!open || !cable.voltage || ![16, 25, 35, 50].includes(value) || value === cable.area) return;
  cable.screenArea = numbers.shift()?.value;
}

/** An area written with no unit and away from the cores: "11kV 185 Cu 3c", "95 x 4C". */
function findArea(reading: Reading, cable: Description): void {
  const { counts, numbers, hints } = reading;
  if (cable.area !== undefined) return findScreen(reading, cable);
  if (counts.length === 2 && hints.has("cores named") && counts[0] !== 4 && isStandardArea(counts[0])) {
    cable.area = counts.shift();
    return;
  }
  const candidates = numbers.filter(({ value }) => isStandardArea(value));
  if (candidates.length === 0) {
    // The only area is the conductor's, even after a screen: "CTS 185mm2".
    if (hints.has("screen or size")) [cable.area, cable.screenArea] = [cable.screenArea, undefined];
    return;
  }
  const [{ value }, screen] = candidates;
  if (screen && !(screen.value < value && cable.screen && cable.screen !== "none"))
    return reading.refuse("gives two sizes");
  cable.area = value;
  if (screen) cable.screenArea ??= screen.value;
  for (const used of candidates.slice(0, 2)) numbers.splice(numbers.indexOf(used), 1);
}

/** Single cores named together are one circuit of up to five, or several of three or of four. */
function singles(reading: Reading, count: number): Facts {
  if (reading.hints.has("per phase")) return { runs: count };
  if (count <= 5) return count > 1 ? { singles: count } : {};
  const [three, four] = [count % 3 === 0, count % 4 === 0];
  if (three === four)
    reading.refuse(`does not say how its ${count} single cores make circuits: write them as 2x(3x1x240)`);
  return three ? { singles: 3, runs: count / 3 } : { singles: 4, runs: count / 4 };
}

function settleCounts(reading: Reading, cable: Description, singleOnly: boolean): void {
  const { counts, hints } = reading;
  // "3R x 1C" counts lengths of cable, so it is one circuit and not three.
  if (hints.has("lengths") && (cable.runs ?? 0) > 2 && counts.length === 1 && counts[0] === 1) {
    counts.unshift(cable.runs ?? 1);
    delete cable.runs;
    if (!hints.has("per phase") && counts[0] <= 5) cable.singlesAsRuns = true;
  }
  const wires = hints.has("wires counted") || (cable.usual?.cores === 1 && cable.system === "north american");
  const separate = singleOnly || cable.triplex || (wires && !hints.has("cores named"));
  if (separate && counts.at(-1) !== 1) counts.push(1);
  if (counts.length === 0) return;
  const cores = Math.floor(counts.pop() ?? 1);
  const outer = counts.filter((count) => count !== 1);
  let facts: Facts = {};
  if (outer.length > (cores === 1 ? 2 : 1) || [cores, ...outer].some((count) => count < 1 || count % 1 > 0)) {
    reading.refuse("has a count of cores or cables that cannot be read");
  } else if (cores === 2 && outer.length > 0 && !hints.has("cores named")) {
    reading.refuse("may be pairs, or two cables to a phase: write runs as 2x(3x1x240)");
  } else if (cores > 1) facts = { runs: outer[0] };
  else if (outer.length === 1) facts = singles(reading, outer[0]);
  // "3x(2x1x240)" has the phases outside.
  else if (outer.length === 2)
    facts = outer[1] === 2 && outer[0] > 2 ? { singles: outer[0], runs: 2 } : { runs: outer[0], singles: outer[1] };

  if (cable.cores !== undefined && cable.cores !== cores) reading.contradict(`${cable.cores} cores by its code`, cores);
  if (facts.runs && cable.runs && facts.runs !== cable.runs) reading.contradict(`${cable.runs} runs`, facts.runs);
  Object.assign(cable, { cores, singles: facts.singles, runs: facts.runs ?? cable.runs });
  if (cable.triplex) cable.singles ??= 3;
}

/** A second area is a screen where the cable has one, and otherwise a further core. */
function settleSeconds(reading: Reading, cable: Description): void {
  const medium = cable.voltageRange === "medium" || (cable.voltage?.u ?? 0) > 3.6;
  const half = reading.hints.has("half core");
  for (const { sign, count, area, role, apart } of reading.seconds) {
    // An earth cable laid beside this one is no part of it.
    if (apart && role === "earth") continue;
    // One size in both measures: "4/0 AWG (107 mm²)".
    if (cable.americanSize && sign !== "+" && Math.abs((area ?? 0) / (cable.area ?? 1) - 1) < 0.02) continue;
    // A Dutch cable's earth wires lie in its armour.
    if (sign === "/" && cable.system === "dutch" && cable.armour !== "none") continue;
    const screened = cable.screen === undefined ? medium : cable.screen !== "none";
    // A reduced neutral is about half the phase.
    const neutralSized = cable.cores === 3 && area !== undefined && area >= 0.4 * (cable.area ?? 0);
    const stroke = sign === "/" && !half && cable.screen !== "none" && (screened || !neutralSized);
    const plus = sign !== "/" && screened && count === 1 && !role && cable.screenArea === undefined;
    const later = reading.seconds.some((other) => other.sign === "/") && sign === "+";
    if (area !== undefined && (stroke || (plus && !later))) {
      cable.screenArea = area;
      cable.screen ??= "copper wires";
    } else if (sign === "" && !half) {
      if (area !== cable.area) reading.refuse("gives two sizes");
    } else if (cable.foil && cable.cores === 1 && sign === "/") cable.screenArea = area;
    else if (cable.extraCores && cable.extraCores.area === undefined && area !== undefined)
      cable.extraCores.area = area;
    else if (cable.extraCores) cable.extraCores.count += count;
    else cable.extraCores = { count, area, role: role ?? (half ? "neutral" : undefined) };
  }
  if (half) cable.extraCores ??= { count: 1, role: "neutral" };
}

const FORMS: Record<string, Facts> = {
  RE: { shape: "round", stranding: "solid" },
  RM: { shape: "round", stranding: "stranded" },
  RF: { shape: "round", stranding: "flexible" },
  RMV: { shape: "round", stranding: "compacted" },
  RMS: { shape: "round", stranding: "milliken" },
  SE: { shape: "sector", stranding: "solid" },
  SM: { shape: "sector", stranding: "stranded" },
  S: { shape: "sector" },
  K: { stranding: "compacted" },
  OZH: { stranding: "solid" },
  MN: { stranding: "stranded" },
};
/** Polish, Dutch and Russian forms, as the German ones. */
const SAME_FORM: Record<string, string> = {
  RMC: "RMV",
  SEKT: "S",
  RS: "RM",
  SVM: "SE",
  SVS: "SM",
  OK: "RE",
  OC: "SE",
  MK: "RM",
  MC: "SM",
};

/** Works out the cores, sets, areas and conductor's form. */
export function settleSize(reading: Reading, cable: Description, singleOnly: boolean): void {
  findArea(reading, cable);
  settleCounts(reading, cable, singleOnly);
  settleSeconds(reading, cable);
  const { form = "" } = reading;
  // The Dutch m is "massief": solid.
  Object.assign(cable, FORMS[cable.system === "dutch" && form === "RM" ? "RE" : (SAME_FORM[form] ?? form)]);
}
