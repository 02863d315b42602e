/** Lays a product's layers on its sheet, from the conductor outward, in the order that the engine takes them. */
import { laidUpFactor } from "../../cable/lay-up";
import { addArmour, addBedding, addOversheath, innerCovering } from "./coverings";
import { addConductor, solidDiameter, strandedDiameter } from "./iec60228";
import type { Product } from "./types";
import { addScreen, addSheath, screenForm, sheathForm } from "./screens";
import { type Dimension, NAMED, rounded, type Sheet } from "./sheet";
import type { Dimensions } from "./standard";

/** By the number of cores, from two: laid-up diameter ÷ core, in IEC 60502 Annex A and over real sectors. */
const FICTITIOUS_LAY_UP = [2, 2.16, 2.42, 2.7];
const SECTOR_LAY_UP = [1.72, 2.01, 2.35];

const TAPE: Dimension = [0.2, "usual (recalled)"];

function insulate(sheet: Sheet, { name }: Product, fixed: Dimensions): void {
  sheet.layer("conductor tape");
  sheet.layer("conductor screen", fixed.conductorScreen);
  const named = name.insulationThickness;
  const thickness = sheet.layer("insulation", named ? [rounded(named, 2), NAMED] : fixed.insulation);
  sheet.layer("insulation screen", fixed.insulationScreen);
  sheet.allow(2 * thickness + (fixed.conductorScreen ? 3 : 0));
}

/** Lays up cores whose conductors are `dc` across. 3½ cores lie as four of their mean size. */
function layUp(sheet: Sheet, { name, cores, area, sector }: Product, dc: number): void {
  const count = Math.ceil(cores);
  const reduced = sheet.given["reduced core area"] ?? sheet.values["reduced core area"];
  const mean = cores === 3.5 && reduced ? (3 + Math.sqrt(reduced / area)) / 4 : 1;
  const covering = sheet.diameter - dc;
  const dL = solidDiameter(area);
  sheet.fictitious = rounded(FICTITIOUS_LAY_UP[count - 2] * (sheet.fictitious - (1 - mean) * dL));
  if (sector && count < 5) {
    const built = sheet.values["conductor diameter"] !== undefined;
    const size = !built ? (dc * dL) / strandedDiameter(area) : name.stranding === "solid" ? 0.95 * dL : dL;
    const over = rounded(SECTOR_LAY_UP[count - 2] * (mean * size + covering));
    sheet.diameter = sheet.set("laid-up diameter", over, "shaped cores, from makers' diameters of BS 5467 and NAYY");
  } else sheet.diameter = sheet.given["laid-up diameter"] ?? laidUpFactor(count) * (mean * dc + covering);
}

export function assemble(sheet: Sheet, product: Product, fixed: Dimensions): void {
  const { name, cores, construction, insulation } = product;
  const { given } = sheet;
  const sheath = sheathForm(product, sheet);
  const screen = screenForm(product, sheet, sheath);
  const [belted, screened] = [construction === "belted", construction === "screened"];
  const oneScreen = screened && screen !== undefined && (given["common screen"] ?? name.commonScreen) === true;
  const oneSheath = screened && sheath !== undefined && (given["common sheath"] ?? screen !== undefined);
  if (oneScreen) sheet.set("common screen", true, NAMED);
  if (screened && sheath) sheet.set("common sheath", oneSheath, "usual round screened cores");
  const overScreen =
    fixed.cushion ?? (screen === "wires" || (sheath && !screen && fixed.insulationScreen) ? TAPE : undefined);
  const seal = (cushion: Dimension | undefined): void => {
    addSheath(sheet, fixed, sheath, cushion);
    const jacket = given["core jacket"] === "none" ? undefined : fixed.coreJacket;
    if (sheet.layer("core jacket", jacket) > 0 && jacket) sheet.set("core jacket", "PE", jacket[1]);
  };

  addConductor(sheet, product, fixed.conductor);
  const dc = sheet.diameter;
  insulate(sheet, product, fixed);
  const [ownScreen, ownSheath] = [!belted && !oneScreen, !belted && !oneScreen && !oneSheath];
  if (ownScreen) addScreen(sheet, product, fixed, { form: screen, screens: cores });
  if (ownSheath) seal(overScreen);
  if (cores > 1) layUp(sheet, product, dc);
  if (cores > 1 && !belted)
    sheet.set("filler resistivity", 6, "usual between screened cores; meets IEC 60502-2's ratings");
  sheet.allow(2 * sheet.layer("belt", fixed.belt));

  // Extruded cores need a covering under the first metal that goes round them all.
  let loose = cores > 1 && insulation !== "solid paper";
  if (!ownScreen) {
    const bedding = screen && loose ? innerCovering(sheet, !belted) : undefined;
    if (bedding && belted) sheet.set("screen bedding resistivity", 5, "as a PVC covering");
    addScreen(sheet, product, fixed, { form: screen, screens: 1, bedding });
    loose &&= !screen;
  }
  if (!ownSheath) {
    seal(sheath && loose ? innerCovering(sheet) : overScreen);
    loose &&= !sheath;
  }
  addBedding(sheet, product, fixed, { cores: loose, metal: (screen ?? sheath) !== undefined });
  addArmour(sheet, product, fixed);
  addOversheath(sheet, product, fixed);
}
