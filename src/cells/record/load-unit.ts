/** The unit of a record's loads, from a word or a heading. */
import { unitWords } from "./columns";
import { quantityOf } from "./quantity";

/** "pu" is a part of something; "other" is no load of a cable, though it may still give a cycle its shape. */
export type LoadKind = "A" | "kW" | "kVA" | "pu" | "other";

export interface LoadUnit {
  word: string;
  kind: LoadKind;
  size: number;
}

const UNITS: readonly [RegExp, LoadKind][] = [
  [/^(k?)(?:a|amps?|amperes?)$/i, "A"],
  [/^([kmg]?)(?:w|watts?)$/i, "kW"],
  [/^([kmg]?)va$/i, "kVA"],
  [/^()(?:%|percent|pu)$/i, "pu"],
  [/^([kmg]?)(?:wh|vah|varh?|v)$|^()ma$/i, "other"],
];

/** Prefixes in full, and Cyrillic symbols. A lone Cyrillic А is left out: amperes need no unit, and it names a phase too. */
// prettier-ignore
const SPELLINGS: readonly [RegExp, string][] = [
  [/^kilo|^к(?=А$|Вт|ВА$)/i, "k"], [/^mega|^М(?=Вт|ВА$)/i, "M"], [/Втч$/i, "Wh"], [/Вт$/i, "W"], [/ВА$/i, "VA"], [/^kА$/, "kA"],
];

export function loadUnit(word: string): LoadUnit | undefined {
  const short = SPELLINGS.reduce((form, [pattern, usual]) => form.replace(pattern, usual), word);
  for (const [pattern, kind] of UNITS) {
    const match = pattern.exec(short);
    if (!match) continue;
    const size = 1000 ** ["", "k", "m", "g"].indexOf((match[1] ?? "").toLowerCase());
    return { word, kind, size: kind === "pu" ? (/u/i.test(word) ? 1 : 0.01) : kind === "A" ? size : size / 1000 };
  }
  return undefined;
}

/** A, V and W also name phases and feeders, so they give way to any other unit, and only A counts outside brackets. */
export function headingUnit(heading: string): LoadUnit | undefined {
  const units = unitWords(heading).flatMap((word) => loadUnit(word) ?? []);
  const bracketed = units.find(({ word }) => word.length === 1 && new RegExp(`[([]${word}[)\\]]`).test(heading));
  const named = units.find(({ word }) => !/^[avw]$/i.test(word));
  if (named && !(bracketed && units.indexOf(bracketed) < units.indexOf(named))) return named;
  if (bracketed) return bracketed;
  // "Power A" is a phase's power, unless the A stands in a row of units.
  const isPower = quantityOf(heading) === "power";
  const mayBeAmperes = !isPower || heading.endsWith(" | A");
  return units.find(({ word }) =>
    /^a$/i.test(word) ? mayBeAmperes : word === "W" && (isPower || /power|\bP\b|^W$/i.test(heading)),
  );
}
