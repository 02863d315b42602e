/** A layout range as the sections of a route, each with the same cables in the same order. */
import { show } from "../../cells/cell";
import { keyOf } from "../../cells/spelling";
import { inRow, readRows } from "../../cells/table";
import { defineWarning, refuse } from "../../findings";
import type { Given } from "../../inputs/spec";
import { rowList } from "../../inputs/table-rows";
import type { Work } from "../../numerics/work";
import type { Phase } from "../../standards/iec60287-1-3/phases";
import { hasSheath } from "../../standards/iec60287-1-3/route";
import { checkCount, checkOverlap } from "../../study/clauses/layout";
import type { SharedRoute } from "../../study/clauses/share";
import { layCable, type LayoutCable } from "../../study/clauses/shared-cable";
import type { Context } from "../runtime/declaration";
import { resolvePhases, TYPED_PHASE } from "./phases";
import { COLUMNS, type ShareCall } from "./specs";
import { warnOfUnreadColumns } from "./unread";

/** Fifty sections of the most cables. */
const MOST_ROWS = 10_000;

const AS_TYPED = { ...COLUMNS, phase: TYPED_PHASE };

type CableValues = Omit<Given<typeof COLUMNS>, "phase">;

interface Entry {
  row: number;
  values: CableValues;
  letter: string;
  phase: Phase;
}

function readSegments({ layout }: ShareCall, { origin }: Context): Entry[][] {
  const rows = readRows(layout, origin, {
    name: "layout",
    specs: AS_TYPED,
    required: ["x", "y", "phase"],
    limit: MOST_ROWS,
  });
  const phases = resolvePhases(rows.map(({ row, values: { phase = "" } }) => ({ row, phase })));
  const segments = new Map<string, Entry[]>();
  let key = "";
  rows.forEach(({ row, values }, index) => {
    if (values.section !== undefined) key = keyOf(values.section);
    if (!segments.has(key)) segments.set(key, []);
    segments.get(key)?.push({ row, values, letter: values.phase as string, phase: phases[index] });
  });
  return [...segments.values()];
}

/** Entries by their keys, none of which may repeat. */
function byKey(entries: Entry[], label: string, keys: string[]): Map<string, Entry> {
  const found = new Map<string, Entry>();
  entries.forEach((entry, index) => {
    const twin = found.get(keys[index]);
    if (twin) refuse("layout", `${rowList([twin, entry])} have the same ${label} in one section`);
    found.set(keys[index], entry);
  });
  return found;
}

/** A cable is known by its name within its phase or, unnamed, by its place there. */
function identify(entries: Entry[]): Map<string, Entry> {
  const counts = { R: 0, S: 0, T: 0, N: 0, E: 0 };
  const keys = entries.map(({ values: { cable }, phase }) =>
    cable === undefined ? `${phase} ${counts[phase]++}` : `${phase}:${keyOf(cable)}`,
  );
  return byKey(entries, "cable and phase", keys);
}

/** A later section's entries in the order of the first's. */
function align(first: Map<string, Entry>, entries: Entry[]): Entry[] {
  const own = identify(entries);
  for (const [key, { row }] of own) {
    if (!first.has(key))
      refuse("layout", `row ${row} has a cable that the first section lacks; check its name and phase`);
  }
  return [...first].map(
    ([key, { row }]) =>
      own.get(key) ?? refuse("layout", `lacks the cable of row ${row} in the section of ${rowList(entries)}`),
  );
}

function lengthOf(entries: Entry[], needed: boolean): number {
  const stated = entries.filter(({ values }) => values.length !== undefined);
  if (stated.length === 0) return needed ? refuse("layout", `has no length for the section of ${rowList(entries)}`) : 1;
  const other = stated.find(({ values }) => values.length !== stated[0].values.length);
  if (other)
    refuse("layout", `${rowList([stated[0], other])} give one section two lengths; its cables lie side by side`);
  return stated[0].values.length as number;
}

/** An unnamed loop is the cable's own sheath. */
const loopKeys = (entries: Entry[]): string[] =>
  entries.map(({ values }, i) => (values["sheath loop"] === undefined ? ` ${i}` : keyOf(values["sheath loop"])));

function loopsOf(entries: Entry[], first: Entry[], cables: LayoutCable[]): number[] {
  const [starts, keys] = [loopKeys(first), loopKeys(entries)];
  const sheathed = (_: unknown, i: number): boolean => hasSheath(cables[i]);
  byKey(entries.filter(sheathed), "sheath loop", keys.filter(sheathed));
  return entries.map(({ row, values }, i) => {
    const start = hasSheath(cables[i]) ? starts.findIndex((key, k) => key === keys[i] && hasSheath(cables[k])) : i;
    return start >= 0
      ? start
      : refuse(
          "layout",
          `row ${row}: sheath loop is ${show(values["sheath loop"])}; wanted a loop of the first section`,
        );
  });
}

/** What a later row leaves blank is as in the cable's first. */
function laid({ row, values, phase }: Entry, first: Entry, call: ShareCall): LayoutCable {
  const restranded = values.alpha ?? values.wires ?? values.di;
  const inherited = restranded ? { ...first.values, alpha: undefined, wires: undefined, di: undefined } : first.values;
  return inRow("layout", row, () => layCable({ ...inherited, ...values }, phase, row, call));
}

const sheathLoopUnused = defineWarning(
  "sheath-loop-unused",
  () => 'The column "sheath loop" is not used, as the route has one section.',
  "sheath loop",
);

export function* readLayout(call: ShareCall, context: Context): Work<SharedRoute> {
  const groups = readSegments(call, context);
  groups.forEach(checkCount);
  warnOfUnreadColumns(call.layout, AS_TYPED, context);
  yield 0;
  const [first] = groups;
  const stated = (label: keyof CableValues): boolean =>
    groups.some((group) => group.some(({ values }) => values[label] !== undefined));
  const [measured, looped] = [stated("length"), groups.length > 1 && stated("sheath loop")];
  if (stated("sheath loop") && !looped) context.warn(sheathLoopUnused());
  const known = groups.length > 1 ? identify(first) : undefined;
  const segments: SharedRoute["segments"] = [];
  for (const group of groups) {
    const entries = known ? align(known, group) : group;
    const cables = entries.map((entry, i) => laid(entry, first[i], call));
    checkOverlap(cables.map(({ row, x, y, dc, ds }) => ({ row, x, y, diameter: ds ?? dc })));
    const changed = cables.findIndex((cable, i) => hasSheath(cable) !== hasSheath(segments[0]?.cables[i] ?? cable));
    if (changed >= 0)
      refuse(
        "layout",
        `${rowList([first[changed], cables[changed]])} are one cable, with a sheath in only one of them`,
      );
    segments.push({
      cables,
      length: lengthOf(group, measured),
      loops: looped ? loopsOf(entries, first, cables) : undefined,
    });
    yield 0;
  }
  return { segments, names: first.map(({ values, letter }, i) => ({ cable: values.cable ?? i + 1, phase: letter })) };
}
