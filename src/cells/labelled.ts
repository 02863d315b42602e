/** The arguments `inputs…`: labels with their values, blocks, headers with a row, and lookup tables. */
import { refuse, type Warn } from "../findings";
import { readBlock, readNamedTable } from "./block";
import { type Cell, type Grid, isEmptyOrZero, isSingle, type Origin, show } from "./cell";
import { describesCircuit } from "./headings/released";
import { namedInputOf, type Labels } from "./labels";
import { headsNames, Lookup, scopeOfLookup } from "./lookup";
import { Choices, isColumnsName } from "./plan/choices";
import { type NamedInput, isBlank, readRange, takesRange } from "./read-value";
import { type HeadedRow, sortArguments } from "./sort-arguments";
import { keyOf } from "./spelling";
import { Table, type TableOptions, type Values } from "./table";

/** A label whose value is a range: a function of one number spills over it. */
export interface Sweep {
  input: NamedInput;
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
  /** The tables among the arguments, by what `columns` calls them. */
  tables: [scope: string, table: Table][];
}

/** What a schedule brings to its call, under the narrow reading. */
export interface Main {
  /** The keys of its foreign headings: a range whose first heading is among them is a lookup table. */
  joined: ReadonlySet<string>;
  labels: readonly string[];
}

export function labelsOf(layer: Layer): string[] {
  return "values" in layer
    ? Object.keys(layer.values)
    : "lookup" in layer
      ? layer.lookup.names
      : [layer.sweep.input.name];
}

const gives = (layer: Layer, label: string): boolean =>
  "values" in layer ? layer.values[label] !== undefined : labelsOf(layer).includes(label);

const givesSizes = (layer: Layer): boolean => "lookup" in layer && gives(layer, "area");

/** What a table's plan needs to know of the arguments beside it. */
export function besideTable(layers: readonly Layer[]): Pick<TableOptions, "elsewhere" | "isSizedByLookup"> {
  return {
    elsewhere: (label) => layers.some((layer) => gives(layer, label)),
    isSizedByLookup: layers.some(givesSizes),
  };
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
  const input = namedInputOf(match);
  if (!isSingle(value) && !takesRange(match.spec)) return { sweep: { input, grid: value } };
  const blank = value.every((row) => row.every((cell) => isBlank(cell, match.spec, origin)));
  return { values: blank ? {} : { [input.name]: readRange(value, input) } };
}

function tableOf({ grid, isParted }: HeadedRow, { labels, origin }: Reading, options: TableOptions): Table {
  return isParted ? Table.ofOneRow({ grid, labels, origin }, options) : Table.of(grid, labels, origin, options);
}

function onlyRow({ grid, isParted }: HeadedRow, table: Table): Cell[] {
  if (isParted) return grid.at(-1) as Cell[];
  if (table.firstRow >= grid.length)
    refuse("A header row", `of ${grid[0].length} cells needs one row of values, as wide, under it or after it`);
  const rows = table.dataRows();
  if (rows.length > 1) refuseUnjoined({ heading: grid[table.headerRow]?.find((cell) => !isEmptyOrZero(cell)), table });
  return grid[rows[0]] ?? [];
}

function readHeadedRow(headed: HeadedRow, table: Table, { warn }: Reading, { keys, layers }: Layers): Values {
  const row = onlyRow(headed, table);
  table.refuseMisspelt();
  const shared: Values = {};
  for (const layer of layers) if ("values" in layer) Object.assign(shared, layer.values);
  const { values, findings } = table.read(row, shared);
  findings.forEach(warn);
  table.findingsOf(row).forEach(warn);
  if ((shared.installation ?? shared["reference method"]) === undefined) table.ambientFindings.forEach(warn);
  if (layers.some((layer) => "lookup" in layer))
    for (const { heading, index } of table.foreign) keys.set(keyOf(heading), row[index]);
  return values;
}

