/** One column of times, with the loads of several circuits beside it. */
import { defineNote, defineWarning, refuse, type Warn } from "../../findings";
import type { Work } from "../../numerics/work";
import type { Grid } from "../cell";
import { type Column, upright } from "./columns";
import { type LoadRecord, type Reader, recordsOf, sideBySide } from "./record";

const wordsOf = (text: string): string => ` ${(text.toLowerCase().match(/\p{L}+|\d+/gu) ?? []).join(" ")} `;

/** The circuit that a heading names: the longest of any names in it. A unit in brackets or under it names none. */
function circuitOf(heading: string, names: readonly string[]): number {
  const words = wordsOf(heading.replace(/[([][^)\]]*[)\]]\s*$| \| [kM]?(?:A|W|VA)$/, ""));
  const lengths = names.map((name) => (name.trim() && words.includes(wordsOf(name)) ? wordsOf(name).length : 0));
  const longest = Math.max(...lengths);
  return longest > 0 && lengths.indexOf(longest) === lengths.lastIndexOf(longest) ? lengths.indexOf(longest) : -1;
}

const matchedByName = defineNote(
  "record-columns-by-name",
  () => "The columns of currents are matched to the circuits by their headings, not by their order.",
  "currents",
);

const outOfOrder = defineWarning(
  "record-columns-out-of-order",
  () => "A heading of currents names a circuit out of its order. The columns are taken in the order of circuits.",
  "currents",
);

function shareOut(columns: Column[], names: readonly string[], warn: Warn): Column[][] {
  const each = columns.length / names.length;
  if (each !== 1 && each !== 3)
    refuse("currents", `has ${columns.length} columns; wanted one for each of the ${names.length} circuits, or three`);
  const owners = columns.map(({ heading }) => circuitOf(heading, names));
  const byName = names.map((_, circuit) => columns.filter((__, at) => owners[at] === circuit));
  const inOrder = owners.every((owner, at) => owner < 0 || owner === Math.floor(at / each));
  const complete = byName.every((own) => own.length === each);
  // Phases are often called A, B and C, as circuits are.
  if (!inOrder && complete && (each === 1 || names.some((name) => !/^[abc]$/i.test(name)))) {
    warn(matchedByName());
    return byName;
  }
  if (!inOrder && each === 1) warn(outOfOrder());
  return names.map((_, circuit) => columns.slice(circuit * each, (circuit + 1) * each));
}

/** A record for each of the circuits `names`. */
export function readRecords(times: Grid, loads: Grid, names: readonly string[], reader: Reader): Work<LoadRecord[]> {
  // A few rows of many circuits are wider than long, so the times say which way the record lies.
  const down = upright(times);
  const across = down !== times && times[0].length > 1;
  const laid = sideBySide(down, across ? loads[0].map((_, at) => loads.map((row) => row[at])) : loads);
  const groups = shareOut(laid.loads, names, reader.warn).map((columns, circuit) => ({
    name: `${reader.name} of ${names[circuit]}`,
    // A circuit called A or W is no unit.
    columns: columns.map((one) => (one.heading.trim() === names[circuit] ? { ...one, heading: "" } : one)),
  }));
  return recordsOf(laid, groups, reader);
}
