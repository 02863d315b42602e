import { InputError } from "../findings";
import type { Description } from "./description";
import { scan } from "./names/scan";
import { isStandardArea } from "./names/settle-size";
import { IMPERIAL_SIZES } from "./products/imperial";
import { likelyArea } from "./names/utility";
import { settle } from "./names/settle";

export const LONGEST = 300;

function refuseName(name: string, reason: string): never {
  const shown = name.length > 70 ? `${name.slice(0, 69)}…` : name;
  throw new InputError("designation", `designation "${shown}" ${reason}.`);
}

/** What a cable's name says. It may say only part of what is needed to build the cable. */
export function readName(written: string): Description {
  const name = written.trim();
  if (name.length > LONGEST) refuseName(name, `is longer than ${LONGEST} characters`);
  const reading = scan(name);
  const sized = reading.said.area !== undefined || reading.hints.has("cores named");
  if (reading.problem) refuseName(name, reading.problem);
  const cable = settle(name, reading);
  const built =
    cable.code ??
    cable.standard ??
    cable.insulation ??
    cable.armour ??
    cable.usual?.insulation ??
    (cable.area && cable.metal);
  if (!sized && !built) refuseName(name, 'is not the name of a cable, such as "4C 95 Cu/XLPE/SWA/PVC"');
  if (reading.problem) refuseName(name, reading.problem);
  return cable;
}

/** Whether text is a cable's name, whole or not, as against a tag, a word, a number or one property of a cable. */
export function looksLikeDesignation(text: string): boolean {
  if (text.length < 3 || text.length > LONGEST || !/\p{L}|\d ?[×*] ?\d/u.test(text)) return false;
  // Each row has a tag of its own, which need not be scanned.
  if (/^([a-z]-?|[a-z]{2}-)\d+$/i.test(text)) return false;
  const reading = scan(text);
  const { said, coded, standards, counts, hints, layers, voltages, numbers, unknown } = reading;
  const area = said.area !== undefined;
  const inches = hints.has("no nought") || (IMPERIAL_SIZES.includes(said.area ?? 0) && said.metal !== undefined);
  const sized = said.americanSize !== undefined || isStandardArea(said.area ?? 0) || inches;
  const counted = counts.length > 0 && (hints.has("cores named") || counts.every((count) => count <= 12));
  if (sized && counted && !hints.has("duct")) return true;
  if (hints.has("other measure") && /MM|SQ|IN/i.test(text)) return true;
  if ((reading.shortType ?? said.service) && likelyArea(reading) && unknown.length === 0 && !/^\w+-\d+$/.test(text))
    return true;
  if (coded.code) {
    // A short code with a bare number is a tag, such as "CV-101".
    const alone = numbers.length === 0 && unknown.length === 0;
    const withSize = unknown.length === 0 && likelyArea(reading) !== undefined;
    // No tag in Latin letters is taken for "СБ-16".
    const least = /[а-я]/i.test(text) && withSize ? 2 : alone ? 3 : withSize ? 4 : 5;
    return area || voltages.length > 0 || coded.code.length >= least;
  }
  const build = layers.length + Number(!!said.armour) + Number(!!said.screen) + Number(!!standards[0]?.insulation);
  const figure = numbers.some(({ value }) => isStandardArea(value) || IMPERIAL_SIZES.includes(value));
  const more = [
    area || (figure && said.metal && (voltages.length || said.screen)),
    said.metal,
    hints.has("cores named"),
    voltages.length,
  ].filter(Boolean).length;
  // "160 mm PE" is a duct.
  if (build === 1 && more === 1 && area && /^P(?:E|VC)$/.test(layers[0]?.material ?? "")) return false;
  return build > 0 ? build + more > 1 : more > 2;
}
