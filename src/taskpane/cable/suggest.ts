/** Completes a designation from common types in their standard sizes. Only names that can be built are offered. */
import { cableSheet, namedArea, standardSizes } from "../../designation/complete";
import { americanName } from "../../designation/products/north-american";
import { attempt, InputError } from "../../findings";

const each = (patterns: string[], mark: string, words: string[]): string[] =>
  patterns.flatMap((pattern) => words.map((word) => pattern.replace(mark, word)));

/** `#` stands for a size in mm², and `$` for an American one. */
// prettier-ignore
const TYPES: readonly string[] = [
  ...each(["NA2XS2Y 1x# @", "N2XS2Y 1x# @", "NA2XS(F)2Y 1x# @", "N2XS(F)2Y 1x# @", "N2XSY 1x# @", "N2XSEY 3x# @"], "@", ["12/20 kV", "6/10 kV", "18/30 kV"]),
  ...each(["@C # Cu/XLPE/SWA/PVC", "@C # Al/XLPE/SWA/PVC", "@C # Cu/PVC/SWA/PVC", "BS 5467 @C #", "BS 6724 @C #"], "@", ["4", "3", "2"]),
  ...each(["3C # Cu/XLPE/SWA/PVC @", "3C # Al/XLPE/SWA/PVC @", "1C # Cu/XLPE/AWA/PVC @", "1C # Al/XLPE/AWA/PVC @"], "@", ["11 kV", "33 kV"]),
  ...each(["NYY @x#", "NAYY @x#", "N2XY @x#", "NA2XY @x#", "N2XH @x#"], "@", ["4", "3", "5", "1"]),
  ...each(["N2XS(FL)2Y 1x# @", "NA2XS(FL)2Y 1x# @"], "@", ["64/110 kV", "76/132 kV"]),
  ...each(["H07RN-F @G#", "U-1000 R2V @G#", "RZ1-K @G#", "FG16OR16 @G#"], "@", ["4", "5", "3"]),
  "1C # Cu/XLPE/AWA/PVC", "3C # PILC SWA 11 kV", "NYCWY 3x#", "3.5C x # A2XFY", "RHZ1 1x# Al 12/20 kV",
  "ARE4H5EX 3x1x# 12/20 kV", "YMvK 4x#", "AXQJ 4x#", "TSLF 3x1x# 24 kV", "YAKXS 4x#", "XRUHAKXS 1x# 12/20 kV",
  "YJV 4x#", "YJV22 4x#", "YJV22-8.7/15kV 3x#", "ВВГ 4х#", "АПвПу 1х#-10",
  "1/C $ Cu THHN", "1/C $ Cu XHHW-2", "1/C $ Cu 15 kV 133% EPR MV-105", "1/C $ Al 15 kV TRXLPE 1/3 CN",
];

const MOST = 8;
/** mm². Each type is first offered in its size nearest to this. */
const MIDDLING = 120;
/** For a name that lacks only its voltage. */
const VOLTAGES = ["6/10 kV", "6.35/11 kV", "8.7/15 kV", "12/20 kV", "18/30 kV", "19/33 kV"];

const isBuilt = (designation: string): boolean => !(attempt(() => cableSheet({ designation })) instanceof InputError);

function sizesOf(designation: string): readonly number[] {
  const sizes = attempt(() => standardSizes({ designation }));
  return sizes instanceof InputError ? [] : sizes;
}

const sized = (type: string, area: number): string =>
  type.replace("#", String(area)).replace("$", americanName(area) ?? "");

/** Runs of letters, and numbers. */
const partsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .replace(/[×*]/g, "x")
    .replace(/mm[2²]?/g, "")
    .match(/\p{L}+|\d+(?:\.\d+)?/gu) ?? [];

/** Whether each typed word is whole in the name, in any order. The last may be unfinished. */
function matcher(typed: string): (parts: string[]) => boolean {
  const words = typed
    .split(/[\s/]+/)
    .map(partsOf)
    .filter(({ length }) => length > 0);
  const isOpen = !/\s$/.test(typed);
  return (parts) => {
    const name = ` ${parts.join(" ")} `;
    return words.every((word, at) =>
      name.includes(` ${word.join(" ")}${isOpen && at === words.length - 1 ? "" : " "}`),
    );
  };
}

let families: { name: string; parts: string[] }[][] | undefined;

function familyOf(type: string): { name: string; parts: string[] }[] {
  const off = (area: number): number => Math.abs(Math.log(area / MIDDLING));
  const sizes = sizesOf(type.replace("#", type.includes("(FL)") ? "630" : "35").replace("$", "4/0 AWG"));
  const first = sizes.toSorted((a, b) => off(a) - off(b)).slice(0, 1);
  return [...new Set([...first, ...sizes])]
    .map((area) => sized(type, area))
    .map((name) => ({ name, parts: partsOf(name) }));
}

function* candidates(typed: string): Generator<string> {
  const matches = matcher(typed);
  const found = (families ??= TYPES.map(familyOf)).map((family) => family.filter(({ parts }) => matches(parts)));
  // One of each type, and then the next of each.
  for (let rank = 0; found.some(({ length }) => length > rank); rank++)
    for (const family of found) if (rank < family.length) yield family[rank].name;
  const designation = typed.trim();
  if (found.some(({ length }) => length > 0) || isBuilt(designation)) return;
  // A type that is not listed is completed all the same.
  const area = namedArea({ designation });
  if (area === "none")
    yield* sizesOf(designation)
      .filter((size) => size >= 16)
      .map((size) => `${designation} ${size} mm²`);
  else if (area !== undefined) yield* VOLTAGES.map((voltage) => `${designation} ${voltage}`);
}

export function suggestions(typed: string): string[] {
  const names: string[] = [];
  for (const name of candidates(typed)) {
    if (name !== typed.trim() && isBuilt(name)) names.push(name);
    if (names.length === MOST) break;
  }
  return names;
}
