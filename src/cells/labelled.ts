import { note, refuse, untyped, type Warn } from "../findings";
import { readBlock, readNamedTable } from "./block";
import { type Cell, type Grid, isEmptyOrZero, isSingle, type Origin, show } from "./cell";
import { isBareHeader } from "./headings/apart";
import { Choices, isColumnsName } from "./headings/choices";
import { describesCircuit } from "./headings/released";
import { hasHeaderRow } from "./headings/shape";
import { hasWideHeader, lookupsAmong } from "./joins";
import { fieldOf, type Labels } from "./labels";
import { headsNames, Lookup } from "./lookup";
import { type Field, isBlank, readRange, takesRange } from "./read-value";
import { keyOf } from "./spelling";
import { Table, type Values } from "./table";

/** A label whose value is a range: a function of one number spills over it. */
export interface Sweep {
  field: Field;
  grid: Grid;
}

/** What one argument, or a pair of them, contributes. Later layers override earlier ones. */
export type Layer = { values: Values } | { lookup: Lookup } | { sweep: Sweep };

export interface Reading {
  labels: Labels;
  origin: Origin;
  warn: Warn;
}

export interface Layers {
  layers: Layer[];
  /** Lookup keys given beside the inputs, by the key of their heading. */
  keys: Map<string, Cell>;
  /** Whether the call's tables are read by every heading that is known. It is decided once, for all of them. */
  wide: boolean;
  choices: Choices;
}

/** What a schedule brings to its call, under the narrow reading. */
export interface Main {
  /** The keys of its foreign headings: a range whose first heading is among them is a lookup table. */
  joined: ReadonlySet<string>;
  labels: readonly string[];
}

/** A header with one row, which cannot be read until the call's reading is known. */
interface Headed {
  grid: Grid;
  table: Table;
  /** The row is an argument of its own. */
  apart: boolean;
}

function onlyRow({ grid, apart }: Headed, table: Table): Cell[] {
  if (apart) return grid.at(-1) as Cell[];
  const rows = table.dataRows();
  if (rows.length > 1) refuseUnjoined({ heading: grid[table.headerRow].find((cell) => !isEmptyOrZero(cell)), table });
  return grid[rows[0]] ?? [];
}

function readHeaderAndRow(
  headed: Headed,
  table: Table,
  { warn }: Reading,
  joined: ReadonlySet<string>,
  { keys, layers }: Layers,
): Layer {
  const row = onlyRow(headed, table);
  table.refuseMisspelt();
  table
    .doubts(
      joined,
      layers.some((layer) => "lookup" in layer && layer.lookup.names.includes("area")),
    )
    .map(untyped)
    .forEach(warn);
  table.ambientDoubts().map(untyped).forEach(warn);
  for (const { heading, index } of table.foreign) keys.set(keyOf(heading), row[index]);
  const values: Values = {};
  table.read(row, values);
  return { values };
}

function readPair(name: Cell, value: Grid | undefined, { labels, origin }: Reading): Layer {
  const match = labels.find(name);
  if (!match) throw labels.unknown(name);
  if (!value) refuse(match.name, "has no value after it");
  const { spec } = match;
  if (spec.kind === "table") {
    const rows = readNamedTable(value, match.name, spec, origin);
    return { values: rows ? { [match.name]: rows } : {} };
  }
  const field = fieldOf(match);
  if (!isSingle(value) && !takesRange(match.spec)) return { sweep: { field, grid: value } };
  const blank = value.every((row) => row.every((cell) => isBlank(cell, match.spec, origin)));
  return { values: blank ? {} : { [field.name]: readRange(value, field) } };
}

const NO_KEYS: ReadonlySet<string> = new Set();

