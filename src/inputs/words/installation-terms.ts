/** Installations put together from terms in any order: "Underground - in HDPE pipe", "im Rohr in Erde". */
import { defineNote, refuse } from "../../findings";
import type { Meaning } from "../spec";
import { ductPhrase } from "./duct-names";
import { wordsOf } from "./line-words";

/** The words of other languages are recalled. "nothing" says nothing of the place, and "and" parts two places. */
const TERMS = {
  ground: `underground|under ground|below ground|below grade|ug|buried|burial|ground|soil|in earth|erde|erdreich|erdboden|
    erdverlegt|erdverlegung|unterirdisch|земле|земля|грунте|подземная|подземный|enterrado|enterrada|enterrados|subterráneo|
    subterránea|soterrado|enterré|enterrée|enterrés|souterrain|souterraine|interrato|埋地|地下|地埋|土壤`,
  directly: "direct|directly|direkt|directamente|directo|directement|direttamente",
  direct: `pleine terre|直埋|sand bed|sand bedding|
    sandbett|lit de sable|cama de arena`,
  trench: "trench|trenches|graben|kabelgraben|траншея|траншее|zanja|tranchée",
  pipe: `pipe|pipes|duct|ducts|ducted|ducting|conduit|conduits|sleeve|sleeves|rohr|rohre|rohren|schutzrohr|kabelschutzrohr|
    leerrohr|труба|трубе|трубы|трубах|tubo|tubos|tubería|ducto|ductos|entubado|entubada|fourreau|fourreaux|tube|tubes|
    穿管|管|保护管`,
  crossing: "road crossing|road crossings|under road|под дорогой",
  bank: `duct bank|ductbank|duct banks|concrete encased|encased in concrete|concrete surround|rohrblock|hormigonado|
    hormigonada|banco de ductos|排管`,
  concrete: "concrete|rcc|precast|beton|hormigón|concreto",
  trough: "trough|troughs|caniveau|кабельном канале|кабельный канал|电缆沟",
  air: `air|free air|open air|above ground|aboveground|above grade|ag|exposed|luft|воздухе|открыто|aire|air libre|aire libre|
    apparent|明敷|空气`,
  wall: "on wall|on the wall|on walls|wall mounted|surface mounted|auf putz|aufputz|по стене|по стенам|sobre pared|沿墙",
  tray: `tray|trays|perforated tray|kabelrinne|rinne|лоток|лотке|лотках|лотку|лоткам|bandeja|bandejas|charola|
    chemin de câbles|chemin de câble|桥架`,
  ladder: "ladder|ladders|kabelleiter|kabelpritsche|pritsche|échelle à câbles|梯架",
  trunking: "trunking|коробе|короб|goulotte|线槽",
  PE: "hdpe|mdpe|pe|pehd|pead|dwc|tpc|пнд|пэ",
  PVC: "pvc|upvc|пвх",
  steel: "steel|gi|stahl|стальной|acero|acier|钢",
  and: "and|or|then|und|oder|и|или|y|o|et|ou|及|和|或",
  nothing: `in|inside|through|on|at|a|the|with|of|cable|cables|laid|run|installed|im|auf|der|kabel|verlegt|verlegung|в|на|по|
    кабельном|кабельным|прокладка|en|bajo|sobre|al|de|sous|sur|dans|l|pose|敷设|沿|穿|内|中|电缆`,
};

type Term = keyof typeof TERMS;

const BY_WORDS = new Map(
  Object.entries(TERMS).flatMap(([term, all]) => all.split("|").map((one) => [wordsOf(one).join(" "), term as Term])),
);
const MOST_WORDS = 3;

/** Undefined if any word is not known, as it may be the one that matters. */
function termsOf(text: string): Set<Term> | undefined {
  const words = wordsOf(text.replace(/\b([ua])\/g\b/g, "$1g").replace(/[/+&]/g, " and "));
  const terms = new Set<Term>();
  for (let at = 0; at < words.length;) {
    let count = MOST_WORDS;
    while (count > 0 && !BY_WORDS.has(words.slice(at, at + count).join(" "))) count--;
    const term = BY_WORDS.get(words.slice(at, at + count).join(" "));
    if (term === undefined) return undefined;
    terms.add(term);
    at += count;
  }
  return terms;
}

