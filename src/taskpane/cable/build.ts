/** From what is typed to a cable that can be drawn. */
import { buildCircuit, type Circuit } from "../../cross-section/circuit/build";
import { CIRCUIT_LABELS, type CircuitInput, type Label } from "../../inputs/labels";
import { SUPPLIED } from "../../inputs/resolved/supplied";
import { purposesOf } from "../../study/unused";
import { CABLE_LABELS, isBuilt } from "../../designation/complete";
import { completeInput } from "../../designation/inputs";
import { attempt, type Finding, InputError, isNote } from "../../findings";
import { only } from "../circuit/form";
import { readTyped } from "../components/read-typed";
import type { Texts } from "../components/typed";
import { unusedFindings } from "../../study/unused/index";

export const RATED_LABELS: readonly Label[] = ["voltage", "system", "max temperature"];

/** As IEC_CABLE has them: the cable's own, and what only its name can bring. */
const KEPT = new Set<Label>([...RATED_LABELS, ...CABLE_LABELS, "frequency", "formation", "cables per phase"]);

export interface Built {
  /** What is typed, over what its designation or its standard supplies. */
  whole: CircuitInput;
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

function inCircuit(whole: CircuitInput): Circuit {
  const formation = (whole.cores ?? 1) > 1 ? undefined : whole.system === "dc" ? "two" : "trefoil";
  return buildCircuit({ ...whole, ...SITE, formation });
}

/** It names no cable and no layer, or a catalogue's column of these would be taken for designations. */
function sourceText(given: CircuitInput, whole: CircuitInput): string {
  if (!isBuilt(whole)) return "Given layer by layer";
  const changed = given.designation && Object.keys(given).length > 1 ? ", partly overridden" : "";
  const isEstimate = whole[SUPPLIED]?.findings.some((finding) => !isNote(finding));
  return isEstimate ? `Estimated${changed}: check the data sheet` : `Nominal dimensions${changed}`;
}

export function buildTyped(texts: Texts): Built {
  const { values, faults } = readTyped(CIRCUIT_LABELS, texts);
  const completed = attempt((): CircuitInput => completeInput(values));
  const whole = completed instanceof InputError ? values : completed;
  if (Object.keys(faults).length > 0 || Object.keys(values).length === 0) return { whole, faults, findings: [] };
  const circuit = completed instanceof InputError ? completed : attempt(() => inCircuit(completed));
  if (circuit instanceof InputError)
    return {
      whole,
      faults,
      refusal: circuit.message,
      findings: (whole as CircuitInput)[SUPPLIED]?.findings ?? [],
    };
  const unused = unusedFindings(circuit, purposesOf()).filter(({ label = "" }) => label in values);
  const layers = only(whole as CircuitInput, (label) => KEPT.has(label) && whole[label] !== undefined);
  return {
    whole,
    faults,
    cable: { circuit, layers, source: sourceText(values, whole) },
    findings: [...circuit.findings, ...unused],
  };
}
