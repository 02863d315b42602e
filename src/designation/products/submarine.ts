/** Submarine cables: the cores of a land cable, each sealed, under yarn and heavy wires. All recalled. */
import { defineNote } from "../../findings";
import type { Standard } from "./standard";

const usualSubmarine = defineNote(
  "usual-submarine-layers",
  () => "The submarine cable's sheaths and armour are of the usual thicknesses.",
  "designation",
);

const USUAL = "usual in submarine cable (recalled)";

export function submarine(land: Standard): Standard {
  return {
    sizes: (product) => land.sizes(product),
    dimensions(product, sheet) {
      if (product.voltageClass.range !== "high") {
        sheet.findings.push(usualSubmarine());
      }
      return {
        ...land.dimensions(product, sheet),
        cushion: [0.5, USUAL],
        coreJacket: [2.2, USUAL],
        bedding: [2, USUAL],
        armourWire: [5, USUAL],
        oversheath: [4, USUAL],
        leastOversheath: undefined,
      };
    },
  };
}
