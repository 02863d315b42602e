/** The arguments of IEC_LINE_Z. */
import { type Filled, number } from "../../inputs/spec";
import { REFERENCE_EARTH } from "../../standards/iec60909-2/lines";
import { type Arguments, type Context, range } from "../runtime/declaration";
import { LINE_COLUMNS, readLine } from "./read-line";
import { type SolvedLine, solveLine } from "../../study/clauses/line";

export const LINE_PARAMETERS = {
  layout: range(
    "A table with the columns wire, x, y, radius and R, and a row for each phase and earth wire.",
    LINE_COLUMNS,
  ),
};

export const LINE_OPTIONS = {
  frequency: number("Hz", [10, 1000], "The frequency.", { default: 50, aliases: ["f"] }),
  "earth resistivity": number("Ω·m", [0.1, 1e5], "The earth's electrical resistivity.", {
    default: REFERENCE_EARTH,
    aliases: ["rho", "ground resistivity"],
  }),
};

export const LINE_HEADERS = ["R1 (Ω/km)", "X1 (Ω/km)", "R0 (Ω/km)", "X0 (Ω/km)"] as const;

type LineCall = Arguments<typeof LINE_PARAMETERS> & Filled<typeof LINE_OPTIONS>;

export const lineOf = (call: LineCall, context: Context): SolvedLine =>
  solveLine(readLine(call.layout, context), call.frequency, call["earth resistivity"], context.warn);
