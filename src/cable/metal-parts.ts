/** A cable's screen, sheath, armour and pipe, each laid over the diameter `inner` (mm). */
import { figure, refuse } from "../findings";
import { steelWireRatio, TAPE_LAY } from "../standards/iec60287-1-1/armour";
import { type Metal, METALS } from "../standards/iec60287-1-1/metals";
import { helixFactor } from "../standards/iec60287-2-1/internal";
import { METAL_HEAT } from "../standards/iec60853-2/materials";
import type { CableInputs, Label } from "../inputs/labels";
import { missing } from "../inputs/resolved/missing";
import type { MetalPart } from "./types";

function tube(name: MetalPart["name"], metal: Metal, inner: number, thickness: number): MetalPart {
  const d = inner + thickness;
  const area = Math.PI * d * thickness;
  const { rho20, alpha20 } = METALS[metal];
  return {
    name,
    metal,
    form: "tube",
    inner,
    outer: d + thickness,
    d,
    thickness,
    area,
    wires: undefined,
    lay: undefined,
    R20: rho20 / (area * 1e-6),
    alpha20,
    perCore: false,
    sigma: METAL_HEAT[metal].sigma,
  };
}

/** Makes a tube into wires of total `area`, longer than the cable by their lay. */
function asWires(part: MetalPart, area: number, lay: number | undefined): MetalPart {
  part.R20 *= (part.area / area) * (lay === undefined ? 1 : helixFactor(part.d, lay));
  part.form = "wires";
  part.area = area;
  part.lay = lay;
  return part;
}

const wireArea = (diameter: number): number => (Math.PI / 4) * diameter * diameter;

/** `unloaded` is what unloaded cores add to the diameter. A quarter more is allowed, as sizes are nominal. */
function checkFit(label: Label, wires: number, { d, thickness }: MetalPart, unloaded: number): void {
  const most = (Math.PI * (d + unloaded)) / thickness;
  if (wires > most * 1.25) {
    refuse(label, `gives ${figure(wires)} wires, but about ${Math.floor(most)} of ${thickness} mm fit round the cable`);
  }
}

export function buildScreen(input: CableInputs, inner: number, unloaded: number): MetalPart | undefined {
  const metal = input.screen ?? "copper";
  if (metal === "none") return undefined;
  const [count, diameter, area] = [input["screen wires"], input["screen wire diameter"], input["screen area"]];
  const tape = input["screen thickness"];
  if (tape && (count || area)) {
    refuse("screen thickness", "describes a tape, but wires are given too; give a tape over wires as the sheath");
  }
  if (tape) return tube("screen", metal, inner, tape);
  if (!count && !area) {
    const hinted = input.screen !== undefined || diameter !== undefined;
    if (hinted && count !== 0 && area !== 0 && tape !== 0)
      missing("screen area", "for a screen, or its wires or thickness");
    return undefined;
  }
  if (diameter === undefined) {
    const total = area || missing("screen wire diameter", "with screen wires");
    // With no wire size, the screen takes the room of a tube of its area.
    const thickness = count
      ? Math.sqrt(total / count / wireArea(1))
      : (Math.sqrt(inner * inner + (4 * total) / Math.PI) - inner) / 2;
    const part = asWires(tube("screen", metal, inner, thickness), total, input["screen lay"]);
    part.wires = count || undefined;
    return part;
  }
  const wires = count || (area as number) / wireArea(diameter);
  if (area && Math.abs((wires * wireArea(diameter)) / area - 1) > 0.15) {
    refuse("screen area", `is ${area} mm², but the screen wires make ${figure(wires * wireArea(diameter))} mm²`);
  }
  const part = asWires(tube("screen", metal, inner, diameter), wires * wireArea(diameter), input["screen lay"]);
  part.wires = wires;
  checkFit(count ? "screen wires" : "screen area", wires, part, unloaded);
  return part;
}

/** A corrugated sheath is a tube at its mean diameter (2.3.1's note), whose outer diameter is the crests'. */
export function buildSheath(input: CableInputs, inner: number): MetalPart | undefined {
  const thickness = input["sheath thickness"];
  if (input.sheath === "none" || thickness === 0 || (input.sheath === undefined && thickness === undefined))
    return undefined;
  const metal = input.sheath ?? missing("sheath", "with a sheath thickness");
  const ts = thickness ?? missing("sheath thickness", "for a metal sheath");
  if (input["crest diameter"] === undefined && input["trough diameter"] === undefined)
    return tube("sheath", metal, inner, ts);
  const crest = input["crest diameter"] ?? missing("crest diameter", "for a corrugated sheath");
  const trough = input["trough diameter"] ?? missing("trough diameter", "for a corrugated sheath");
  if (trough < 0.98 * inner || trough > 1.25 * inner) {
    refuse("trough diameter", `is ${trough} mm, but the layers under the sheath are ${figure(inner)} mm across`);
  }
  if (crest < trough + 2 * ts || crest > 1.6 * trough) {
    refuse(
      "crest diameter",
      `is ${crest} mm; wanted ${figure(trough + 2 * ts)} to ${figure(1.6 * trough)} mm for these troughs`,
    );
  }
  const part = tube("sheath", metal, (crest + trough) / 2 - ts, ts);
  part.outer = crest;
  return part;
}

function armourMetal(kind: string): Metal {
  const first = kind.slice(0, kind.indexOf(" "));
  return first === "flat" ? "steel" : first === "stainless" ? "stainless steel" : (first as Metal);
}

export function buildArmour(input: CableInputs, inner: number, unloaded: number): MetalPart | undefined {
  const kind = input.armour;
  if (kind === undefined && (input["armour wire diameter"] ?? input["armour wires"] ?? input["armour thickness"])) {
    missing("armour", "with the armour's dimensions");
  }
  if (kind === undefined || kind === "none") return undefined;
  const metal = armourMetal(kind);
  if (kind.endsWith("tape")) {
    const part = tube("armour", metal, inner, input["armour thickness"] ?? missing("armour thickness", "for tapes"));
    if (metal !== "steel") part.R20 *= TAPE_LAY[input["armour tape lay"] ?? "longitudinal"];
    return part;
  }
  const label = kind === "flat steel wire" ? "armour thickness" : "armour wire diameter";
  const part = tube("armour", metal, inner, input[label] ?? missing(label, `for ${kind} armour`));
  const lay = input["armour lay"];
  if (kind !== "flat steel wire") {
    const room = (Math.PI * part.d) / part.thickness / (lay === undefined ? 1 : helixFactor(part.d, lay));
    part.wires = input["armour wires"] ?? Math.max(Math.floor(room), 1);
    checkFit("armour wires", part.wires, part, unloaded);
  }
  asWires(part, part.wires === undefined ? part.area : part.wires * wireArea(part.thickness), lay);
  if (metal === "steel") part.R20 *= steelWireRatio(part.thickness);
  return part;
}

export function buildPipe(input: CableInputs, inner: number): MetalPart {
  const bore = input["pipe inner diameter"] ?? missing("pipe inner diameter", "for a pipe-type cable");
  const outer = input["pipe outer diameter"] ?? missing("pipe outer diameter", "for a pipe-type cable");
  if (bore < inner) refuse("pipe inner diameter", `is ${bore} mm, but the cores need ${figure(inner)} mm`);
  if (outer <= bore) refuse("pipe outer diameter", `is ${outer} mm; wanted more than the inner diameter, ${bore} mm`);
  return tube("pipe", "steel", bore, (outer - bore) / 2);
}
