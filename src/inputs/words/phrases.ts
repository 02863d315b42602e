/** Words that say more than their label's value. Each function is a spec's `implies`. */
import type { Insulation } from "../../standards/iec60287-1-1/dielectric";
import type { Meaning } from "../spec";

const bare = (text: string): string => text.toLowerCase().replace(/[^a-z\d]/g, "");

/** The formation alone: the phrase is kept so that a spacing beside it can be questioned. */
export function formationPhrase(text: string): Meaning | undefined {
  const key = bare(text);
  if (/^triplex(ed)?$/.test(key)) return { value: "trefoil" };
  const rest = key.replace(/touch(ing)?|close|tight/, "");
  if (rest === key) return undefined;
  const value = /^(in)?(trefoil|triangular)(formation)?$/.test(rest)
    ? "trefoil"
    : /^(laid|three)?(flat|horizontal)(formation)?$/.test(rest)
      ? "flat"
      : undefined;
  return value ? { value } : undefined;
}

/**
 * Grades of insulation, with the conductor's continuous limit (°C); recalled from NEC Table 310.4 and AS/NZS 3008.
 * A grade with a lower limit when wet has that one, and V-90 is rated at 75 °C as V-75 is.
 */
const GRADES: readonly (readonly [RegExp, Insulation, number])[] = [
  [/^(tw|uf)$/, "PVC", 60],
  [/^(thw|thwn|thhw|thhnthwn|v75|v90|v90ht)$/, "PVC", 75],
  [/^(thhn|thw2|thwn2|thhnthwn2)$/, "PVC", 90],
  [/^(xhhw|rhw|use)$/, "XLPE", 75],
  [/^(xhhw2|xhh|rhh|rhw2|use2|rhhrhw2(use2)?|rw90|rwu90|x90(uv)?|xhf90)$/, "XLPE", 90],
  [/^xhf110$/, "XLPE", 110],
  [/^(rep90|rhf90)$/, "EPR", 90],
  [/^(rhf110|re110)$/, "EPR", 110],
];

/** A grade such as XHHW-2, or a material with its limit, such as "PVC 70 °C". */
export function insulationPhrase(text: string): Meaning | undefined {
  const key = bare(text);
  const grade = GRADES.find(([pattern]) => pattern.test(key));
  if (grade) return { value: grade[1], also: { "max temperature": grade[2] }, recalled: true };
  const material = /xlpe|epr|pvc/.exec(key)?.[0];
  const limit = material && /^(60|70|75|80|85|90|105)(deg)?c?$/.exec(key.replace(material, ""))?.[1];
  return limit ? { value: material.toUpperCase(), also: { "max temperature": Number(limit) } } : undefined;
}

/** "2R", "2 runs", "3 sets", "2 x", "2/ph". */
export function runsPhrase(text: string): Meaning | undefined {
  const count = /^([1-9]|[12]\d|30) ?(rx?|runs?|sets?|[x×]|cables?|(\/|per) ?ph(ase)?|(in )?parallel)$/i.exec(
    text,
  )?.[1];
  return count ? { value: Number(count) } : undefined;
}

/** "0.85 lagging": the current is the same either way. */
export function powerFactorPhrase(text: string): Meaning | undefined {
  const digits = /^(0?[.,]\d+|1) ?\(?(lag(ging)?|lead(ing)?|ind|cap)\.?\)?$/i.exec(text)?.[1];
  const value = Number(digits?.replace(",", "."));
  return value >= 0.05 ? { value } : undefined;
}

/** A voltage with its kind of supply: "1500 V DC", "230 V 1ph", "400V, 3 phase, 50 Hz". */
export function voltagePhrase(text: string): Meaning | undefined {
  if (/^-|\d[\s-]+\d/.test(text)) return undefined;
  const [, digits, kilo, dc, phases, hertz] =
    /^(\d+(?:\.\d+)?)(k?)v(?:(dc)|(?:ac)?(?:([13])(?:ph(?:ase)?|p|~|ø|φ))?(?:([56]0)hz)?)$/.exec(
      text.toLowerCase().replace(/[\s-]|([a-z])[.,]/g, "$1"),
    ) ?? [];
  const value = Number(digits) / (kilo ? 1 : 1000);
  if (!(dc ?? phases ?? hertz) || !(value >= 0.01 && value <= 1200)) return undefined;
  return { value, also: { system: dc, phases: Number(phases) || undefined, frequency: Number(hertz) || undefined } };
}
