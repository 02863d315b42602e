/** IEC_CHECK: a call's warnings, or the reason for its error, as text. */
import { CellError, isSingle, type Result, show } from "../../cells/cell";
import { CIRCUIT_LABELS } from "../../inputs/labels";
import type { Work } from "../../numerics/work";
import { EXAMPLE_INPUTS } from "./example";
import { statusOf } from "./loading";
import { type Context, type Declaration, declare, rawInputs } from "../runtime/declaration";
import { start } from "../runtime/run";

const MOST_LISTED = 10;

function* check(find: (name: string) => Declaration | undefined, { rest, origin }: Context): Work<Result> {
  const first = rest.length > 0 && isSingle(rest[0]) ? rest[0][0][0] : null;
  const name = typeof first === "string" ? /^\s*=?\s*(IEC_\w*)\s*$/i.exec(first)?.[1] : undefined;
  const declaration = find(name ?? "IEC_AMPACITY");
  if (!declaration) return [[`${show(first)} is not one of the add-in's functions.`]];
  const warnings = new Set<string>();
  const result = yield* start(declaration, rest.slice(name ? 1 : 0), origin, (warning) => void warnings.add(warning));
  const errors = result.flatMap((row, index) =>
    row.flatMap((cell) =>
      cell instanceof CellError ? `${result.length > 1 ? `Row ${index + 1}: ` : ""}${cell.message}` : [],
    ),
  );
  const all = [...new Set([...errors, ...warnings])];
  const more = all.length > MOST_LISTED ? [`And ${all.length - MOST_LISTED} more.`] : [];
  return [[statusOf([...all.slice(0, MOST_LISTED), ...more])]];
}

/** It can check any function, so the registry hands it the means of finding them. */
export function checkFunction(find: (name: string) => Declaration | undefined): Declaration {
  return declare({
    name: "IEC_CHECK",
    group: "Whole circuits",
    help: '"OK", the warnings, or the reason for an error, as text. With a function\'s name first, it checks that call.',
    clause: "",
    notes: 'To check any other call, put its name before its arguments: IEC_CHECK("IEC_YP", A1, 50, 30, 75).',
    parameters: {},
    rest: rawInputs(CIRCUIT_LABELS, "inputs", "A circuit's inputs; or a function's name, then its arguments."),
    example: [EXAMPLE_INPUTS],
    table: (_, __, context) => check(find, context),
  });
}
