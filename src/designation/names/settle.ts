import type { Description } from "../description";
import { settleImperial } from "./imperial";
import { settleLayers } from "./layers";
import { defined, type Reading } from "./reading";
import { settleSize } from "./settle-size";
import { settleUnknown } from "./unknown";
import { settleService, settleWaveform } from "./utility";
import { settleVoltage } from "./voltages";

/** The concentric conductors of Swedish 1 kV cables, mm², which no medium-voltage screen shares. */
const SWEDISH_CONCENTRIC = [15, 21, 29, 41, 57, 72, 88, 111, 146];

function settleVoltageRange(reading: Reading, cable: Description): void {
  const { coded } = reading;
  const u = cable.voltage?.u;
  const lowBuild = (cable.cores ?? 1) > 3 || cable.cores === 2 || cable.extraCores || cable.insulation === "PVC";
  const swedishLow =
    cable.system === "swedish" && (SWEDISH_CONCENTRIC.includes(cable.screenArea ?? 0) || !cable.screen);
  if (u === undefined && cable.code && (lowBuild || swedishLow)) cable.voltageRange ??= "low";
  // Unscreened cables are made to 3.6/6 kV.
  if (u !== undefined && coded.voltageRange === (u > 7.2 ? "low" : u <= 1.2 ? "medium" : "")) {
    reading.refuse(`gives ${u} kV for a ${coded.voltageRange}-voltage type`);
  }
  if (u !== undefined)
    cable.voltageRange = u <= 1.2 ? "low" : u > 7.2 || (u > 3.6 && cable.screen !== "none") ? "medium" : undefined;
}

function settleScreen({ hints, said }: Reading, cable: Description): void {
  const low = cable.voltageRange === "low";
  // Only the primary cables have a concentric neutral; with no voltage, "URD" is taken as a secondary.
  const secondary = low || (cable.voltage === undefined && (cable.cores ?? 1) > 1);
  if (hints.has("underground distribution") && !secondary) cable.screen ??= "concentric";
  if (cable.screenDuty && cable.voltageRange === "medium") cable.screen ??= "copper wires";
  else delete cable.screenDuty;
  const screened = hints.has("screened") || said.commonScreen !== undefined || cable.screenArea !== undefined;
  if (screened && cable.insulation === "paper") cable.belted ??= false;
  else if (screened && !cable.foil && !cable.metalSheath) cable.screen ??= "copper";
  if (low && cable.screen === "copper wires" && cable.cores !== 1) cable.screen = "concentric";
  if (cable.cores === 1 || !cable.screen || cable.screen === "none") delete cable.commonScreen;
}

/** mm². Larger low-voltage cables with a concentric conductor are single cores. */
const LARGEST_CONCENTRIC = 300;

/** "AKKJ 240/72" leaves out its three phases. No other count of cores would rate lower. */
function settleConcentricCores(cable: Description): void {
  const { code, cores, screen, screenArea, area = Infinity, voltageRange } = cable;
  if (code && !cores && screen === "concentric" && screenArea && voltageRange === "low" && area <= LARGEST_CONCENTRIC)
    cable.usual = { cores: 3, ...cable.usual };
}

function settleArmour(reading: Reading, cable: Description): void {
  const { hints, said, coded } = reading;
  const wires = cable.cores === 1 ? "aluminium wires" : "steel wires";
  if (said.armour && coded.armour && coded.armour !== "none" && said.armour !== coded.armour) {
    // "SWA" is said loosely of flat wires too.
    if (said.armour === "steel wires" && coded.armour === "flat steel wires") cable.armour = coded.armour;
    else reading.contradict(coded.armour, said.armour === "none" ? "unarmoured" : said.armour);
  }
  // A British standard arms its single cores with aluminium.
  if (!said.armour && !coded.armour && cable.armour === "steel wires") cable.armour = wires;
  if (hints.has("armoured") && (cable.armour ?? "none") === "none" && !said.armour) {
    delete cable.armour;
    cable.usual = { ...cable.usual, armour: wires };
  }
}

function settleMetal(reading: Reading, cable: Description): void {
  const { hints, said, coded } = reading;
  if (said.metal && coded.metal && said.metal !== coded.metal && !coded.metalOpen)
    reading.contradict(coded.metal, said.metal);
  if (hints.has("copper after") && cable.usual?.metal !== "aluminium") cable.metal ??= "copper";
  // Norwegian cables are aluminium from 25 mm².
  const small = cable.system === "norwegian" && (cable.area ?? Infinity) < 25;
  cable.usual = { ...cable.usual, metal: small ? "copper" : (cable.usual?.metal ?? "copper") };
}

/** Puts together what a name's standards, code and words say, each winning over the one before. */
export function settle(name: string, reading: Reading): Description {
  const voltage = settleVoltage(reading);
  settleWaveform(reading, voltage);
  const { standards, coded, said } = reading;
  const { singleOnly = false, ...facts } = { ...standards[1], ...standards[0], ...coded, ...said };
  delete facts.metalOpen;
  const usual = { ...standards[0]?.usual, ...said.usual, ...coded.usual };
  const cable: Description = { ...facts, name, system: reading.system, voltage, usual };
  cable.voltageRange = coded.voltageRange ?? facts.voltageRange;

  settleLayers(reading, cable);
  settleImperial(reading, cable);
  settleSize(reading, cable, singleOnly);
  settleVoltageRange(reading, cable);
  settleScreen(reading, cable);
  settleArmour(reading, cable);
  settleService(reading, cable);
  settleConcentricCores(cable);
  settleMetal(reading, cable);
  // "1x630 RM/50" is the size of an extruded cable with a wire screen.
  if (cable.cores === 1 && reading.form && cable.screenArea && !cable.insulation) {
    cable.sizeOnly = true;
    cable.usual = { insulation: "XLPE", voltage: { u0: 12, u: 20 }, ...cable.usual };
  }
  const wire = cable.system === "north american" && cable.code && coded.voltageRange === "low";
  if (wire && (cable.cores ?? 1) === 1) cable.oversheath ??= "none";
  if (cable.americanSize && cable.screen === "concentric")
    cable.usual = { cores: 1, insulation: "XLPE", ...cable.usual };
  if (cable.cord) cable.stranding ??= "flexible";
  if (cable.system === "finnish" && cable.singles === 3) cable.triplex = true;
  if (cable.system === "loose" && /wires$/.test(said.armour ?? "")) cable.system = "british";
  // A power cable may carry fibres.
  if (reading.hints.has("fibre") && !(cable.area && cable.voltage))
    reading.refuse("is an optical cable, which has no rating");
  settleUnknown(reading, cable);

  const open = Object.entries(cable.usual ?? {}).filter(([key]) => cable[key as keyof Description] === undefined);
  cable.usual = open.length > 0 ? Object.fromEntries(open) : undefined;
  cable.extraCores &&= defined(cable.extraCores);
  return defined(cable);
}
