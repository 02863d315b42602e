/** What the rating of one circuit among others leaves out. */
import { note } from "../../findings";
import { CLASS_2 } from "../../standards/iec60228/resistance";
import type { Circuit } from "../circuit/build";
import { checkTroughHeat } from "../laying/air";
import { dryingOfSeveral } from "../laying/ground";
import { COOLING_BANK, TOUCHING_BY_IMAGES } from "../laying/heating";
import { isBunched } from "../../inputs/resolved/kinds";
import { cablesIn, centres, isTouching, isTouchingTrefoil, type Layout } from "../laying/layout";
import { nearest } from "../laying/neighbours";
import { isSlight, SLIGHT_FIELD } from "../losses/neighbour-field";
import { mutual } from "../../standards/iec60287-2-1/buried";

/** How far (mm) from its nearest cable a circuit's magnetic field matters: as far as it does with `circuits`. */
function reach({ formation, spacing }: Layout): number {
  return (formation === "trefoil" ? 2 : 8) * spacing;
}

/** A multicore cable's field cancels within it. */
const hasField = ({ omega, cable }: Circuit): boolean => omega > 0 && !cable.cores;

function inField(circuit: Circuit, other: Circuit): boolean {
  const { circulation, steelWire } = circuit.losses;
  const induced = steelWire ?? (circulation?.rule.bonding === "both ends" ? circulation : circulation?.eddy);
  if (!induced || !hasField(circuit) || !hasField(other)) return false;
  const [own, far] = [circuit.installation.layout, other.installation.layout];
  return nearest(centres(own), centres(far)) < Math.max(reach(own), reach(far));
}

function isCooled({ installation: { ground, field, layout } }: Circuit, other: Circuit): boolean {
  if (!ground || field || ground.correction >= 0) return false;
  const { sites } = other.installation.layout;
  return layout.sites.some((site) => sites.some((far) => mutual(ground.rho, site, far) < -ground.correction));
}

const across = ({ cable, installation }: Circuit): number => installation.duct?.outer ?? cable.trueDiameter;

/** Trefoils have a rule of their own, and a closed metal layer makes images safe. */
function touchesBare(circuit: Circuit, other: Circuit): boolean {
  const { ground, field, isothermal, layout } = circuit.installation;
  if (!ground || field || isothermal || isTouchingTrefoil(layout)) return false;
  const far = other.installation.layout;
  return isTouching(nearest(centres(layout), centres(far)), (across(circuit) + across(other)) / 2);
}

function fieldDoubt({ losses: { circulation }, cable, installation: { air } }: Circuit): string {
  if (circulation?.rule.bonding === "both ends" && isSlight(circulation, cable.conductor)) return note(SLIGHT_FIELD);
  return air && !air.trough ? note(OTHERS_FIELD) : OTHERS_FIELD;
}

const OTHERS_FIELD =
  "The rating may be high: the sheath loss leaves out the magnetic field of the circuits in other rows.";

const sizeOf = ({ cable }: Circuit): number => CLASS_2.filter(([area]) => area < cable.conductor.area).length;

/** The factors hold for like cables: within three adjacent standard sizes, and of one temperature limit. */
function unlikeInAir(circuit: Circuit, others: readonly Circuit[]): string[] {
  const { arrangement } = circuit.installation.air ?? {};
  if (!arrangement || arrangement.circuits === 1) return [];
  const larger = others.some((other) => sizeOf(other) > sizeOf(circuit) + 2);
  const hotter = others.some((other) => other.limit > circuit.limit);
  if (!larger && !hotter) return [note("The circuits in air are taken as alike and equally loaded.")];
  const message = `The rating may be high: the circuits are taken as alike, but others ${hotter ? "may run hotter" : "are much larger"}, and heat this one more.`;
  // In one layer a cable touches only two others.
  return [isBunched(circuit.input) ? message : note(message)];
}

export function groupWarnings(circuit: Circuit, all: readonly Circuit[]): string[] {
  const { air, drying } = circuit.installation;
  const others = all.filter((other) => other !== circuit);
  const warnings: string[] = [];
  if (drying?.mode === "partial" && !circuit.installation.field) warnings.push(dryingOfSeveral(circuit.input));
  if (air && !air.trough) warnings.push(...unlikeInAir(circuit, others));
  else if (air) {
    warnings.push("The rating holds only if each circuit lies clear of the others in the trough.");
    const cables = all.reduce((sum, { installation }) => sum + cablesIn(installation.layout), 0);
    checkTroughHeat(air, cables, (warning) => warnings.push(warning));
  }
  if (others.some((other) => inField(circuit, other))) warnings.push(fieldDoubt(circuit));
  if (others.some((other) => touchesBare(circuit, other))) warnings.push(TOUCHING_BY_IMAGES);
  if (others.some((other) => isCooled(circuit, other))) warnings.push(COOLING_BANK);
  return warnings.filter((warning) => !circuit.warnings.includes(warning));
}
