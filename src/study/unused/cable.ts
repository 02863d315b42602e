/** When the labels of a cable's parts count. */
import type { Circuit } from "../../cross-section/circuit/build";
import type { Layer } from "../../cable/types";
import { LAYERS, type LayerName } from "../../inputs/labels/layers";
import { type Rule, rule } from "./rule";

const conductorType = ({ input }: Circuit): string => input["conductor type"] ?? "stranded";
const unless = (pattern: RegExp) => (circuit: Circuit) =>
  !pattern.test(conductorType(circuit)) && `conductor type is ${conductorType(circuit)}`;

const layerRule = (name: LayerName): Rule =>
  rule(
    [`${name} thickness`, `diameter over ${name}`, `${name} resistivity`],
    ({ cable }) => !cable.parts.some((part) => part.name === name) && `the cable has no ${name}`,
  );

/** A known T1, T2 or T3 stands for the layers of its zone. */
const resistivityRule = (name: LayerName): Rule =>
  rule([`${name} resistivity`], ({ cable, known }, asked) => {
    const layer = cable.parts.find((part): part is Layer => part.name === name);
    const zone = layer?.zone.slice(0, 2) as "T1" | "T2" | "T3";
    return !asked.includes("transient") && known[zone] !== undefined && `${zone} is given`;
  });

export const CABLE_RULES: readonly Rule[] = [
  rule(["conductor minor diameter"], unless(/oval/)),
  rule(["segments"], unless(/Milliken/)),
  rule(
    ["segments"],
    (one) =>
      (one.cable.conductor.metal === "copper" || one.edition.laterCoefficients) &&
      !/peripheral/.test(conductorType(one)) &&
      "ks and kp of this conductor do not follow it",
  ),
  rule(["peripheral fraction"], unless(/peripheral/)),
  rule(
    [
      "construction",
      "common sheath",
      "common screen",
      "loaded cores",
      "core lay",
      "laid-up diameter",
      "filler resistivity",
    ],
    ({ cable }) => !cable.cores && "the cable has one core",
  ),
  rule(["reduced core area"], ({ input }) => input.cores !== 3.5 && "cores is not 3.5"),
  rule(
    ["common sheath", "common screen"],
    ({ cable }) => cable.construction !== "screened" && `construction is ${cable.construction}`,
  ),
  rule(["filler resistivity"], ({ cable: { conductor, thermal } }) => {
    if (thermal.shared) return (conductor.sector || !thermal.shared.belted) && "T1 of these cores has no term for it";
    return !thermal.filler && "the cores lie loose in their pipe";
  }),
  rule(
    ["armour lay"],
    ({ cable, omega, known }) =>
      (omega === 0 || (cable.cores !== undefined && known.lambda2 !== undefined)) && "no armour loss is computed",
  ),
  rule(
    ["pipe inner diameter", "pipe outer diameter", "pipe filling"],
    ({ cable }) => !cable.pipe && "the cable is not pipe-type",
  ),
  rule(
    ["screen wires", "screen wire diameter", "screen lay", "screen area", "screen thickness"],
    ({ cable }) => !cable.screen && "the cable has no screen",
  ),
  rule(["screen wire diameter", "screen lay"], ({ cable }) => cable.screen?.form === "tube" && "the screen is a tape"),
  rule(
    ["sheath thickness", "crest diameter", "trough diameter"],
    ({ cable }) => !cable.sheath && "the cable has no metal sheath",
  ),
  rule(
    ["armour wires", "armour wire diameter", "armour lay", "armour thickness", "armour tape lay"],
    ({ cable }) => !cable.armour && "the cable has no armour",
  ),
  rule(
    ["armour wires", "armour wire diameter"],
    ({ cable, input }) => cable.armour?.wires === undefined && `armour is ${input.armour}`,
  ),
  rule(["armour lay"], ({ cable, input }) => cable.armour?.form === "tube" && `armour is ${input.armour}`),
  rule(["armour thickness"], ({ cable, input }) => cable.armour?.wires !== undefined && `armour is ${input.armour}`),
  rule(
    ["armour tape lay"],
    ({ cable: { armour }, input }) =>
      (armour?.form !== "tube" || armour.metal === "steel") && `armour is ${input.armour}`,
  ),
  ...(Object.keys(LAYERS) as LayerName[]).flatMap((name) => [layerRule(name), resistivityRule(name)]),
];
