/** Circuits placed in their surroundings, ready to be solved. One circuit, a group, a trench and a layout all make one. */
import type { Work } from "../../numerics/work";
import type { Circuit } from "../circuit/build";
import type { Heating } from "../laying/heating";
import { jointHeating } from "../laying/neighbours";
import { checkCommon } from "./common";
import { parallelOnly } from "./crossings";
import { prepareField } from "./field";
import { placementFindings } from "./neighbours";
import type { Placement } from "./placement";
import { placeAlone, placeSeveral } from "./places";

export interface CrossSection {
  readonly circuits: readonly Circuit[];
  /** Of every circuit's sites in turn. */
  readonly heating: Heating;
}

/** One circuit with no heat from any other. */
export const alone = (circuit: Circuit): CrossSection => ({
  circuits: [circuit],
  heating: circuit.installation.heating,
});

/** With more circuits than this, building offers to pause. */
const FEW = 16;

export function* crossSectionOf(placements: readonly Placement[]): Work<CrossSection> {
  if (placements.length === 1) {
    const circuit = placeAlone(placements[0]);
    if (circuit.installation.field) yield* prepareField([circuit]);
    return alone(circuit);
  }
  const circuits = placeSeveral(placements);
  for (let at = 1; at < circuits.length; at++) {
    for (let before = 0; before < at; before++) checkCommon(circuits[before], circuits[at]);
    if (at > FEW) yield 0;
  }
  const heating = circuits.some(({ installation }) => installation.field)
    ? yield* prepareField(circuits)
    : parallelOnly(circuits, jointHeating(circuits.map(({ installation }) => installation)));
  for (const circuit of circuits) {
    circuit.findings.push(...placementFindings(circuit, circuits));
    if (circuits.length > FEW) yield 0;
  }
  return { circuits, heating };
}
