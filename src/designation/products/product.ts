/** Which cable is meant: what was given, else what the name says, else what is usual. */
import { defineError, defineNote, defineWarning, figure, listed, refuseWith } from "../../findings";
import type { Description, RatedVoltage } from "../description";
import { isBritish } from "./british";
import { reducedNeutral } from "./german";
import { imperialSize, restatedArea } from "./imperial";
import { BELTED_LIMIT } from "./paper";
import { inVolts, refuseName, subjectOf } from "./refusals";
import { NAMED, type Sheet, USUAL } from "./sheet";
import type { Product, Word } from "./types";
import { ratedVoltage, settleVoltage } from "./voltage";
import type { VoltageClass } from "./voltage-class";
import { ARMOURS, INSULATIONS } from "./words";

const shown = (value: string | number): string => (typeof value === "number" ? figure(value) : value);

export const againstName = defineNote(
  "against-name",
  ({ given, named }: Record<"given" | "named", string | number>, label) =>
    `${label} is given as ${shown(given)}, in place of the designation's ${shown(named)}.`,
);

const sizeOnly = defineWarning(
  "size-only",
  () => "The name gives little but a size, so the cable is a guess. Give its conductor, insulation and voltage.",
  "designation",
);

/** Settles one of the facts that decide the rating. One that is given against the name is noted. */
function settle<L extends "conductor" | "area" | "cores" | "insulation" | "armour">(
  sheet: Sheet,
  label: L,
  named: Word<L> | undefined,
  usual?: Word<L>,
): Word<L> | undefined {
  const given = sheet.given[label];
  if (given !== undefined) {
    const same = typeof given === "number" ? Math.abs(given / Number(named) - 1) < 0.005 : given === named;
    if (named !== undefined && !same) {
      sheet.findings.push(againstName({ given, named }, { label }));
    }
    return given;
  }
  if (named !== undefined) return sheet.set(label, named, NAMED);
  if (usual === undefined) return undefined;
  sheet.assumed.push(
    label === "cores" ? `${usual} core${usual === 1 ? "" : "s"}` : usual === "none" ? "no armour" : String(usual),
  );
  return sheet.set(label, usual, USUAL);
}

/** The `cores` label for the name's full and extra cores. Small earth cores lie in the gaps between screened ones. */
function namedCores({ cores, extraCores: extra, area = 0 }: Description, low: boolean): number | undefined {
  if (cores === undefined || !extra || cores === 1 || !low || extra.count >= 3) return cores;
  const reduced = extra.area === undefined ? extra.role !== "earth" : extra.area < area;
  return cores === 3 && extra.count === 1 && reduced ? 3.5 : cores + extra.count;
}

function addCoreRoles(
  { extraCores, earthCore, cores: full }: Description,
  cores: number,
  area: number,
  sheet: Sheet,
): void {
  if (cores === 3 && (full === 2 ? extraCores : full === 3 && earthCore)) sheet.set("loaded cores", 2, NAMED);
  if (cores !== 3.5) return;
  const named = sheet.values.area === undefined ? undefined : extraCores?.area;
  sheet.set(
    "reduced core area",
    named ?? reducedNeutral(area),
    named ? NAMED : "usual for the area (HD 603, second-hand)",
  );
}

function constructionOf(name: Description, paper: boolean, { range, u }: VoltageClass): Word<"construction"> {
  if (paper) return (name.belted ?? u <= BELTED_LIMIT) ? "belted" : "screened";
  return range === "low" ? "belted" : name.submarine ? "separate sheaths" : "screened";
}

/** The area (mm²) from which low-voltage and paper cores are shaped, where the name does not say. Recalled. */
function sectorsFrom(name: Description, paper: boolean, armour: Word<"armour">): number {
  if (paper || isBritish(name, armour) || name.system === "indian") return 25;
  return /german|polish|swedish|norwegian|finnish|dutch|russian/.test(name.system) ? 50 : Infinity;
}

