import type { ComponentChildren, VNode } from "preact";
import { useId } from "preact/hooks";
import { rangeText } from "../../inputs/range-text";
import { defaultOf, type Spec, unitOf } from "../../inputs/spec";
import { textOf } from "./typed";

interface Props {
  label: string;
  spec: Spec;
  text: string | undefined;
  onText: (text: string) => void;
  fault?: string;
  /** It has no blank choice. */
  required?: boolean;
}

function helpOf(spec: Spec): string {
  if (spec.kind === "table") {
    const columns = Object.entries(spec.columns).map(([name, own]) =>
      unitOf(own) ? `${name} (${unitOf(own)})` : name,
    );
    return `A line of headings, then a line a row, with ; between cells. Headings: ${columns.join(", ")}.`;
  }
  const range = spec.kind === "number" ? ` From ${rangeText(spec)}.` : "";
  return `${spec.help}${range}${spec.otherwise ? ` If blank: ${spec.otherwise}.` : ""}`;
}

/** One declared input: a list for a word or a flag, and otherwise a box that takes a unit too. */
export function Field({ label, spec, text = "", onText, fault, required = false }: Props): VNode {
  const id = useId();
  const [unit, standIn] = [unitOf(spec), defaultOf(spec)];
  const blank = required ? "" : standIn === undefined ? (spec.otherwise ?? "") : textOf(standIn);
  const words = spec.kind === "word" ? Object.keys(spec.words) : spec.kind === "flag" ? ["yes", "no"] : undefined;
  // A phrase from the sheet, such as a duct's name, is a choice too.
  const choices = words && text && !words.includes(text) ? [text, ...words] : words;
  const common = {
    id,
    value: text,
    "aria-required": required,
    "aria-invalid": fault !== undefined,
    "aria-describedby": `${fault ? `${id}-fault ` : ""}${id}-help`,
  };
  return (
    <div class={spec.kind === "table" ? "field tall" : "field"}>
      <label for={id}>
        {label}
        {unit && <span class="muted unit"> ({unit})</span>}
      </label>
      {choices ? (
        <select {...common} class={text ? undefined : "blank"} onChange={(event) => onText(event.currentTarget.value)}>
          {!(required && text) && (
            <option value="">{required ? "Choose…" : blank ? `(${blank})` : "(not given)"}</option>
          )}
          {choices.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </select>
      ) : spec.kind === "table" ? (
        <textarea
          {...common}
          rows={Math.min(8, text.split("\n").length + 1)}
          wrap="off"
          spellcheck={false}
          placeholder={spec.requiredColumns.join("; ")}
          onInput={(event) => onText(event.currentTarget.value)}
        />
      ) : (
        <input
          {...common}
          type="text"
          autocomplete="off"
          spellcheck={false}
          placeholder={blank}
          onInput={(event) => onText(event.currentTarget.value)}
        />
      )}
      {fault && (
        <p class="fault" id={`${id}-fault`}>
          {fault}
        </p>
      )}
      <p class="help" id={`${id}-help`}>
        {helpOf(spec)}
      </p>
    </div>
  );
}

interface PickerProps {
  label: string;
  value: string;
  onPick: (value: string) => void;
  /** Its options. */
  children: ComponentChildren;
}

/** A list of long names, with a short label. */
export function Picker({ label, value, onPick, children }: PickerProps): VNode {
  const id = useId();
  return (
    <div class="field wide">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onPick(event.currentTarget.value)}>
        {children}
      </select>
    </div>
  );
}

interface SegmentsProps<Choice> {
  label: string;
  choices: readonly Choice[];
  value: Choice;
  onPick: (choice: Choice) => void;
}

/** A few choices side by side. They are radio buttons, so the arrow keys work. */
export function Segments<Choice extends string>({ label, choices, value, onPick }: SegmentsProps<Choice>): VNode {
  const name = useId();
  return (
    <div class="segments" role="radiogroup" aria-label={label}>
      {choices.map((choice) => (
        <label key={choice}>
          <input type="radio" name={name} checked={choice === value} onChange={() => onPick(choice)} />
          <span>{choice}</span>
        </label>
      ))}
    </div>
  );
}

/** Any number of choices under their question, each one click away. */
export function Chips({
  label,
  choices,
  value,
  onPick,
}: Omit<SegmentsProps<string>, "value"> & { value?: string }): VNode {
  const name = useId();
  return (
    <fieldset class="chips">
      <legend>{label}</legend>
      {(value && !choices.includes(value) ? [value, ...choices] : choices).map((choice) => (
        <label key={choice}>
          <input type="radio" name={name} checked={choice === value} onChange={() => onPick(choice)} />
          <span>{choice}</span>
        </label>
      ))}
    </fieldset>
  );
}
