import { FROM_EXCEL } from "../../../src/cells/cell";
import { findFunction } from "../../../src/functions/registry";
import { run } from "../../../src/functions/runtime/run";
import { sentencesOf } from "../../../src/sentences";

/** The warnings of a call that must succeed. */
export function warnings(name, ...args) {
  const found = [];
  const [[first]] = run(findFunction(name), args, FROM_EXCEL, (warning) => found.push(warning));
  if (typeof first === "object") throw new Error(first.message);
  return sentencesOf(found);
}