function usualCores(name: Description, { given }: Sheet, area = 0, rated?: RatedVoltage): number | undefined {
  if (name.submarine) return 3;
  // Only single cores are laid in a formation, or are made so large; steel armour means several.
  const alone = given.formation !== undefined || area > 630 || (rated?.u ?? 0) > 42;
  const main = imperialSize(area) !== undefined || (name.insulation === "paper" && !alone && !name.americanSize);
  // Paper mains have four cores at low voltage, and three above it.
  if (main) return rated && (rated.u <= 1.2 ? 4 : 3);
  return alone && !/steel/.test(given.armour ?? name.armour ?? "") ? 1 : undefined;
}

export const nameLacks = defineError(
  "name-lacks",
  ({ name, lacking }: { name: Description; lacking: string[] }) =>
    `${subjectOf(name)} needs its ${listed(lacking)}, ${name.name ? "in the name or as inputs" : "or a designation"}.`,
);

export const layersNeeded = defineError(
  "layers-needed",
  ({ insulation, kV }: { insulation: string; kV: number }) =>
    `insulation thickness is needed with the other layers: ${insulation} at ${kV} kV is not built from a name.`,
  "insulation thickness",
);

export function productOf(name: Description, sheet: Sheet): Product {
  const { given } = sheet;
  const { usual = {} } = name;
  // Where even the insulation is a guess, so is the metal: aluminium has the lower rating.
  const guessed = name.sizeOnly && given.insulation === undefined;
  const metal = settle(sheet, "conductor", name.metal, guessed ? "aluminium" : usual.metal);
  const area = restatedArea(name, sheet) ?? settle(sheet, "area", name.area);
  if (name.sizeOnly && (guessed || (name.voltage ?? given.voltage ?? given["supply voltage"]) === undefined))
    sheet.findings.push(sizeOnly());
  const rated = ratedVoltage(name, sheet);
  const imperial = imperialSize(area ?? 0) !== undefined;
  const cores = settle(
    sheet,
    "cores",
    namedCores(name, (rated?.u ?? 0) <= 3.6),
    usual.cores ?? usualCores(name, sheet, area, rated),
  );
  const insulation = settle(
    sheet,
    "insulation",
    name.insulation && INSULATIONS[name.insulation],
    usual.insulation ? INSULATIONS[usual.insulation] : imperial ? "solid paper" : undefined,
  );
  if (!metal || !area || !rated || !cores || !insulation) {
    const facts = { area, cores, conductor: metal, insulation, voltage: rated };
    const lacking = Object.entries(facts).flatMap(([label, value]) => (value ? [] : label));
    refuseWith(nameLacks({ name, lacking }, { label: lacking[0] }));
  }
  if (cores > 5) refuseName(name, `has ${cores} cores; IEC 60287 rates power cables, of up to five`);
  const voltageClass = settleVoltage(name, rated, sheet);
  const paper = insulation === "solid paper";
  if (/paper|PPL/.test(insulation) && !(paper && voltageClass.range !== "high")) {
    refuseWith(layersNeeded({ insulation, kV: rated.u }));
  }
  if (!paper && voltageClass.range !== "low" && cores !== 1 && cores !== 3) {
    refuseName(name, `has ${cores} cores, but cables of ${rated.u} kV have one or three${inVolts(given.voltage)}`);
  }

  // A name that lists its layers to the oversheath says that there is no armour.
  const armour =
    name.armour === undefined && name.oversheath && !usual.armour && !name.submarine
      ? sheet.set("armour", "none", NAMED)
      : (settle(
          sheet,
          "armour",
          name.armour && ARMOURS[name.armour],
          ARMOURS[usual.armour ?? (name.submarine ? "steel wires" : "none")],
        ) as Word<"armour">);
  addCoreRoles(name, cores, area, sheet);
  const construction =
    cores === 1
      ? undefined
      : sheet.set("construction", constructionOf(name, paper, voltageClass), "usual at this voltage");
  const shapeable = construction === "belted" && cores < 5 && name.stranding !== "flexible";
  const shaped = name.shape ? name.shape === "sector" : area >= sectorsFrom(name, paper, armour);
  if (name.shape === "sector" && !shapeable) sheet.assumed.push("round conductors, for which IEC 60287 has formulas");
  const sector = given["conductor type"] === undefined ? shapeable && shaped : given["conductor type"] === "sector";
  return { name, voltageClass, metal, area, cores, sector, insulation, construction, armour };
}
