/** T1 to T3 of a cable. Layers inside the first metal make T1, those between metals T2, and the rest T3. */
import { defineWarning, ignoreWarnings, type Warn } from "../findings";
import { isPaper } from "../inputs/words/insulations";
import type { Edition } from "../standards/iec60287-1-1/editions";
import { BUNDLE_DIAMETER, GAP_CONSTANTS } from "../standards/iec60287-2-1/ducts";
import { ring } from "../standards/iec60287-2-1/internal";
import { unconfirmed } from "../standards/iec60287-2-1/unconfirmed";
import type { CableInputs } from "../inputs/labels";
import { missing } from "../inputs/resolved/missing";
import { fillerOf, isOuter } from "./fillers";
import { FIBROUS } from "./materials";
import { sharedT1 } from "./shared-t1";
import type { Cores, MetalPart, PipeGap, Resistances, Shape, Zone } from "./types";

/** The zone of whatever lies just outside `metal`, or outside separately screened cores that have none. */
function zoneAfter({ screen, sheath, armour, pipe }: Shape, metal: MetalPart | "cores" | undefined): Zone {
  if (metal === undefined) return "T1";
  if (metal === screen && sheath) return "T2 inner";
  // Armour in a pipe makes the loss, so what lies outside it carries all of the heat.
  return metal === armour || metal === pipe || !(armour ?? pipe) ? "T3" : "T2 outer";
}

/** Whether the cores' heat leaves through one body of insulation, so that T1 is a geometric factor. */
function sharesInsulation({ construction, insulation, screen, sheath }: Shape): boolean {
  if (construction !== "screened") return construction === "belted";
  return screen?.perCore === false || (isPaper(insulation) && sheath?.perCore === false);
}

function assignZones(shape: Shape): void {
  const layUp = shape.cores?.layUp ?? 1;
  const apart = shape.cores !== undefined && !sharesInsulation(shape);
  let metal: MetalPart | "cores" | undefined;
  for (const part of shape.parts) {
    if (apart && !part.perCore) metal ??= "cores";
    if (part.metal !== undefined) {
      metal = part;
      continue;
    }
    part.zone = isOuter(part) ? "T3" : zoneAfter(shape, metal);
    // T1 is one core's; T2 and T3 are the whole cable's.
    part.weight = (part.zone === "T1" ? shape.n : 1) / (part.perCore ? shape.n * layUp : 1);
  }
}

function usualFiller({ construction, insulation, insulationLayer }: Shape, edition: Edition): number {
  if (construction === "belted") return insulationLayer.rho;
  return isPaper(insulation) ? FIBROUS.rho : edition.fillerResistivity;
}

const ratedWithFillers = defineWarning(
  "rated-with-fillers",
  ({ rhoF, poorer }: { rhoF: number; poorer: boolean }, label) =>
    `${label} is not used: the layer is rated with the fillers, at ${rhoF} K·m/W.${poorer ? " Give filler resistivity." : ""}`,
);

/** Ḡ takes the layers that it covers at the fillers' resistivity `rhoF`, whatever is given for them. */
function nameCovered({ parts }: Shape, input: CableInputs, rhoF: number, warn: Warn): void {
  for (const part of parts) {
    if (part.metal !== undefined || part.weight !== 0 || part.name === "corrugation" || part.rho === rhoF) continue;
    if (input[`${part.name} resistivity`] === undefined) continue;
    const poorer = part.rho > rhoF;
    warn(
      ratedWithFillers({ rhoF, poorer }, { label: `${part.name} resistivity`, severity: poorer ? "warning" : "note" }),
    );
  }
}

function gapOf({ insulation, armour, parts }: Shape, cores: Cores, input: CableInputs): PipeGap {
  const usual = insulation.includes("gas") ? "gas" : isPaper(insulation) ? "oil" : undefined;
  const filling = input["pipe filling"] ?? usual ?? missing("pipe filling", `for ${insulation} in a pipe`);
  const inside = parts[parts.findIndex((part) => part.name === "pipe") - 1];
  return {
    filling,
    constants: GAP_CONSTANTS[filling === "oil" ? "oil-pressure pipe" : "gas-pressure pipe"],
    De: inside.perCore ? BUNDLE_DIAMETER[3] * cores.diameter : inside.outer,
    zone: armour ? "T3" : "T2 outer",
  };
}

function add(total: Resistances, zone: Zone, T: number): void {
  if (zone === "T1") total.T1 += T;
  else if (zone === "T3") total.T3 += T;
  else if (zone === "T2 inner") total.T2Inner += T;
  else total.T2Outer += T;
}

export function thermalResistances(shape: Shape, input: CableInputs, edition: Edition, warn: Warn): Resistances {
  const total: Resistances = {
    T1: 0,
    T2Inner: 0,
    T2Outer: 0,
    T3: 0,
    shared: undefined,
    filler: undefined,
    gap: undefined,
  };
  const { cores, sheath } = shape;
  assignZones(shape);
  const rhoF = input["filler resistivity"] ?? usualFiller(shape, edition);
  if (cores && sharesInsulation(shape)) {
    total.shared = sharedT1(shape, cores, rhoF, input.T1 === undefined ? warn : ignoreWarnings);
    total.T1 += total.shared.T;
  } else if (cores && (!shape.pipe || shape.armour)) {
    const zone = zoneAfter(shape, (sheath?.perCore ? sheath : shape.screen) ?? "cores");
    total.filler = fillerOf(shape, cores, { rho: rhoF, zone }, input.T2 === undefined ? warn : ignoreWarnings);
    nameCovered(shape, input, rhoF, warn);
    add(total, total.filler.zone, total.filler.T);
  }
  if (cores && shape.pipe) {
    total.gap = gapOf(shape, cores, input);
    unconfirmed("pipe", warn);
  }
  if (input["conductor type"] === "oval") unconfirmed("oval", warn);
  for (const part of shape.parts) {
    if (part.metal !== undefined) continue;
    part.T = part.weight * ring(part.rho, part.outer, part.inner);
    add(total, part.zone, part.T);
  }
  return total;
}
