/** Solves the thermal field of a cross-section, once, before any of its circuits is rated. */
import { refuse } from "../../findings";
import type { Work } from "../../numerics/work";
import type { Circuit } from "../circuit/build";
import { nearAndFar } from "../field/daily";
import { aloneInField, withSources } from "../field/sources";
import { siteHeating, thermalField } from "../field/thermal-field";
import { pipeHeat } from "../heat/sources";
import type { Heating } from "../laying/heating";
import type { FieldGround } from "../laying/regions";

const COMMON: readonly [label: string, part: (ground: FieldGround | undefined) => unknown][] = [
  ["thermal method", (ground) => !ground],
  ["surface transfer", (ground) => ground?.transfer],
  ["drying", (ground) => !ground?.soil.dry],
  ["dry resistivity", (ground) => ground?.soil.dry],
  ["soil regions", (ground) => JSON.stringify(ground?.regions)],
  ["heat sources", (ground) => JSON.stringify(ground?.sources)],
];

/** Gives each pipe its heat, which rests on the ground round it, and lays the sources in the circuit's ground. */
function* laySources({ installation, sources, findings }: Circuit): Work<void> {
  if (!installation.field || !sources) return;
  for (const source of sources) {
    if (source.given.temperature === undefined) continue;
    const soil = yield* aloneInField(installation.field, source);
    source.heat = pipeHeat(source, installation, soil, (finding) => findings.push(finding));
  }
  installation.field = withSources(installation.field, sources);
}

/** The heating of every site in turn. Each circuit is told where it lies in the field, and given its own heating. */
export function* prepareField(circuits: readonly Circuit[]): Work<Heating> {
  for (const circuit of circuits) yield* laySources(circuit);
  const grounds = circuits.map(({ installation }) => installation.field);
  const ground = grounds.find(Boolean) as FieldGround;
  for (const [label, part] of COMMON) {
    if (grounds.some((other) => other !== ground && part(other) !== part(ground)))
      refuse(label, "differs between the circuits of a group, but they share one field");
  }
  const thermal = yield* thermalField(ground, circuits.map(({ installation }) => installation.layout)); // prettier-ignore
  const daily = circuits.some((circuit) => circuit.daily) ? yield* nearAndFar(thermal) : undefined;
  const heating = siteHeating(thermal);
  let firstSite = 0;
  for (const circuit of circuits) {
    const own = [firstSite, firstSite + circuit.installation.layout.sites.length];
    circuit.field = { thermal, firstSite, nearAndFar: daily };
    circuit.installation.heating = heating.slice(...own).map((row) => row.slice(...own));
    firstSite = own[1];
  }
  return heating;
}
