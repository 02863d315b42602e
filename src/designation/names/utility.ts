/** The low-voltage mains and services of British utilities. What their short names stand for is recalled. */
import type { Description, RatedVoltage } from "../description";
import { type CodeFacts, type Reading, type Rule, word } from "./reading";
import { isStandardArea } from "./settle-size";

/** Solid aluminium sectors inside a combined neutral and earth. */
const MAIN: CodeFacts = {
  system: "british",
  metal: "aluminium",
  shape: "sector",
  stranding: "solid",
  voltageRange: "low",
  armour: "none",
  oversheath: "PVC",
  usual: { cores: 3 },
};
const WAVEFORM: CodeFacts = { ...MAIN, code: "WAVEFORM", metalOpen: true, insulation: "XLPE", screen: "concentric" };

/** BS 5593: belted paper in an aluminium sheath, which is the neutral. */
export const CONSAC: CodeFacts = {
  ...MAIN,
  code: "CONSAC",
  insulation: "paper",
  belted: true,
  metalSheath: "aluminium",
};

const coded = (pattern: RegExp, facts: CodeFacts): Rule =>
  word(pattern, (_, reading) => {
    reading.sayCode(facts);
    return "code";
  });

export const UTILITY = [
  coded(/WAVE[ -]?(?:FORM|CON(?:AL)?)/, WAVEFORM),
  coded(/CONSAC/, CONSAC),
  word(/WF|W\/F|WNE|WCON|WAVE/, ([short], reading) => void (reading.shortType = short)),
  word(/CNE/, ([short], reading) => {
    reading.shortType ??= short;
    reading.say({ screen: "concentric" });
  }),
  word(
    /(?:(?:SPLIT|STRAIGHT|PLAIN)[ -]?CON(?:C(?:ENTRIC)?)?|CONCENTRIC SERVICE|SERVICE CONCENTRIC|SCC)\.?/,
    (_, reading) => {
      reading.say({ screen: "concentric", service: true });
    },
  ),
  // Solid aluminium conductors; XLPE inside a concentric or a split concentric neutral.
  word(/SAC/, { metal: "aluminium", stranding: "solid" }),
  word(/XS?C/, (_, reading) => {
    if (reading.said.stranding !== "solid") return false;
    return reading.say({ insulation: "XLPE", screen: "concentric" });
  }),
  word(/HYBRID/, ([short], reading) => void (reading.shortType ??= short)),
];

/** mm². Larger cables are mains. */
const LARGEST_SERVICE = 35;

/** The area (mm²) that has been read, with or without its unit. */
export const likelyArea = ({ said, numbers }: Reading): number | undefined =>
  said.area ?? numbers.find(({ value }) => isStandardArea(value))?.value;

/** The short names mean other things elsewhere, so each holds only where nothing else in the name denies it. */
export function settleWaveform(reading: Reading, voltage: RatedVoltage | undefined): void {
  const { shortType, said, layers, hints } = reading;
  if (!shortType) return;
  const other = reading.coded.code ?? said.armour ?? said.metalSheath ?? said.americanSize;
  const fits = other === undefined && (voltage?.u ?? 0) <= 1.2 && said.voltageRange !== "medium" && !hints.has("fibre");
  const small = (likelyArea(reading) ?? Infinity) <= LARGEST_SERVICE;
  if (shortType === "CNE" || shortType === "HYBRID") {
    if (fits && small && (shortType === "CNE" || said.metal !== "copper"))
      reading.say({ screen: "concentric", service: true });
    // A main with a combined neutral and earth may be Consac too.
    else if (fits && shortType === "CNE") said.usual = { metal: "aluminium", cores: 3, insulation: "XLPE" };
  } else if (fits && layers.every(({ material }, at) => at > 0 || material !== "paper")) reading.sayCode(WAVEFORM);
  else reading.unknown.push({ word: shortType, decisive: false });
}

/** A lone small core inside a concentric neutral is a single-phase service, unless a type code says what it is. */
export function settleService(reading: Reading, cable: Description): void {
  const british = cable.system === "british" || cable.system === "loose";
  const low = cable.voltageRange !== "medium" && (cable.voltage?.u ?? 0) <= 1.2;
  const small = (cable.area ?? Infinity) <= LARGEST_SERVICE;
  const lone = (cable.cores ?? 1) === 1 && !cable.singles && !cable.code;
  if (reading.said.screen === "concentric" && british && low && small && lone) cable.service = true;
  if (!cable.service) return;
  if (!low || cable.singles) return void delete cable.service;
  // The neutral of "2c 25 split concentric" is its second core.
  if (cable.cores === 2 || (cable.cores === 1 && cable.extraCores)) {
    Object.assign(cable, { cores: 1, screenArea: cable.screenArea ?? cable.extraCores?.area, extraCores: undefined });
  }
  cable.voltageRange = "low";
  cable.armour ??= "none";
  // Both insulations are in service, and PVC has the lower rating.
  const metal = (cable.area ?? 0) >= 25 || reading.shortType === "HYBRID" ? "aluminium" : "copper";
  cable.usual = { metal, insulation: "PVC", cores: reading.phases === 3 ? 3 : 1, ...cable.usual };
}