export const trenchAsBuried = defineNote(
  "trench-as-buried",
  () => '"trench" is rated as buried in soil. For one that is not filled, give "trough".',
  "installation",
);
export const pipeAsDucts = defineNote(
  "pipe-as-ducts",
  () => 'The pipe is taken to be buried. Above ground, give "ducts in air".',
  "installation",
);
const concreteTrench = defineNote(
  "concrete-trench-as-trough",
  () => 'A concrete trench is rated as a covered trough with no filling. For one that is filled, give "backfill".',
  "installation",
);
const oneOfTwoPlaces = defineNote(
  "one-of-two-places",
  ({ place }: { place: string }) =>
    `The installation may be two lengths of a route. Only the length ${place} is rated, as it is usually the hotter.`,
  "installation",
);

export const ENCLOSED: Meaning = { value: "ducts in air", also: { "reference method": "B2" } };

/** A pipe's size, which `ductPhrase` reads. */
const SIZE = /(?<![\p{L}\d.,/])\d{1,3}(?: ?mm\b| ?"| ?inch\b)(?: dia\b)?/u;

const IN_GROUND: Term[] = ["ground", "direct", "trench", "crossing", "bank"];
const IN_AIR: Term[] = ["air", "wall", "tray", "ladder", "trunking"];
const MATERIALS = ["PE", "PVC", "steel"] as const;

type Has = (...terms: Term[]) => boolean;

function inGround(has: Has): Meaning | undefined {
  if (has("bank"))
    return has("and") && has("direct", "ground", "trench", "pipe") ? twoPlaces() : { value: "duct bank" };
  if (has("pipe")) {
    const isTwo = has("direct", "directly") || (has("and") && has("ground", "trench"));
    return { value: "ducts", finding: isTwo ? oneOfTwoPlaces({ place: "in buried ducts" }) : undefined };
  }
  // A road is crossed in ducts or in a bank, and the text does not say which.
  if (has("crossing")) return undefined;
  return { value: "buried", finding: has("ground", "direct", "directly") ? undefined : trenchAsBuried() };
}

function inAir(has: Has): Meaning | undefined {
  const isCarried = has("tray", "ladder");
  if (has("pipe", "trunking")) {
    if (isCarried || (has("and") && has("air", "wall"))) {
      // The pipe may be the buried length.
      if (has("pipe")) twoPlaces();
      return { ...ENCLOSED, finding: oneOfTwoPlaces({ place: "in trunking" }) };
    }
    return has("wall", "trunking") ? ENCLOSED : { value: "ducts in air" };
  }
  // A tray on a wall may be upright.
  if (has("wall")) return isCarried ? undefined : { value: "air", also: { mounting: "clipped" } };
  return { value: has("tray") ? "tray" : has("ladder") ? "ladder" : "air" };
}

function twoPlaces(): never {
  return refuse("installation", "is two places, and either may be the hotter. Give each a row of its own");
}

function placeOf(has: Has): Meaning | undefined {
  if (has("trough", "concrete")) {
    const isTrough =
      has("trough", "trench") && !has("pipe", "direct", "directly", "ground", "crossing", "bank", "and", ...IN_AIR);
    return isTrough ? { value: "trough", finding: has("trough") ? undefined : concreteTrench() } : undefined;
  }
  if (has(...IN_GROUND))
    return has(...IN_AIR) ? (has("and", "direct", "directly") ? twoPlaces() : undefined) : inGround(has);
  if (has(...IN_AIR)) return inAir(has);
  return has("pipe") ? { value: "ducts", finding: pipeAsDucts() } : undefined;
}

/** For text in small letters that is no installation's own name. */
export function placeFromTerms(text: string): Meaning | undefined {
  const size = SIZE.exec(text)?.[0];
  const terms = termsOf(text.replace(SIZE, " "));
  if (!terms) return undefined;
  const has: Has = (...some) => some.some((term) => terms.has(term));
  const place = placeOf(has);
  const [material, other] = MATERIALS.filter((one) => has(one));
  if (!place || (material ?? size) === undefined) return place;
  if (other || !has("pipe", "bank")) return undefined;
  // A size with no material may be the cover.
  const duct: Meaning | undefined = size ? material && ductPhrase(`${size} ${material}`) : { value: material };
  if (!duct) return undefined;
  return { ...place, also: { ...place.also, ...duct.also, duct: duct.value }, finding: place.finding ?? duct.finding };
}
