import "./equipment.css";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { number } from "../../../inputs/spec";
import { figure } from "../../../findings";
import type { SheetCell } from "../../../files/sheet";
import { defaultsFor, EQUIPMENT, type Equipment, type EquipmentDefault } from "../../../standards/iec60909-2/defaults";
import { Field, Picker } from "../../components/field";
import { Message } from "../../components/message";
import { capitalised, type Texts } from "../../components/typed";
import { readTyped } from "../../components/read-typed";
import { valueInsertion } from "../../insert/table";
import { usePane } from "../../shell/context";
import { formulasOf, valuesOf } from "./formulas";

const RATING_RANGE = [0.001, 100_000] as const;

function Default({ entry, rating }: { entry: EquipmentDefault; rating?: number }): VNode {
  const { equipment, quantity, applies, unit, validity, clause } = entry;
  const { insert } = usePane();
  const values = valuesOf(entry);
  const formulas = formulasOf(entry, rating).map((formula) => ({ formula }));
  const plural = values.length > 1 ? "s" : "";
  const label = `${quantity}, ${equipment}, ${applies}${plural && " (from, to)"}`;
  const insertAll = (cells: SheetCell[]): void =>
    insert(valueInsertion("Equipment", { label, cells, unit, source: `IEC TR 60909-2:1992, ${clause}` }));
  return (
    <li class="card stack tight">
      <div class="default">
        <h3>{quantity}</h3>
        <strong>
          {values.map(figure).join(" to ")} {unit}
        </strong>
      </div>
      <p>
        {capitalised(applies)}
        <span class="muted source">
          {validity && `${validity.min} to ${validity.max} ${EQUIPMENT[equipment].rating?.unit} · `}IEC TR 60909-2,{" "}
          {clause}
        </span>
      </p>
      <div class="actions" role="group" aria-label={`${quantity}, ${applies}`}>
        <button type="button" onClick={() => insertAll(formulas)}>
          Insert formula{plural}
        </button>
        <button type="button" onClick={() => insertAll(values)}>
          Value{plural}
        </button>
      </div>
    </li>
  );
}

export default function Defaults(): VNode {
  const [equipment, setEquipment] = useState<Equipment>("generator transformer");
  /** By the rating's name, so that a power does not turn into an area. */
  const [texts, setTexts] = useState<Texts>({ "Rated power": "250" });
  const { rating: measure, absent } = EQUIPMENT[equipment];
  const spec = measure && number(measure.unit, RATING_RANGE, `${measure.name}.`, { otherwise: "any" });
  const name = measure?.name ?? "";
  const { values, faults } = readTyped(spec ? { [name]: spec } : {}, texts);
  const rating = values[name] as number | undefined;
  const entries = faults[name] ? [] : defaultsFor(equipment, rating);
  const unstated = defaultsFor(equipment).length === 0;

  return (
    <div class="stack">
      <h2>Typical short-circuit data</h2>
      <div class="stack tight">
        <Picker label="Kind" value={equipment} onPick={(picked) => setEquipment(picked as Equipment)}>
          {Object.keys(EQUIPMENT).map((kind) => (
            <option key={kind} value={kind}>
              {capitalised(kind)}
            </option>
          ))}
        </Picker>
        {spec && (
          <Field
            label={name}
            spec={spec}
            text={texts[name]}
            fault={faults[name]}
            onText={(text) => setTexts({ ...texts, [name]: text })}
          />
        )}
      </div>
      {entries.length > 0 ? (
        <ul class="stack tight defaults">
          {entries.map((entry, index) => (
            <Default key={index} entry={entry} rating={rating} />
          ))}
        </ul>
      ) : (
        !faults[name] && (
          <Message kind="warning">
            {unstated
              ? "The report's text gives no value for this kind."
              : "The report gives no value at this rating. Clear it to see the ranges that it covers."}
          </Message>
        )
      )}
      <p class="muted">
        Use these only where there are no nameplate data. They come from the text of IEC TR 60909-2:1992; our copy lacks{" "}
        {absent}.
      </p>
    </div>
  );
}
