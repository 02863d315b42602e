/** A load given as a power, turned into amperes at the system's voltage. */
import { defineNote, defineWarning, figure, refuse, type Warn } from "../../findings";
import type { Draft } from "./draft";
import type { CircuitInput } from "../labels";
import type { Purposes } from "../situation";
import type { Resolved } from "./resolved";
import { Phrase } from "../words/phrase";

/** kW and MVA. If both are given, the one that takes more current counts. */
export type Power = Pick<CircuitInput, "active power" | "apparent power">;

export const hasPower = (power: Power): boolean => (power["active power"] ?? power["apparent power"]) !== undefined;

/** Power ÷ (voltage × current): √3 for three phases, and 1 for one phase or d.c. */
export function phaseFactor(input: Resolved): number {
  const { system, phases, formation, cores = 1 } = input;
  const twoWires = cores === 1 ? formation === "two" : (input["loaded cores"] ?? cores) === 2;
  return system === "dc" || (phases ?? (twoWires ? 1 : 3)) === 1 ? 1 : Math.sqrt(3);
}

/** Up to this class (kV) a cable commonly serves a system of less than half its rated voltage. */
const LOW_VOLTAGE = 3.6;

/** Up to this (kV), a voltage is mostly that between a phase and neutral. */
const TO_NEUTRAL = 0.28;

/** Whether `voltage` came from a designation or from a pair such as 0.6/1 kV. */
const isClass = (input: Resolved): boolean => input.sourceOf("voltage") !== undefined || input.says("voltage class");

/** kV; undefined if only the cable's class is known, and that is no guide. */
function systemVoltage(input: Resolved): number | undefined {
  const { voltage, "supply voltage": supply } = input;
  return supply ?? (voltage !== undefined && voltage <= LOW_VOLTAGE && isClass(input) ? undefined : voltage);
}

/** kVA; undefined without the power factor that it needs. */
function apparentPower(input: Resolved, { "active power": kW, "apparent power": MVA }: Power): number | undefined {
  const factor = input.system === "dc" ? 1 : input["power factor"];
  const fromActive = kW === 0 ? 0 : kW && factor && kW / (factor * (input.efficiency ?? 1));
  return MVA === undefined ? fromActive : Math.max(MVA * 1000, fromActive ?? 0);
}

/** As `phaseFactor`, but three cores at 230 V are more likely phase, neutral and earth, which takes more current. */
export function loadPhaseFactor(input: Resolved): number {
  const kV = systemVoltage(input) ?? Infinity;
  return input.phases === undefined && input.cores === 3 && kV <= TO_NEUTRAL ? 1 : phaseFactor(input);
}

/** A cable's highest voltage is 1.2 times its class, and 1.8 times on d.c. A higher supply would understate the current. */
export function checkSupply({ voltage, system, "supply voltage": supply }: Resolved): void {
  if (!supply || !voltage || supply <= voltage * (system === "dc" ? 1.8 : 1.2) + 1e-9) return;
  const hint = supply > 100 * voltage ? `. For volts, type the unit: ${supply} V` : "";
  refuse("supply voltage", `is ${supply} kV, above the voltage of ${voltage} kV${hint}`);
}

const atClassVoltage = defineWarning(
  "at-class-voltage",
  ({ what, kV }: { what: string; kV: number }) =>
    `The ${what} is worked out at ${kV} kV, which is a cable's class; give the system's as supply voltage.`,
  "supply voltage",
);
const phasesAssumed = defineWarning(
  "phases-assumed",
  ({ single, kV }: { single: boolean; kV: number }) =>
    `The load is taken as ${single ? "single" : "three"}-phase at ${figure(kV * 1000)} V; give phases to settle it.`,
  "phases",
);
const singlePhaseVoltage = defineWarning(
  "single-phase-voltage",
  ({ what, kV }: { what: string; kV: number }) =>
    `The single-phase ${what} is worked out at ${figure(kV * 1000)} V; from phase to neutral, give that supply voltage.`,
  "supply voltage",
);

