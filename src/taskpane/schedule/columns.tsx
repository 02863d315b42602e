import type { VNode } from "preact";
import { useId, useRef } from "preact/hooks";
import type { Grid } from "../../cells/cell";
import type { ColumnReading } from "../../cells/table";
import { CIRCUIT_LABELS, LABEL_GROUPS } from "../../inputs/labels";
import { type Spec, unitOf } from "../../inputs/spec";
import { SCHEDULE_LABELS } from "../../functions/schedule/labels";
import { Section } from "../components/section";
import { capitalised, type Texts } from "../components/typed";

interface Props {
  grid: Grid;
  /** Undefined while the table cannot be read, as after a wrong choice. */
  readings?: ColumnReading[];
  choices: Texts;
  onChoice: (heading: string, label: string) => void;
}

/** The units that a column is often in without saying so, by the label's own. */
const OTHER_UNITS: Readonly<Record<string, string[] | undefined>> = {
  depth: ["m"],
  cover: ["m"],
  voltage: ["V"],
  "supply voltage": ["V"],
  load: ["kW", "kVA", "MW", "MVA"],
  ambient: ["°F"],
};

function groups(): [title: string, choices: string[]][] {
  const specs: Readonly<Record<string, Spec>> = SCHEDULE_LABELS;
  const own = Object.keys(specs).filter((label) => !(label in CIRCUIT_LABELS) && !/^(outputs|columns)$/.test(label));
  return [...LABEL_GROUPS, { title: "Schedule", labels: own }].map(({ title, labels }) => [
    title,
    labels.flatMap((label) => {
      if (specs[label].kind === "table") return [];
      const others = OTHER_UNITS[label];
      return others ? [unitOf(specs[label]), ...others].map((unit) => `${label} (${unit})`) : [label];
    }),
  ]);
}

function Column({
  reading,
  choice,
  onChoice,
}: {
  reading: ColumnReading;
  choice: string;
  onChoice: (label: string) => void;
}): VNode {
  const id = useId();
  const { heading, label, unit, reason } = reading;
  const taken = label ? (unit ? `${label} (${unit})` : label) : "Not an input";
  const listed = groups();
  // The saved block may hold a label or a unit that was typed into it.
  const isUnlisted = !["", "ignore", ...listed.flatMap(([, labels]) => labels)].includes(choice);
  return (
    <li class="field">
      <label for={id}>{heading}</label>
      <select
        id={id}
        class={label ? undefined : "blank"}
        value={choice}
        aria-describedby={`${id}-why`}
        onChange={(event) => onChoice(event.currentTarget.value)}
      >
        <option value="">{choice ? "By its heading" : taken}</option>
        <option value="ignore">Ignore it</option>
        {isUnlisted && <option>{choice}</option>}
        {listed.map(([title, labels]) => (
          <optgroup key={title} label={title}>
            {labels.map((one) => (
              <option key={one}>{one}</option>
            ))}
          </optgroup>
        ))}
      </select>
      <p class="help" id={`${id}-why`}>
        {choice ? "As you chose" : capitalised(reason)}.
      </p>
    </li>
  );
}

/** Each column, with what it is taken to be. */
export function Columns({ grid, readings, choices, onChoice }: Props): VNode {
  const last = useRef(readings);
  last.current = readings ?? last.current;
  const shown =
    last.current ??
    grid[0].flatMap((heading, index): ColumnReading[] =>
      typeof heading === "string"
        ? [{ index, heading, label: undefined, reason: "it is no known heading", choice: ["ignore", ""] }]
        : [],
    );
  return (
    <Section title="Columns" summary={`${shown.filter(({ label }) => label).length} of ${shown.length} read`} open>
      <ul class="stack tight bare" aria-label="Columns">
        {shown.map((reading, at) => (
          <Column
            key={at}
            reading={reading}
            choice={choices[reading.heading] ?? ""}
            onChoice={(label) => onChoice(reading.heading, label)}
          />
        ))}
      </ul>
    </Section>
  );
}