/** Sorts `inputs…` or `options…` into layers. */
export function readLayers(args: Grid[], reading: Reading, main?: Main): Layers {
  const { labels, origin } = reading;
  const joined = main?.joined ?? NO_KEYS;
  const { headings, isLookup, tableKeys } = lookupsAmong(args, labels, joined);
  const isKey = (cell: Cell): boolean => typeof cell === "string" && tableKeys.size > 0 && tableKeys.has(keyOf(cell));

  const choices = new Choices();
  const result: Layers = { layers: [], keys: new Map(), wide: false, choices };
  const { layers } = result;
  const waiting = new Map<number, Headed>();
  for (let index = 0; index < args.length; index++) {
    const grid = args[index];
    const next = args.at(index + 1);
    const heading = headings[index];
    if (isSingle(grid)) {
      const name = grid[0][0];
      if (isEmptyOrZero(name)) continue;
      if (isKey(name) && next) result.keys.set(keyOf(name as string), next[0][0]);
      else if (labels.ofCircuit && isColumnsName(name))
        choices.add(next ?? refuse("columns", "has no value after it"), labels);
      else layers.push(readPair(name, next, reading));
      index++;
    } else if (isLookup(index)) {
      layers.push({ lookup: new Lookup(grid, heading as string, labels, origin) });
    } else if (
      hasHeaderRow(grid, labels) ||
      (grid[0].length > 2 && grid[0].some(isKey)) ||
      hasWideHeader(grid, labels)
    ) {
      const follows = next?.length === 1 && next[0].length === grid[0].length;
      const whole = follows && (grid.length === 1 || isBareHeader(grid, labels)) ? [...grid, args[++index][0]] : grid;
      const table = new Table(whole, labels, origin, { keys: tableKeys });
      if (heading && headsNames(heading, labels) && table.dataRows().length > 1) {
        // A catalogue that nothing is joined on is searched for the designation.
        layers.push({ lookup: new Lookup(grid, heading, labels, origin) });
        continue;
      }
      if (whole === grid && table.firstRow >= grid.length) {
        refuse("A header row", `of ${grid[0].length} cells needs one row of values, as wide, under it or after it`);
      }
      waiting.set(layers.push({ values: {} }) - 1, { grid: whole, table, apart: whole !== grid });
    } else {
      const values: Values = {};
      readBlock(grid, labels, origin, values, choices);
      layers.push({ values });
    }
  }
  if (!main && waiting.size === 0 && layers.every((layer) => !("lookup" in layer))) return result;

  const given = new Set(main?.labels);
  for (const layer of layers) for (const label of labelsOf(layer)) given.add(label);
  const tables = [...waiting.values()].map(({ table }) => table);
  const has = (label: string): boolean =>
    given.has(label) || tables.some(({ columns }) => columns.some(({ name }) => name === label));
  result.wide = labels.ofCircuit && (choices.given || given.has("conditions") || !describesCircuit(has));
  const options = {
    wide: true,
    choices,
    keys: tableKeys,
    joined: tableKeys,
    elsewhere: (label: string) => given.has(label),
  };
  layers.forEach((layer, at) => {
    if (result.wide && "lookup" in layer)
      layers[at] = { lookup: new Lookup(layer.lookup.table.grid, layer.lookup.heading, labels, origin, options) };
  });
  for (const [at, headed] of waiting) {
    const table = result.wide ? new Table(headed.grid, labels, origin, options) : headed.table;
    layers[at] = readHeaderAndRow(headed, table, reading, tableKeys, result);
  }
  return result;
}

export function labelsOf(layer: Layer): string[] {
  return "values" in layer
    ? Object.keys(layer.values)
    : "lookup" in layer
      ? layer.lookup.names
      : [layer.sweep.field.name];
}

/** Says that a name is not in the catalogue, since a slip in typing it would otherwise pass unseen. */
export const builtFromName = ({ heading }: Lookup): string =>
  note(`The ${show(heading)} table lacks this cable, so it is built from its name.`);

/** Hands a designation to the catalogue that has no other key, so that an entry of that name wins over it. */
export function joinDesignation(lookup: Lookup, layers: Layer[], keys: Map<string, Cell>): void {
  const key = keyOf(lookup.heading);
  if (keys.has(key) || !headsNames(lookup.heading, lookup.table.labels)) return;
  for (const layer of layers) {
    if (!("values" in layer) || layer.values.designation === undefined) continue;
    keys.set(key, layer.values.designation as string);
    delete layer.values.designation;
  }
}

function joinDesignations(layers: Layer[], keys: Map<string, Cell>, { warn }: Reading): void {
  for (const layer of layers) {
    if (!("lookup" in layer)) continue;
    const { lookup } = layer;
    const others = new Set(layers.filter((other) => other !== layer).flatMap(labelsOf));
    lookup.takeDesignations((label) => others.has(label));
    joinDesignation(lookup, layers, keys);
    if (!keys.has(keyOf(lookup.heading))) refuseUnjoined(lookup);
    if (lookup.fallsBack(keys.get(keyOf(lookup.heading)) ?? null)) warn(untyped(builtFromName(lookup)));
    [...lookup.table.doubts(), ...lookup.table.ambientDoubts()].map(untyped).forEach(warn);
  }
}

export function refuseUnjoined({ heading, table }: { heading: Cell | undefined; table: Table }): never {
  return refuse(
    `The table headed ${show(heading)}`,
    `has ${table.dataRows().length} rows; wanted one. A lookup table needs its key first, headed as in the schedule`,
  );
}

/** Labelled arguments as one set of values, with any ranges to spill over. */
export function readLabelled(args: Grid[], reading: Reading): { values: Values; sweeps: Sweep[] } {
  const { layers, keys, choices } = readLayers(args, reading);
  if (layers.some((layer) => "lookup" in layer)) joinDesignations(layers, keys, reading);
  if (choices.given && args.filter((grid) => !isSingle(grid)).length > 1) choices.refuseUnused();
  // The first layer is usually the largest, and is ours to add to.
  const values: Values = layers[0] && "values" in layers[0] ? layers[0].values : {};
  let sweeps: Sweep[] = [];
  for (const layer of layers) {
    if ("sweep" in layer) {
      sweeps.push(layer.sweep);
      continue;
    }
    if ("lookup" in layer) layer.lookup.table.refuseMisspelt();
    const given = "values" in layer ? layer.values : layer.lookup.values(keys.get(keyOf(layer.lookup.heading)) ?? null);
    if (given !== values) Object.assign(values, given);
    sweeps = sweeps.filter(({ field }) => given[field.name] === undefined);
  }
  return { values, sweeps };
}

export function refuseSweep({ field, grid }: Sweep): never {
  return refuse(field.name, `is a range of ${grid.length * grid[0].length} cells; this function wants one value`);
}
