import type { VNode } from "preact";
import { CIRCUIT_LABELS, type Label } from "../../inputs/labels";
import type { Spec } from "../../inputs/spec";
import { Chips, Field } from "../components/field";
import { capitalised, type Texts } from "../components/typed";
import type { Survey } from "./survey";

interface Props {
  survey: Survey;
  site: Texts;
  faults: Texts;
  onText: (label: Label, text: string) => void;
}

/** Asked of nearly every schedule, so each is one click. */
const AT_A_CLICK: Readonly<Partial<Record<Label, string>>> = {
  installation: "Installation",
  conditions: "Reference conditions, for any value left blank",
  formation: "Formation of single cores",
  bonding: "Bonding of single cores",
};

const NONE = "none";

/** Each input that some row lacks, asked once for them all. */
export function Questions({ survey: { asked, lacking, supplied, mixed }, site, faults, onText }: Props): VNode {
  const [words, others] = [true, false].map((wanted) => asked.filter((label) => label in AT_A_CLICK === wanted));
  return (
    <>
      {words.map((label) => {
        const spec: Spec = CIRCUIT_LABELS[label];
        const choices = spec.kind === "word" ? Object.keys(spec.words) : [];
        return (
          <Chips
            key={label}
            label={AT_A_CLICK[label] as string}
            choices={label === "conditions" ? [...choices, NONE] : choices}
            value={site[label] === "" ? NONE : site[label]}
            onPick={(word) => onText(label, word === NONE ? "" : word)}
          />
        );
      })}
      {others.map((label) => {
        const standIns = [...(supplied.get(label) ?? [])];
        const spec: Spec = CIRCUIT_LABELS[label];
        return (
          <Field
            key={label}
            label={label === "circuits" ? "Circuits side by side" : capitalised(label)}
            spec={standIns.length > 0 ? { ...spec, otherwise: standIns.join(" or ") } : spec}
            required={lacking.has(label)}
            text={site[label]}
            fault={faults[label]}
            onText={(text) => onText(label, text)}
          />
        );
      })}
      {mixed && asked.includes("ambient") && (
        <p class="muted">
          Some rows lie in the ground and some in air. An ambient typed here holds for both, so give the warmer.
        </p>
      )}
    </>
  );
}
