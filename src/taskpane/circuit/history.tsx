import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Grid } from "../../cells/cell";
import { refuse, type Warn } from "../../findings";
import { overlap } from "../../formula/address";
import type { Work } from "../../numerics/work";
import { placeText } from "../insert/insert";
import { usePane } from "../shell/context";
import { type Place, readChunks, type TabProps, type Workbook, WorkbookError } from "../workbook";
import { call } from "./curves";
import { historyInsertion, startOf } from "./duty-blocks";
import { HistoryCharts } from "./history-charts";
import { type FormProps, InputField } from "./input-groups";
import { type Plot, plotOf } from "./plot";
import type { Rated } from "./rated";
import { Worked } from "./worked";

interface Selected {
  address: string;
  /** Of the times, and of the loads. */
  places: Place[];
  times: Grid;
  loads: Grid;
}

async function selectedRecord(workbook: Workbook): Promise<Selected> {
  const [selection, sheets] = await Promise.all([workbook.selection(), workbook.sheets()]);
  const used = sheets.find(({ name }) => name === selection.sheet)?.used;
  const filled = used && overlap(selection, used);
  if (!filled || filled.rows < 2 || filled.columns < 2)
    throw new WorkbookError("Select a column of times and, beside it, a column of loads, or one for each phase.");
  const place = { ...filled, sheet: selection.sheet };
  const grid: Grid = [];
  for await (const { values } of readChunks(workbook, place)) for (const row of values) grid.push(row);
  // A date and a time may have a column each; the loads are one column or three.
  const width = place.columns % 2 === 0 ? 1 : 2;
  return {
    address: placeText(place),
    places: [
      { ...place, columns: width },
      { ...place, column: place.column + width, columns: place.columns - width },
    ],
    times: grid.map((row) => row.slice(0, width)),
    loads: grid.map((row) => row.slice(width)),
  };
}

function* history(
  { input }: Rated,
  { times, loads }: Selected,
  warn: Warn,
): Work<Plot & { size: { rows: number; columns: number } }> {
  const result = yield* call("IEC_PROFILE", [times, loads], input, warn, ...startOf(input));
  const plot = plotOf(result, { times, loads, options: {} }) ?? refuse("The history", "gives no temperature");
  return { ...plot, size: { rows: result.length, columns: result[0].length } };
}

export default function History({
  rated,
  form,
  workbook,
}: TabProps & { rated: Rated | undefined; form: FormProps }): VNode {
  const { act, insert } = usePane();
  const [record, setRecord] = useState<Selected>();
  const work = useMemo(() => rated && record && ((warn: Warn) => history(rated, record, warn)), [rated, record]);
  return (
    <>
      <p class="muted">
        {record
          ? `As read from ${record.address}. With no preload, it starts from its own r.m.s.`
          : "Select times with their loads beside them."}
      </p>
      <button
        type="button"
        class="link more"
        onClick={() => act(async () => void setRecord(await selectedRecord(workbook)))}
      >
        Plot the selected history
      </button>
      {record && (
        <>
          <InputField label="preload" {...form} />
          <Worked work={work} known={rated?.findings ?? []}>
            {({ size, ...plot }) => (
              <>
                <HistoryCharts {...plot} limit={rated?.solution.circuit.limit} />
                <button
                  type="button"
                  class="start"
                  onClick={() => rated && insert(historyInsertion(rated.input, record.places, size))}
                >
                  Insert the temperatures
                </button>
              </>
            )}
          </Worked>
        </>
      )}
    </>
  );
}
