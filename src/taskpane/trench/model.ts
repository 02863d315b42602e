/** A trench as it is typed: what lies in it, and the inputs that all share. */
import { GROUP_LABELS } from "../../functions/circuit/group-labels";
import { REGION_COLUMNS } from "../../inputs/labels/field";
import { SOURCE_COLUMNS } from "../../inputs/labels/heat";
import { names, type Specs, text } from "../../inputs/spec";
import { PARALLEL_COLUMNS, PARALLEL_LABELS } from "../../functions/circuit/parallel";
import { TYPED_PHASE } from "../../functions/sharing/phases";
import { readTyped, type Typed } from "../components/read-typed";
import type { Texts } from "../components/typed";

export const KINDS = ["circuits", "parallel cables"] as const;
export type Kind = (typeof KINDS)[number];

/** The tables that are passed by name. */
export const NAMED_LISTS = ["heat sources", "soil regions"] as const;
export const LISTS = ["rows", ...NAMED_LISTS] as const;
export type List = (typeof LISTS)[number];

/** `rows` are the circuits of IEC_GROUP, or the cables of IEC_PARALLEL. */
export interface Trench extends Readonly<Record<List, readonly Texts[]>> {
  kind: Kind;
  shared: Texts;
}

export interface Item {
  list: List;
  index: number;
}

export const isSame = (a: Item | undefined, b: Item): boolean => a?.list === b.list && a.index === b.index;

const without = (specs: Specs, labels: readonly string[]): Specs =>
  Object.fromEntries(Object.entries(specs).filter(([label]) => !labels.includes(label)));

const name = text("What the drawing and the sheet call it.");
const { x, y, depth } = PARALLEL_COLUMNS;
const OF_CIRCUIT = without(GROUP_LABELS, NAMED_LISTS);

const ROW_SPECS: Readonly<Record<Kind, Specs>> = {
  circuits: { name, ...OF_CIRCUIT },
  "parallel cables": { name, x, depth, y, phase: TYPED_PHASE },
};

export const SHARED_SPECS: Readonly<Record<Kind, Specs>> = {
  circuits: {
    ...without(OF_CIRCUIT, ["x", "angle", "z"]),
    outputs: names("More columns for the sheet: any names that IEC_RESULT takes, and equal rating."),
  },
  "parallel cables": without(PARALLEL_LABELS, NAMED_LISTS),
};

export function specsOf(kind: Kind, list: List): Specs {
  return list === "rows" ? ROW_SPECS[kind] : list === "heat sources" ? SOURCE_COLUMNS : REGION_COLUMNS;
}

/** A trench's texts as values, with why any could not be read. */
export interface Reading extends Readonly<Record<List, Typed[]>> {
  kind: Kind;
  shared: Typed;
}

export function readTrench(trench: Trench): Reading {
  const { kind } = trench;
  const read = (list: List): Typed[] => trench[list].map((texts) => readTyped(specsOf(kind, list), texts));
  return {
    kind,
    shared: readTyped(SHARED_SPECS[kind], trench.shared),
    rows: read("rows"),
    "heat sources": read("heat sources"),
    "soil regions": read("soil regions"),
  };
}

export const itemsOf = (trench: Trench | Reading): Item[] =>
  LISTS.flatMap((list) => trench[list].map((_, index) => ({ list, index })));

/** What a circuit with no name of its own is called. */
export const circuitName = (index: number): string => `Circuit ${index + 1}`;

export function nameOf(trench: Trench, { list, index }: Item): string {
  if (list !== "rows") return `${list === "heat sources" ? "Source" : "Region"} ${index + 1}`;
  const { name: own = "", phase = "" } = trench.rows[index];
  if (own.trim()) return own.trim();
  return trench.kind === "circuits" ? circuitName(index) : `${index + 1} ${phase}`.trim();
}

export function withTexts(trench: Trench, { list, index }: Item, texts: Texts): Trench {
  return { ...trench, [list]: trench[list].with(index, { ...trench[list][index], ...texts }) };
}

export function removed(trench: Trench, { list, index }: Item): Trench {
  return { ...trench, [list]: trench[list].toSpliced(index, 1) };
}

const SITE = { installation: "buried", ambient: "20", "soil resistivity": "1.5" };
const CABLE = "NA2XS2Y 1x240 RM/25 12/20 kV";
const BARE = { "heat sources": [], "soil regions": [] };

/** Examples to start from. The site is that of IEC 60502-2's tables. */
export const OPENING: Readonly<Record<Kind, Trench>> = {
  circuits: {
    ...BARE,
    kind: "circuits",
    rows: [
      { name: "C1", x: "-300", depth: "800", load: "250", designation: CABLE },
      { name: "C2", x: "300", depth: "800", load: "250", designation: CABLE },
    ],
    shared: { ...SITE, formation: "trefoil", bonding: "both ends" },
  },
  "parallel cables": {
    ...BARE,
    kind: "parallel cables",
    rows: [..."RSTTSR"].map((phase, at) => ({ x: String(200 * at - 500), depth: "800", phase })),
    shared: { designation: CABLE, ...SITE, bonding: "both ends" },
  },
};
