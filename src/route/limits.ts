/** The limits on a route's figures, checked as a fault is. */
import { overheats } from "../cross-section/solver/pass";
import {
  attempt,
  causeOf,
  defineFailure,
  defineNote,
  defineWarning,
  figure,
  type Finding,
  InputError,
  isNote,
  sentenceOf,
} from "../findings";
import { Resolved } from "../inputs/resolved/resolved";
import { chargingCurrent, losesWholeVoltage, voltageDrop } from "./drop";
import type { Duty, Figure } from "./duty";
import { sheathVoltage } from "./sheath-voltage";
import { unsettled } from "../cross-section/solver/solve";

export type Limit = "voltage drop" | "sheath voltage";

export interface Check {
  limit: Limit;
  /** If the limit is passed. */
  breach: Finding | undefined;
  findings: Finding[];
}

/** A cell formatted as a percentage holds 0.05 for 5 %, and no one limits a drop to less than this (%). */
const LEAST_DROP = 0.2;

/** %. */
function dropLimit({ "max voltage drop": given }: Resolved): number | undefined {
  return given !== undefined && given < LEAST_DROP ? Number((100 * given).toPrecision(12)) : given;
}

const beyondLimit = defineFailure(
  "beyond-route-limit",
  ({ limit, value, most, unit }: { limit: Limit; value: number; most: number; unit: string }) =>
    `The ${limit} is ${figure(value)} ${unit}, beyond the max ${limit} of ${most} ${unit}.`,
);

const beyondAnyLimit = defineFailure(
  "beyond-any-route-limit",
  ({ cause }: { cause: Finding }, label) => `${label} is exceeded: ${sentenceOf(cause)}`,
);

const limitNotChecked = defineWarning(
  "route-limit-not-checked",
  ({ cause }: { cause: Finding }, label) => `${label} is not checked: ${sentenceOf(cause)}`,
);

/** A route that loses its whole voltage, or whose conductor runs away, is past any limit. */
const isPastAnyLimit = (error: Finding): boolean =>
  [losesWholeVoltage, overheats, unsettled].some((kind) => kind.is(causeOf(error)));

function check(limit: Limit, most: number, unit: string, work: () => Figure | undefined): Check {
  const found = attempt(work);
  const about = { label: `max ${limit}` };
  if (found instanceof InputError) {
    const cause = found.finding;
    return isPastAnyLimit(cause)
      ? { limit, breach: beyondAnyLimit({ cause }, about), findings: [] }
      : { limit, breach: undefined, findings: [limitNotChecked({ cause }, about)] };
  }
  const { value = 0, findings = [] } = found ?? {};
  return {
    limit,
    breach: Math.abs(value) > most ? beyondLimit({ limit, value, most, unit }, about) : undefined,
    findings,
  };
}

const dropLimitAsPerCent = defineNote(
  "drop-limit-as-per-cent",
  ({ drop }: { drop: number }) => `max voltage drop is taken as ${drop} %.`,
  "max voltage drop",
);

export function limitChecks(duty: Duty): Check[] {
  const { input } = duty.rated.circuit;
  const [drop, sheath] = [dropLimit(input), input["max sheath voltage"]];
  const checks: Check[] = [];
  if (drop !== undefined) {
    const made = check("voltage drop", drop, "%", () => voltageDrop(duty));
    if (drop !== input["max voltage drop"]) made.findings.push(dropLimitAsPerCent({ drop }));
    checks.push(made);
  }
  if (sheath !== undefined) checks.push(check("sheath voltage", sheath, "V", () => sheathVoltage(duty)));
  return checks;
}

/** A charging current of this part of the rating takes 1 % from the load that can be carried. */
const CHARGING = 0.14;

const chargingTakesRating = defineWarning(
  "charging-takes-rating",
  ({ current, left }: { current: number; left: number }) =>
    `Over this length the charging current is ${figure(current)} A. Fed from one end, it leaves ${figure(left)} A of the rating for a load at unity power factor.`,
  "length",
);

/** The charging current heats the cable as a load does, and the rating holds both. */
function chargingFindings({ rated, rating }: Duty): Finding[] {
  const { input, omega, dielectric } = rated.circuit;
  // At the cable's own voltage it is cheap to find, and nearly always far too small to matter.
  if (omega * dielectric.C * 2000 * dielectric.U0 * (input.length ?? 0) < CHARGING * rated.current) return [];
  const charging = attempt(() => chargingCurrent(rated));
  if (charging instanceof InputError || charging.value < CHARGING * rating) return [];
  const left = Math.sqrt(Math.max(rating ** 2 - charging.value ** 2, 0));
  return [
    chargingTakesRating({ current: charging.value, left }),
    ...charging.findings.filter((finding) => !isNote(finding)),
  ];
}

export function routeFindings(duty: Duty): Finding[] {
  const { input } = duty.rated.circuit;
  const findings = input.length === undefined ? [] : chargingFindings(duty);
  if ((input["max voltage drop"] ?? input["max sheath voltage"]) === undefined) return findings;
  return [
    ...limitChecks(duty).flatMap(({ breach, findings }) => (breach ? [breach, ...findings] : findings)),
    ...findings,
  ];
}
