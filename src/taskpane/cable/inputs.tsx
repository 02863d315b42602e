/** Labelled fields: those given, those usual, and a way to add any other. */
import "./inputs.css";
import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { defaultOf, type Spec, type Specs, type Value } from "../../inputs/spec";
import { Field, Picker } from "../components/field";
import { capitalised, textOf, type Texts } from "../components/typed";
import { DesignationBox } from "./designation-box";

interface Props {
  specs: Specs;
  texts: Texts;
  faults: Texts;
  /** Shown even when blank. */
  usual: readonly string[];
  /** The value that a blank field comes to, from a designation or from what all share. */
  standIn?: (label: string) => Value | undefined;
  onText: (label: string, text: string) => void;
}

/** More inputs than this are added one at a time, from a list. */
const FEW = 40;

/** Symbols keep their case. */
const titleOf = (label: string): string => (/^(.|k[sp]|lambda\d|tan delta)$/.test(label) ? label : capitalised(label));

function withStandIn(spec: Spec, value: Value | undefined): Spec {
  return value === undefined || value === defaultOf(spec) ? spec : ({ ...spec, default: textOf(value) } as Spec);
}

export function Inputs({ specs, texts, faults, usual, standIn, onText }: Props): VNode {
  const all = Object.keys(specs);
  // A field stays once it has been shown, so that none goes from under the cursor.
  const shown = useRef(new Set<string>()).current;
  for (const label of [...usual, ...all.filter((one) => texts[one] !== undefined)])
    if (label in specs) shown.add(label);
  const others = all.filter((label) => !shown.has(label));
  const form = useRef<HTMLDivElement>(null);
  const [choice, setChoice] = useState("");
  const [added, setAdded] = useState<string>();
  useLayoutEffect(() => {
    form.current?.querySelector<HTMLElement>(`[data-label="${added}"] :is(input, select)`)?.focus();
  }, [added]);
  const sorted = others.toSorted((a, b) => a.localeCompare(b));
  const next = others.includes(choice) ? choice : sorted[0];
  function add(labels: string[]): void {
    for (const label of labels) shown.add(label);
    setAdded(labels[0]);
  }
  return (
    <div class="stack tight" ref={form}>
      {[...shown]
        .filter((label) => label in specs)
        .map((label) => (
          <div key={label} data-label={label}>
            {label === "designation" ? (
              <DesignationBox
                text={texts[label]}
                placeholder={standIn?.(label) as string | undefined}
                onText={(text) => onText(label, text)}
              />
            ) : (
              <Field
                label={titleOf(label)}
                spec={withStandIn(specs[label], standIn?.(label))}
                text={texts[label]}
                fault={faults[label]}
                onText={(text) => onText(label, text)}
              />
            )}
          </div>
        ))}
      {others.length > 0 && others.length <= FEW && (
        <button type="button" class="link others" onClick={() => add(others)}>
          {others.length} more<span class="visually-hidden"> inputs</span>
        </button>
      )}
      {others.length > FEW && (
        <div class="another">
          <Picker label="Other input" value={next} onPick={setChoice}>
            {sorted.map((label) => (
              <option key={label}>{label}</option>
            ))}
          </Picker>
          <button type="button" onClick={() => add([next])}>
            Add<span class="visually-hidden"> this input</span>
          </button>
        </div>
      )}
    </div>
  );
}
