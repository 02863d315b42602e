/** A circuit's labels, and those of its place among others. */
import { CIRCUIT_LABELS } from "../../inputs/labels";
import { number } from "../../inputs/spec";

export const GROUP_LABELS = {
  ...CIRCUIT_LABELS,
  x: number("mm", [-1e6, 1e6], "The middle of the circuit, across the trench.", {
    coordinate: true,
    aliases: ["offset"],
  }),
  angle: number("°", [-180, 180], "The angle at which the circuit crosses the others.", {
    otherwise: "it runs beside them",
  }),
  z: number("mm", [-1e8, 1e8], "Where it crosses them, along the route.", { coordinate: true, otherwise: "0" }),
};
