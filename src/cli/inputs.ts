/** Files and settings, as the arguments that a worksheet would pass. */
import { FROM_FILE, type Grid, show } from "../cells/cell";
import type { Labels } from "../cells/labels";
import type { Schedule } from "../cells/schedule";
import { InputError, refuse, sentenceOf, within } from "../findings";
import type { FileTable, ReadOptions } from "../files/file-table";
import { withoutEarlierResults } from "../documents/earlier-results";
import { readTable } from "../files/read-table";
import { openSchedule } from "../documents/trace";
import { describeColumns, readColumnChoice } from "./columns";
import { readBytes, splitSheet } from "./files";
import { say, type Terminal } from "./terminal";

export interface InputOptions extends Pick<ReadOptions, "sheet" | "encoding" | "decimal"> {
  with?: string[];
  column?: string[];
}

export type Setting = [name: string, value: string];

export function readSetting(text: string): Setting {
  const [, name, value] = /^\s*([^=]*[^=\s])\s*=\s*(\S.*)$/s.exec(text) ?? [];
  if (name === undefined) refuse(show(text), "is not a setting such as ambient=25; a second file goes after --with");
  return [name, value];
}

export class Inputs {
  private readonly tables: Grid[];

  constructor(
    private readonly labels: Labels,
    private readonly settings: Setting[],
    private readonly options: InputOptions,
    private readonly terminal: Terminal,
  ) {
    this.tables = (options.with ?? []).map((source) => sound(this.load(source)));
  }

  private load(source: string, more: Partial<ReadOptions> = {}): FileTable {
    const { path, sheet = more.sheet } = splitSheet(source);
    const warn = (warning: string): void => say(this.terminal, warning);
    return readTable(path, readBytes(path), { ...this.options, ...more, sheet, labels: this.labels, warn });
  }

  /** The file that --sheet and --column apply to. */
  main(source: string): FileTable {
    const open = (rows: Grid): Schedule["tables"] => this.schedule(rows).tables;
    return withoutEarlierResults(this.load(source, { sheet: this.options.sheet, open }));
  }

  /** The --with files, then any main block, then the settings: a later value overrides an earlier one. */
  shared(block?: Grid): Grid[] {
    const { column } = this.options;
    const columns = column ? [[["columns"]], column.map(readColumnChoice)] : [];
    return [...this.tables, ...(block ? [block] : []), ...this.settings.flat().map((text) => [[text]]), ...columns];
  }

  /** The main file, which must be a schedule. `place` names all the files that an error may lie in. */
  openSchedule(file: string): { table: FileTable; schedule: Schedule; place: string } {
    const table = this.main(file);
    if (table.shape.isBlock) {
      refuse(
        table.name,
        "has its labels down a column; a schedule has them across. Use explain, or pass it with --with",
      );
    }
    const place = [table.name, ...(this.options.with ?? [])].join(" with ");
    return { table, place, schedule: within(place, () => this.schedule(table.cells)) };
  }

  schedule(rows: Grid): Schedule {
    return openSchedule(rows, this.shared(), FROM_FILE);
  }

  /** Says how the columns were read, and where a schedule's own cells override a setting, which not everyone expects. */
  report({ name: file }: FileTable, schedule: Schedule): void {
    describeColumns(file, schedule, this.terminal);
    for (const [name, value] of this.settings) {
      const label = this.labels.find(name)?.name;
      if (!schedule.tables.some(({ columns }) => columns.some((column) => column.name === label))) continue;
      say(this.terminal, `${name}=${value} applies only to rows of ${file} that leave ${label} blank.`);
    }
  }
}

/** The cells of a file that is wanted whole, so that one doubtful row spoils it. */
export function sound({ name, cells, faults }: FileTable): Grid {
  for (const fault of faults.values()) throw new InputError(name, `${name} cannot be read. ${sentenceOf(fault)}`);
  return cells;
}
