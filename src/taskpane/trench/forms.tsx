/** The fields of the selected thing, and of what all share. */
import type { VNode } from "preact";
import { missingInputs } from "../../inputs/resolved/all-missing";
import { type InputValues, type Label, PART_LABELS } from "../../inputs/labels";
import type { Value } from "../../inputs/spec";
import { Inputs } from "../cable/inputs";
import { Message } from "../components/message";
import { Section } from "../components/section";
import { wholeOf } from "./bodies";
import { type Item, nameOf, type Reading, SHARED_SPECS, specsOf, type Trench, withTexts } from "./model";

interface Props {
  trench: Trench;
  reading: Reading;
  onChange: (change: (old: Trench) => Trench) => void;
}

function usualOf({ kind, rows, shared }: Trench, { list, index }: Item): string[] {
  if (list === "heat sources") return ["x", "depth", "heat", "temperature", "diameter"];
  if (list === "soil regions") return ["x", "width", "top", "bottom", "resistivity"];
  if (kind !== "circuits") return ["x", rows[index].y ? "y" : "depth", "phase"];
  return ["name", "x", (rows[index].cover ?? shared.cover) ? "cover" : "depth", "load", "designation"];
}

export function ItemForm(props: Props & { item: Item; onRemove: () => void }): VNode {
  const { trench, reading, item, onChange, onRemove } = props;
  const { list, index } = item;
  const isCircuit = list === "rows" && trench.kind === "circuits";
  const whole: InputValues = isCircuit ? wholeOf(reading, reading.rows[index]) : {};
  const given = { ...reading.shared.values, ...reading[list][index].values };
  const overriding = isCircuit && given.designation ? PART_LABELS.filter((label) => label in given) : [];
  return (
    <section class="card stack tight" aria-label="Selected">
      <div class="beside">
        <strong>{nameOf(trench, item)}</strong>
        <button type="button" class="link" onClick={onRemove}>
          Remove
        </button>
      </div>
      <Inputs
        specs={specsOf(trench.kind, list)}
        texts={trench[list][index]}
        faults={reading[list][index].faults}
        usual={usualOf(trench, item)}
        standIn={(label) => whole[label as Label] as Value | undefined}
        onText={(label, text) => onChange((old) => withTexts(old, item, { [label]: text }))}
      />
      {overriding.length > 0 && <Message kind="note">These override its designation: {overriding.join(", ")}.</Message>}
    </section>
  );
}

/** What the rows of a trench stand for, or are better given one by one. */
const OF_A_ROW: readonly string[] = ["depth", "formation"];

export function SharedForm({ trench, reading, onChange }: Props): VNode {
  const isGroup = trench.kind === "circuits";
  const wholes = isGroup ? reading.rows.map((row) => wholeOf(reading, row)) : [wholeOf(reading)];
  // A name that is half typed lacks every layer, and they would stay on show.
  const lacking = wholes
    .filter(({ area }) => area !== undefined)
    .flatMap(missingInputs)
    .filter((label) => !OF_A_ROW.includes(label));
  const site = ["installation", "ambient", "soil resistivity"];
  const { faults } = reading.shared;
  return (
    <Section
      title={isGroup ? "Shared by all circuits" : "Cable and site"}
      open
      demand={lacking.length + Object.keys(faults).length > 0}
    >
      <Inputs
        specs={SHARED_SPECS[trench.kind]}
        texts={trench.shared}
        faults={faults}
        usual={[...(isGroup ? [...site, "formation", "spacing"] : ["designation", "load", ...site]), ...lacking]}
        onText={(label, text) => onChange((old) => ({ ...old, shared: { ...old.shared, [label]: text } }))}
      />
    </Section>
  );
}
