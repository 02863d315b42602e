/** The sheet that the example opens on: a schedule as a utility keeps one, with its cables by designation. */
import { CONDITION_WORDS } from "../../inputs/words/conditions";
import { type Area, area, areaAddress, onSheet } from "../../formula/address";
import type { Format, Sheet, SheetCell } from "../../files/sheet";
import { SheetBuilder } from "./builder";

const COLUMNS = [
  ["Circuit", 8],
  ["Feeds", 16],
  ["Cable", 39],
  ["Installation", 14],
  ["Duct", 12],
  ["Depth (m)", 8],
  ["Load (A)", 7],
] as const;
const [CABLE, INSTALLATION, DUCT, DEPTH] = [2, 3, 4, 5];
/** Of the rating, the load, the temperature and the status. */
const RESULT_WIDTHS = [8, 7, 15, 100];

/** An invented network. One feeder is overloaded, to show what that looks like. */
const FEEDERS: SheetCell[][] = [
  ["F01", "Mill Lane", "NA2XS(F)2Y 1x240RM/25 12/20 kV", "buried", null, 0.8, 290],
  ["F02", "Hospital", "NA2XS(F)2Y 1x400RM/35 12/20 kV", "buried", null, 1, 380],
  ["F03", "Station Road", "NA2XS(F)2Y 1x150RM/25 12/20 kV", "buried", null, 0.8, 310],
  ["F04", "Business park", "N2XSEY 3x185RM/25 12/20 kV", "buried", null, 0.8, 300],
  ["F05", "River crossing", "N2XSEY 3x185RM/25 12/20 kV", "ducts", "160 mm PE", 2.5, 250],
  ["F06", "Water works", "NA2XS(F)2Y 1x150RM/25 12/20 kV", "buried", null, 0.9, 150],
  ["T01", "Transformer 1", "N2XS2Y 1x300RM/25 12/20 kV", "air", null, null, 580],
  ["L01", "High Street", "NAYY-J 4x240 SE 0.6/1 kV", "buried", null, 0.6, 230],
  ["L02", "School", "NAYY-J 4x240 SE 0.6/1 kV", "ducts", "110 mm PE", 0.6, 190],
  ["L03", "Bus depot", "4Cx185 Cu/XLPE/SWA/PVC 0.6/1 kV", "buried", null, 0.7, 280],
  ["L04", "Auxiliaries", "4Cx35 Cu/XLPE/SWA/PVC 0.6/1 kV", "air", null, null, 100],
];
const SPARE_ROWS = 5;

function siteSheet(name: string): { sheet: Sheet; block: string } {
  const site = new SheetBuilder("Site of the feeders", "These hold for every row that has no value of its own.");
  const first = site.heading("Input", "Value", "Unit") + 1;
  const inputs = [
    ["conditions", "IEC 60502-2", Object.keys(CONDITION_WORDS)],
    ["formation", "trefoil", ["trefoil", "flat"]],
    ["bonding", "both ends", ["both ends", "single point", "cross bonded"]],
  ] as const;
  const block = site.block([
    ...inputs.map(([label, value]) => [label, value] as const),
    ["soil resistivity", 1.5, "K·m/W"],
  ]);
  inputs.forEach(([, , choices], at) => site.format(area(first + at, 1), { choices }));
  site.format(area(first, 1, inputs.length + 1, 1), { align: "left" });
  site.add([]);
  site.add(["The conditions supply what is not given, such as the ground's and the air's temperatures."], "note");
  return { sheet: site.sheet(name, [20, 16, 10]), block: onSheet(name, block) };
}

function formatsOf(table: Area): Format[] {
  const down = (column: number, columns = 1): Area => area(table.row + 1, column, table.rows - 1, columns);
  const listed = (column: number): string[] => [
    ...new Set(FEEDERS.flatMap((row) => (row[column] as string | null) ?? [])),
  ];
  const results = table.columns;
  return [
    { area: area(table.row, 0, 1, results + RESULT_WIDTHS.length), style: "header", wrap: true },
    { area: area(table.row, DEPTH, table.rows, results - DEPTH + RESULT_WIDTHS.length - 1), align: "right" },
    { area: down(0, DEPTH), align: "left" },
    { area: down(CABLE), choices: listed(CABLE) },
    { area: down(INSTALLATION), choices: listed(INSTALLATION) },
    { area: down(DUCT), choices: listed(DUCT) },
    { area: down(DEPTH), numberFormat: "0.0#" },
    { area: down(results + 3), status: true },
  ];
}

export function feederSheets(name: string, siteName: string): Sheet[] {
  const site = siteSheet(siteName);
  const feeders = new SheetBuilder(
    "Northgate primary substation: feeder schedule",
    `An invented network. Change a cell or add a row, and the results follow. The soil and bonding are on the sheet ${siteName}.`,
  );
  const spare = Array.from({ length: SPARE_ROWS }, () => COLUMNS.map(() => null));
  const table = feeders.beside(feeders.add([]) + 1, 0, [COLUMNS.map(([heading]) => heading), ...FEEDERS, ...spare], 0);
  const results = { ...table, column: table.columns, columns: RESULT_WIDTHS.length };
  feeders.spill(results, `=IEC_SCHEDULE(${areaAddress(table)},${site.block},"columns","auto")`, "0");
  for (const { area: place, ...look } of formatsOf(table)) feeders.format(place, look);
  const layout = { frozen: { rows: table.row + 1, columns: 1 }, repeatRow: table.row, heights: { [table.row]: 46 } };
  return [{ ...feeders.sheet(name, [...COLUMNS.map(([, width]) => width), ...RESULT_WIDTHS]), ...layout }, site.sheet];
}
