import { applies, isRequired } from "../../inputs/resolved/applies";
import { Resolved } from "../../inputs/resolved/resolved";
import "./cable.css";
import type { VNode } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { CIRCUIT_LABELS, type Label, LABEL_GROUPS, PART_LABELS } from "../../inputs/labels";
import { type Specs, text, type Value } from "../../inputs/spec";
import { drawNamedCable } from "../../explain/dimensioned/cable";
import { only } from "../circuit/form";
import { Field } from "../components/field";
import { Message, Findings } from "../components/message";
import { Section } from "../components/section";
import type { Texts } from "../components/typed";
import { cableInWords } from "../schedule/names";
import { usePane } from "../shell/context";
import type { TabProps } from "../workbook";
import { buildTyped, RATED_LABELS } from "./build";
import { DesignationBox } from "./designation-box";
import { Inputs } from "./inputs";

const OPENING: Texts = { designation: "NA2XS2Y 1x240 RM/25 12/20 kV" };
const NAME = text("The name that a schedule's rows will call it by.");

const GROUPS = [
  { title: "Voltage and limit", labels: RATED_LABELS },
  ...LABEL_GROUPS.filter(({ labels }) => PART_LABELS.includes(labels[0])),
];

/** What a cable is begun with. */
const FIRST: readonly Label[] = ["cores", "screen area", "sheath", "armour", "oversheath", "overall diameter"];

/** The labels that apply or are typed, each with the source of its built value in its help. */
function specsOf(labels: readonly Label[], whole: Resolved, texts: Texts): Specs {
  const specs = labels.map((label): [string, Specs[string]] => {
    const [spec, source] = [CIRCUIT_LABELS[label], whole.sourceOf(label)];
    return [label, source ? { ...spec, otherwise: source } : spec];
  });
  return Object.fromEntries(specs.filter(([label]) => applies(label as Label, whole) || texts[label]));
}

export default function CableTab({ workbook }: TabProps): VNode {
  const { act, show } = usePane();
  const [texts, setTexts] = useState(OPENING);
  const [name, setName] = useState("");
  const [advice, setAdvice] = useState<string>();
  /** The designation under which a value was last typed. */
  const [typedFor, setTypedFor] = useState<string>();
  /** The fields start afresh with each cable. */
  const [count, setCount] = useState(0);
  const { whole, faults, refusal, cable, findings } = useMemo(() => buildTyped(texts), [texts]);
  const drawn = useRef<string | undefined>(undefined);
  const given = only(texts, (label) => Boolean(texts[label]?.trim()));
  const designation = given.designation?.trim();
  const own = Object.keys(given).filter((label) => label !== "designation");
  // The last drawing stays, greyed, so that the form does not jump under the cursor.
  drawn.current = cable ? drawNamedCable(cable.circuit) : Object.keys(given).length > 0 ? drawn.current : undefined;
  function onText(label: string, next: string): void {
    setTexts((old) => ({ ...old, [label]: next }));
    if (label !== "designation") setTypedFor(designation);
  }
  const carried = designation && own.length > 0 && designation !== typedFor;
  // A changed cable under its standard name would pass for the standard one.
  const usualName = designation && (own.length > 0 ? `${designation} (own)` : designation);

  function startFrom(next: Texts): void {
    setTexts(next);
    setName("");
    setCount(count + 1);
  }
  async function add(): Promise<string | undefined> {
    if (!cable) return undefined;
    const { addToCatalogue, rangeAdvice } = await import("./catalogue");
    const entry = name.trim() || (usualName ?? "");
    const added = await addToCatalogue(workbook, { ...cable, name: entry });
    setAdvice(added.isNew ? undefined : rangeAdvice(added));
    return `Added ${entry} to the ${added.isNew ? "new " : ""}sheet ${added.place.sheet}.`;
  }

  return (
    <div class="cable stack">
      <div class="named">
        <DesignationBox text={texts.designation} onText={(next) => onText("designation", next)} />
        <button type="button" class="link" onClick={() => startFrom({})}>
          Start from blank
        </button>
        <p class="muted" role="status">
          {cable ? cableInWords(whole) : "No cable yet"}
        </p>
      </div>
      {drawn.current ? (
        <div
          class={cable ? "layers" : "layers stale"}
          aria-hidden={!cable}
          dangerouslySetInnerHTML={{ __html: drawn.current }}
        />
      ) : (
        <p class="card muted">
          Type a designation, or give the voltage, the conductor and the insulation below. With the number of cores too,
          a standard's layers fill in the rest.
        </p>
      )}
      {(refusal ?? (carried || findings.length > 0)) && (
        <div class="stack tight">
          {refusal && <Message kind="error">{refusal}</Message>}
          {carried && (
            <Message kind="warning">Typed for another cable, and overriding this name: {own.join(", ")}.</Message>
          )}
          <Findings findings={findings} />
        </div>
      )}
      <div class="stack tight">
        <Field label="Catalogue name" spec={{ ...NAME, otherwise: usualName }} text={name} onText={setName} />
        <div class="actions">
          <button type="button" class="primary" disabled={!cable} onClick={() => act(add)}>
            Add to catalogue
          </button>
          <button type="button" disabled={!cable} onClick={() => show("Circuit", { cable: given })}>
            Rate it
          </button>
          <button type="button" disabled={!cable} onClick={() => show("Trench", { cable: given })}>
            Lay in trench
          </button>
        </div>
        {advice && (
          <Message kind="warning" onDismiss={() => setAdvice(undefined)}>
            {advice}
          </Message>
        )}
      </div>
      <div key={count}>
        {designation && (
          <p class="beside muted own">
            {own.length > 0 ? `Your own, over the name's: ${own.join(", ")}.` : "Grey values are built. Type over any."}
            {own.length > 0 && (
              <button type="button" class="link" onClick={() => startFrom({ designation })}>
                Reset
              </button>
            )}
          </p>
        )}
        {GROUPS.map(({ title, labels }) => (
          <Section key={title} title={title} open demand={labels.some((label) => faults[label])}>
            <Inputs
              key={designation}
              specs={specsOf(labels, whole, texts)}
              texts={texts}
              faults={faults}
              usual={labels.filter(
                (label) => whole[label] !== undefined || FIRST.includes(label) || isRequired(label, whole),
              )}
              standIn={(label) => (whole.sourceOf(label) ? (whole[label as Label] as Value) : undefined)}
              onText={onText}
            />
          </Section>
        ))}
      </div>
    </div>
  );
}
