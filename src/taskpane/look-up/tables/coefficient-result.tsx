import type { VNode } from "preact";
import { figure, type Finding } from "../../../findings";
import type { SheetCell } from "../../../files/sheet";
import { fieldJ } from "../../../standards/iec60287-1-2/double-circuit";
import { noted } from "../../../study/clauses/double-circuit";
import { Chart, type Point } from "../../components/chart";
import { GridTable } from "../../components/grid-table";
import { Findings } from "../../components/message";
import { tableInsertion, valueInsertion } from "../../insert/table";
import { usePane } from "../../shell/context";
import { type Answer, byField, COEFFICIENTS, type Entry, flatten, type Letter, sourceOf } from "./coefficient";

type Props = Answer & { letter: Letter; entry: Entry };

/** The coefficient against its last parameter, the others held. */
function Curve({ letter, at, lookup: { grid, value } }: Props): VNode {
  const { name, points } = grid.axes[grid.axes.length - 1];
  const curve = (xs: readonly number[], of: (point: Answer["at"]) => number | undefined): Point[] =>
    xs.flatMap((x): Point[] => {
      const y = of({ ...at, [name]: x });
      return y === undefined ? [] : [[x, y]];
    });
  const last = points[points.length - 1];
  const fine = Array.from({ length: 10 }, (_, index) => (last * (index + 1)) / 10);
  const series = [
    { name: "Table", points: curve([0, ...points], (point) => COEFFICIENTS[letter].lookUp(point).value) },
    { name: "Field method", points: curve(fine, (point) => byField(letter, point)), dashed: true },
  ];
  return (
    <Chart
      label={`${letter} against ${name}; it is ${figure(value)} at ${name} = ${figure(at[name])}`}
      x={{ title: name }}
      yTitle={letter}
      series={series.filter((one) => one.points.length > 0)}
      marker={[at[name], value]}
    />
  );
}

/** Of J's five blocks, only those that were drawn on are shown. */
function MarkedTable({ letter, lookup: { grid, cells } }: Props): VNode {
  const inUse = ([block]: number[]): boolean => letter !== "J" || cells.some(({ indices }) => indices[0] === block);
  const table = flatten(grid, letter, inUse);
  const used = new Set(cells.map(({ indices }) => indices.join()));
  return (
    <div class="stack tight coefficient-table">
      <p class="muted">{sourceOf(grid)}. The cells that the value comes from are marked.</p>
      <GridTable
        label={`Table of ${letter}`}
        rows={table.rows}
        headed
        format={(value, column) => value.toFixed(column < table.keys ? 1 : letter === "N" ? 4 : 3)}
        marked={(row, column) => column >= table.keys && used.has(table.indicesAt(row, column).join())}
      />
    </div>
  );
}

export function CoefficientResult(props: Props): VNode {
  const { letter, entry, at, lookup, formula } = props;
  const { insert } = usePane();
  const field = byField(letter, at);
  const findings: Finding[] = [];
  noted(letter, lookup, letter === "N" ? undefined : at.m, (finding) => void findings.push(finding));
  const title = `Coefficient ${letter}, cable ${at.cable}${letter === "H" ? "" : `, ${at.sequence} sequence`}`;
  const whole = tableInsertion(title, sourceOf(lookup.grid), flatten(lookup.grid, letter, () => true).rows);
  const place = COEFFICIENTS[letter].ratios.map((ratio) => `${ratio} = ${figure(at[ratio])}`).join(", ");
  const insertOne = (cell: SheetCell): void =>
    insert(
      valueInsertion(letter, { label: `${title}, ${place}`, cells: [cell], unit: "", source: sourceOf(lookup.grid) }),
    );
  return (
    <>
      <div class="card stack tight">
        <div class="beside pair" role="status">
          <p>
            <span class="muted">
              {letter} from Table {lookup.grid.table} {lookup.grid.computed && <span class="badge">computed</span>}
            </span>
            <span class="figure">{lookup.value.toFixed(4)}</span>
          </p>
          <p>
            <span class="muted">Field method</span>
            <span class="figure second">{field?.toFixed(4) ?? "none"}</span>
          </p>
        </div>
        {entry === "dimensions" && <p>{place}</p>}
        {letter === "J" && field !== undefined && (
          <p class="muted">
            The field method has cable 1 leading, as H does. With it lagging, which reproduces the printed J, it gives{" "}
            {fieldJ(at, "lagging").toFixed(4)}.
          </p>
        )}
        <div class="actions" role="group" aria-label={`Insert ${letter}`}>
          <button type="button" class="primary" onClick={() => insertOne({ formula })}>
            Insert formula
          </button>
          <button type="button" onClick={() => insertOne(lookup.value)}>
            Value
          </button>
          <button type="button" onClick={() => insert(whole)}>
            Whole table
          </button>
        </div>
      </div>
      <Findings findings={findings} />
      <Curve {...props} />
      <MarkedTable {...props} />
    </>
  );
}
