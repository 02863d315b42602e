/** The named results of a route. */
import type { Label } from "../../inputs/labels";
import type { Quantity } from "./quantity";
import type { Study } from "../rating/study";
import { chargingCurrent, routeLosses, voltageDrop } from "../../route/drop";
import { type Figure, runsOf } from "../../route/duty";
import { positiveSequence, zeroSequenceOf } from "../../route/impedance";
import { sheathVoltage } from "../../route/sheath-voltage";

type FigureOf = (study: Study) => Figure | undefined;

const result = (unit: string, help: string, work: FigureOf, more: Partial<Quantity>): Quantity => ({
  unit,
  help,
  ...more,
  of: (study) => work(study)?.value,
  findings: (study) => work(study)?.findings ?? [],
});

const positive =
  (part: "R" | "X"): FigureOf =>
  ({ rated }) => {
    const impedance = positiveSequence(rated, "for the impedance");
    return { value: (1000 * impedance[part]) / runsOf(rated), findings: part === "X" ? impedance.findings : [] };
  };

const zero =
  (part: "R" | "X"): FigureOf =>
  ({ rated }) => {
    const impedance = zeroSequenceOf(rated);
    return impedance && { value: 1000 * impedance[part], findings: impedance.findings };
  };

const AT_LOAD: Label[] = ["length", "load"];

export const ROUTE_RESULTS = {
  "voltage drop": result("%", "Over the length, at the load.", voltageDrop, {
    aliases: ["volt drop", "VD"],
    needs: AT_LOAD,
    purposes: ["length", "voltage drop", "power"],
  }),
  "sheath voltage": result("V", "The most on any sheath, to earth, at the load.", sheathVoltage, {
    aliases: ["standing voltage", "screen voltage"],
    needs: AT_LOAD,
    purposes: ["length", "sheath voltage"],
  }),
  "charging current": result("A", "Of each phase, over the length.", ({ rated }) => chargingCurrent(rated), {
    aliases: ["Ic"],
    needs: ["length"],
    purposes: ["length", "power"],
  }),
  losses: result("kW", "Of the whole circuit, over the length, at the load.", routeLosses, {
    aliases: ["power loss"],
    needs: AT_LOAD,
    purposes: ["length", "power"],
  }),
  "positive sequence resistance": result(
    "Ω/km",
    "Of the circuit at its rating, with the losses in screens and armour.",
    positive("R"),
    { aliases: ["R1"] },
  ),
  "positive sequence reactance": result("Ω/km", "Of the circuit: the mean of its phases.", positive("X"), {
    aliases: ["X1", "reactance"],
  }),
  "zero sequence resistance": result(
    "Ω/km",
    "With return by the earth and the cable's bonded metals and neutral.",
    zero("R"),
    { aliases: ["R zero"], purposes: ["zero sequence"] },
  ),
  "zero sequence reactance": result("Ω/km", "With the same return.", zero("X"), {
    aliases: ["X0", "X zero"],
    purposes: ["zero sequence"],
  }),
};
