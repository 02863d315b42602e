/** A cable from its inputs: its parts in their order, for each construction. */
import { defineWarning, figure, type Finding, refuse, type Warn } from "../findings";
import { Resolved } from "../inputs/resolved/resolved";
import { isPaper } from "../inputs/words/insulations";
import { type Edition, EDITIONS } from "../standards/iec60287-1-1/editions";
import type { Material } from "../standards/iec60853-2/materials";
import type { CableInputs } from "../inputs/labels";
import { missing } from "../inputs/resolved/missing";
import { buildConductor } from "./conductor";
import { loadedCores } from "../inputs/words/core-count";
import { constructionOf, layUp } from "./lay-up";
import { coveringMaterial, FIBROUS, insulationMaterial } from "./materials";
import { buildArmour, buildPipe, buildScreen, buildSheath } from "./metal-parts";
import { oversheathFromOverall, trueDiameter } from "./overall";
import { Stack } from "./stack";
import { thermalResistances } from "./thermal";
import type { Cable, Layer, MetalPart } from "./types";

/** No cable works above this mean stress (kV/mm): more means volts typed as kV. */
const STRESS_LIMIT = 30;

/** The highest voltage (kV) for equipment of 0.6/1 kV. */
const LOW_VOLTAGE = 1.2;

function insulate(stack: Stack, i: CableInputs, { rho, sigma }: Material, edition: Edition): Layer {
  const semiconductor = edition.screenResistivity ?? rho;
  stack.layer(
    "conductor tape",
    i["conductor tape thickness"],
    i["diameter over conductor tape"],
    i["conductor tape resistivity"] ?? FIBROUS.rho,
    FIBROUS.sigma,
  );
  stack.layer(
    "conductor screen",
    i["conductor screen thickness"],
    i["diameter over conductor screen"],
    i["conductor screen resistivity"] ?? semiconductor,
    sigma,
  );
  const layer = stack.layer("insulation", i["insulation thickness"], i["diameter over insulation"], rho, sigma);
  stack.layer(
    "insulation screen",
    i["insulation screen thickness"],
    i["diameter over insulation screen"],
    i["insulation screen resistivity"] ?? semiconductor,
    sigma,
  );
  return layer ?? missing("insulation thickness");
}

function addScreen(stack: Stack, i: CableInputs): MetalPart | undefined {
  stack.layer(
    "screen bedding",
    i["screen bedding thickness"],
    i["diameter over screen bedding"],
    i["screen bedding resistivity"] ?? FIBROUS.rho,
    FIBROUS.sigma,
  );
  return stack.metal(buildScreen(i, stack.diameter, stack.unloaded));
}

function addSheath(stack: Stack, i: CableInputs, kV: number): MetalPart | undefined {
  stack.layer(
    "separator",
    i["separator thickness"],
    i["diameter over separator"],
    i["separator resistivity"] ?? FIBROUS.rho,
    FIBROUS.sigma,
  );
  const sheath = stack.metal(buildSheath(i, stack.diameter));
  addCovering(stack, "core jacket", i["core jacket"], kV, [
    i["core jacket thickness"],
    i["diameter over core jacket"],
    i["core jacket resistivity"],
  ]);
  return sheath;
}

type Sizes = [thickness: number | undefined, over: number | undefined, rho: number | undefined];

function addCovering(
  stack: Stack,
  name: "core jacket" | "bedding" | "oversheath",
  word: CableInputs["oversheath"],
  kV: number,
  [thickness, over, rho]: Sizes,
): Layer | undefined {
  if (word === "none" || (thickness === undefined && over === undefined && word === undefined)) return undefined;
  if (thickness === undefined && over === undefined) missing(`${name} thickness`, `for a ${word} ${name}`);
  const material = coveringMaterial(word, kV);
  // A covering known only by its resistivity is PE if that is PE's: the two differ in specific heat.
  const polyethylene = coveringMaterial("PE", kV);
  const { sigma } = word === undefined && rho === polyethylene.rho ? polyethylene : material;
  return stack.layer(name, thickness, over, rho ?? material.rho, sigma);
}

const oversheathAssumed = defineWarning(
  "oversheath-assumed",
  () => `The oversheath is taken at ${FIBROUS.rho} K·m/W. Give its material or resistivity.`,
  "oversheath",
);

const noOversheath = defineWarning(
  "no-oversheath",
  () => 'No oversheath is given, so the metal is rated as bare. Give oversheath thickness, or oversheath "none".',
  "oversheath thickness",
);

