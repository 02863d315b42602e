import fc from "fast-check";
import { CATALOGUE } from "../../src/study/examples/catalogue";
import { attempt, InputError } from "../../src/findings";
import { circuitOf } from "./engine";

export const SEED = 60287;

const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((k) => min + ((max - min) * k) / 1000);
const pick = (...values) => fc.constantFrom(...values);
const sometimes = (part) => fc.oneof({ arbitrary: fc.constant({}), weight: 3 }, part);

const named = (start) => CATALOGUE.find(({ name }) => name.startsWith(start)).input;
const pipe = named("138 kV");
const paper = named("33 kV 3x185");
const belted = named("11 kV 3x95");
const round = { "conductor type": "stranded", "laid-up diameter": undefined };

/** The catalogue, and the constructions that it lacks. */
export const CABLES = [
  ...CATALOGUE.map(({ input }) => input),
  { ...pipe, insulation: "external gas paper", frequency: 50, "pipe configuration": "cradled" },
  {
    ...pipe,
    insulation: "internal gas paper",
    "bedding thickness": 1,
    armour: "flat steel wire",
    "armour thickness": 1.4,
    "core lay": 2500,
  },
  { ...pipe, screen: undefined, "screen thickness": undefined },
  { ...named("11 kV 3x185"), "screen thickness": undefined },
  { ...pipe, "core jacket thickness": 0.5, "pipe configuration": "triangular" },
  { ...paper, insulation: "oil-filled paper", "max temperature": 85 },
  {
    ...paper,
    insulation: "oil-filled paper",
    "screen thickness": undefined,
    armour: "bronze tape",
    "armour thickness": 0.4,
  },
  { ...paper, "conductor type": "sector", "laid-up diameter": 60 },
  { ...paper, construction: "separate sheaths", "sheath thickness": 1.5, "core lay": 1500 },
  { ...paper, "conductor type": "oval", "conductor diameter": 19, "conductor minor diameter": 16.3 },
  {
    ...belted,
    ...round,
    "filler resistivity": 9,
    "belt resistivity": 7,
    armour: "steel wire",
    "armour wire diameter": 2.5,
    "armour lay": 500,
  },
  { ...belted, armour: "steel wire", "armour wire diameter": 2.5 },
  { ...belted, cores: 2, "laid-up diameter": undefined, armour: "none" },
  { ...belted, ...round, cores: 2 },
  { ...named("11 kV 3x185"), armour: "none" },
  { ...named("11 kV 3x185"), armour: "aluminium wire", "screen thickness": undefined, "screen area": 16 },
  {
    ...named("11 kV 3x185"),
    "common sheath": true,
    sheath: "lead",
    "sheath thickness": 2.4,
    "belt thickness": 1,
    armour: "steel tape",
    "armour thickness": 1,
  },
  { ...named("1 kV 4x95"), armour: "none", "conductor diameter": undefined },
  { ...named("1 kV 4x95"), armour: "aluminium wire", system: "dc" },
  { ...named("1 kV 1x240"), "bedding thickness": 1, armour: "aluminium wire", "armour wire diameter": 1.6 },
  { ...named("1 kV 1x240"), oversheath: "none" },
  {
    ...named("400 kV"),
    "conductor type": "hollow",
    "bedding thickness": 0.5,
    armour: "stainless tape",
    "armour thickness": 0.3,
    "armour tape lay": "54 degrees",
  },
  {
    ...named("400 kV"),
    insulation: "PPL",
    armour: "copper tape",
    "armour thickness": 0.2,
    "armour tape lay": "short lay",
  },
  { ...named("132 kV 1x630"), oversheath: "none", "diameter over insulation": 64.3, "skin thickness": undefined },
  {
    ...named("132 kV 1x1200"),
    "conductor type": "Milliken peripheral",
    "peripheral fraction": 0.2,
    segments: 5,
    "skin thickness": 0.5,
  },
  {
    ...named("33 kV 1x300"),
    "screen wires": undefined,
    "screen wire diameter": undefined,
    "screen area": 35,
    area: 310,
  },
];

const choices = fc.record({
  cable: fc.constantFrom(...CABLES),
  edition: pick("2001", "2014", "TB 880"),
  installation: pick("buried", "buried", "backfill", "ducts", "duct bank", "air", "trough"),
  formation: pick("trefoil", "trefoil", "flat", "flat", "flat", "two", "single"),
  bonding: pick("both ends", "single point", "cross bonded"),
  gap: fc.oneof(fc.constant(0), between(0.1, 4)),
  circuits: pick(1, 1, 1, 2, 2, 3),
  circuitGap: between(0, 6),
  bundled: pick(false, false, true),
  duct: pick("PE", "PVC", "fibre", "earthenware", "steel"),
  depth: between(800, 3000),
  soil: between(0.5, 2.5),
  ambient: between(-5, 30),
  drying: sometimes(fc.record({ drying: pick("partial", "avoid"), "critical temperature": between(45, 60) })),
  sun: sometimes(fc.record({ "solar radiation": between(300, 1000), absorption: between(0.3, 0.6) })),
  more: sometimes(
    pick(
      { transposed: true },
      { "minor section p": 0.9, "minor section q": 1.3 },
      { "spacing allowance": true },
      { "phase order": "RSTRST" },
      { "phase order": "TSRRST", "eddy method": "field" },
      { lambda1: 0.2 },
      { lambda2: 0.1, Wd: 0.5 },
      { T1: 0.5, T2: 0.1, T3: 0.08 },
      { T4: 1.3 },
      { "duct filling": "water" },
    ),
  ),
});

