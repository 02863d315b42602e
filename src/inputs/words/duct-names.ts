/** Ducts by their names: "160 mm PE", "150 mm ID twin-wall", "4 in Schedule 40". This is the `implies` of `duct`. */
import { defineNote, figure } from "../../findings";
import type { Meaning } from "../spec";

type Size = readonly [outer: number, bore: number];

/** Twin-wall PE (mm), named by the outside on the Continent and by the bore in Britain. Recalled. */
// prettier-ignore
const TWIN_WALL: readonly Size[] = [[63, 52], [90, 75], [110, 94], [125, 107], [160, 137], [200, 172]];
// prettier-ignore
const BRITISH: readonly Size[] = [[118, 100], [148, 125], [178, 150]];

/** Bore ÷ outside, for sizes that the tables lack: of twin-wall ducts, and of rigid PVC. Recalled. */
const TWIN_WALL_RATIO = 0.85;
const PVC_RATIO = 0.941;
const USUAL_SDR = 17;

/** By trade size (in): the outside, and the bores of Schedules 40 and 80 (mm). Below 2 in they are recalled. */
// prettier-ignore
const TRADE_SIZES = new Map<number, readonly [outer: number, bore40: number, bore80: number]>([
  [0.5, [21.3, 15.3, 13.4]], [0.75, [26.7, 20.4, 18.3]], [1, [33.4, 26.1, 23.8]], [1.25, [42.2, 34.5, 31.9]],
  [1.5, [48.3, 40.4, 37.5]], [2, [60.3, 52, 48.6]], [2.5, [73, 62.1, 58.2]], [3, [88.9, 77.3, 72.7]],
  [3.5, [101.6, 89.4, 84.5]], [4, [114.3, 101.5, 96.2]], [5, [141.3, 127.4, 121.1]], [6, [168.3, 153.2, 145]],
]);

/** Electrical metallic tubing by trade size (in): the outside and the bore (mm). Recalled. */
// prettier-ignore
const EMT_SIZES = new Map<number, Size>([
  [0.5, [17.9, 15.8]], [0.75, [23.4, 20.9]], [1, [29.5, 26.6]], [1.25, [38.4, 35.1]], [1.5, [44.2, 40.9]],
  [2, [55.8, 52.5]], [2.5, [73, 69.4]], [3, [88.9, 85.2]], [3.5, [101.6, 97.4]], [4, [114.3, 110.1]],
]);

