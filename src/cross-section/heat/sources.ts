/** Pipes and foreign cables near a buried circuit. Lengths are mm. */
import { Resolved } from "../../inputs/resolved/resolved";
import {
  defineNote,
  defineWarning,
  figure,
  refuse,
  rowText,
  type RowOfTable,
  type Warn,
  withinRow,
} from "../../findings";
import { isolated, mutual, type Point } from "../../standards/iec60287-2-1/buried";
import { ring } from "../../standards/iec60287-2-1/internal";
import type { Installation } from "../laying/build";
import type { Ground } from "../laying/ground";
import { centres } from "../laying/layout";
import { missing } from "../../inputs/resolved/missing";
import { type Line, lineOf, seenFrom } from "./line";

type Given = NonNullable<Resolved["heat sources"]>[number]["values"];

/** Its line is seen from the circuit: at an angle of 0 it runs alongside, at x = offset. */
export interface Source extends Line {
  row: number;
  given: Given;
  depth: number;
  /** Of the line that stands for it: a bare pipe, whose surface is all at one temperature, acts from above its axis. */
  acting: number;
  /** Over all; 0 if not given. */
  diameter: number;
  /** W/m. */
  heat: number;
  inBank: boolean;
}

export const SOURCES = "heat sources";

/** The rise at a cable for each W/m of a source alongside. */
export function sourceResistance(ground: Ground, site: Point, { offset, acting, inBank }: Source): number {
  const at = { x: offset, depth: acting };
  return inBank ? Math.max(mutual(ground.rho, site, at) + ground.correction, 0) : mutual(ground.soil, site, at);
}

const sourceWithoutAngle = defineWarning(
  "source-without-angle",
  (source: RowOfTable) => `${rowText(source)} has a z but no angle, so it is taken to run alongside.`,
  "heat sources",
);

const laggingUnused = defineWarning(
  "lagging-unused",
  (source: RowOfTable) => `${rowText(source)}: lagging resistivity is not used, as heat is given.`,
  "heat sources",
);

function checkColumns(given: Given, alongside: boolean, row: number, warn: Warn): void {
  const { heat, temperature, diameter, "lagging diameter": lagged, "lagging resistivity": rho } = given;
  if (heat === undefined && temperature === undefined) refuse("heat", "is needed, in W/m, or a pipe's temperature");
  if (heat && temperature !== undefined) refuse("heat", "and temperature are both given; wanted one of them");
  if (alongside && given.x === undefined) refuse("x", "is needed for a source alongside, or an angle if it crosses");
  if (alongside && given.z) warn(sourceWithoutAngle({ table: SOURCES, row }));
  if (lagged !== undefined && lagged <= (diameter ?? 0))
    refuse("lagging diameter", `is ${lagged} mm; wanted more than the pipe's diameter, ${diameter} mm`);
  if (temperature === undefined) {
    if (rho !== undefined) warn(laggingUnused({ table: SOURCES, row }));
    return;
  }
  if (diameter === undefined) refuse("diameter", "is needed with a pipe's temperature");
  if (lagged !== undefined && rho === undefined) refuse("lagging resistivity", "is needed with a lagging diameter");
  if (lagged === undefined && rho !== undefined) refuse("lagging diameter", "is needed with a lagging resistivity");
}

const sourceNoWarmer = defineNote(
  "source-no-warmer",
  (source: RowOfTable) => `${rowText(source)} is no warmer than the ground, and no credit is taken for it.`,
  "heat sources",
);

const pipeDriesSoil = defineWarning(
  "pipe-dries-soil",
  ({ temperature, ...source }: RowOfTable & { temperature: number }) =>
    `The rating may be too high: the pipe of ${rowText(source)} is ${figure(temperature)} °C outside, and dries the soil itself.`,
  "heat sources",
);

/** A pipe's loss as if it were alone, which overstates it: the cables warm the soil round it. `soil` is K·m/W. */
export function pipeHeat(source: Source, { ambient, drying }: Installation, soil: number, warn: Warn): number {
  const { given, diameter, row } = source;
  const rise = (given.temperature as number) - ambient;
  if (rise <= 0) warn(sourceNoWarmer({ table: SOURCES, row }));
  const heat = Math.max(rise, 0) / (ring(given["lagging resistivity"] ?? 0, diameter, given.diameter as number) + soil);
  if (drying?.mode === "avoid" && heat * soil > drying.rise)
    warn(pipeDriesSoil({ table: SOURCES, row, temperature: ambient + heat * soil }));
  return heat;
}

function checkClear({ angle, offset, depth, diameter }: Source, { layout, duct }: Installation): void {
  if (depth <= diameter / 2) refuse("depth", `is ${depth} mm to its axis, which leaves the source above the ground`);
  const least = (layout.diameter + diameter) / 2;
  for (const cable of centres(layout)) {
    const apart = Math.hypot(angle === 0 ? cable.x - offset : 0, cable.depth - depth);
    if (apart <= least)
      refuse(
        "The source",
        `touches the ${duct ? "duct" : "cable"}: their axes are ${figure(apart)} mm apart and need more than ${figure(least)} mm`,
      );
  }
}

/** IEC 60287-3-3 is for uniform soil that stays moist. */
export function checkCrossable({ ground, field, drying, kind }: Installation): void {
  if (field) refuse("angle", "makes a crossing, which the field method does not cover: it solves one cross-section");
  if (!ground || ground.bank)
    refuse("angle", `makes a crossing, which IEC 60287-3-3 covers in uniform soil only, not with installation ${kind}`);
  if (drying)
    refuse("angle", "makes a crossing, which IEC 60287-3-3 does not cover with drying (which conditions VDE include)");
}

/** `route` is the circuit's own angle (radians) among others, and `bankX` the middle of any bank. */
export function buildSources(
  input: Resolved,
  installation: Installation,
  { angle: route, bankX }: { angle: number; bankX: number },
  warn: Warn,
): Source[] | undefined {
  const rows = input[SOURCES];
  if (!rows?.length || installation.air) return undefined;
  if (input.installation === "tunnel") refuse(SOURCES, "are given, which IEC 60287-2-3 does not cover in a tunnel");
  const ground = installation.ground ?? missing(input.depth ? "soil resistivity" : "depth", `with ${SOURCES}`);
  const { bank } = ground;
  return rows.map(({ row, values: given }) =>
    withinRow(SOURCES, row, () => {
      const own = lineOf(given.angle, given.x, given.z);
      checkColumns(given, own.angle === 0, row, warn);
      const { angle, offset } = seenFrom(route, own);
      if (angle !== 0) checkCrossable(installation);
      const depth = given.depth as number;
      const diameter = given["lagging diameter"] ?? given.diameter ?? 0;
      const inBank =
        !!bank && Math.abs(offset - bankX) < bank.width / 2 && Math.abs(depth - bank.depth) < bank.height / 2;
      const source = { row, given, angle, offset, depth, acting: depth, diameter, heat: given.heat ?? 0, inBank };
      checkClear(source, installation);
      if (given.temperature === undefined) return source;
      if (given["lagging diameter"] === undefined) source.acting = Math.sqrt(depth ** 2 - diameter ** 2 / 4);
      // The field method finds the soil round a pipe when its cross-section is prepared.
      if (installation.field) return source;
      const soil =
        isolated(inBank ? ground.rho : ground.soil, (2 * depth) / diameter) + (inBank ? ground.correction : 0);
      source.heat = pipeHeat(source, installation, soil, warn);
      return source;
    }),
  );
}