/** Turns choices into inputs that the standards cover, and whose cables fit where they are laid. */
function assemble({ cable, edition, installation, gap, circuitGap, depth, soil, ambient, more, ...chosen }) {
  const {
    diameter: De,
    cores,
    armour,
  } = circuitOf({
    ...cable,
    installation: "buried",
    formation: "trefoil",
    bonding: "both ends",
    depth,
    "soil resistivity": 1,
    ambient,
  }).cable;
  const inAir = installation === "air" || installation === "trough";
  const ducted = installation.startsWith("duct");
  const banked = installation === "backfill" || installation === "duct bank";
  const hasMetal =
    cable.sheath || cable["screen thickness"] || cable["screen wires"] || cable["screen area"] || cable.armour;
  const formation = cores ? undefined : chosen.formation === "two" && hasMetal ? "trefoil" : chosen.formation;
  const bonding =
    armour?.metal === "steel" || (formation === "single" && chosen.bonding === "cross bonded")
      ? "both ends"
      : chosen.bonding;
  const bundle = ducted && chosen.bundled && formation === "trefoil" && cable.system !== "dc";
  const bore = (bundle ? 2.6 : 1.5) * De + 8;
  const D = ducted ? bore * 1.15 : De;
  const lone = !formation || formation === "single" || bundle;
  const spacing = D * (1 + gap);
  const width = (lone ? 0 : formation === "flat" ? 2 * spacing : spacing) + D;
  const circuits = chosen.circuits;
  const circuitSpacing = width + D * (circuitGap + (inAir ? 2.1 : 0));
  const height = 2.4 * (formation === "trefoil" && !bundle ? width : D) + 100;
  const across = (circuits - 1) * circuitSpacing + width + 200;
  return {
    ...cable,
    edition,
    installation,
    formation,
    bonding,
    ambient,
    circuits,
    depth: depth + (banked ? Math.max(height, across) : width),
    "soil resistivity": soil,
    spacing: gap > 0 && !lone ? spacing : undefined,
    "circuit spacing": circuits > 1 ? circuitSpacing : undefined,
    ...(ducted && {
      duct: chosen.duct === "steel" && !cores && !bundle ? "PE" : chosen.duct,
      "duct inner diameter": bore,
      "duct outer diameter": D,
      "cables per duct": bundle ? 3 : 1,
    }),
    ...(banked && { "bank width": across, "bank height": height, "bank resistivity": 0.8 }),
    ...(installation === "trough" && { "trough perimeter": 2500 + 2 * across }),
    ...(installation === "air" && chosen.sun),
    ...(!inAir && !banked && chosen.drying.drying && { ...chosen.drying, "dry resistivity": 2.5 * soil }),
    ...more,
  };
}

/** Dielectric loss alone overheats the largest paper cables in a crowded, poor trench. */
const isModest = (input) =>
  input.voltage < 200 || (input.circuits === 1 && input["soil resistivity"] < 1.3 && !input.drying);

/** Random valid circuits of every construction and installation. */
export const circuits = choices
  .map(assemble)
  .filter(isModest)
  .filter(
    (input) =>
      !(input.construction === "pipe" && (input.circuits > 1 || input.drying || input["soil resistivity"] > 1.8)),
  );

const elsewhere = fc.record({
  place: pick("tray", "solid tray", "ladder", "bunched", "ducts in air", "air", "wall", "method", "tiers", "tiers"),
  count: pick(1, 2, 3, 4, 7, 12),
  trays: pick(1, 1, 2, 3),
  between: pick(undefined, "1 D clear", "2 D clear", "3 D clear"),
  method: pick("B1", "B2", "C", "D1", "E", "G"),
});

/** Moves a circuit to a tray, a wall or a duct in air, or stacks it in tiers. */
function moved([input, { place, count, trays, between, method }]) {
  if (place === "tiers") {
    const banked = input["bank height"] !== undefined;
    const height = input["bank height"] + 2 * (input["duct outer diameter"] ?? 200) + 1.3 * input["bank width"];
    const inAir = input.installation === "air" || input.installation === "trough";
    return {
      ...input,
      tiers: 2,
      "tier spacing": between === "1 D clear" ? between : 0,
      ...(inAir && { circuits: 1, "circuit spacing": undefined }),
      ...(banked && { "bank height": height, depth: input.depth + height }),
    };
  }
  const ofPlace = /^(installation|depth|soil|dry|critical|bank|trough|T4)/;
  const kept = ([label]) => !ofPlace.test(label) && (place === "ducts in air" || !/^duct|per duct/.test(label));
  const laid = Object.fromEntries(Object.entries(input).filter(kept));
  if (place === "ducts in air") return { ...laid, installation: place };
  const group = { ...laid, circuits: count, "circuit spacing": count > 1 ? between : undefined };
  if (place === "wall") return { ...group, installation: "air", mounting: trays === 3 ? "ceiling" : "clipped" };
  if (place !== "method")
    return { ...group, installation: place, trays: /tray|ladder/.test(place) ? trays : undefined };
  const ground = method === "D1" && { depth: 1500, "soil resistivity": 1, circuits: 1, "circuit spacing": undefined };
  return { ...group, ...ground, "reference method": method, spacing: undefined };
}

/** Each is made from a circuit of some installation, which may lack the duct or the clearance that the move needs. */
const isCovered = (input) => !(attempt(() => circuitOf(input)) instanceof InputError);

/** Random valid circuits on trays and walls, in bunches, in ducts in air, by reference method and in tiers. */
export const groupedCircuits = fc
  .tuple(circuits, elsewhere)
  .map(moved)
  .filter((input) => input.voltage < 200 && !(input.tiers && input.construction === "pipe") && isCovered(input));

export const forAll = (arbitrary, numRuns, check) =>
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    { seed: SEED, numRuns, endOnFailure: true },
  );
