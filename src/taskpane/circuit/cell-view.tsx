import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { cellText, GridTable } from "../components/grid-table";
import { Findings } from "../components/message";
import { amperes, counted, type Texts } from "../components/typed";
import { placeText } from "../insert/insert";
import { usePane } from "../shell/context";
import { afterEdits, type TabProps, type TabRequest } from "../workbook";
import type { CellResult } from "./cell-result";
import { behindCell } from "./from-selection";
import { HistoryCharts } from "./history-charts";
import { countWarnings } from "../../sentences";
import { defineWarning, type Finding } from "../../findings";

interface Props extends TabProps {
  cell: CellResult;
  onAlone: (texts: Texts, findings: Finding[]) => void;
  /** The cell as it is after an edit of the workbook; undefined if it no longer holds a result. */
  onChange: (cell: CellResult | undefined) => void;
  onSelection: () => void;
}

/** A number with the unit that its heading gives in brackets. */
function figureText({ value, heading }: Pick<CellResult, "value" | "heading">): string {
  const unit = /\(([^()]+)\)$/.exec(heading)?.[1];
  if (typeof value !== "number" || !unit) return cellText(value);
  return unit === "A"
    ? amperes(value)
    : `${unit === "°C" || unit === "%" ? value.toFixed(1) : cellText(value)} ${unit}`;
}

const circuitByItself = defineWarning(
  "circuit-by-itself",
  ({ address, name }: Record<"address" | "name", string>) =>
    `This is the circuit of ${address} by itself. That cell gives something else, through ${name}.`,
);

/** A cell's result that the form cannot give: of a group, a size, an emergency, a history. */
export default function CellView({ workbook, cell, onAlone, onChange, onSelection }: Props): VNode {
  const { place, name, circuit, value, heading, table, findings, tone, plot, alone } = cell;
  const { act, show } = usePane();
  const address = placeText(place);
  useEffect(() => {
    let shown = true;
    const take = (result?: CellResult): void => void (shown && onChange(result));
    const stop = afterEdits(workbook, () =>
      behindCell(workbook, place).then(
        (read) => take(read?.result),
        () => take(),
      ),
    );
    return () => {
      shown = false;
      stop();
    };
  }, [workbook, address]);
  const showIn = (tab: string, request: TabRequest) => (): void =>
    act(async () => {
      await workbook.goTo(place);
      show(tab, request);
      return undefined;
    });
  const figure = figureText(cell);
  const caption = heading.replace(/ \([^()]+\)$/, "");
  return (
    <div class="stack">
      <div class="summary">
        <div class={`card ${tone}`}>
          <div role="status" aria-label="Selected cell">
            <p>
              <span class={typeof value === "string" ? undefined : "figure"}>{value === heading ? name : figure}</span>{" "}
              {tone !== "OK" && (
                <span class={`badge ${tone}`}>
                  {tone === "overloaded" ? "Overloaded" : counted(countWarnings(findings), "warning")}
                </span>
              )}
            </p>
            <p class="muted">{value === heading ? address : `${circuit ? `${circuit}: ` : ""}${caption}`}</p>
          </div>
          <button type="button" onClick={showIn("Audit", { view: "Selected cell" })}>
            Steps
          </button>
        </div>
      </div>
      <div class="beside muted">
        <span>
          {name} in {address}
        </span>
        <button type="button" class="link" onClick={onSelection}>
          Use the selected cells
        </button>
      </div>
      {findings.length > 0 && (
        <div class="stack tight">
          <Findings findings={findings} />
        </div>
      )}
      {plot && <HistoryCharts {...plot} />}
      {table && !plot && (
        <GridTable
          label={`Results of ${name}`}
          rows={table.rows}
          headed
          marked={(row, column) => row === table.at.row && column === table.at.column}
        />
      )}
      <div class="actions">
        {["IEC_GROUP", "IEC_PARALLEL"].includes(name) && (
          <button type="button" onClick={showIn("Trench", { selection: true })}>
            Open in the trench
          </button>
        )}
        {alone && (
          <button type="button" onClick={() => onAlone(alone.texts, [circuitByItself({ address, name })])}>
            Edit its circuit by itself
          </button>
        )}
        <button type="button" onClick={() => onChange(undefined)}>
          Back to the form
        </button>
      </div>
    </div>
  );
}
