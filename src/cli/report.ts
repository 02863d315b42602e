/** The options that fill a report's title block. */
import type { Command } from "commander";
import { TITLE_FIELDS, type TitleBlock } from "../documents/report/title-block";
import { refuse } from "../findings";
import type { OutputOptions } from "./files";

// --circuit would be taken for a misspelt --circuits, which is an input.
export type ReportOptions = Omit<TitleBlock, "circuit"> & { title?: string };

const HELP: Readonly<Required<ReportOptions>> = {
  project: "the project",
  title: "the circuit or schedule that it is of",
  revision: "the revision",
  prepared: "who prepared it",
  checked: "who checked it",
  date: "the date, as it is to be printed",
};

export function withReportOptions(command: Command): Command {
  command.optionsGroup("The title block of an .html report:");
  for (const [name, help] of Object.entries(HELP)) command.option(`--${name} <text>`, help);
  return command.optionsGroup("Options:");
}

export function titleBlockOf(options: ReportOptions & OutputOptions): TitleBlock {
  const given = Object.keys(HELP).find((name) => name in options);
  if (given && !/\.html$/i.test(options.out ?? "")) refuse(`--${given}`, "is for a report; add --out report.html");
  return Object.fromEntries(TITLE_FIELDS.map((field) => [field, options[field === "circuit" ? "title" : field]]));
}
