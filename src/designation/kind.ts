import { Memo } from "../numerics/memo";
import * as words from "./names/other-kinds";
import type { Reading } from "./names/reading";
import { scan } from "./names/scan";
import { isStandardArea } from "./names/settle-size";
import { plain } from "./names/text";
import { LONGEST, looksLikeDesignation } from "./read-name";

/** "control cable" covers signal, instrument, data, optical and coaxial cables; "overhead line" covers aerial bundles. */
export type Kind =
  | "power cable"
  | "control cable"
  | "overhead line"
  | "busduct"
  | "transformer"
  | "equipment"
  | "earth conductor"
  | "bare conductor";

/** mm². Control and signal cores are no larger. */
const LARGEST_CONTROL_CORE = 2.5;

/** The conductor's area, mm², or failing that the largest figure that may be one. */
const areaOf = ({ said, numbers }: Reading): number => said.area ?? Math.max(0, ...numbers.map(({ value }) => value));

const isInsulated = ({ coded, layers, said, standards }: Reading): boolean =>
  layers.length > 0 || (coded.code ?? said.armour ?? said.screen ?? standards[0]?.insulation) !== undefined;

function isControl(text: string, reading: Reading): boolean {
  const { said, coded, counts, voltages, hints } = reading;
  if (/\b(?:POWER|PWR)\b/.test(text) || voltages.some(({ u }) => u > 1.2)) return false;
  const area = areaOf(reading);
  // A power cable may carry fibres or pilot cores; a fibre's "50/125" is no area.
  const conductor = (said.metal ?? coded.code) !== undefined || voltages.length > 0 || /XLPE|MM2|SQ/.test(text);
  if (words.OPTICAL.test(text)) return !conductor || area === 0;
  if (words.SIGNAL.test(text)) return area <= LARGEST_CONTROL_CORE || (said.area === undefined && !conductor);
  const cores = hints.has("wires counted") ? 1 : (counts.at(-1) ?? 0);
  // "95x4" may have its area first.
  if (said.area === undefined || (!hints.has("cores named") && isStandardArea(cores) && area % 1 === 0)) return false;
  // Seven cores of 4 mm² feed a star-delta motor.
  return cores >= 6 && area <= (cores >= 10 ? 6 : LARGEST_CONTROL_CORE);
}

/** One conductor, with no other beside it: "4C 95 + 1C 50 earth" is a power cable. */
function isLoneConductor({ counts, seconds, said, voltages }: Reading): boolean {
  const alone = counts.every((count) => count === 1) && seconds.length === 0 && said.runs === undefined;
  return alone && !said.screen && !said.armour && !said.triplex && voltages.every(({ u }) => u <= 1.2);
}

function judge(written: string): Kind | undefined {
  const text = plain(written);
  if (words.RUSSIAN_OVERHEAD.test(written) || words.CONDUCTOR_CODE_WORD.test(text)) return "overhead line";
  const reading = scan(written);
  const cable = looksLikeDesignation(written);
  // An insulated cable may run on an overhead rack, or to an overhead line.
  if (words.AERIAL.test(text) || (words.OVERHEAD.test(text) && !(cable && isInsulated(reading))))
    return "overhead line";
  if (words.EARTH_STRIP.test(text) && reading.layers.length === 0 && !reading.coded.code) return "earth conductor";
  if (isControl(text, reading)) return "control cable";
  if (
    words.EARTH.test(text) &&
    isLoneConductor(reading) &&
    !/[+&]|\bWITH\b|\bAND (?:EARTH|CPC)|\bC\/W\b|\bPH/.test(text)
  )
    return "earth conductor";
  if (words.BARE.test(text) && !isInsulated(reading) && areaOf(reading) > 0 && isLoneConductor(reading))
    return "bare conductor";
  if (cable && (isInsulated(reading) || reading.hints.has("cores named"))) return "power cable";
  // "Transformer feeder" and "cable to busbar" name a cable by its end.
  const itself = !/CABLE|KABEL|FEEDER|INCOMER|TAILS?\b|\b(?:TO|FROM)\b/.test(text);
  if (itself && words.BUSDUCT.test(text) && (!cable || /\d ?A\b|DUCT|WAY|TRUNK|^BD-/.test(text))) return "busduct";
  if (itself && !cable && words.TRANSFORMER.test(text)) return "transformer";
  if (itself && !cable && reading.voltages.length > 0 && words.EQUIPMENT.test(text)) return "equipment";
  return cable ? "power cable" : undefined;
}

const judged = new Memo<{ kind: Kind | undefined }>();

/** What a name in a schedule or a type list is a name of. In doubt it is a power cable, or nothing: never set aside. */
export function kindOfName(text: string): Kind | undefined {
  const name = text.trim();
  if (name.length < 3 || name.length > LONGEST) return undefined;
  // Each row has a tag of its own, which need not be scanned.
  if (/^([a-z]-?|[a-z]{2}-)?\d+$/i.test(name) && !/^(?:RG|RS|OM|OS|LA)/i.test(name)) return undefined;
  return judged.get([name], () => ({ kind: judge(name) })).kind;
}
