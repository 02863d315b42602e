import { number, type NumberSpec } from "../spec";

/** The layers that are not metal, outward, each with what its resistivity is unless given. */
export const LAYERS = {
  "conductor tape": "6, as a fibrous tape",
  "conductor screen": "as the insulation; 2.5 under TB 880",
  insulation: "by material",
  "insulation screen": "as the insulation; 2.5 under TB 880",
  "screen bedding": "6, as a fibrous tape",
  separator: "6, as a fibrous tape",
  "core jacket": "by material, else 6",
  belt: "as the insulation",
  bedding: "by material, else 6",
  oversheath: "by material, else 6",
  skin: "as the oversheath",
} as const;

export type LayerName = keyof typeof LAYERS;

const OTHER_NAMES: Partial<Record<LayerName, string[]>> = {
  "conductor screen": ["conductor shield", "inner semicon"],
  "insulation screen": ["insulation shield", "outer semicon", "core screen"],
  bedding: ["armour bedding", "inner sheath"],
  oversheath: ["outer sheath", "jacket", "serving"],
};

type LabelOf<Name extends LayerName> = `${Name} thickness` | `diameter over ${Name}` | `${Name} resistivity`;

/** The three labels of a layer. */
export function layerLabels<Name extends LayerName>(name: Name): Record<LabelOf<Name>, NumberSpec> {
  const others = OTHER_NAMES[name] ?? [];
  const spelt = (pattern: string, names: string[]): string[] => names.map((one) => pattern.replace("#", one));
  const all = [name, ...others];
  return {
    [`${name} thickness`]: number("mm", name === "insulation" ? [0.2, 60] : [0.01, 30], `Thickness of the ${name}.`, {
      aliases: spelt("# thickness", others),
      ...(name === "insulation" ? {} : { zero: true }),
    }),
    [`diameter over ${name}`]: number("mm", [1, 500], `Diameter over the ${name}, in place of its thickness.`, {
      aliases: [...spelt("diameter over #", others), ...spelt("dia over #", all)],
    }),
    [`${name} resistivity`]: number("K·m/W", [1, 40], `Thermal resistivity of the ${name}.`, {
      aliases: [...spelt("# resistivity", others), ...spelt("# thermal resistivity", all)],
      otherwise: LAYERS[name],
    }),
  } as Record<LabelOf<Name>, NumberSpec>;
}