function warnOfVoltage(input: Resolved, kV: number, warn: Warn, what = "load"): void {
  const guessed = input["supply voltage"] === undefined;
  if (guessed && (isClass(input) || kV === 1 || kV === 1.1)) warn(atClassVoltage({ what, kV }));
  if (input.system === "dc") return;
  const single = loadPhaseFactor(input) === 1;
  if (kV <= TO_NEUTRAL && input.phases === undefined && phaseFactor(input) > 1) warn(phasesAssumed({ single, kV }));
  else if (single && guessed && kV > TO_NEUTRAL) warn(singlePhaseVoltage({ what, kV }));
}

/** The system's voltage (kV), for working out `what`. */
export function workingVoltage(input: Resolved, what: string, warn: Warn): number {
  if (input.phases === 2) refuse("phases", "is 2; wanted 3, or 1 for a load between two conductors");
  const kV = systemVoltage(input);
  if (kV === undefined) refuse("supply voltage", `is needed for the ${what}: ${input.voltage} kV is the cable's class`);
  warnOfVoltage(input, kV, warn, what);
  return kV;
}

/** What a power may lack to become a current. */
type Lacks = ("power factor" | "supply voltage")[];

function lacking(input: Resolved, power: Power): Lacks {
  const lacks: Lacks = apparentPower(input, power) === undefined ? ["power factor"] : [];
  return systemVoltage(input) === undefined ? [...lacks, "supply voltage"] : lacks;
}

const needs = (lacks: Lacks): string =>
  `${lacks.join(" and ")}${lacks.includes("supply voltage") ? " (the system's, not the cable's class)" : ""}`;

/** The current (A a phase) of a power that was given as `label`. */
export function currentOf(input: Resolved, power: Power, label: string, warn: Warn): number {
  if (input.phases === 2) refuse("phases", "is 2; wanted 3, or 1 for a load between two conductors");
  const [kV, kVA] = [systemVoltage(input), apparentPower(input, power)];
  if (kV === undefined || kVA === undefined) refuse(label, `is a power, which needs ${needs(lacking(input, power))}`);
  warnOfVoltage(input, kV, warn);
  return kVA / (loadPhaseFactor(input) * kV);
}

/** The power that a current was typed as, if it was. */
export const powerIn = (current: unknown): Power | undefined =>
  current instanceof Phrase ? current.meaning.also : undefined;

/** A current as it was read, in amperes. */
export function amperes(current: unknown, input: Resolved, label: string, warn: Warn): number {
  const power = powerIn(current);
  return power ? currentOf(input, power, label, warn) : (current as number);
}

/** A current may fall this far short of its power's, as both are typed rounded. */
const ROUNDING = 0.9;

const loadUnderPower = defineWarning(
  "load-under-power",
  ({ load, least }: { load: number; least: number }) =>
    `load is ${figure(load)} A and is used, but the power given takes ${figure(least)} A or more.`,
  "load",
);
const powerNotConverted = defineWarning(
  "power-not-converted",
  ({ lacks }: { lacks: Lacks }) => `The load is not checked: it is a power, which needs ${needs(lacks)}.`,
  "load",
);
const horsepowerAsInput = defineNote(
  "horsepower-as-input",
  () => "No efficiency is given, so the horsepower is taken as the motor's input.",
  "efficiency",
);

function checkAgainstCurrent({ input, report }: Draft, load: number): void {
  const kV = input["supply voltage"] ?? input.voltage ?? Infinity;
  const least = (apparentPower(input, input) ?? input["active power"] ?? 0) / (loadPhaseFactor(input) * kV);
  if (load < ROUNDING * least) report(loadUnderPower({ load, least }));
}

/** Gives `load` from a power. A current that is given wins. The rating stands even if the power cannot be converted. */
export function supplyLoad(draft: Draft): void {
  const { input, report } = draft;
  if (!hasPower(input)) return;
  if (input.load !== undefined) return checkAgainstCurrent(draft, input.load);
  const lacks = lacking(input, input);
  if (lacks.length > 0) return report(powerNotConverted({ lacks }));
  const load = currentOf(input, input, "load", report);
  if (input.efficiency === undefined && input.says("horsepower")) report(horsepowerAsInput());
  draft.supply("load", load, "from the power");
}

/** Those of a call whose own argument is this power. */
export function powerPurposes(power: Power | undefined): Purposes {
  if (!power) return [];
  return power["active power"] === undefined ? ["power"] : ["power", "active power"];
}
