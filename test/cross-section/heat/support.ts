import { block, steps } from "../../support/call";

/** The values of a rating's steps, by symbol. */
export const worked = (inputs, ...named) =>
  Object.fromEntries(steps("IEC_AMPACITY", block(inputs), ...named).steps.map(({ symbol, value }) => [symbol, value]));

/** A table from rows written as objects. */
export function tableOf(...rows) {
  const columns = [...new Set(rows.flatMap(Object.keys))];
  return [columns, ...rows.map((row) => columns.map((column) => row[column] ?? ""))];
}

export const sources = (...rows) => ["heat sources", tableOf(...rows)];

export const SOIL = { installation: "buried", ambient: 20, depth: 1000, "soil resistivity": 1 };
