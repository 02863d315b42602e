/** The limits on a route's figures, checked as a fault is. */
import { attempt, figure, InputError, isNote, note } from "../findings";
import type { CircuitInput } from "../inputs/labels";
import { chargingCurrent, voltageDrop } from "./drop";
import type { Duty, Figure } from "./duty";
import { sheathVoltage } from "./sheath-voltage";

export type Limit = "voltage drop" | "sheath voltage";

export interface Check {
  limit: Limit;
  /** In words, if the limit is passed. */
  breach: string | undefined;
  doubts: string[];
}

/** A cell formatted as a percentage holds 0.05 for 5 %, and no one limits a drop to less than this (%). */
const LEAST_DROP = 0.2;

/** %. */
export function dropLimit({ "max voltage drop": given }: CircuitInput): number | undefined {
  return given !== undefined && given < LEAST_DROP ? Number((100 * given).toPrecision(12)) : given;
}

function check(limit: Limit, most: number, unit: string, work: () => Figure | undefined): Check {
  const found = attempt(work);
  if (found instanceof InputError) {
    // A route that loses its whole voltage, or whose conductor runs away, is past any limit.
    const lacks = /is needed|is single|wanted/.test(found.message);
    const said = `max ${limit} ${lacks ? "is not checked" : "is exceeded"}: ${found.message}`;
    return { limit, breach: lacks ? undefined : said, doubts: lacks ? [said] : [] };
  }
  const { value = 0, doubts = [] } = found ?? {};
  const said = `The ${limit} is ${figure(value)} ${unit}, beyond the max ${limit} of ${most} ${unit}.`;
  return { limit, breach: Math.abs(value) > most ? said : undefined, doubts };
}

export function limitChecks(duty: Duty): Check[] {
  const { input } = duty.rated.circuit;
  const [drop, sheath] = [dropLimit(input), input["max sheath voltage"]];
  const checks: Check[] = [];
  if (drop !== undefined) {
    const made = check("voltage drop", drop, "%", () => voltageDrop(duty));
    if (drop !== input["max voltage drop"]) made.doubts.push(note(`max voltage drop is taken as ${drop} %.`));
    checks.push(made);
  }
  if (sheath !== undefined) checks.push(check("sheath voltage", sheath, "V", () => sheathVoltage(duty)));
  return checks;
}

/** A charging current of this part of the rating takes 1 % from the load that can be carried. */
const CHARGING = 0.14;

/** The charging current heats the cable as a load does, and the rating holds both. */
function chargingWarnings({ rated, rating }: Duty): string[] {
  const { input, omega, dielectric } = rated.circuit;
  // At the cable's own voltage it is cheap to find, and nearly always far too small to matter.
  if (omega * dielectric.C * 2000 * dielectric.U0 * (input.length ?? 0) < CHARGING * rated.current) return [];
  const charging = attempt(() => chargingCurrent(rated));
  if (charging instanceof InputError || charging.value < CHARGING * rating) return [];
  const left = Math.sqrt(Math.max(rating ** 2 - charging.value ** 2, 0));
  return [
    `Over this length the charging current is ${figure(charging.value)} A. Fed from one end, it leaves ${figure(left)} A of the rating for a load at unity power factor.`,
    ...charging.doubts.filter((doubt) => !isNote(doubt)),
  ];
}

export function routeWarnings(duty: Duty): string[] {
  const { input } = duty.rated.circuit;
  const warnings = input.length === undefined ? [] : chargingWarnings(duty);
  if ((input["max voltage drop"] ?? input["max sheath voltage"]) === undefined) return warnings;
  return [...limitChecks(duty).flatMap(({ breach, doubts }) => (breach ? [breach, ...doubts] : doubts)), ...warnings];
}
