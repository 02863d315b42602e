/** What the rating of one circuit among others leaves out. */
import { defineNote, defineWarning, type Finding, isSame } from "../../findings";
import { CLASS_2 } from "../../standards/iec60228/resistance";
import type { Circuit } from "../circuit/build";
import { checkTroughHeat } from "../laying/air";
import { dryingOfSeveral } from "../laying/ground";
import { coolingBank, touchingByImages } from "../laying/heating";
import { isBunched } from "../../inputs/resolved/kinds";
import { cablesIn, centres, isTouching, isTouchingTrefoil, type Layout } from "../laying/layout";
import { nearest } from "../laying/neighbours";
import { isSlight } from "../losses/neighbour-field";
import { mutual } from "../../standards/iec60287-2-1/buried";
import { slightField } from "../losses/findings";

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

const othersField = defineWarning(
  "other-rows-field-left-out",
  () => "The rating may be high: the sheath loss leaves out the magnetic field of the circuits in other rows.",
);

function fieldFinding({ losses: { circulation }, cable, installation: { air } }: Circuit): Finding {
  if (circulation?.rule.bonding === "both ends" && isSlight(circulation, cable.conductor)) return slightField();
  return othersField(undefined, { severity: air && !air.trough ? "note" : "warning" });
}

const sizeOf = ({ cable }: Circuit): number => CLASS_2.filter(([area]) => area < cable.conductor.area).length;

const circuitsTakenAsAlike = defineNote(
  "circuits-taken-as-alike",
  () => "The circuits in air are taken as alike and equally loaded.",
);

const unlikeCircuitsInAir = defineWarning(
  "unlike-circuits-in-air",
  ({ hotter }: { hotter: boolean }) =>
    `The rating may be high: the circuits are taken as alike, but others ${hotter ? "may run hotter" : "are much larger"}, and heat this one more.`,
);

/** The factors hold for like cables: within three adjacent standard sizes, and of one temperature limit. */
function unlikeInAir(circuit: Circuit, others: readonly Circuit[]): Finding[] {
  const { arrangement } = circuit.installation.air ?? {};
  if (!arrangement || arrangement.circuits === 1) return [];
  const larger = others.some((other) => sizeOf(other) > sizeOf(circuit) + 2);
  const hotter = others.some((other) => other.limit > circuit.limit);
  if (!larger && !hotter) return [circuitsTakenAsAlike()];
  // In one layer a cable touches only two others.
  return [unlikeCircuitsInAir({ hotter }, { severity: isBunched(circuit.input) ? "warning" : "note" })];
}

const clearInTrough = defineWarning(
  "clear-in-trough",
  () => "The rating holds only if each circuit lies clear of the others in the trough.",
);

const clearInTunnel = defineWarning(
  "clear-in-tunnel",
  () =>
    "The rating holds only if each circuit lies clear of the others in the tunnel, and out of their magnetic field.",
);

export function placementFindings(circuit: Circuit, circuits: readonly Circuit[]): Finding[] {
  if (circuit.tunnel) return [clearInTunnel()];
  const all = circuits.filter(({ angle }) => angle === circuit.angle);
  const { air, drying } = circuit.installation;
  const others = all.filter((other) => other !== circuit);
  const findings: Finding[] = [];
  if (drying?.mode === "partial" && !circuit.installation.field) findings.push(dryingOfSeveral(circuit.input));
  if (air && !air.trough) findings.push(...unlikeInAir(circuit, others));
  else if (air) {
    findings.push(clearInTrough());
    const cables = all.reduce((sum, { installation }) => sum + cablesIn(installation.layout), 0);
    checkTroughHeat(air, cables, (finding) => findings.push(finding));
  }
  if (others.some((other) => inField(circuit, other))) findings.push(fieldFinding(circuit));
  if (others.some((other) => touchesBare(circuit, other))) findings.push(touchingByImages());
  if (others.some((other) => isCooled(circuit, other))) findings.push(coolingBank());
  return findings.filter((finding) => !circuit.findings.some((own) => isSame(own, finding)));
}
