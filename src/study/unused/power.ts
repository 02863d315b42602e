/** When the labels of a load given as a power count. */
import type { Circuit } from "../../cross-section/circuit/build";
import { hasPower, type Power } from "../../inputs/resolved/power";
import { sourceOf } from "../../inputs/resolved/supplied";
import { ROUTE_RULES, worksOut } from "./route";
import { type Purposes, type Rule, rule } from "./rule";

const NO_KILOWATTS = "no load is given in kW";

const inKilowatts = ({ input }: Circuit, asked: Purposes): boolean =>
  input["active power"] !== undefined || asked.includes("active power");

const noPower: Rule["why"] = (circuit, asked) =>
  !hasPower(circuit.input) &&
  !asked.includes("power") &&
  !worksOut("voltage drop", circuit, asked) &&
  "no load is given as a power";

/** On a tray or by a reference method, one phase lays two single cores where no formation is given. */
const makesPair = ({ input }: Circuit): boolean =>
  input.phases === 1 && input.system !== "dc" && input.formation === "two" && !!sourceOf(input, "formation");

export const POWER_RULES: readonly Rule[] = [
  rule(
    ["active power", "apparent power"],
    (_, asked) => !asked.includes("load") && "this function has its own current",
  ),
  rule(["power factor"], ({ input }) => input.system === "dc" && "system is dc"),
  rule(
    ["power factor"],
    (circuit, asked) => !inKilowatts(circuit, asked) && !worksOut("voltage drop", circuit, asked) && NO_KILOWATTS,
  ),
  rule(["efficiency"], (circuit, asked) => !inKilowatts(circuit, asked) && NO_KILOWATTS),
  rule(["supply voltage"], noPower),
  rule(["phases"], (circuit, asked) => !makesPair(circuit) && noPower(circuit, asked)),
  ...ROUTE_RULES,
];

/** Those of a call whose own argument is this power. */
export function powerPurposes(power: Power | undefined): Purposes {
  if (!power) return [];
  return power["active power"] === undefined ? ["power"] : ["power", "active power"];
}
