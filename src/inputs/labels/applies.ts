/** Which labels matter to a circuit as it stands, for a form that shows only those. */
import { isPaper } from "../../cable/materials";
import { hasBank, hasDucts, isInAir, isInOpenAir, isOnTray } from "../resolved/kinds";
import type { CircuitInput, Label } from ".";
import { AIR_LABELS, DUCT_LABELS, GROUND_LABELS } from "./installation";
import { methodIn } from "../words/methods";
import { MULTICORE_LABELS } from "./cable";

type Test = (input: CircuitInput) => boolean;

const isSet = (word: string | undefined): boolean => word !== undefined && word !== "none";
const always: Test = () => true;
const ac: Test = (i) => i.system !== "dc";
const multicore: Test = (i) => (i.cores ?? 1) > 1;
const several: Test = (i) => (i.circuits ?? 1) * (i["cables per phase"] ?? 1) > 1;
const pipe: Test = (i) => multicore(i) && i.construction === "pipe";
const inAir: Test = (i) => isInAir(i.installation);
const tunnel: Test = (i) => i.installation === "tunnel";
const inGround: Test = (i) => !inAir(i) && !tunnel(i);
const open: Test = (i) => isInOpenAir(i.installation);
const trayed: Test = (i) => isOnTray(i.installation) && i.installation !== "bunched";
const ducted: Test = (i) => hasDucts(i.installation);
const banked: Test = (i) => hasBank(i.installation);
const flat: Test = (i) => !multicore(i) && i.formation?.startsWith("flat") === true;
const sheathed: Test = (i) => isSet(i.sheath);
const screened: Test = (i) => Boolean(i["screen wires"] || i["screen area"] || i["screen thickness"]);
const roundWires: Test = (i) => /^(steel|aluminium|copper|stainless) wire$/.test(i.armour ?? "");
const tapes: Test = (i) => isSet(i.armour) && !roundWires(i);
const bondable: Test = (i) => !multicore(i) && ac(i) && (sheathed(i) || screened(i) || isSet(i.armour));
const bonded =
  (bonding: string): Test =>
  (i) =>
    bondable(i) && i.bonding === bonding;
const type =
  (pattern: RegExp): Test =>
  (i) =>
    pattern.test(i["conductor type"] ?? "");
const all = (test: Test, labels: string[]): Record<string, Test> => Object.fromEntries(labels.map((l) => [l, test]));

const APPLIES: Readonly<Record<string, Test | undefined>> = {
  ...all(multicore, Object.keys(MULTICORE_LABELS)),
  ...all(inGround, Object.keys(GROUND_LABELS)),
  ...all(ducted, Object.keys(DUCT_LABELS)),
  ...all(inAir, Object.keys(AIR_LABELS)),
  ...all(inGround, ["thermal method", "soil regions", "surface transfer"]),
  ...all(always, ["cores", "ambient"]),
  ...all((i) => !inAir(i), ["depth", "soil resistivity"]),
  ...all(inGround, ["heat sources", "load factor"]),
  ...all(tunnel, [
    "tunnel diameter",
    "tunnel width",
    "tunnel height",
    "tunnel length",
    "air speed",
    "inlet temperature",
  ]),
  ...all(ac, ["frequency", "voltage to earth", "ks", "kp", "permittivity", "tan delta", "Wd", "lambda1", "lambda2"]),
  ...all(pipe, ["pipe inner diameter", "pipe outer diameter", "pipe filling"]),
  ...all(sheathed, ["sheath thickness", "crest diameter", "trough diameter"]),
  ...all(
    (i) => i.screen !== "none",
    ["screen wires", "screen wire diameter", "screen lay", "screen area", "screen thickness"],
  ),
  ...all(roundWires, ["armour wires", "armour wire diameter", "armour lay"]),
  ...all(banked, ["bank width", "bank height", "bank resistivity", "bank depth"]),
  ...all(bonded("cross bonded"), ["minor section p", "minor section q"]),
  ...all(bonded("both ends"), ["section lengths", "section spacings", "spacing allowance"]),
  ...all(flat, ["second spacing"]),
  "reduced core area": (i) => i.cores === 3.5,
  "duct capacity": ducted,
  "conductor minor diameter": type(/oval/),
  "conductor inner diameter": type(/hollow|Milliken/),
  segments: type(/Milliken/),
  "peripheral fraction": type(/peripheral/),
  "common sheath": (i) => multicore(i) && i.construction === "screened" && sheathed(i),
  "pipe configuration": (i) => pipe(i) || (ducted(i) && i.duct === "steel" && !multicore(i)),
  "armour thickness": tapes,
  "armour tape lay": (i) => tapes(i) && !/steel/.test(i.armour ?? ""),
  formation: (i) => !multicore(i),
  spacing: (i) => !multicore(i) && i.formation !== "single" && !(ducted(i) && (i["cables per duct"] ?? 1) > 1),
  bonding: bondable,
  transposed: (i) => flat(i) && bondable(i),
  "circuit spacing": (i) => several(i) && i.installation !== "bunched",
  tiers: (i) => !isOnTray(i.installation),
  "tier spacing": (i) => ((trayed(i) ? i.trays : i.tiers) ?? 1) > 1,
  trays: trayed,
  "phase order": (i) => flat(i) && bondable(i) && (several(i) || (i.tiers ?? 1) > 1) && !isOnTray(i.installation),
  "eddy method": (i) => (flat(i) || i.formation === "two") && bondable(i),
  "dry resistivity": (i) => inGround(i) && i.drying === "partial",
  "critical temperature": (i) => inGround(i) && isSet(i.drying),
  "solar radiation": open,
  absorption: (i) => open(i) && Boolean(i["solar radiation"]),
  "trough perimeter": (i) => i.installation === "trough",
};

export function applies(label: Label, input: CircuitInput): boolean {
  return APPLIES[label]?.(input) ?? true;
}

const REQUIRED: Readonly<Record<string, Test | undefined>> = {
  ...all(always, ["voltage", "conductor", "area", "insulation", "installation", "bonding", "ambient"]),
  ...all(always, ["soil resistivity", "dry resistivity", "critical temperature", "trough perimeter"]),
  ...all(always, ["bank width", "bank height", "bank resistivity"]),
  ...all(always, ["sheath thickness", "armour wire diameter", "armour thickness", "pipe inner diameter"]),
  ...all(always, ["pipe outer diameter", "conductor minor diameter", "peripheral fraction"]),
  ...all(always, ["tunnel length", "air speed", "inlet temperature"]),
  ...all((i) => !methodIn(i), ["duct", "duct outer diameter", "duct inner diameter"]),
  formation: (i) => !methodIn(i) && !isOnTray(i.installation) && !(ducted(i) && i["cables per duct"] === 3),
  depth: (i) => i.cover === undefined,
  "insulation thickness": (i) => i["diameter over insulation"] === undefined,
  "max temperature": (i) => i.insulation !== undefined && (isPaper(i.insulation) || i.insulation === "butyl rubber"),
  "conductor inner diameter": type(/hollow/),
};

/** Whether a label applies and has no default. */
export function isRequired(label: Label, input: CircuitInput): boolean {
  return applies(label, input) && (REQUIRED[label]?.(input) ?? false);
}
