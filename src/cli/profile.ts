import { FROM_FILE, type Grid, show } from "../cells/cell";
import { Labels } from "../cells/labels";
import { headingUnit } from "../cells/record/load-unit";
import { quantityOf } from "../cells/record/quantity";
import { ProfiledRecord } from "../documents/profiled-record";
import { profileHtml } from "../documents/profile-page";
import { defineWarning, type Finding, refuse } from "../findings";
import { PROFILE_LABELS, profileOf } from "../functions/transient/profile";
import { outputFile, type OutputOptions, readBytes, splitSheet, type Writers } from "./files";
import { type InputOptions, Inputs, readSetting, type Setting } from "./inputs";
import { recordColumns } from "./record-columns";
import { readRecordFile, type RecordFile } from "./record-file";
import { fitted, printable, say, type Terminal, withProgress } from "./terminal";
import { linesOf, sentencesOf } from "../sentences";

export interface ProfileOptions extends InputOptions, OutputOptions {
  outputs?: string[];
}

const WRITERS: Writers<ProfiledRecord> = {
  ".csv": (record) => record.csv(),
  ".xlsx": (record) => record.xlsx(),
  ".html": profileHtml,
};

const titleNamesPower = defineWarning(
  "record-title-unit",
  ({ title }: { title: string }) =>
    `The load is taken to be in A, though a line above its heading says ${show(title)}. Give "load unit".`,
  "currents",
);

/** A title such as "Active power" or "Values in kW", over loads whose own headings do not say that they are currents. */
function otherUnitIn({ titles, headings }: RecordFile, load: readonly number[]): string | undefined {
  if (load.some((at) => quantityOf(headings[at]) === "current")) return undefined;
  return titles.find((title) => {
    const unit = headingUnit(title);
    return unit ? unit.kind !== "A" || unit.size !== 1 : ["power", "energy"].includes(quantityOf(title) ?? "");
  });
}

export async function profile(
  source: string,
  texts: string[],
  options: ProfileOptions,
  terminal: Terminal,
): Promise<void> {
  const labels = Labels.of(PROFILE_LABELS);
  const settings: Setting[] = texts.map(readSetting);
  if (options.outputs) settings.push(["outputs", options.outputs.join(",")]);
  const save = outputFile(options, [source, ...(options.with ?? [])], WRITERS);
  if (!options.with && settings.length === 0) refuse("profile", "needs the circuit: give its file after --with");
  const { path, sheet = options.sheet } = splitSheet(source);
  const file = readRecordFile(path, readBytes(path), { ...options, sheet, warn: (text) => say(terminal, text) });
  const columns = recordColumns(file, options.column ?? []);
  // A setting overrides the file's column, as it does a block's line.
  if (settings.some(([name]) => labels.find(name)?.name === "ambient"))
    columns.unread.push(...columns.ambient.splice(0));
  const headings = (chosen: number[]): string => chosen.map((at) => show(file.headings[at] || at + 1)).join(", ");
  if (columns.unread.length > 0)
    say(terminal, `The load of ${file.name} is ${headings(columns.load)}. Not read: ${headings(columns.unread)}.`);
  const range = (chosen: number[]): Grid =>
    [file.headings.map((heading) => heading || null), ...file.samples]
      .map((row) => chosen.map((at) => row[at]))
      .slice(chosen.some((at) => file.headings[at]) ? 0 : 1);

  const rest = new Inputs(labels, settings, { ...options, column: undefined }, terminal).shared();
  if (columns.ambient.length > 0) rest.push([["ambient"]], range(columns.ambient));
  const findings: Finding[] = [];
  const context = { origin: FROM_FILE, warn: (finding: Finding) => void findings.push(finding), checking: true, rest };
  const currents = range([...columns.load, ...columns.beside].sort((a, b) => a - b));
  const work = profileOf({ times: range(columns.time), currents }, context);
  const stepped = await withProgress(terminal, "Stepping", work);
  const title = stepped.record.unit ? undefined : otherUnitIn(file, columns.load);
  if (title) findings.push(titleNamesPower({ title }));
  const record = new ProfiledRecord(file, columns.time, stepped, sentencesOf(findings));

  const { stdout, stderr } = terminal;
  save?.(record);
  if (save || stdout.isTTY)
    for (const [name, value] of record.summary) stdout.write(fitted(`${name}: ${printable(value)}\n`, stdout));
  else stdout.write(record.plainCsv());
  for (const { severity, text } of linesOf(findings))
    if (severity !== "note" || stderr.isTTY) say(terminal, severity === "note" ? text : `Warning: ${text}`);
}