function addOversheath(stack: Stack, i: CableInputs, kV: number, warn: Warn): void {
  const bareMetal = stack.parts[stack.parts.length - 1].metal !== undefined;
  const layer = addCovering(stack, "oversheath", i.oversheath, kV, [
    oversheathFromOverall(i, stack.diameter + stack.unloaded, warn) ?? i["oversheath thickness"],
    i["diameter over oversheath"],
    i["oversheath resistivity"],
  ]);
  if (
    layer &&
    i["oversheath resistivity"] === undefined &&
    (i.oversheath ?? "other") === "other" &&
    i.T3 === undefined
  ) {
    warn(oversheathAssumed());
  }
  if (!layer && bareMetal && i.oversheath !== "none" && i["oversheath thickness"] !== 0 && i.T3 === undefined) {
    warn(noOversheath());
  }
  const under = layer ?? FIBROUS;
  stack.layer("skin", i["skin thickness"], i["diameter over skin"], i["skin resistivity"] ?? under.rho, under.sigma);
}

const noCoreScreen = defineWarning(
  "no-core-screen",
  () => "No metal screen is given for the cores, so none of its loss is counted and the rating may be too high.",
  "screen",
);

const fourCoresAboveLowVoltage = defineWarning(
  "four-cores-above-low-voltage",
  () => "The rating may be too high: four cores are rated as three, which is for low-voltage cables only (1.4.1).",
  "cores",
);

function buildCable(input: CableInputs): Cable {
  const kV = input.voltage ?? missing("voltage");
  const edition = EDITIONS[input.edition ?? "2001"];
  const findings: Finding[] = [];
  const warn: Warn = (finding) => void findings.push(finding);
  const insulation = input.insulation ?? missing("insulation");
  const paper = isPaper(insulation);
  const construction = constructionOf(input, insulation, kV, warn);
  const conductor = buildConductor(input, paper, edition, warn);
  const table = insulationMaterial(insulation, kV);
  const material = { rho: input["insulation resistivity"] ?? table.rho, sigma: table.sigma };
  const single = construction === "single-core";
  const ownScreen = construction !== "belted" && !(construction === "screened" && input["common screen"]);
  const ownSheath = ownScreen && !(construction === "screened" && (input["common sheath"] ?? paper));
  if (conductor.sector && (ownSheath || (ownScreen && !paper))) {
    refuse(
      "conductor type",
      `is sector, which IEC 60287 covers in belted and screened paper cables, not ${construction}`,
    );
  }

  const stack = new Stack(conductor.diameter);
  stack.perCore = !single;
  const insulationLayer = insulate(stack, input, material, edition);
  const thickness = (insulationLayer.outer - insulationLayer.inner) / 2;
  if (kV / Math.sqrt(3) > STRESS_LIMIT * thickness) {
    refuse(
      "voltage",
      `is ${kV} kV, too much for ${figure(thickness)} mm of insulation. For volts, type the unit: ${kV} V`,
    );
  }
  let screen = ownScreen ? addScreen(stack, input) : undefined;
  let sheath = ownSheath ? addSheath(stack, input, kV) : undefined;
  const cores = single ? undefined : layUp(input, conductor, stack.diameter);
  if (cores) {
    if (ownSheath && !screen && !sheath) {
      if (construction === "separate sheaths") missing("sheath", "on each core");
      warn(noCoreScreen());
    } else if (ownScreen && !screen && !ownSheath && !paper) {
      missing("screen thickness", "for screened cores under a common sheath");
    }
    for (const part of [screen, sheath]) if (part) part.R20 *= cores.layUp;
    stack.assemble(cores, input["laid-up diameter"] !== undefined);
  }
  stack.layer(
    "belt",
    input["belt thickness"],
    input["diameter over belt"],
    input["belt resistivity"] ?? material.rho,
    material.sigma,
  );
  if (!ownScreen) screen = addScreen(stack, input);
  if (cores && input["common screen"] && !screen)
    missing("screen area", "for a common screen, or its wires or thickness");
  if (!ownSheath)
    sheath = addSheath(stack, input, kV) ?? (ownScreen ? missing("sheath", "round screened cores") : undefined);
  addCovering(stack, "bedding", input.bedding, kV, [
    input["bedding thickness"],
    input["diameter over bedding"],
    input["bedding resistivity"],
  ]);
  const armour = stack.metal(buildArmour(input, stack.diameter, stack.unloaded));
  const pipe = construction === "pipe" ? stack.metal(buildPipe(input, stack.diameter)) : undefined;
  addOversheath(stack, input, kV, warn);

  const { parts, diameter } = stack;
  const n = loadedCores(input);
  if ((input.cores ?? 1) > 3 && kV > LOW_VOLTAGE) warn(fourCoresAboveLowVoltage());
  const shape = {
    construction,
    n,
    conductor,
    insulation,
    parts,
    insulationLayer,
    screen,
    sheath,
    armour,
    pipe,
    cores,
    diameter,
    trueDiameter: trueDiameter(input, diameter + stack.unloaded, warn),
  };
  return Object.assign(shape, { thermal: thermalResistances(shape, input, edition, warn), findings });
}

const cables = new WeakMap<CableInputs, Cable>();

/** The cable of a circuit. It is built once for all the circuits that have it, so it must not be changed. */
export function cableOf({ cable: input }: Resolved): Cable {
  let cable = cables.get(input);
  if (!cable) cables.set(input, (cable = buildCable(input)));
  return cable;
}
