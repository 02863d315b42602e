/** From what is typed to a cable that can be drawn. */
import { buildCircuit, type Circuit } from "../../cross-section/circuit/build";
import { resolve, resolvePartly } from "../../cross-section/inputs/resolve";
import { CIRCUIT_LABELS, type CircuitInput, type Label, PART_LABELS } from "../../inputs/labels";
import { Resolved } from "../../inputs/resolved/resolved";
import { purposesOf } from "../../study/results";
import { attempt, type Finding, InputError, isNote } from "../../findings";
import { unusedFindings } from "../../study/unused/unused";
import { only } from "../circuit/form";
import { readTyped } from "../components/read-typed";
import type { Texts } from "../components/typed";

export const RATED_LABELS: readonly Label[] = ["voltage", "system", "max temperature"];

/** As IEC_CABLE has them: the cable's own, and what only its name can bring. */
const KEPT = new Set<Label>([...RATED_LABELS, ...PART_LABELS, "frequency", "formation", "cables per phase"]);

export interface Built {
  /** What is typed, over what its designation or its standard supplies. */
  whole: Resolved;
  faults: Texts;
  /** A refusal that belongs to no field. */
  refusal?: string;
  /** The cable in a circuit, as the drawing takes it; and its layers as plain values that need no name. */
  cable?: { circuit: Circuit; layers: CircuitInput; source: string };
  findings: readonly Finding[];
}

/** Any site that is sound: only the cable is taken from it. */
const SITE: CircuitInput = {
  installation: "buried",
  depth: 1000,
  ambient: 20,
  "soil resistivity": 1,
  formation: "trefoil",
  bonding: "both ends",
  "cables per phase": undefined,
};

function onSite(whole: Resolved): Circuit {
  const formation = (whole.cores ?? 1) > 1 ? undefined : whole.system === "dc" ? "two" : "trefoil";
  return buildCircuit(whole.with({ ...SITE, formation }));
}

/** It names no cable and no layer, or a catalogue's column of these would be taken for designations. */
function sourceText(given: CircuitInput, { origins }: Resolved): string {
  if (!origins.built) return "Given layer by layer";
  const changed = given.designation && Object.keys(given).length > 1 ? ", partly overridden" : "";
  const isEstimate = origins.findings.some((finding) => !isNote(finding));
  return isEstimate ? `Estimated${changed}: check the data sheet` : `Nominal dimensions${changed}`;
}

export function buildTyped(texts: Texts): Built {
  const { values, faults } = readTyped(CIRCUIT_LABELS, texts);
  const completed = attempt(() => resolve(values));
  const whole = completed instanceof InputError ? resolvePartly(values) : completed;
  if (Object.keys(faults).length > 0 || Object.keys(values).length === 0) return { whole, faults, findings: [] };
  const circuit = completed instanceof InputError ? completed : attempt(() => onSite(completed));
  if (circuit instanceof InputError)
    return {
      whole,
      faults,
      refusal: circuit.message,
      findings: whole.origins.findings,
    };
  const unused = unusedFindings(circuit, purposesOf()).filter(({ label = "" }) => label in values);
  const layers = only(whole.all, (label) => KEPT.has(label));
  return {
    whole,
    faults,
    cable: { circuit, layers, source: sourceText(values, whole) },
    findings: [...circuit.findings, ...unused],
  };
}
