import "./tables.css";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { attempt, InputError } from "../../../findings";
import type { Sequence } from "../../../standards/iec60287-1-2/double-circuit";
import { Field, Segments } from "../../components/field";
import { Message } from "../../components/message";
import { type Texts } from "../../components/typed";
import { readTyped } from "../../components/read-typed";
import { CablePicker } from "./cable-picker";
import { answer, type Entry, type Letter, specsFor } from "./coefficient";
import { CoefficientResult } from "./coefficient-result";

/** The ratios and the dimensions describe the same pair of circuits. */
const OPENING: Texts = { m: "0.5", z: "0.3", y: "0.375", f: "50", Rs: "62.9e-6", d: "90", s: "150", c: "400" };

const LABELS: Readonly<Record<string, string>> = {
  m: "m = ω·10⁻⁷/Rs",
  z: "z = d/2s",
  y: "y = s/c",
  f: "Frequency f",
  Rs: "Sheath resistance Rs",
  d: "Sheath diameter d",
  s: "Spacing s",
  c: "Circuit spacing c",
};

export default function Coefficients(): VNode {
  const [letter, setLetter] = useState<Letter>("J");
  const [entry, setEntry] = useState<Entry>("ratios");
  const [sequence, setSequence] = useState<Sequence>("forward");
  const [picked, setPicked] = useState(1);
  const [texts, setTexts] = useState(OPENING);

  const count = letter === "H" ? 3 : 6;
  const cable = picked > count ? 1 : picked;
  const specs = specsFor(letter, entry);
  const { values, faults } = readTyped(specs, texts);
  const query = { letter, entry, cable, sequence, given: values as Record<string, number> };
  const found = Object.keys(faults).length > 0 ? undefined : attempt(() => answer(query));

  return (
    <section class="stack">
      <div class="heading">
        <h2>Coefficient</h2>
        <Segments label="Coefficient" choices={["H", "N", "J"]} value={letter} onPick={setLetter} />
      </div>
      <CablePicker count={count} cable={cable} sequence={sequence} onPick={setPicked} />
      <div class="stack tight">
        {count === 6 && (
          <Segments label="Sequence" choices={["forward", "reverse"]} value={sequence} onPick={setSequence} />
        )}
        <Segments label="Enter" choices={["ratios", "dimensions"]} value={entry} onPick={setEntry} />
        {Object.entries(specs).map(([name, spec]) => (
          <Field
            key={name}
            label={LABELS[name]}
            spec={spec}
            required
            text={texts[name]}
            fault={faults[name]}
            onText={(text) => setTexts((old) => ({ ...old, [name]: text }))}
          />
        ))}
      </div>
      {found instanceof InputError ? (
        <div role="alert">
          <Message kind="error">{found.message}</Message>
        </div>
      ) : (
        found && <CoefficientResult letter={letter} entry={entry} {...found} />
      )}
    </section>
  );
}
