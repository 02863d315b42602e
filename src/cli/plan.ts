/** The command `columns`: the block of IEC_COLUMNS for a file, with nothing rated. */
import { labelsOf, SCHEDULE } from "../documents/trace";
import { writeCsv } from "../files/csv/write";
import { columnsBlock } from "../functions/schedule/columns";
import { type InputOptions, Inputs, readSetting } from "./inputs";
import { type Terminal, textTable } from "./terminal";

export function printPlan(file: string, texts: string[], options: InputOptions, terminal: Terminal): void {
  const inputs = new Inputs(labelsOf(SCHEDULE), texts.map(readSetting), options, terminal);
  const block = columnsBlock(inputs.openSchedule(file).schedule) as string[][];
  const { stdout } = terminal;
  stdout.write(stdout.isTTY ? textTable(block, () => false, stdout) : writeCsv(block));
}
