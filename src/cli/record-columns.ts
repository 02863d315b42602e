/** Which columns of a record's file are its times, its loads and its ambient. */
import { type Cell, show } from "../cells/cell";
import { areUnits } from "../cells/record/beside";
import { quantityOf } from "../cells/record/quantity";
import { parseStamp } from "../cells/record/stamp";
import { wordKey } from "../cells/spelling";
import { refuse } from "../findings";
import { isNumber, isStamp, type RecordFile, SAMPLED } from "./record-file";

const ROLES = ["time", "load", "ambient", "ignore"] as const;
type Role = (typeof ROLES)[number];

const TIME = /time|date|hour|zeit|datum/i;
const HOUR = /^\W*(hour|hr|stunde)\b(?! of (the )?year)/i;
const AMBIENT = /ambient|(soil|ground)\W*temp/i;
const LOAD = /current|load|power|strom|\bamp|\b(k?A|[kM](W|VA)|[IPS])\b/i;
const NOT_LOAD =
  /volt|\bk?V\b|var\b|reactive|factor|\bpf\b|freq|\bHz\b|temp|°|quality|status|flag|theoretical|set ?point|speed|\/[ms]\b/i;
const ENERGY = /energy|Wh\b/i;
const UNIT = /unit|uom|einheit|eenheid/i;
const PHASE = /\b(I ?[abcrst123]|I?L[123]|(ph(ase)? ?)[abcrstyuvw123])\b/i;

const QUALITY = /^\s*(good|bad|ok|valid|invalid|uncertain|questionable)\b/i;

const textOf = (cell: Cell): string => (typeof cell === "string" ? cell : "");

/** --column "HEADING=role". A heading is named by its words, their start, or its number. */
function chosen(choices: readonly string[], { name, headings }: RecordFile): Map<number, Role> {
  return new Map(
    choices.map((choice) => {
      const [, heading = "", said = ""] = /^(.*)=([^=]*)$/s.exec(choice) ?? [];
      const role = ROLES.find(
        (one) =>
          one ===
          wordKey(said)
            .replace(/^currents?$/, "load")
            .replace(/s$/, ""),
      );
      if (!role) refuse("--column", `is ${show(choice)}; wanted HEADING=${ROLES.join(", =")}`);
      const fitting = (test: (key: string) => boolean): number[] =>
        [...headings.keys()].filter((at) => test(wordKey(headings[at])));
      const [at] =
        [
          fitting((key) => key === wordKey(heading)),
          /^\d+$/.test(heading) && Number(heading) - 1 in headings ? [Number(heading) - 1] : [],
          fitting((key) => key.startsWith(wordKey(heading))),
        ].find(({ length }) => length === 1) ??
        refuse("--column", `names ${show(heading)}, which is not one column of ${name}`);
      return [at, role];
    }),
  );
}

/** A column of units belongs to the numbers straight before it; with none there, to the load. */
function unitColumns({ headings, samples }: RecordFile, load: number[], unread: number[]): number[] {
  const top = samples.slice(0, SAMPLED);
  // Under another heading, a column of A or W may name a phase, a feeder or a state.
  const all = [...headings.keys()].filter(
    (at) =>
      areUnits(top.map((row) => row[at])) && (UNIT.test(headings[at]) || top.some((row) => textOf(row[at]).length > 1)),
  );
  const next = all.filter((at) => load.includes(at - 1));
  return next.length === 0 && all.length === 1 && !unread.includes(all[0] - 1) ? all : next;
}

export type RecordColumns = Record<Exclude<Role, "ignore"> | "beside" | "unread", number[]>;

export function recordColumns(file: RecordFile, choices: readonly string[]): RecordColumns {
  const { name, samples } = file;
  const headings = file.headings.map((heading) => heading.replaceAll("_", " "));
  const roles = chosen(choices, file);
  const free = (): number[] => [...headings.keys()].filter((at) => !roles.has(at));
  function take(role: Role, find: () => number[]): number[] {
    if (![...roles.values()].includes(role)) for (const at of find()) roles.set(at, role);
    return [...headings.keys()].filter((at) => roles.get(at) === role);
  }
  const isClock = (at: number): boolean => textOf(samples[0][at]).includes(":") || HOUR.test(headings[at]);
  const time = take("time", () => {
    const stamped = free().filter((at) => samples.slice(0, SAMPLED).some((row) => isStamp(row[at])));
    const dated = (at: number): boolean => parseStamp(textOf(samples[0][at]))?.date !== undefined;
    const [date, clock] = [
      stamped.find(dated),
      stamped.find((at) => !dated(at)) ?? free().find((at) => HOUR.test(headings[at])),
    ];
    // A date with no time of day, and that beside it.
    if (
      date !== undefined &&
      clock !== undefined &&
      !samples.slice(0, 3).some((row) => textOf(row[date]).includes(":"))
    )
      return [date, clock];
    return [date ?? clock ?? free().find((at) => TIME.test(headings[at])) ?? free()[0]];
  }).sort((a, b) => Number(isClock(a)) - Number(isClock(b)));
  const ambient = take("ambient", () => free().filter((at) => AMBIENT.test(headings[at])));
  if (ambient.length > 1) refuse(name, 'has several columns of ambient. Choose one with --column "HEADING=ambient"');
  const load = take("load", () => {
    const numeric = free().filter((at) => samples.some((row) => isNumber(row[at])));
    const measured = numeric.filter((at) => !NOT_LOAD.test(headings[at]));
    const possible = measured.filter((at) => !ENERGY.test(headings[at]));
    const phases = possible.filter((at) => PHASE.test(headings[at]));
    const english = possible.filter((at) => LOAD.test(headings[at]));
    const foreign = possible.filter((at) => ["current", "power"].includes(quantityOf(headings[at]) ?? ""));
    const named = english.length > 0 ? english : foreign;
    // An energy is taken last, so that its refusal says what to do.
    const found = phases.length === 3 ? phases : [named, possible, measured].find(({ length }) => length === 1);
    if (found) return found;
    const listed = numeric.slice(0, 4).map((at) => show(file.headings[at] || at + 1));
    return refuse(
      name,
      `has no one column of loads${listed.length > 0 ? ` among ${listed.join(", ")}` : ""}. Name it with --column "HEADING=load"`,
    );
  });
  const unread = free().filter((at) => samples.some((row) => isNumber(row[at])));
  const units = unitColumns(file, load, unread);
  // A historian's word on each sample stands straight after its value, or after the last phase's.
  const quality = free().filter(
    (at) => [...load, ...units].includes(at - 1) && samples.some((row) => QUALITY.test(textOf(row[at]))),
  );
  return { time, load, ambient, beside: [...units, ...quality], unread };
}
