import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { readRange } from "../../cells/read-value";
import { list, number } from "../../inputs/spec";
import type { Warn } from "../../findings";
import { Chart } from "../components/chart";
import { Field } from "../components/field";
import { amperes, type Texts } from "../components/typed";
import { readTyped } from "../components/read-typed";
import { placeText } from "../insert/insert";
import { usePane } from "../shell/context";
import { type TabProps, WorkbookError } from "../workbook";
import { dailyCycle, type Day } from "./curves";
import { cyclicInsertion } from "./duty-blocks";
import type { Rated } from "./rated";
import { Worked } from "./worked";

const SHAPE = {
  "Hours at peak": number("h", [1, 24], "How long each day's peak lasts.", { default: 8, integer: true }),
  "Load off peak": number("%", [0, 100], "The load for the rest of the day, as a part of the peak.", { default: 50 }),
};
const LOAD = { name: "The day's load", spec: list(number("A", [0, 1e9], "")) };
const HOURS = { title: "Hour of the day", ticks: [0, 6, 12, 18, 24] };

/** A day of two levels, with its peak about noon. */
function twoLevels(texts: Texts): number[] | undefined {
  const { values, faults } = readTyped(SHAPE, texts);
  if (Object.keys(faults).length > 0) return undefined;
  const [hours, base] = Object.entries(SHAPE).map(([name, spec]) => (values[name] ?? spec.default) as number);
  const first = Math.floor(12 - hours / 2);
  return Array.from({ length: 24 }, (_, hour) => (hour >= first && hour < first + hours ? 100 : base));
}

function DayCharts({ M, peak, current, temperature }: Day): VNode {
  const hottest = Math.max(...temperature.map(([, degrees]) => degrees));
  return (
    <>
      <p>
        The peak may be <strong>{amperes(peak)}</strong>: M = {M.toFixed(3)}.
      </p>
      <Chart
        label={`Current through the day, peaking at ${amperes(peak)}`}
        x={HOURS}
        yTitle="Current (A)"
        height={140}
        series={[{ name: "Current", points: current }]}
      />
      <Chart
        label={`Conductor temperature through the day, reaching ${hottest.toFixed(0)} °C`}
        x={HOURS}
        yTitle="Conductor temperature (°C)"
        series={[{ name: "Temperature", points: temperature }]}
      />
      <p class="muted">
        It reaches {hottest.toFixed(0)} °C. M takes every loss as at the limit, where the curve takes it at each
        moment's temperature.
      </p>
    </>
  );
}

export default function DailyCycle({ rated, workbook }: TabProps & { rated: Rated | undefined }): VNode {
  const { act, insert } = usePane();
  const [texts, setTexts] = useState<Texts>({});
  const [own, setOwn] = useState<{ address: string; load: number[] }>();
  const { faults } = readTyped(SHAPE, texts);
  const load = useMemo(() => own?.load ?? twoLevels(texts), [texts, own]);
  const work = useMemo(() => rated && load && ((warn: Warn) => dailyCycle(rated, load, warn)), [rated, load]);

  async function readSelection(): Promise<undefined> {
    const place = await workbook.selection();
    const count = place.rows * place.columns;
    if (![24, 48, 96].includes(count))
      throw new WorkbookError("Select a day's load: 24, 48 or 96 cells in a row or a column.");
    const day = readRange((await workbook.read([place]))[0].values, LOAD) as number[];
    if (day.length < count) throw new WorkbookError("The last of those cells is blank. Type 0 for no load.");
    setOwn({ address: placeText(place), load: day });
  }

  return (
    <>
      {own ? (
        <p>The load is as it was read from {own.address}.</p>
      ) : (
        Object.entries(SHAPE).map(([name, spec]) => (
          <Field
            key={name}
            label={name}
            spec={spec}
            text={texts[name]}
            fault={faults[name]}
            onText={(text) => setTexts({ ...texts, [name]: text })}
          />
        ))
      )}
      <button type="button" class="link more" onClick={() => (own ? setOwn(undefined) : act(readSelection))}>
        {own ? "Use a day of two levels" : "Use a selected day's load"}
      </button>
      <Worked work={work} known={rated?.findings ?? []}>
        {(day) => (
          <>
            <DayCharts {...day} />
            <button
              type="button"
              class="start"
              onClick={() => rated && load && insert(cyclicInsertion(rated.input, load))}
            >
              Insert the cyclic rating
            </button>
          </>
        )}
      </Worked>
    </>
  );
}
