/** Installations as schedules write them: "on perforated tray, touching", "Method E", "trunking". */
import { defineNote, defineWarning, refuse } from "../../findings";
import type { Meaning } from "../spec";
import { ENCLOSED, pipeAsDucts, placeFromTerms, trenchAsBuried } from "./installation-terms";
import { INSTALLATION_WORDS } from "./installation-words";
import { type Method, methodOf, METHODS } from "./methods";

const bare = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, "");

const WORDS = new Map(
  Object.entries(INSTALLATION_WORDS).flatMap(([word, others]) => [word, ...others].map((one) => [bare(one), word])),
);

export const conduitAsDucts = defineNote(
  "conduit-as-ducts",
  () => '"conduit" is rated as buried ducts. Above ground, give "ducts in air".',
  "installation",
);

export const saysConduit = (text: string | undefined): boolean => text !== undefined && /^conduits?$/.test(core(text));

const NAMED = String.raw`(?:(?:ref(?:erence)?\.?|installation|install\.?|method|meth\.?|iec|verlegeart)[\s:]*)`;
const CODE = String.raw`([abd][12]?|[cefg])(?![\p{L}\d/])`;

/** A method's code: after its name, alone or in front of a description, or in brackets or at the end behind one. */
const METHOD = new RegExp(String.raw`\b${NAMED}+${CODE}|^${CODE}(?=\s*(?:$|[-–:,(]))|(?:\(|[-–,]\s+)${CODE}\)?$`, "u");
const HOW = /\b(touching|spaced|trefoil|flat|vertical|horizontal)(?:ly)?\b/g;
const FILLER =
  /\b(on|onto|in|to|at|under|an?|the|of|or|and|cables?|laid|run|installed|fixed|mounted|formation|system|(single|one)[ -]layer)\b/g;
const MATERIAL =
  /^(galvani[sz]ed|gi|hdg|steel|metal|alumini?um|grp|frp|pvc|plastic|open|overhead|(free)?air)+|(free)?air$/g;

/** The words that name the place itself, run together. */
const core = (text: string): string => bare(text.toLowerCase().replace(HOW, " ").replace(FILLER, " "));

const PLACES: readonly (readonly [RegExp, Meaning])[] = [
  [/^(clipped(direct(ly)?)?(wall|surface)?|wall|surface)$/, { value: "air", also: { mounting: "clipped" } }],
  [/^(clipped(direct)?)?ceiling$/, { value: "air", also: { mounting: "ceiling" } }],
  [/^((surface|wall)conduits?|conduits?(surface|wall))$/, ENCLOSED],
  [/^conduits?$/, { value: "ducts" }],
  [/^trench(es)?$/, { value: "buried", finding: trenchAsBuried() }],
  [/^(bunched|bundled)(trays?|ladders?)$|^(trays?|ladders?)(bunched|bundled)$/, { value: "bunched" }],
];

/** These may be named with what they are made of. */
const SUPPORTS: readonly (readonly [RegExp, Meaning])[] = [
  [/^((un|non)perforated|solid(bottom)?|plain)trays?$|^trays?((un|non)perforated|solid)$/, { value: "solid tray" }],
  [/^(ladders?(type)?(trays?|racks?)?|racks?|cleat(s|ed)?|brackets|hangers)$/, { value: "ladder" }],
  [/^(perf(orated)?|ventilated|slotted)?trays?(perforated)?$/, { value: "tray" }],
  [/^(wire)?(mesh|basket)(trays?)?$|^trays?ladders?$/, { value: "tray" }],
  [/^(surface|wall)?(trunking|wireway)(wall)?$/, ENCLOSED],
];

function placeOf(text: string): Meaning | undefined {
  const key = core(text);
  const support = key.replace(MATERIAL, "");
  if (/^(covered|enclosed)(trays?|ladders?)$|^(trays?|ladders?)(covered|with(covers?|lid))$/.test(support))
    refuse("installation", 'is a covered tray, but the published factors are for open ones. Give "trunking"');
  const found =
    PLACES.find(([pattern]) => pattern.test(key))?.[1] ?? SUPPORTS.find(([pattern]) => pattern.test(support))?.[1];
  const value = WORDS.get(bare(text.replace(HOW, " "))) ?? WORDS.get(key);
  return found ?? (value === undefined ? undefined : { value });
}

/** What "touching", "trefoil" and the like say; undefined if they contradict each other. */
function manner(words: string[]): Meaning["also"] {
  const has = (word: string): boolean => words.some((one) => one.startsWith(word));
  if ((has("touching") && has("spaced")) || (has("trefoil") && has("flat"))) return undefined;
  const spaced = has("spaced") ? `${has("trefoil") ? 2 : 1} D clear` : undefined;
  return {
    formation: has("trefoil") ? "trefoil" : has("flat") ? "flat" : undefined,
    spacing: has("flat") ? spaced : undefined,
    "circuit spacing": has("touching") ? 0 : spaced,
  };
}

