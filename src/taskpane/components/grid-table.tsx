import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { CellError, type ResultCell } from "../../cells/cell";
import { figure } from "../../findings";

interface Props {
  /** Says what the table is, to those who cannot see it. */
  label: string;
  rows: readonly (readonly ResultCell[])[];
  /** Whether the first row is headings. */
  headed?: boolean;
  /** How a number is shown, by its column. */
  format?: (value: number, column: number) => string;
  /** The cells to pick out, by their place in `rows`. */
  marked?: (row: number, column: number) => boolean;
  /** A short cut for the mouse; the caller offers the keyboard another way. */
  onPick?: (row: number, column: number) => void;
}

export function cellText(cell: ResultCell): string {
  if (cell instanceof CellError) return cell.code;
  return typeof cell === "number" && !Number.isInteger(cell) ? figure(cell) : String(cell);
}

/** Cells as a table that scrolls within the pane, by keyboard too. */
export function GridTable({ label, rows, headed = false, format = cellText, marked, onPick }: Props): VNode {
  const box = useRef<HTMLDivElement>(null);
  // Brings the marked cells into the table's view, without moving the pane as scrollIntoView would.
  useLayoutEffect(() => {
    const [view, cell] = [box.current, box.current?.querySelector("mark")?.parentElement];
    if (!view || !cell) return;
    const [left, top] = [cell.offsetLeft - view.scrollLeft, cell.offsetTop - view.scrollTop];
    if (left < 0 || left + 2 * cell.offsetWidth > view.clientWidth) view.scrollLeft += left - view.clientWidth / 2;
    if (top < cell.offsetHeight || top + cell.offsetHeight > view.clientHeight)
      view.scrollTop += top - view.clientHeight / 2;
  });
  const first = headed ? 1 : 0;
  const numeric = rows[0].map((_, column) => rows.slice(first).some((cells) => typeof cells[column] === "number"));
  const align = (column: number): string | undefined => (numeric[column] ? "number" : undefined);
  const text = (cell: ResultCell, column: number): string =>
    typeof cell === "number" ? format(cell, column) : cellText(cell);
  return (
    <div ref={box} class="scroll" role="group" aria-label={label} tabIndex={0}>
      <table class={onPick && "pickable"}>
        {headed && (
          <thead>
            <tr>
              {rows[0].map((cell, column) => (
                <th key={column} scope="col" class={align(column)}>
                  {cellText(cell)}
                </th>
              ))}
            </tr>
          </thead>
        )}
        <tbody>
          {rows.slice(first).map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, column) => (
                <td key={column} class={align(column)} onClick={() => onPick?.(row + first, column)}>
                  {marked?.(row + first, column) ? <mark>{text(cell, column)}</mark> : text(cell, column)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
