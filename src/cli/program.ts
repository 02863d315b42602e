import { Command, CommanderError, Option } from "commander";
import { Labels } from "../cells/labels";
import { InputError, refuse } from "../findings";
import { PROFILE_LABELS } from "../functions/transient/profile";
import { VERSION } from "../version";
import { labelsOf, SCHEDULE } from "../documents/trace";
import { audit } from "./audit";
import { explain, type ExplainOptions } from "./explain";
import type { InputOptions } from "./inputs";
import { printPlan } from "./plan";
import { profile, type ProfileOptions } from "./profile";
import { rate, type RateOptions } from "./rate";
import { withReportOptions } from "./report";
import { fitted, say, type Terminal } from "./terminal";

/** The exit code when nothing could be done. 1 is for work that was done and found fault. */
const REFUSED = 2;

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function withInputOptions(command: Command): Command {
  return command
    .option("--sheet <name>", "the worksheet of an .xlsx file, by name or number")
    .option("--with <file>", "a catalogue, a site table or shared inputs; repeatable; book.xlsx#Sheet", collect)
    .option("--column <heading=label>", "how to read a column, by heading or number, or ignore; repeatable", collect)
    .option("--encoding <name>", "the code page of CSV that is not Unicode, such as windows-1250")
    .addOption(
      new Option("--decimal <mark>", "the decimal mark of a file that does not show it").choices(["point", "comma"]),
    );
}

const withFileOptions = (command: Command, kinds: string): Command =>
  withInputOptions(command)
    .option("-o, --out <file>", `write ${kinds}`)
    .option("--force", "replace the --out file if it exists");

/** Turns each option that names an input into a setting: --depth 800 is depth=800. */
function withSettings(args: string[], program: Command): string[] {
  const own = new Set(program.commands.flatMap(({ options }) => options.map(({ long }) => long)));
  const labels = args[0] === "profile" ? Labels.of(PROFILE_LABELS) : labelsOf(SCHEDULE);
  const words: string[] = [];
  for (let at = 0; at < args.length; at++) {
    const [, name, joined] = /^--([^=]+)(?:=(.*))?$/s.exec(args[at]) ?? [];
    const label = name && !own.has(`--${name}`) ? labels.find(name) : undefined;
    if (!label) words.push(args[at]);
    else if (joined === undefined && (args[at + 1] ?? "--").startsWith("--")) refuse(args[at], "needs a value");
    else words.push(`${name}=${joined ?? args[++at]}`);
  }
  return words;
}

const RATE_HELP = `
Examples:
  iec-cables rate schedule.csv
  iec-cables rate register.xlsx --sheet Feeders --with catalogue.csv ambient=25 --out rated.xlsx
  iec-cables rate register.csv --conditions "IEC 60502-2" --installation buried --column "Strom=load"

Any input is an option too: --soil-resistivity 1.2 is "soil resistivity=1.2".

Exit code: 0 if every power cable is rated, 1 if some are not, 2 if a file cannot be read or written.`;

const EXPLAIN_HELP = `
Examples:
  iec-cables explain circuit.csv depth=1500 --out sheet.xlsx
  iec-cables explain schedule.csv --row F12 --with catalogue.csv --out report.html
  iec-cables explain "IEC_YS(2.83e-5, 50)"
  iec-cables explain "IEC_EMERGENCY(6, 300)" circuit.csv
  iec-cables explain book.xlsx --cell "Ratings!D7"`;

const PROFILE_HELP = `
Examples:
  iec-cables profile record.csv --with circuit.csv --preload record --out year.html
  iec-cables profile scada.xlsx --with circuit.csv --column "Feeder 3=load" --column "T soil=ambient" --out year.xlsx

Any input is an option too: --date-order "day first", --load-unit MW, --allow-missing yes.`;

const AUDIT_HELP = `
Exit code: 0 if all agree, 1 if any differ or are not checked, 2 if the file cannot be read.`;

/** Runs a command, and gives its exit code. */
export async function runProgram(args: string[], terminal: Terminal): Promise<number> {
  let code = 0;
  const program = new Command("iec-cables")
    .description("Power cable ratings by IEC 60287 and IEC 60853-2: the add-in's results, with no Excel.")
    .version(VERSION)
    .exitOverride()
    .showHelpAfterError("Add --help for the usage.")
    .configureOutput({
      writeOut: (text) => terminal.stdout.write(fitted(text, terminal.stdout)),
      writeErr: (text) => terminal.stderr.write(fitted(text, terminal.stderr)),
      getOutHelpWidth: () => terminal.stdout.columns || 80,
    });

  withReportOptions(withFileOptions(program.command("rate"), ".csv, .json, .xlsx or an .html report"))
    .description("rate every circuit of a schedule, as IEC_SCHEDULE does")
    .argument("<schedule>", "a CSV or .xlsx file with a row a circuit; - for standard input")
    .argument("[name=value...]", "inputs for every row that leaves them blank")
    .option("--outputs <names>", "more result columns: any names of IEC_RESULT, with commas", collect)
    .addOption(new Option("--table", "print the table that a terminal gets, to a pipe too").conflicts("out"))
    .addHelpText("after", RATE_HELP)
    .action(async (file: string, settings: string[], options: RateOptions) => {
      code = await rate(file, settings, options, terminal);
    });

  withInputOptions(program.command("columns"))
    .description("list how each column of a schedule is read, as IEC_COLUMNS does")
    .argument("<schedule>", "a CSV or .xlsx file; - for standard input")
    .argument("[name=value...]", "the inputs that rate would be given")
    .action((file: string, settings: string[], options: InputOptions) => printPlan(file, settings, options, terminal));

  withReportOptions(withFileOptions(program.command("explain"), "an .xlsx calculation sheet or an .html report"))
    .description("show every step of one rating or function call, with its clause")
    .argument("<inputs...>", "a file (a block of labels and values, or a schedule), a call, and name=value settings")
    .option("--row <name>", "the circuit of a schedule: its name, or its row number in the file")
    .addOption(
      new Option("--cell <address>", "a cell of a workbook that calls an IEC_ function").conflicts([
        "row",
        "with",
        "column",
      ]),
    )
    .addHelpText("after", EXPLAIN_HELP)
    .action((inputs: string[], options: ExplainOptions) => explain(inputs, options, terminal));

  withFileOptions(program.command("profile"), ".csv, .xlsx, or an .html page with plots")
    .description("step a circuit through a record of its load, as IEC_PROFILE does")
    .argument("<record>", "a CSV or .xlsx file of times and loads, and perhaps the ambient; - for standard input")
    .argument("[name=value...]", "inputs that override those of --with")
    .option("--outputs <names>", "more temperatures: sheath, surface, duct or ambient, with commas", collect)
    .addHelpText("after", PROFILE_HELP)
    .action((file: string, settings: string[], options: ProfileOptions) => profile(file, settings, options, terminal));

  program
    .command("audit")
    .description("recompute every IEC_ formula of a workbook, and compare it with the stored result")
    .argument("<workbook>", "an .xlsx file, which is only read")
    .option("--json", "print JSON")
    .addHelpText("after", AUDIT_HELP)
    .action(async (file: string, options: { json?: boolean }) => {
      code = await audit(file, options, terminal);
    });

  try {
    await program.parseAsync(withSettings(args, program), { from: "user" });
    return code;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : REFUSED;
    if (error instanceof InputError) say(terminal, `iec-cables: ${error.message}`);
    else
      terminal.stderr.write(
        `iec-cables: a fault in version ${VERSION}; please report it.\n${(error as Error).stack}\n`,
      );
    return REFUSED;
  }
}
