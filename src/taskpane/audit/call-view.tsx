import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { type Cell, CellError, FROM_EXCEL, type Grid, isSingle } from "../../cells/cell";
import { statedSummary } from "../../documents/stated-summary";
import { attempt, InputError } from "../../findings";
import { errorCell } from "../../functions/runtime/run";
import { openSchedule } from "../../functions/schedule/open";
import type { Position } from "../../formula/address";
import type { Call } from "../../formula/evaluate";
import { referenceText } from "../../formula/references";
import { valueText } from "../../documents/step-text";
import { SCHEDULE, type Trace, traceCell } from "../../documents/trace";
import { GridTable } from "../components/grid-table";
import { Message, Findings } from "../components/message";
import { Section } from "../components/section";
import type { TabProps } from "../workbook";
import { GoTo } from "./go-to";
import { Steps } from "./steps";

/** A range is shown only this far; its address leads to the rest. */
const PREVIEW = 60;

function text(cell: Cell): string {
  if (cell instanceof CellError) return cell.code;
  return typeof cell === "number" ? valueText(cell) : String(cell ?? "");
}

function ArgumentValue({ name, unit, grid }: { name: string; unit: string; grid: Grid | undefined }): VNode {
  if (!grid) return <p class="muted">Left out</p>;
  if (isSingle(grid))
    return grid[0][0] === null ? (
      <span class="badge">Blank</span>
    ) : (
      <p>
        {text(grid[0][0])}
        {typeof grid[0][0] === "number" && unit && ` ${unit}`}
      </p>
    );
  const rows = grid.slice(0, PREVIEW).map((cells) => cells.slice(0, PREVIEW).map((cell) => cell ?? ""));
  const cut = grid.length > PREVIEW || grid[0].length > PREVIEW ? `, the first ${PREVIEW} shown` : "";
  return (
    <Section title={`${grid.length} by ${grid[0].length} cells${cut}`}>
      <GridTable label={`Cells of ${name}`} rows={rows} />
    </Section>
  );
}

function Arguments({ workbook, call: { declaration, args, sources } }: TabProps & { call: Call }): VNode {
  const names = Object.keys(declaration.parameters);
  return (
    <ul class="audit-list audit-arguments" aria-label="Arguments">
      {args.map((grid, index) => {
        const name = names[index] ?? `${declaration.rest?.name ?? "argument"} ${index - names.length + 1}`;
        const source = sources[index];
        const spec = Object.values(declaration.parameters).at(index);
        return (
          <li key={index} class={grid && !isSingle(grid) ? "range" : undefined}>
            <strong>{name}</strong>
            {source && (
              <GoTo workbook={workbook} place={{ ...source, sheet: source.sheet.name }} text={referenceText(source)} />
            )}
            <ArgumentValue name={name} unit={spec?.kind === "number" ? spec.unit : ""} grid={grid} />
          </li>
        );
      })}
    </ul>
  );
}

function tryTrace(call: Call, at: Position): Trace | CellError | undefined {
  const trace = attempt(() => traceCell(call, at, FROM_EXCEL));
  return trace instanceof InputError ? errorCell(trace.finding) : trace;
}

/** A schedule's check of the ratings that it states, summed up. */
function statedIn({ declaration, args, result, findings }: Call): string {
  if (declaration !== SCHEDULE || result[0].length === 1) return "";
  const [grid, ...inputs] = args.map((one) => one ?? [[null]]);
  return statedSummary(openSchedule(grid, inputs, FROM_EXCEL), result, findings).join(" ");
}

function Working({ workbook, call, at }: TabProps & { call: Call; at: Position }): VNode {
  const traced = useMemo(() => tryTrace(call, at), [call, at.row, at.column]);
  const stated = useMemo(() => statedIn(call), [call]);
  const value = call.result[at.row]?.[at.column];
  const steps = traced instanceof CellError ? undefined : traced;
  const fault = [value, traced].find((one): one is CellError => one instanceof CellError && one.message !== "");
  return (
    <>
      <p class="muted">{call.declaration.clause}</p>
      {fault && <Message kind={value instanceof CellError ? "error" : "warning"}>{fault.message}</Message>}
      <Findings
        findings={
          steps?.explanation.findings ??
          call.findings.filter(
            ({ row = at.row, severity }) => row === at.row && severity !== "error" && call.declaration !== SCHEDULE,
          )
        }
      />
      {stated && <p>{stated}</p>}
      <Arguments workbook={workbook} call={call} />
      {steps && <Steps workbook={workbook} trace={steps} />}
      {!traced && <p class="muted">This function has no steps to show.</p>}
    </>
  );
}

/** One call of a formula. `at` is the selected cell's place in its result. */
export function CallView({ open, ...props }: TabProps & { call: Call; at: Position; open: boolean }): VNode {
  const { call, at } = props;
  return (
    <Section
      open={open}
      title={`${call.declaration.name} gives ${text(call.result[at.row]?.[at.column] ?? "") || "a blank"}`}
    >
      <Working {...props} />
    </Section>
  );
}
