/** The ground round a circuit as the field method takes it: the soil, its regions and the surface. */
import { defineNote, defineWarning, refuse, rowText, type RowOfTable, type Warn, withinRow } from "../../findings";
import { type Disc, type Material, materialAt, type Region, type Domain } from "../../ground/domain";
import { Resolved } from "../../inputs/resolved/resolved";
import type { Ground } from "./ground";

/** `row` is its row of `soil regions`; the bank has none. */
export interface SoilRegion extends Region {
  row?: number;
}

export interface FieldGround extends Omit<Domain, "discs"> {
  regions: readonly SoilRegion[];
  /** The heat sources that run alongside, each with its W/m. */
  sources: (Disc & { heat: number })[];
}

type Row = NonNullable<Resolved["soil regions"]>[number];

const table = "soil regions";

/** A region smaller than this (mm) was likelier typed in metres. */
const SMALL = 10;

const smallRegion = defineWarning(
  "small-region",
  ({ size, ...region }: RowOfTable & { size: number }) =>
    `${rowText(region)} is only ${size} mm wide or deep. Check its unit.`,
  "soil regions",
);

const regionDryResistivityUnused = defineWarning(
  "region-dry-resistivity-unused",
  (region: RowOfTable) => `The dry resistivity in ${rowText(region)} is not used, as drying is not partial.`,
  "soil regions",
);

function regionOf({ row, values }: Row, dries: boolean, warn: Warn): SoilRegion {
  const { x = 0, width = Infinity, top = 0, bottom = 0, resistivity = NaN, "dry resistivity": dry } = values;
  if (bottom <= top) refuse("bottom", `is ${bottom} mm; wanted more than the top, ${top} mm, as both are depths`);
  if (dry !== undefined && dry < resistivity)
    refuse("dry resistivity", `is ${dry} K·m/W; wanted at least the resistivity, ${resistivity} K·m/W`);
  if (Math.min(width, bottom) < SMALL) warn(smallRegion({ table, row, size: Math.min(width, bottom) }));
  if (dry !== undefined && !dries) warn(regionDryResistivityUnused({ table, row }));
  return { row, left: x - width / 2, right: x + width / 2, top, bottom, resistivity, dry: dries ? dry : undefined };
}

const isInside = (a: Region, b: Region): boolean =>
  a.left >= b.left && a.right <= b.right && a.top >= b.top && a.bottom <= b.bottom;
const overlaps = (a: Region, b: Region): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

const regionOverlapsBank = defineNote(
  "region-overlaps-bank",
  ({ isUnder, ...region }: RowOfTable & { isUnder: boolean }) =>
    `${rowText(region)} overlaps the bank, and is laid ${isUnder ? "under" : "over"} it.`,
  "soil regions",
);

/** A bank is dug into the ground that reaches below its middle. A road above that, or a bedding in it, comes after. */
function withBank(rows: SoilRegion[], bank: Region, warn: Warn): SoilRegion[] {
  const isDug = (region: Region): boolean =>
    overlaps(region, bank) && !isInside(region, bank) && region.bottom > (bank.top + bank.bottom) / 2;
  const under = rows.map(isDug).lastIndexOf(true) + 1;
  rows.forEach((region, at) => {
    if (overlaps(region, bank) && !isInside(bank, region) && !isInside(region, bank))
      warn(regionOverlapsBank({ table, row: region.row as number, isUnder: at < under }));
  });
  return [...rows.slice(0, under), bank, ...rows.slice(under)];
}

/** Whatever shows of a region has an upper left corner, which lies on its own edges or on those of others. */
function shows(region: Region, ground: FieldGround): boolean {
  const xs = [region.left, ...ground.regions.map(({ right }) => right)];
  const depths = [region.top, ...ground.regions.map(({ bottom }) => bottom)];
  return xs.some((x) => depths.some((depth) => materialAt(ground, x, depth) === region));
}

const regionCovered = defineWarning(
  "region-covered",
  (region: RowOfTable | undefined) =>
    `${region ? rowText(region) : "The bank"} is not used, as what is laid after it covers it wholly.`,
);

/** `bankX` is the middle of any bank. */
export function fieldGround(input: Resolved, { soil, rho, bank }: Ground, bankX: number, warn: Warn): FieldGround {
  const dries = input.drying === "partial";
  const native: Material = { resistivity: soil, dry: dries ? input["dry resistivity"] : undefined };
  let regions = (input["soil regions"] ?? []).map((row) => withinRow(table, row.row, () => regionOf(row, dries, warn)));
  if (bank) {
    const [left, top] = [bankX - bank.width / 2, bank.depth - bank.height / 2];
    const region = { left, right: left + bank.width, top, bottom: top + bank.height, resistivity: rho };
    regions = withBank(regions, region, warn);
  }
  const ground = { soil: native, regions, transfer: input["surface transfer"], sources: [] };
  for (const region of regions) {
    const { row } = region;
    if (!shows(region, ground))
      warn(regionCovered(row ? { table, row } : undefined, { label: row ? "soil regions" : "bank resistivity" }));
  }
  return ground;
}
