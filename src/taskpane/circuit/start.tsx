import type { VNode } from "preact";
import { CATALOGUE } from "../../study/examples/catalogue";
import { EXAMPLE_CIRCUITS, exampleInput } from "../../study/examples/circuits";
import { Picker } from "../components/field";
import type { Texts } from "../components/typed";
import { heldCable, sameTexts, textsOf, withCable } from "./form";

const EXAMPLES = EXAMPLE_CIRCUITS.map((example) => ({ name: example.name, texts: textsOf(exampleInput(example)) }));

export const OPENING = exampleInput(EXAMPLE_CIRCUITS[0]);

interface Props {
  texts: Texts;
  onTexts: (texts: Texts) => void;
  onSelection: () => void;
}

function Names({ items, chosen, other }: { items: readonly { name: string }[]; chosen: number; other: string }): VNode {
  return (
    <>
      {chosen < 0 && <option value="-1">{other}</option>}
      {items.map(({ name }, index) => (
        <option key={name} value={index}>
          {name}
        </option>
      ))}
    </>
  );
}

/** Fills the form: from an example circuit, with another cable, or from the sheet. */
export function Start({ texts, onTexts, onSelection }: Props): VNode {
  const example = EXAMPLES.findIndex((one) => sameTexts(one.texts, texts));
  const cable = heldCable(texts);

  return (
    <div class="stack tight">
      <Picker label="Example" value={String(example)} onPick={(index) => onTexts(EXAMPLES[Number(index)].texts)}>
        <Names items={EXAMPLES} chosen={example} other="Your own circuit" />
      </Picker>
      <Picker
        label="Cable"
        value={String(cable)}
        onPick={(index) => onTexts(withCable(texts, textsOf(CATALOGUE[Number(index)].input)))}
      >
        <Names items={CATALOGUE} chosen={cable} other="Your own cable" />
      </Picker>
      <div class="origin muted">
        <span>{cable >= 0 && "Illustrative cable data"}</span>
        <button type="button" class="link" onClick={onSelection}>
          Use the selected cells
        </button>
      </div>
    </div>
  );
}
