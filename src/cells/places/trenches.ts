/** Which rows of a schedule lie side by side. */
import { show } from "../../cells/cell";
import type { Schedule } from "../../cells/schedule";
import { keyOf } from "../../cells/spelling";
import { attempt, defineNote, defineWarning, type Finding, InputError } from "../../findings";
import type { Trench } from "../../study/schedule/table";
import type { Routes } from "./routes";

type Gathered = Trench & { rows: number[] };

const DITTO = /^(["“”″〃]|''|,,|ditto|do\.?|same|as above)$/i;
const NO_TRENCH = /^(none|nil|no|alone|false|tb[acd]|\?+)$/i;
/** Between the names of the trenches that one cable runs through. */
const SEPARATOR = /\s*(?:[,;/+&→\n]|-?>|\band\b)\s*/;

const TRAY = /\b(tray|ladder|rack|basket)/i;
/** The heading of a column of `circuits` that counts the whole trench. */
const COUNTS_TRENCH = /trench|group|tray/i;

const NONE: readonly Trench[] = [];

const trenchInPart = defineNote(
  "trench-in-part",
  () => "A trench holds only the rows of this part of the schedule.",
  "trench",
);

const trenchNotKnown = defineWarning(
  "trench-not-known",
  ({ row }: { row: number }) => `The trench of row ${row} is not known, so its heat is left out.`,
  "trench",
);

const blankTrenchUnderName = defineWarning(
  "blank-trench-under-name",
  ({ name }: { name: string | undefined }) =>
    `Rows with a blank trench under ${show(name)} are rated alone; if they lie in it, fill its name down.`,
  "trench",
);

export class Trenches {
  /** What Status should say of every row that has a trench, and of some rows. */
  readonly findings: Finding[] = [];
  readonly rowFindings = new Map<number, Finding>();
  private readonly byRow = new Map<number, Trench[]>();

  /** `circuits` are the rows that hold one. */
  constructor(schedule: Schedule, circuits: readonly number[], routes: Routes) {
    const names = this.namesIn(schedule, circuits);
    const trenches = gathered(names);
    for (const trench of trenches.flatMap((one) => bySection(one, routes))) {
      trench.isNamedAsTray = TRAY.test(trench.name);
      trench.isCountedWhole = COUNTS_TRENCH.test(schedule.headingOf(trench.rows[0], "circuits") ?? "");
      for (const row of trench.rows) this.byRow.set(row, [...this.of(row), trench]);
    }
    if (schedule.offset > 0) this.findings.push(trenchInPart());
    if (trenches.every(({ rows }) => rows.length === 1)) this.askOfMerged(names, circuits);
  }

  /** A row's trenches: none, one, or several in turn. */
  of(row: number): readonly Trench[] {
    return this.byRow.get(row) ?? NONE;
  }

  private namesIn(schedule: Schedule, circuits: readonly number[]): Map<number, string> {
    const names = new Map<number, string>();
    let last: string | undefined;
    for (const row of circuits) {
      const name = attempt(() => schedule.valueOf(row, "trench") as string | undefined);
      if (name instanceof InputError) {
        const finding = trenchNotKnown({ row: row + 1 - schedule.offset });
        if (this.findings.length === 0) this.findings.push(finding);
        continue;
      }
      if (name === undefined || !DITTO.test(name)) last = name;
      if (last && !NO_TRENCH.test(last)) names.set(row, last);
    }
    return names;
  }

  /** Of merged cells, only the first holds the name. */
  private askOfMerged(names: Map<number, string>, circuits: readonly number[]): void {
    let head: number | undefined;
    circuits.forEach((row, at) => {
      if (names.has(row)) head = row;
      else if (row !== circuits[at - 1] + 1) head = undefined;
      if (head === undefined || head === row) return;
      const finding = blankTrenchUnderName({ name: names.get(head) });
      this.rowFindings.set(head, finding).set(row, finding);
    });
  }
}

/** "T1, T2" is two trenches if another row names either; "A/12" is otherwise one. */
function gathered(names: Map<number, string>): Trench[] {
  const distinct = new Set(names.values());
  const whole = new Set([...distinct].map(keyOf));
  const trenches = new Map<string, Gathered>();
  const byName = new Map<string, Set<Gathered>>();
  for (const name of distinct) {
    const pieces = name.split(SEPARATOR).filter(Boolean);
    const isList = pieces.length > 1 && (/[,;]\s/.test(name) || pieces.some((piece) => whole.has(keyOf(piece))));
    const own = (isList ? pieces : [name]).map((one) => {
      const key = keyOf(one);
      const trench = trenches.get(key) ?? { name: one, rows: [] };
      trenches.set(key, trench);
      return trench;
    });
    byName.set(name, new Set(own));
  }
  for (const [row, name] of names) for (const trench of byName.get(name) ?? []) trench.rows.push(row);
  return [...trenches.values()];
}

/**
 * The sections of one route follow each other, so a trench that holds several is solved for each. A circuit whose
 * sections are named unlike any other's is taken to lie beside them all.
 */
function bySection(trench: Trench, routes: Routes): Trench[] {
  if (!trench.rows.some((row) => routes.of(row))) return [trench];
  const circuits = new Map<unknown, number[]>();
  for (const row of trench.rows) {
    const route = routes.of(row) ?? row;
    circuits.set(route, [...(circuits.get(route) ?? []), row]);
  }
  if (circuits.size === trench.rows.length) return [trench];
  const keyFor = (row: number): string => keyOf(routes.sectionOf(row) ?? "");
  const owners = new Map<string, number>();
  for (const rows of circuits.values())
    for (const key of new Set(rows.map(keyFor))) owners.set(key, (owners.get(key) ?? 0) + 1);
  const lists = [...circuits.values()];
  const sections = new Set(lists.flatMap((rows) => rows.map(keyFor)).filter(Boolean));
  const isShared = (row: number): boolean => keyFor(row) !== "" && (owners.get(keyFor(row)) ?? 0) > 1;
  return [...sections].map((section) => {
    const rows = lists.flatMap((own) => {
      const here = own.filter((row) => keyFor(row) === section);
      return here.length > 0 || own.some(isShared) ? here : own.slice(0, 1);
    });
    return { name: trench.name, rows: rows.sort((a, b) => a - b) };
  });
}
