/** The standing voltage on the sheaths of single-core cables under a balanced load. */
import { defineNote, defineWarning, type Finding, refuse } from "../findings";
import { Resolved } from "../inputs/resolved/resolved";
import { ROLES } from "../standards/iec60287-1-1/circulating";
import type { Point } from "../standards/iec60287-2-1/buried";
import { type Phasor, sheathGradient } from "../standards/route/voltages";
import type { Circuit } from "../cross-section/circuit/build";
import { CABLES_IN, trefoilPoints } from "../cross-section/laying/layout";
import { missing } from "../inputs/resolved/missing";
import { type Duty, type Figure, type Loading, loadingOf } from "./duty";
import { metalsOf, spacingOf } from "./impedance";

const PURPOSE = "for the sheath voltage";

/** Whether the cable has a sheath with an open end, or one that is cross bonded. */
const standsAboveEarth = (circuit: Circuit): boolean =>
  circuit.omega > 0 && !circuit.cable.cores && circuit.input.bonding !== "both ends" && metalsOf(circuit) !== undefined;

/** Every conductor in the layout. Trefoils and pairs side by side are taken to have their phases in the same order. */
function phasorsOf(circuit: Circuit): Phasor[] {
  const { formation, sites, spacing } = circuit.installation.layout;
  const count = CABLES_IN[formation];
  const phased = (points: Point[]): Phasor[] =>
    points.map(({ x, depth }, at) => ({ x, depth, angle: (2 * Math.PI * (at % count)) / count }));
  const inRow = ({ x, depth }: Point, s: number): Point[] =>
    Array.from({ length: count }, (_, at) => ({ x: x + (at - (count - 1) / 2) * s, depth }));
  const about = (centre: Point, s: number): Point[] => (formation === "trefoil" ? trefoilPoints : inRow)(centre, s);
  const s = spacingOf(circuit, PURPOSE);
  const known = sites.every((site) => site.count === count) || (sites.length % count === 0 && sites[0].count === 1);
  if (s !== spacing || !known) return phased(about(sites[0], s));
  if (sites[0].count === count) return phased(sites.flatMap((site) => about(site, s)));
  if (formation !== "flat") return phased(sites);
  return sites.map(({ x, depth, role }) => ({ x, depth, angle: (2 * Math.PI * ROLES.indexOf(role)) / 3 }));
}

const oneMajorSection = defineNote(
  "one-major-section",
  () => "The sheath voltage takes the route as one major section; for more, give bonding length.",
  "bonding length",
);

/** m, from an earth to the place where the voltage peaks. */
function openLength(input: Resolved, findings: Finding[]): number {
  const { length, "bonding length": given, "minor section p": p = 1, "minor section q": q = 1 } = input;
  if (given !== undefined) {
    if (given > (length ?? Infinity)) refuse("bonding length", `is ${given} m; wanted at most the length, ${length} m`);
    return given;
  }
  const whole = length ?? missing("length", PURPOSE);
  if (input.bonding !== "cross bonded") return whole;
  findings.push(oneMajorSection());
  return (whole * Math.max(1, p, q)) / (1 + p + q);
}

export interface SheathVoltage extends Figure {
  /** Undefined where the sheath is earthed at both ends, or nothing is induced. */
  open?: { loading: Loading; gradient: number; length: number; d: number; own: Phasor; conductors: Phasor[] };
}

const sheathVoltageWithoutNeighbours = defineWarning(
  "sheath-voltage-without-neighbours",
  () => "The sheath voltage leaves out the other circuits' field.",
);

const samePhaseOrder = defineNote(
  "same-phase-order",
  () => "The sheath voltage takes every circuit's phases to lie in the same order.",
);

/** V to earth on the worst sheath; undefined for a cable with no metal round it. */
export function sheathVoltage(duty: Duty): SheathVoltage | undefined {
  const { circuit } = duty.rated;
  const { input, omega } = circuit;
  const metals = metalsOf(circuit) ?? metalsOf(circuit, false);
  if (!metals) return undefined;
  if (!standsAboveEarth(circuit)) return { value: 0, findings: [] };
  if (input.bonding === undefined) missing("bonding", PURPOSE);
  const findings: Finding[] = [];
  const length = openLength(input, findings);
  const loading = loadingOf(duty, PURPOSE, length);
  const conductors = phasorsOf(circuit);
  const { formation, units } = circuit.installation.layout;
  const several = Math.max(units, (input.circuits ?? 1) * loading.runs) > 1;
  if (several && conductors.length === CABLES_IN[formation]) findings.push(sheathVoltageWithoutNeighbours());
  else if (several && formation !== "flat") findings.push(samePhaseOrder());
  const gradients = conductors.map((own) => sheathGradient(omega, metals.d, own, conductors));
  const worst = Math.max(...gradients);
  const gradient = (worst * loading.current) / loading.runs;
  const open = { loading, gradient, length, d: metals.d, own: conductors[gradients.indexOf(worst)], conductors };
  return { value: gradient * length, findings: [...loading.findings, ...findings], open };
}
