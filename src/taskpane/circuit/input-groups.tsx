import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { CIRCUIT_LABELS, type CircuitInput, type Label, LABEL_GROUPS } from "../../inputs/labels";
import { applies, isRequired } from "../../inputs/resolved/applies";
import { unitOf } from "../../inputs/spec";
import { Field } from "../components/field";
import { Section } from "../components/section";
import { capitalised, isTable, textOf, type Texts } from "../components/typed";
import { entriesOf, type Form, isInstallation } from "./form";

export interface FormProps extends Form {
  texts: Texts;
  onText: (label: Label, text: string) => void;
}

/** Optional, but asked for too often to be hidden. */
const USUAL: ReadonlySet<Label> = new Set([
  "designation",
  "conditions",
  "spacing",
  "circuits",
  "circuit spacing",
  "load",
  "edition",
  "cores",
]);

/** Symbols keep their case. */
const SYMBOL = /^(k[sp]|lambda\d|tan delta)$/;

export function InputField({ label, whole, faults, texts, onText }: FormProps & { label: Label }): VNode {
  return (
    <Field
      label={SYMBOL.test(label) ? label : capitalised(label)}
      spec={CIRCUIT_LABELS[label]}
      required={isRequired(label, whole) && !whole.sourceOf(label)}
      text={texts[label]}
      fault={faults[label]}
      onText={(text) => onText(label, text)}
    />
  );
}

/** Words, then numbers. A number is named unless its unit alone says what it is. */
function summaryOf(labels: Label[], input: CircuitInput): string {
  const given = entriesOf(input).filter(([label]) => labels.includes(label));
  const words = given.flatMap(([, value]) => (typeof value === "string" ? value : []));
  const others = given.flatMap(([label, value]) => {
    if (isTable(value)) return label;
    const unit = unitOf(CIRCUIT_LABELS[label]);
    return typeof value === "string"
      ? []
      : `${/^(kV|mm²|Hz)$/.test(unit) ? "" : label} ${textOf(value)} ${unit}`.trim();
  });
  return [...words, ...others].join(", ");
}

/** Shows the inputs that are needed or given; the others that apply wait behind "more". */
function Group({ title, labels, open, ...form }: FormProps & { title: string; labels: Label[]; open: boolean }): VNode {
  const { input, whole, faults, texts } = form;
  const [all, setAll] = useState(false);
  const wanting = (label: Label): boolean =>
    faults[label] !== undefined || (isRequired(label, whole) && whole[label] === undefined);
  const usual = labels.filter((label) => label in texts || wanting(label) || USUAL.has(label));
  const bare = usual.length === 0;
  // A group with nothing given shows everything, and goes on doing so once something is typed in it.
  useLayoutEffect(() => {
    if (bare) setAll(true);
  }, [bare]);
  const more = bare ? 0 : labels.length - usual.length;
  return (
    <Section title={title} summary={summaryOf(labels, input)} open={open} demand={labels.some(wanting)}>
      {(all ? labels : usual).map((label) => (
        <InputField key={label} label={label} {...form} />
      ))}
      {more > 0 && (
        <button type="button" class="link more" aria-expanded={all} onClick={() => setAll(!all)}>
          {all ? "Fewer" : `${more} more`}
          <span class="visually-hidden"> inputs for {title}</span>
        </button>
      )}
    </Section>
  );
}

/** The installation comes first, as a catalogue has usually supplied the cable. */
export function InputGroups(form: FormProps): VNode {
  const groups = LABEL_GROUPS.map(({ title, labels }) => ({
    title,
    labels: labels.filter((label) => applies(label, form.whole)),
    open: isInstallation(labels[0]),
  }));
  return (
    <div>
      {groups
        .filter(({ labels }) => labels.length > 0)
        .sort((a, b) => Number(b.open) - Number(a.open))
        .map((group) => (
          <Group key={group.title} {...group} {...form} />
        ))}
    </div>
  );
}