const NUMBER = String.raw`\d+(?:\.\d+)?`;
const WORDS = {
  sdr: new RegExp(String.raw`\bs?dr[ -]?(${NUMBER})`),
  schedule: /\bsch(?:ed(?:ule)?)?\.?[ -]?(40|80)\b/,
  twinWall: /(?:twin|double|dual)[ -]?wall(?:ed)?(?: corrugated)?|corrugated|\bdwc\b/,
  PVC: /\b(?:u-?pvc|pvc(?:-u)?)\b/,
  PE: /\b(?:[hml]d-?)?pe(?:-?hd|80|100)?\b|polyethylene/,
  steel: /\b(?:steel|rmc|grc|rgs|gi)\b/,
  EMT: /\bemt\b/,
  mineral: /asbestos cement|earthenware|concrete(?![ -]encased)|fibre/,
  inches: /(?:(\d+(?:\.\d+)?)[ -]?)??(?:(\d)\/(\d))? ?(?:inch(?:es)?|in\b\.?|"|′′|”)/,
  bore: /\b(?:i\.?d\b\.?|i\/d|bore|inside|internal|inner)/,
  outside: /\b(?:o\.?d\b\.?|o\/d|outside|external|outer)/,
};
const FILLER =
  /\b(?:mm|dn|dia|diameter|ducts?|ducting|conduit|pipe|tube|plastic|rigid|solid|smooth|nominal)\b|[ø⌀φ(),:-]|\.(?!\d)/g;
const SIZES = new RegExp(`^(${NUMBER})(?: ?([/x×]) ?(${NUMBER}))?$`);

type Found = Partial<Record<keyof typeof WORDS, RegExpExecArray>>;

/** Takes each known word out of the text, and returns them with what is left. */
function take(text: string): [Found, string] {
  const found: Found = {};
  let rest = text
    .replace(/([½¼¾])/, " $1")
    .normalize("NFKC")
    .toLowerCase()
    .replace("⁄", "/")
    .replace(/(\d),(\d)/g, "$1.$2")
    .replace(/(\d)([a-wyz])/g, "$1 $2")
    .replace(/\b(dn|od|id)(\d)/, "$1 $2")
    .replace(/\s+/g, " ");
  for (const [word, pattern] of Object.entries(WORDS)) {
    const match = pattern.exec(rest);
    if (!match) continue;
    found[word as keyof Found] = match;
    rest = rest.replace(pattern, " ");
  }
  return [found, rest.replace(FILLER, " ").replace(/\s+/g, " ").trim()];
}

const ductAssumed = defineNote(
  "duct-assumed",
  ({ kind, outside, inside }: { kind: string; outside: number; inside: number }) =>
    `The duct is taken as ${kind}, ${figure(outside)} mm outside and ${figure(inside)} mm inside.`,
  "duct",
);

function meaning(value: string, [outer, bore]: readonly (number | undefined)[], taken?: string): Meaning {
  const [outside, inside] = [outer, bore].map((mm) => mm && Math.round(mm * 10) / 10);
  return {
    value,
    also: { "duct outer diameter": outside, "duct inner diameter": inside },
    finding: taken && outside && inside ? ductAssumed({ kind: taken, outside, inside }) : undefined,
  };
}

function american({ sdr, schedule, PE, PVC, steel, EMT }: Found, inches: number): Meaning | undefined {
  if (EMT) {
    const tubing = (sdr ?? schedule ?? PE ?? PVC) ? undefined : EMT_SIZES.get(inches);
    return tubing && { ...meaning("steel", tubing, "EMT"), recalled: true };
  }
  const size = TRADE_SIZES.get(inches);
  if (!size) return undefined;
  const [outer, bore40, bore80] = size;
  const material = steel ? "steel" : PE || sdr ? "PE" : "PVC";
  if (sdr) return meaning(material, [outer, outer * (1 - 2 / Number(sdr[1]))]);
  const bore = schedule?.[1] === "80" ? bore80 : bore40;
  return { ...meaning(material, [outer, bore], schedule ? undefined : "Schedule 40"), recalled: inches < 2 };
}

function metric(found: Found, size: number, second: number | undefined, wall: boolean): Meaning | undefined {
  const { sdr, twinWall, PVC, PE, steel, mineral, bore, outside } = found;
  const material = mineral?.[0] ?? (steel ? "steel" : PVC ? "PVC" : PE || twinWall || sdr ? "PE" : "plastic");
  if (second !== undefined) {
    // "110 x 5.3" is an outside and a wall; "160/137" and "137/160" are both diameters.
    if (wall) return second < size / 4 && size >= 16 ? meaning(material, [size, size - 2 * second]) : undefined;
    const [outer, inner] = [Math.max(size, second), Math.min(size, second)];
    return inner > outer / 2 && inner < outer ? meaning(material, [outer, inner]) : undefined;
  }
  // No duct is made 100 or 150 mm outside.
  const byBore = bore !== undefined || (!outside && !sdr && (size === 100 || size === 150));
  // Only plastic ducts have a usual wall.
  if (steel ?? mineral) return meaning(material, byBore ? [undefined, size] : [size, undefined]);
  const solid = PVC ? PVC_RATIO : 1 - 2 / USUAL_SDR;
  const ratio = sdr ? 1 - 2 / Number(sdr[1]) : twinWall || material === "plastic" ? TWIN_WALL_RATIO : solid;
  const listed = [...TWIN_WALL, ...BRITISH].find((row) => row[byBore ? 1 : 0] === size);
  const sizes = (ratio === TWIN_WALL_RATIO && listed) || (byBore ? [size / ratio, size] : [size, size * ratio]);
  const kind = ratio === TWIN_WALL_RATIO ? "twin-wall" : PVC ? "rigid PVC" : `solid PE of SDR ${USUAL_SDR}`;
  const settled = sdr !== undefined || (twinWall && listed && (bore ?? outside ?? size !== 125));
  const recalled = !sdr && (ratio === TWIN_WALL_RATIO || PVC !== undefined);
  return { ...meaning(material, sizes, settled ? undefined : kind), recalled };
}

/** Undefined for text that is no duct's name, or that holds a word which is not known. */
export function ductPhrase(text: string): Meaning | undefined {
  if (!/[\d½¾]/.test(text)) return undefined;
  const [found, rest] = take(text);
  if (found.sdr && Number(found.sdr[1]) < 6) return undefined;
  if (found.mineral && (found.inches ?? found.schedule ?? found.PVC ?? found.PE)) return undefined;
  if (found.inches) {
    const [, whole = 0, over = 0, under = 1] = found.inches;
    return rest === "" ? american(found, Number(whole) + Number(over) / Number(under)) : undefined;
  }
  if (found.EMT) return undefined;
  const [, first, sign, second] = SIZES.exec(rest) ?? [];
  const size = Number(first);
  if (found.schedule) return sign ? undefined : american(found, size);
  return size >= 16 && size <= 1000 ? metric(found, size, sign ? Number(second) : undefined, sign !== "/") : undefined;
}
