/** Which of a call's arguments are lookup tables, and on which headings they are joined. */
import { type Grid, isSingle } from "./cell";
import type { Labels } from "./labels";
import { keyHeading } from "./lookup";
import { keyOf } from "./spelling";

/** What a range looks like, whatever stands beside it. */
export interface Look {
  /** Its first heading, if that could be a lookup table's key. */
  heading: string | undefined;
  /** The keys of the headings that it offers a lookup table to be joined on. */
  offered: readonly string[];
}

/** The keys of the headings that these arguments could be joined on. */
export function possibleKeys(args: Grid[], labels: Labels): Set<string> {
  return new Set(
    args.flatMap((grid, at) => (isValueOfLabel(args, at, labels) ? [] : (keyHeading(grid, labels) ?? []))).map(keyOf),
  );
}

/** A table that is passed by name is no lookup table, whatever its first heading. */
export const isValueOfLabel = (args: Grid[], at: number, labels: Labels): boolean =>
  at > 0 && isSingle(args[at - 1]) && labels.find(args[at - 1][0][0])?.spec.kind === "table";

/** For each argument, its key heading if it is a lookup table. `joined` holds the keys that a schedule offers. */
export function lookupsAmong(args: Grid[], looks: Look[], joined: ReadonlySet<string>): (string | undefined)[] {
  return looks.map(({ heading }, index) => {
    if (heading === undefined) return undefined;
    const key = keyOf(heading);
    if (joined.has(key)) return heading;
    const alike = args.filter((_, at) => looks[at].heading === heading);
    const isLong = (grid: Grid): boolean => grid.length > 2;
    // A header and its row, with the key first, may stand beside a longer table with the same first heading.
    const isOffered =
      looks.some(({ offered }) => offered.includes(key)) || (alike.some(isLong) && !alike.every(isLong));
    return isOffered && (isLong(args[index]) || alike.length === 1) ? heading : undefined;
  });
}
