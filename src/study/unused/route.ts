/** When a route's length and limits count. */
import type { Circuit } from "../../cross-section/circuit/build";
import { loadFactor } from "../../inputs/resolved/power";
import { standsAboveEarth } from "../../route/sheath-voltage";
import { type Purposes, type Rule, rule } from "./rule";

/** Whether the call works this figure out: as a result, or to check its limit. */
export const worksOut = (name: "voltage drop" | "sheath voltage", { input }: Circuit, asked: Purposes): boolean =>
  asked.includes(name) || (asked.includes("limits") && input[`max ${name}`] !== undefined);

export const ROUTE_RULES: readonly Rule[] = [
  rule(
    ["max voltage drop", "max sheath voltage"],
    (_, asked) => !asked.includes("limits") && "this function does not check a route's limits",
  ),
  rule(
    ["length"],
    (circuit, asked) =>
      !asked.includes("length") &&
      !worksOut("voltage drop", circuit, asked) &&
      !worksOut("sheath voltage", circuit, asked) &&
      'only results such as "voltage drop" and their limits take it',
  ),
  rule(
    ["max sheath voltage", "bonding length"],
    (circuit) =>
      !standsAboveEarth(circuit) && (circuit.cable.cores ? "the cable is multicore" : "no sheath stands above earth"),
  ),
  rule(
    ["bonding length"],
    (circuit, asked) => !worksOut("sheath voltage", circuit, asked) && "no sheath voltage is asked for",
  ),
  rule(
    ["earth resistivity"],
    ({ input }, asked) =>
      (!asked.includes("zero sequence") || loadFactor(input) === 1) && "no zero sequence impedance is worked out",
  ),
];