const IN_GROUND = ["buried", "backfill", "ducts", "duct bank"];
const IN_AIR = ["air", "ducts in air", "tray", "solid tray", "ladder", "bunched"];

/** Words that leave the place open, each with the installations that may settle it. */
const GENERAL: readonly (readonly [RegExp, readonly string[]])[] = [
  [/^(trench(es)?|underground|ug|belowground|ground|buried)$/, IN_GROUND],
  [/^((free|open)?air|aboveground|ag|indoors?|outdoors?|exposed)$/, IN_AIR],
  [/^(ducts?|conduits?)$/, ["ducts", "duct bank"]],
  [/^trays?$/, ["tray", "solid tray", "ladder"]],
];

/** "Trench - Direct burial", "Underground (duct)": the more exact part. Two exact parts may be two lengths of a route. */
function moreExactPart(text: string): Meaning | undefined {
  const parts = text.split(/\s[-–—]\s|[–—/,;:()]/).filter((part) => bare(part) !== "");
  if (parts.length !== 2) return undefined;
  for (const [general, exact] of [parts, parts.toReversed()]) {
    const kinds = GENERAL.find(([pattern]) => pattern.test(core(general)))?.[1];
    // A stroke may mean "or": "Buried / duct".
    if (!kinds || (text.includes("/") && core(general) !== "trench")) continue;
    const word = WORDS.get(bare(exact));
    const meaning = phraseOf(exact, false) ?? (word === undefined ? undefined : { value: word });
    if (kinds === IN_AIR && meaning?.value === "ducts") return { value: "ducts in air" };
    const isExact = !GENERAL[0][0].test(core(exact)) || core(general) === "trench";
    if (meaning && isExact && kinds.includes(meaning.value as string)) return meaning;
  }
  return undefined;
}

/** A method settles whether a pipe is buried. */
function besideMethod(place: Meaning | undefined, method: Method | undefined): Meaning | undefined {
  if (!method || !place?.finding || !pipeAsDucts.is(place.finding)) return place;
  const [value] = METHODS[method];
  return value.startsWith("ducts") ? { value, also: place.also } : undefined;
}

function phraseOf(text: string, byTerms: boolean): Meaning | undefined {
  const lower = text.toLowerCase();
  // Run together, "Buried / duct" spells a word, but its stroke may part two places.
  if (WORDS.has(bare(lower)) && !saysConduit(lower))
    return byTerms && /\p{L}{2} ?[/+&] ?\p{L}/u.test(lower) ? placeFromTerms(lower) : undefined;
  const code = METHOD.exec(lower)?.slice(1).find(Boolean);
  const method = code === undefined ? undefined : methodOf(code);
  const rest = lower.replace(METHOD, " ");
  const words = rest.match(HOW) ?? [];
  const also = manner([...words]);
  // A method settles whether a conduit is buried.
  const named = method && (core(rest) === "" || saysConduit(rest)) ? { value: METHODS[method][0] } : placeOf(rest);
  const part = named ? undefined : moreExactPart(lower);
  if (part) return part;
  const place = named ?? (byTerms ? besideMethod(placeFromTerms(rest.replace(HOW, " ")), method) : undefined);
  if (!place || !also) return undefined;
  const upright = words.some((word) => word.startsWith("vertical"));
  // Elsewhere "vertical" may be a riser or a stack, which cool differently.
  if (upright && place.value !== "tray" && place.value !== "ladder") return undefined;
  const implied = { ...also, ...(upright && { mounting: "vertical" }), ...place.also };
  return { ...place, also: method ? { ...implied, "reference method": method } : implied };
}

const ON_THE_GROUND =
  /^\W*((cables?|laid|run|installed)\s+)*(on(\s+the)?\s+(ground|soil)|auf(\s+der)?\s+erde|(по|на)\s+земле)\W*$/i;

const surfaceAsBuried = defineWarning(
  "surface-as-buried",
  () =>
    'A cable "on the ground" is rated as buried in it. If it lies on the surface, give "air", and the sun if it is exposed.',
  "installation",
);

/** The `implies` of `installation`. A plain word gives nothing, and is read as usual. */
export function installationPhrase(text: string): Meaning | undefined {
  const meaning = phraseOf(text, true);
  return meaning && ON_THE_GROUND.test(text) ? { ...meaning, finding: surfaceAsBuried() } : meaning;
}

/** The same under the wide reading, which no saved Status rests on. */
export function wideInstallationPhrase(text: string): Meaning | undefined {
  const meaning = installationPhrase(text);
  return meaning && saysConduit(text) ? { ...meaning, finding: conduitAsDucts() } : meaning;
}

/** The `implies` of `reference method`, whose column may also hold installations in words. */
export function methodPhrase(text: string): Meaning | undefined {
  const { value = WORDS.get(bare(text)), also = {}, finding } = wideInstallationPhrase(text) ?? {};
  if (value === undefined) return undefined;
  const { "reference method": method, ...rest } = also;
  return { value: method as string | undefined, also: { ...rest, installation: value }, finding };
}
