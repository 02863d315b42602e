/** Which rows of a schedule lie side by side. */
import { show } from "../../cells/cell";
import { notPowerCable, type Schedule } from "../../cells/schedule";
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

const heatLeftOut = defineWarning(
  "heat-left-out",
  ({ first, others, trench }: { first: string; others: number; trench: string }) =>
    others === 0
      ? `${show(first)} has a load in trench ${show(trench)} but is not rated, so its heat is left out.`
      : `${show(first)} and ${others} more have loads in trench ${show(trench)} but are not rated, so their heat is left out.`,
  "trench",
);

/** The rows that are set aside and may lie in a trench all the same. */
function cablesAside(schedule: Schedule): number[] {
  return [...schedule.grid.keys()].filter((row) => {
    const why = schedule.setAside(row);
    return why !== undefined && notPowerCable.is(why) && why.data.kind !== "overhead line";
  });
}

/** A load that all rows share is not a control cable's, and one that cannot be read may be any. */
function hasOwnLoad(schedule: Schedule, row: number): boolean {
  return ["load", "active power", "apparent power"].some((label) =>
    attempt(() => schedule.provenance(row, label) !== "shared" && schedule.valueOf(row, label) !== 0),
  );
}

export class Trenches {
  /** What Status should say of every row that has a trench, and of some rows. */
  readonly findings: Finding[] = [];
  readonly rowFindings = new Map<number, Finding[]>();
  private readonly byRow = new Map<number, Trench[]>();

  /** `circuits` are the rows that hold one. */
  constructor(schedule: Schedule, circuits: readonly number[], routes: Routes) {
    const aside = new Set(cablesAside(schedule));
    const names = this.namesIn(
      schedule,
      [...circuits, ...aside].sort((a, b) => a - b),
      aside,
    );
    const trenches = gathered(names).flatMap((trench) => this.withoutAside(schedule, trench, aside));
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

  private report(row: number, finding: Finding): void {
    this.rowFindings.set(row, [...(this.rowFindings.get(row) ?? []), finding]);
  }

  /** A trench's rated rows, which are told of any loaded cable that is not among them. */
  private withoutAside(schedule: Schedule, { name, rows: all }: Trench, aside: ReadonlySet<number>): Trench[] {
    const rows = all.filter((row) => !aside.has(row));
    const loaded = all.filter((row) => aside.has(row) && hasOwnLoad(schedule, row));
    if (loaded.length > 0) {
      const first = schedule.nameOf(loaded[0], loaded[0] + 1 - schedule.offset);
      const finding = heatLeftOut({ first, others: loaded.length - 1, trench: name });
      for (const row of rows) this.report(row, finding);
    }
    return rows.length > 0 ? [{ name, rows }] : [];
  }

  private namesIn(schedule: Schedule, rows: readonly number[], aside: ReadonlySet<number>): Map<number, string> {
    const names = new Map<number, string>();
    let last: string | undefined;
    for (const row of rows) {
      const name = attempt(() => schedule.valueOf(row, "trench") as string | undefined);
      if (aside.has(row) && typeof name !== "string") continue;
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
      if (circuits[at - 1] === head) this.report(head, finding);
      this.report(row, finding);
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
