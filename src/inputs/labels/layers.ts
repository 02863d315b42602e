import { number, type NumberSpec } from "../spec";
import type { Situation } from "../situation";
import type { LabelSpec } from "./label";
import * as unused from "./unused-if";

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

const THICKNESS_HEADINGS: Partial<Record<LayerName, string>> = {
  insulation: "isolierwanddicke|epaisseur isolant|espesor aislamiento|绝缘厚度",
  oversheath: "mantelwanddicke|epaisseur gaine|espesor cubierta|护套厚度",
};

/** The subscript of each layer's symbols. */
// prettier-ignore
export const SUBSCRIPTS: Readonly<Record<LayerName, string>> = {
  "conductor tape": "ct", "conductor screen": "cs", insulation: "i", "insulation screen": "is", "screen bedding": "sb",
  separator: "sep", "core jacket": "cj", belt: "belt", bedding: "bed", oversheath: "j", skin: "skin",
};

type LabelOf<Name extends LayerName> = `${Name} thickness` | `diameter over ${Name}` | `${Name} resistivity`;
type LayerLabels<Name extends LayerName> = Record<LabelOf<Name>, NumberSpec & Pick<LabelSpec, "unusedIf">>;

/** The three labels of a layer. */
export function layerLabels<Name extends LayerName>(name: Name): LayerLabels<Name> {
  const others = OTHER_NAMES[name] ?? [];
  const spelt = (pattern: string, names: string[]): string[] => names.map((one) => pattern.replace("#", one));
  const all = [name, ...others];
  const absent = [
    unused.noLayer(name),
    ...(name === "belt" || name === "core jacket" ? [unused.noCoreLayer(name)] : []),
  ];
  const required = (s: Situation): boolean => s.value("diameter over insulation") === undefined;
  return {
    [`${name} thickness`]: number("mm", name === "insulation" ? [0.2, 60] : [0.01, 30], `Thickness of the ${name}.`, {
      aliases: spelt("# thickness", others),
      ...(name === "insulation" ? { required } : { zero: true }),
      ...(name in THICKNESS_HEADINGS && { headings: [{ phrases: THICKNESS_HEADINGS[name] as string }] }),
      released: true,
      unusedIf: absent,
      symbol: `t_${SUBSCRIPTS[name]}`,
    }),
    [`diameter over ${name}`]: number("mm", [1, 500], `Diameter over the ${name}, in place of its thickness.`, {
      aliases: [...spelt("diameter over #", others), ...spelt("dia over #", all)],
      unusedIf: absent,
      ofOneSize: true,
      released: true,
      symbol: `D_${SUBSCRIPTS[name]}`,
    }),
    [`${name} resistivity`]: number("K·m/W", [1, 40], `Thermal resistivity of the ${name}.`, {
      aliases: [...spelt("# resistivity", others), ...spelt("# thermal resistivity", all)],
      otherwise: LAYERS[name],
      released: true,
      unusedIf: [...absent, unused.zoneGiven(name)],
      symbol: `rho_${SUBSCRIPTS[name]}`,
    }),
  } as unknown as LayerLabels<Name>;
}