/** Sorts `inputs…` or `options…` into layers. */
export function readLayers(args: Grid[], reading: Reading, main?: Main): Layers {
  const { labels, origin } = reading;
  const { sorted, tableKeys } = sortArguments(args, reading, main?.joined);
  const choices = new Choices();
  const result: Layers = { layers: [], keys: new Map(), wide: false, choices, tables: [] };
  const { layers } = result;
  // A header with one row cannot be read until the call's reading is known.
  const waiting: [HeadedRow, { values: Values }][] = [];
  for (const argument of sorted) {
    if (argument.kind === "lookup") {
      layers.push({ lookup: new Lookup(argument.grid, argument.heading, labels, origin, { isTrial: true }) });
    } else if (argument.kind !== "pair") {
      const layer = { values: {} };
      layers.push(layer);
      if (argument.kind === "block") readBlock(argument.grid, labels, origin, layer.values, choices);
      else waiting.push([argument, layer]);
    } else if (
      argument.value &&
      tableKeys.size > 0 &&
      typeof argument.name === "string" &&
      tableKeys.has(keyOf(argument.name))
    ) {
      result.keys.set(keyOf(argument.name), argument.value[0][0]);
    } else if (labels.ofCircuit && isColumnsName(argument.name)) {
      choices.add(argument.value ?? refuse("columns", "has no value after it"), labels);
    } else {
      layers.push(readPair(argument.name, argument.value, reading));
    }
  }
  if (!main && waiting.length === 0 && layers.every((layer) => !("lookup" in layer))) return result;

  const isGiven = (label: string): boolean =>
    main?.labels.includes(label) === true || layers.some((layer) => gives(layer, label));
  const isDescribed = (): boolean => {
    const trials = waiting.map(([headed]) => tableOf(headed, reading, { keys: tableKeys, isTrial: true }));
    return describesCircuit((label) => isGiven(label) || trials.some(({ reader }) => reader.labels.includes(label)));
  };
  const wide = (result.wide = labels.ofCircuit && (choices.given || isGiven("conditions") || !isDescribed()));
  layers.forEach((layer, at) => {
    if (!("lookup" in layer)) return;
    const { heading, table } = layer.lookup;
    const lookup = new Lookup(table.grid, heading, labels, origin, { wide, choices });
    layers[at] = { lookup };
    result.tables.push([scopeOfLookup(heading), lookup.table]);
  });
  const isSizedByLookup = layers.some(givesSizes);
  const scope = main && "inputs";
  const options = { elsewhere: isGiven, isSizedByLookup, wide, choices, keys: tableKeys, joined: tableKeys, scope };
  const tables = waiting.map(([headed]) => tableOf(headed, reading, options));
  waiting.forEach(([headed, layer], at) => {
    layer.values = readHeadedRow(headed, tables[at], reading, result);
    result.tables.push(["inputs", tables[at]]);
  });
  return result;
}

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

function joinDesignations(layers: Layer[], keys: Map<string, Cell>): void {
  for (const layer of layers) {
    if (!("lookup" in layer)) continue;
    const { lookup } = layer;
    const others = new Set(layers.filter((other) => other !== layer).flatMap(labelsOf));
    lookup.takeDesignations((label) => others.has(label));
    joinDesignation(lookup, layers, keys);
    if (!keys.has(keyOf(lookup.heading))) refuseUnjoined(lookup);
  }
}

export function refuseUnjoined({ heading, table }: { heading: Cell | undefined; table: Table }): never {
  return refuse(
    `The table headed ${show(heading)}`,
    `has ${table.dataRows().length} rows; wanted one. A lookup table needs its key first, headed as in the schedule`,
  );
}

function lookUp(lookup: Lookup, keys: Map<string, Cell>, warn: Warn): Values {
  const key = keys.get(keyOf(lookup.heading)) ?? null;
  lookup.table.refuseMisspelt();
  [...lookup.findingsOf(key), ...lookup.table.ambientFindings].forEach(warn);
  return lookup.values(key);
}

/** Labelled arguments as one set of values, with any ranges to spill over. */
export function readLabelled(args: Grid[], reading: Reading): { values: Values; sweeps: Sweep[] } {
  const { layers, keys, choices } = readLayers(args, reading);
  if (layers.some((layer) => "lookup" in layer)) joinDesignations(layers, keys);
  if (choices.given && args.filter((grid) => !isSingle(grid)).length > 1) choices.refuseUnused();
  // The first layer is usually the largest, and is ours to add to.
  const values: Values = layers[0] && "values" in layers[0] ? layers[0].values : {};
  let sweeps: Sweep[] = [];
  for (const layer of layers) {
    if ("sweep" in layer) {
      sweeps.push(layer.sweep);
      continue;
    }
    const given = "values" in layer ? layer.values : lookUp(layer.lookup, keys, reading.warn);
    if (given !== values) Object.assign(values, given);
    if (sweeps.length > 0) sweeps = sweeps.filter(({ input }) => given[input.name] === undefined);
  }
  return { values, sweeps };
}

export function refuseSweep({ input, grid }: Sweep): never {
  return refuse(input.name, `is a range of ${grid.length * grid[0].length} cells; this function wants one value`);
}
