/** Steps between a phase's current and one conductor's, and from a power to a current. */
import type { Circuit } from "../../cross-section/circuit/build";
import { loadPhaseFactor } from "../../inputs/resolved/power";
import { Resolved } from "../../inputs/resolved/resolved";
import type { Working } from "../working";
import type { Givens } from "./given";

const OWN = "your own rating factor, not a standard's";
const PUBLISHED = "a published factor, on the rating of one circuit alone";
const SHARED = "equal shares";

export function loadSteps(w: Working, givens: Givens): void {
  const input: Resolved = givens.input;
  if (input.load === undefined || !input.sourceOf("load")) return;
  const dc = input.system === "dc";
  const active = (): string =>
    `active_power/(${dc ? "" : "power_factor*"}${givens.use("efficiency", 1, "the power is the input")})`;
  const powers = [
    input["apparent power"] !== undefined && "1000*apparent_power",
    input["active power"] !== undefined && (dc || input["power factor"] !== undefined) && active(),
  ].filter((power) => power !== false);
  if (powers.length === 0) return;
  const three = loadPhaseFactor(input) > 1;
  w.step(
    ["I_load", "The load's current", "A"],
    dc ? "d.c." : three ? "three phases, balanced" : "one phase",
    `${powers.length > 1 ? `MAX(${powers.join(",")})` : powers[0]}/(${three ? "SQRT(3)*" : ""}${input["supply voltage"] ? "supply_voltage" : "U"})`,
    input.load,
  );
}

/** The symbols whose product is the circuit's scale. */
function scaleOf({ input, installation }: Circuit): string[] {
  return [
    (input["cables per phase"] ?? 1) > 1 && "cables_per_phase",
    installation.air?.factor !== undefined && "F_group",
    input["rating factor"] !== undefined && "rating_factor",
  ].filter((symbol) => symbol !== false);
}

const sourceOfScale = (scale: string[]): string =>
  scale.includes("rating_factor") ? OWN : scale.includes("F_group") ? PUBLISHED : SHARED;

/** The current `I` that a conductor is solved at, from the phase's. */
export function conductorCurrentSteps(w: Working, circuit: Circuit, current: number): void {
  const scale = scaleOf(circuit);
  if (scale.length === 0) return void w.input(["I", "Current", "A"], current);
  w.input(["I_phase", "Current in each phase", "A"], current * circuit.scale);
  const source = sourceOfScale(scale);
  w.step(["I", "Current that one conductor is solved at", "A"], source, `I_phase/(${scale.join("*")})`, current);
}

/** From the rating `I` of one conductor to the phase's. */
export function phaseRatingSteps(w: Working, circuit: Circuit): void {
  const scale = scaleOf(circuit);
  let rating = "I";
  if (scale.includes("F_group"))
    rating = w.step(["I_group", "One cable's rating in its group", "A"], PUBLISHED, "F_group*I");
  if (scale.includes("rating_factor"))
    rating = w.step(["I_cable", "One cable's rating, with your factor", "A"], OWN, `rating_factor*${rating}`);
  if (scale.includes("cables_per_phase"))
    w.step(["I_phase", "Continuous rating of the phase", "A"], SHARED, `cables_per_phase*${rating}`);
}

/** The same for the cyclic and emergency ratings that the working holds. */
export function phaseDutySteps(w: Working, circuit: Circuit): void {
  const scale = scaleOf(circuit);
  const source = sourceOfScale(scale);
  for (const [symbol, name] of [
    ["I_cyclic", "Cyclic"],
    ["I2", "Emergency"],
  ]) {
    if (scale.length > 0 && w.find(symbol) && !w.find(`${symbol}_phase`))
      w.step([`${symbol}_phase`, `${name} rating of the phase`, "A"], source, [...scale, symbol].join("*"));
  }
}
