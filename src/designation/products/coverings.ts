/** Bedding, armour and oversheath, by the fictitious diameter under each. IEC 60502 Annex A, as GB/T 12706 gives it. */
import { defineWarning } from "../../findings";
import type { CircuitInput } from "../../inputs/labels";
import type { Covering } from "../description";
import type { Product } from "./types";
import { banded, type Bands, type Dimension, NAMED, rounded, type Sheet, USUAL } from "./sheet";
import type { Dimensions } from "./standard";
import { COVERINGS } from "./words";

const steelOnSingleCore = defineWarning(
  "steel-on-single-core",
  () => "The single core is rated with steel armour, as named, which is unusual for a.c.",
  "armour",
);

const IEC = "IEC 60502, by the fictitious diameter (second-hand)";

// prettier-ignore
const THICKNESS = {
  extruded: [[25, 1], [35, 1.2], [45, 1.4], [60, 1.6], [80, 1.8], [Infinity, 2]],
  lapped: [[40, 0.4], [Infinity, 0.6]],
  wire: [[10, 0.8], [15, 1.25], [25, 1.6], [35, 2], [60, 2.5], [Infinity, 3.15]],
  steelTape: [[30, 0.2], [70, 0.5], [Infinity, 0.8]],
  otherTape: [[70, 0.5], [Infinity, 0.8]],
} satisfies Record<string, Bands>;

/** Wires fill this part of the circle that they lie on. From Caledonian's counts. */
const WIRE_COVER = 0.88;

/** IEC 60287 has no halogen-free compound. BS 7671 rates such cables as it does those in PVC. */
const HALOGEN_FREE = 5;

/** The covering over laid-up cores. The fictitious diameter grows by a fixed amount, whatever its thickness. */
export function innerCovering(sheet: Sheet, lapped = false): Dimension {
  const thickness = banded(THICKNESS[lapped ? "lapped" : "extruded"], sheet.fictitious);
  sheet.allow(sheet.fictitious <= 40 ? 0.8 : 1.2);
  return [thickness, IEC];
}

function separationSheath(sheet: Sheet): Dimension {
  const thickness = Math.max(rounded(0.02 * sheet.fictitious + 0.6), 1.2);
  sheet.allow(2 * thickness);
  return [thickness, IEC];
}

function addMaterial(
  sheet: Sheet,
  layer: "bedding" | "oversheath",
  named: Covering | undefined,
  usual: Covering,
): CircuitInput["bedding"] {
  const word = sheet.set(layer, COVERINGS[named ?? usual], named ? NAMED : USUAL);
  if (word === "other") sheet.set(`${layer} resistivity`, HALOGEN_FREE, "halogen-free, taken as PVC as BS 7671 does");
  return word;
}

function usualCovering({ name, insulation }: Product): Covering | undefined {
  return name.submarine || insulation === "solid paper" ? "jute" : undefined;
}

/** `under` is what the bedding lies on: cores that nothing binds yet, and whether there is metal in or round them. */
export function addBedding(
  sheet: Sheet,
  product: Product,
  fixed: Dimensions,
  under: { cores: boolean; metal: boolean },
): void {
  const { name, armour } = product;
  const armoured = armour !== "none";
  const word = sheet.given.bedding ?? name.bedding;
  if (word === "none" && !under.cores) return void (sheet.has("bedding") && sheet.layer("bedding"));
  if (sheet.given.bedding === "none") return;
  if (!armoured && !under.cores && word === undefined) return void sheet.layer("bedding");
  const lapped = !armoured && fixed.lapped && word === undefined;
  const built = under.metal && (armoured || !under.cores) ? separationSheath(sheet) : innerCovering(sheet, lapped);
  const usual = usualCovering(product) ?? (name.oversheath === "LSZH" ? "LSZH" : "PVC");
  if (!lapped) addMaterial(sheet, "bedding", name.bedding === "none" ? undefined : name.bedding, usual);
  sheet.layer("bedding", fixed.bedding ?? built);
}

/** Steel wires round one a.c. core carry its whole field, and their loss depends on their lay. */
function addLay(sheet: Sheet, submarine: boolean | undefined, wire: number): void {
  const lay = Math.round((Math.PI * (sheet.diameter + wire)) / Math.tan(Math.PI / 12));
  sheet.set("armour lay", lay, "an estimate: wires at 15° to the axis (recalled)");
  if (!submarine) sheet.findings.push(steelOnSingleCore());
}

export function addArmour(sheet: Sheet, { name, armour, cores }: Product, fixed: Dimensions): void {
  if (armour === "none") return;
  const under = sheet.fictitious;
  let thickness: number;
  if (armour === "flat steel wire") thickness = sheet.set("armour thickness", 0.8, "usual (recalled)");
  else if (armour.endsWith("tape")) {
    const [tape, source] = fixed.armourTape ?? [
      banded(THICKNESS[armour === "steel tape" ? "steelTape" : "otherTape"], under),
      IEC,
    ];
    thickness = sheet.set("armour thickness", 2 * tape, `two tapes: ${source}`);
  } else {
    const braid: Dimension | undefined =
      name.armour === "steel braid" ? [0.3, "a braid, as fine wires (recalled)"] : undefined;
    thickness = sheet.set(
      "armour wire diameter",
      ...(braid ?? fixed.armourWire ?? [banded(THICKNESS.wire, under), IEC]),
    );
    const wires = Math.round((WIRE_COVER * Math.PI * (sheet.diameter + thickness)) / thickness);
    sheet.set("armour wires", Math.min(wires, 500), "88 % of those that fit, from Caledonian's counts");
    if (cores === 1 && armour === "steel wire" && sheet.given.system !== "dc") addLay(sheet, name.submarine, thickness);
  }
  sheet.wrap(thickness);
  sheet.allow(2 * thickness);
}

export function addOversheath(sheet: Sheet, product: Product, fixed: Dimensions): void {
  const { name, cores, voltageClass } = product;
  const usual = usualCovering(product) ?? (voltageClass.range === "high" || fixed.screenWire ? "PE" : "PVC");
  // Wires that have no sheath of their own get one when they are made into a cable.
  const bare = name.oversheath === "none" && (sheet.has("oversheath") || (cores > 1 && product.armour === "none"));
  if (addMaterial(sheet, "oversheath", bare ? undefined : name.oversheath, usual) === "none") return;
  const ruled: Dimension = [Math.max(rounded(0.035 * sheet.fictitious + 1), cores === 1 ? 1.4 : 1.8), IEC];
  const least = fixed.leastOversheath;
  sheet.layer("oversheath", fixed.oversheath ?? (least && least[0] > ruled[0] ? least : ruled));
  sheet.layer("skin");
}
