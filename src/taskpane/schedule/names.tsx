import type { VNode } from "preact";
import { useId, useState } from "preact/hooks";
import type { InputValues } from "../../inputs/labels";
import { InputError } from "../../findings";
import { Section } from "../components/section";
import { counted, type Texts } from "../components/typed";
import { placeText } from "../insert/insert";
import type { Range } from "./find";
import type { CableName } from "./survey";
import { sentencesOf } from "../../sentences";

interface Props {
  names: CableName[];
  catalogue?: Range;
  /** The heading of the names, if they can be corrected here. */
  column?: string;
  meant: Texts;
  onText: (name: string, text: string) => void;
}

/** A longer list starts folded, unless it needs attention. */
const MOST_OPEN = 12;

const isSet = (word: string | undefined): boolean => word !== undefined && word !== "none";

/** "1 × 240 mm² aluminium, XLPE, 20 kV, screen of copper wires, PE oversheath" */
export function cableInWords({ cores = 1, area, conductor, insulation, voltage, ...layers }: InputValues): string {
  const { screen, sheath, armour, oversheath } = layers;
  return [
    area !== undefined && `${cores} × ${Number(area.toPrecision(4))} mm² ${conductor ?? ""}`.trim(),
    insulation,
    voltage !== undefined && `${voltage} kV`,
    isSet(screen) && `${screen} screen`,
    isSet(sheath) && `${sheath} sheath`,
    isSet(armour) && `${armour} armour`,
    isSet(oversheath) && `${oversheath} oversheath`,
  ]
    .filter(Boolean)
    .join(", ");
}

function Name({
  name,
  count,
  read,
  text,
  onText,
}: CableName & { text?: string; onText?: (text: string) => void }): VNode {
  const id = useId();
  const [changing, setChanging] = useState(false);
  const failed = read instanceof InputError;
  const typing = onText && (failed || changing || text !== undefined);
  return (
    <li>
      <div class="beside">
        <strong id={id}>{name}</strong>
        <span class="muted">
          {counted(count, "row")}{" "}
          {onText && !typing && (
            <button type="button" class="link" aria-describedby={id} onClick={() => setChanging(true)}>
              Change
            </button>
          )}
        </span>
      </div>
      {typing && (
        <input
          type="text"
          aria-label={`The cable that ${name} stands for`}
          placeholder="Type its whole designation"
          spellcheck={false}
          value={text ?? ""}
          onInput={(event) => onText(event.currentTarget.value)}
        />
      )}
      {failed ? <p class="fault">{read.message}</p> : <p>{cableInWords(read)}</p>}
      {!failed && <p class="muted">{sentencesOf(read.origins.findings).join(" ")}</p>}
    </li>
  );
}

/** Each distinct name of a cable, with the cable that it is taken to be. */
export function Names({ names, catalogue, column, meant, onText }: Props): VNode {
  const unread = names.filter(({ read }) => read instanceof InputError);
  // Those that were unread lead, and keep their places while they are corrected.
  const [first] = useState(() => new Set(unread.map(({ name }) => name)));
  const listed = names.toSorted((a, b) => Number(first.has(b.name)) - Number(first.has(a.name)));
  return (
    <Section
      title="Cables"
      summary={`${counted(names.length, "name")}${unread.length > 0 ? `, ${unread.length} unread` : ""}`}
      open={names.length <= MOST_OPEN || unread.length > 0}
    >
      {catalogue && <p class="muted">A name is looked up in {placeText(catalogue.place)} first.</p>}
      <ul class="listed" aria-label="Cables">
        {listed.map((one) => (
          <Name
            key={one.name}
            {...one}
            text={meant[one.name]}
            onText={column ? (text) => onText(one.name, text) : undefined}
          />
        ))}
      </ul>
    </Section>
  );
}
