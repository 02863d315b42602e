/** --column, and the list of how a schedule's columns were read. */
import { show } from "../cells/cell";
import { scopeOfTable } from "../cells/open-tables";
import { scoped } from "../cells/plan/choices";
import { type Schedule, wantsWideReading } from "../cells/schedule";
import { wordKey } from "../cells/spelling";
import { refuse } from "../findings";
import { cellAddress } from "../formula/address";
import { say, type Terminal, textTable } from "./terminal";

/** A heading may hold "=", and a label never does. */
export function readColumnChoice(text: string): [heading: string, label: string] {
  const at = text.lastIndexOf("=");
  const [heading, label] = [text.slice(0, Math.max(at, 0)).trim(), text.slice(at + 1).trim()];
  if (!heading || !label)
    refuse("--column", `is ${show(text)}; wanted a heading and its label, such as "Strom=load" or 1=designation`);
  return [heading, label];
}

/** A script that rates a schedule headed with labels hears nothing: there was nothing to interpret. */
export function describeColumns(file: string, { tables, wide, findings }: Schedule, terminal: Terminal): void {
  if (!wide && !terminal.stderr.isTTY) return;
  const readings = tables.flatMap((table, at) =>
    table.readings.map((reading) => ({ ...reading, heading: scoped(scopeOfTable(at), reading.heading) })),
  );
  const isPlain = ({ heading, label }: (typeof readings)[0]): boolean =>
    !wide && label !== undefined && wordKey(heading.replace(/[([].*/s, "")) === wordKey(label);
  const listed = readings.filter((reading) => !isPlain(reading));
  const rows = listed.map(({ index, heading, label, unit, reason }) => [
    cellAddress(0, index).slice(0, -1),
    heading,
    label === undefined ? "not read" : `${label}${unit ? ` (${unit})` : ""}`,
    reason,
  ]);
  say(terminal, `The columns of ${file}${listed.length < readings.length ? " that are not headed with a label" : ""}:`);
  terminal.stderr.write(textTable([["Column", "Heading", "Read as", "Why"], ...rows], () => false, terminal.stderr));
  tables.forEach(
    ({ headerRow }, at) => at > 0 && say(terminal, `Table ${at + 1} has its header in row ${headerRow + 1}.`),
  );
  const widens = findings.some(wantsWideReading);
  say(
    terminal,
    `--column "Heading=label" changes a reading${widens ? ", and --columns auto reads every known heading" : ""}.`,
  );
}
