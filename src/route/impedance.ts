/** A circuit's sequence impedances, Ω/m, at the temperatures of a solution. Lengths are mm. */
import { defineNote, defineWarning, type Finding, refuse } from "../findings";
import { ALPHA_BY_WIRES, hollowAlpha } from "../standards/iec60287-1-3/alpha";
import { REFERENCE_EARTH } from "../standards/iec60909-2/lines";
import {
  loopReactance,
  type Path,
  ringRadius,
  type Runs,
  screenedReactance,
  zeroSequence,
} from "../standards/route/sequence";
import type { Circuit } from "../cross-section/circuit/build";
import type { MetalPart } from "../cable/types";
import { type Parallel, parallel, parallelResistance } from "../cross-section/losses/metals";
import { missing } from "../inputs/resolved/missing";
import type { Solution } from "../cross-section/solver/solution";
import { conductorsOf, lossResistance, meanOver, runsOf } from "./duty";

/** A conductor's geometric mean radius ÷ its radius. Plain strands are as few as IEC 60228 allows (recalled). */
export function alphaOf({ input, cable }: Circuit): number {
  const { area, diameter } = cable.conductor;
  const bore = input["conductor inner diameter"];
  if (bore) return hollowAlpha(bore, diameter);
  if ((input["conductor type"] ?? "stranded") !== "stranded") return ALPHA_BY_WIRES[1];
  return ALPHA_BY_WIRES[area <= 35 ? 7 : area <= 95 ? 19 : area <= 240 ? 37 : 61];
}

/** The metals round each conductor, or with `own` false those round all the cores. */
export function metalsOf({ cable: { screen, sheath, armour, cores } }: Circuit, own = true): Parallel | undefined {
  return parallel(...[screen, sheath, armour].filter((part) => (!cores || part?.perCore === true) === own));
}

/** Between neighbouring conductors; over a route of several spacings, their mean by 2.3.4. */
export function spacingOf({ proximity, losses }: Circuit, purpose: string): number {
  const s = losses.circulation?.s ?? proximity.s;
  return s < Infinity ? s : refuse("formation", `is single; the other conductors' places are needed ${purpose}`);
}

/** From a core to the next but one ÷ to the next, among the cores of one cable. */
const diagonal = ({ input }: Circuit): number => 2 * Math.cos(Math.PI / Math.max(Math.ceil(input.cores ?? 3), 3));

/** The geometric mean distance between the loaded conductors. */
function meanDistance(solution: Solution, purpose: string): number {
  const { circuit } = solution;
  const s = spacingOf(circuit, purpose);
  if (conductorsOf(solution) === 2) return s;
  if (circuit.cable.cores) return s * Math.cbrt(diagonal(circuit));
  return circuit.installation.layout.formation === "flat" ? s * Math.cbrt(2) : s;
}

const reactanceWithoutSteel = defineWarning(
  "reactance-without-steel",
  () => "The reactance leaves out the steel round the conductors, and is too low.",
);

const reactanceWithoutArmour = defineNote(
  "reactance-without-armour",
  () => "The reactance leaves out what steel armour adds to it.",
  "armour",
);

/** The formulas are for metals that are not magnetic. */
function steelFindings({ cable, installation }: Circuit): Finding[] {
  if (cable.pipe ?? (installation.duct?.steel || (!cable.cores && cable.armour?.metal === "steel")))
    return [reactanceWithoutSteel()];
  return cable.armour?.metal === "steel" ? [reactanceWithoutArmour()] : [];
}

export interface Positive {
  /** Of one cable, or one set of single cores. R holds the losses in the screens and armour. */
  R: number;
  X: number;
  /** The geometric mean distance between conductors. */
  distance: number;
  /** Where currents circulate: the screens' resistance, and the reactance of each way in which they can flow. */
  screens: { Rs: number; loops: number[] } | undefined;
  findings: Finding[];
}

function closedScreens(solution: Solution, distance: number): Positive["screens"] {
  const { circuit, governing } = solution;
  const { input, cable, omega, installation } = circuit;
  const metals = metalsOf(circuit);
  if (!metals || (!cable.cores && input.bonding !== "both ends")) return undefined;
  const X = loopReactance(omega, (2 * distance) / metals.d);
  const transposed = input.transposed === true || input.formation === "flat transposed";
  const flat = installation.layout.formation === "flat" && !transposed && conductorsOf(solution) === 3;
  // P and Q of IEC 60287-1-1, 2.3.3.
  const split = loopReactance(omega, 2 ** (2 / 3));
  return { Rs: parallelResistance(metals, governing), loops: flat ? [X + split, X - split] : [X] };
}

/** The mean of the phases; for one phase or d.c., each conductor's half of the loop. */
export function positiveSequence(solution: Solution, purpose: string): Positive {
  const { circuit } = solution;
  const R = lossResistance(solution);
  if (circuit.omega === 0) return { R, X: 0, distance: 0, screens: undefined, findings: [] };
  const distance = meanDistance(solution, purpose);
  const screens = closedScreens(solution, distance);
  let X = loopReactance(circuit.omega, (2 * distance) / (alphaOf(circuit) * circuit.cable.conductor.diameter));
  if (screens) for (const loop of screens.loops) X -= screenedReactance(screens.Rs, loop) / screens.loops.length;
  return { R, X, distance, screens, findings: steelFindings(circuit) };
}

function ownRadius({ parts, d }: Parallel): number {
  const [{ wires, thickness }]: MetalPart[] = parts;
  return parts.length === 1 && wires ? ringRadius(d / 2, wires, thickness) : d / 2;
}

function runsApart(solution: Solution): Runs {
  const count = runsOf(solution);
  let logs = 0;
  for (let gap = 1; gap < count; gap++) logs += (2 * (count - gap) * Math.log(gap)) / (count * (count - 1));
  return { count, distance: solution.circuit.installation.layout.unitSpacing * Math.exp(logs) };
}

export interface Zero {
  /** Of the whole circuit. */
  R: number;
  X: number;
  /** What carries the current back, beside the earth. */
  returns: string[];
  findings: Finding[];
}

const ZERO = "for the zero sequence";

const zeroSequenceReturn = defineNote(
  "zero-sequence-return",
  ({ returns, rho }: { returns: string[]; rho: number }) =>
    `The zero sequence returns by the ${returns.join(", ")} and earth of ${rho} Ω·m.`,
);

const zeroSequenceByEarthAlone = defineWarning(
  "zero-sequence-by-earth-alone",
  () => "The zero sequence returns by the earth alone; an earth or neutral conductor beside the cables is not counted.",
);

const zeroSequenceWithoutSteel = defineWarning(
  "zero-sequence-without-steel",
  () => "The zero sequence takes steel as not magnetic, so it is only a guide; ask the maker.",
);

/** Undefined for d.c. and for one phase. */
export function zeroSequenceOf(solution: Solution): Zero | undefined {
  const { circuit, governing } = solution;
  const { input, cable, omega } = circuit;
  if (conductorsOf(solution) === 2) return undefined;
  const s = meanDistance(solution, ZERO);
  const ofThree = (radius: number): number => Math.cbrt(radius * s * s);
  const g = (alphaOf(circuit) * cable.conductor.diameter) / 2;
  const R = meanOver(solution, (state) => state.R);
  const paths: Path[] = [{ R: R / 3, distances: [ofThree(g)] }];
  const returns: string[] = [];
  const add = (names: string[], resistance: number, toOthers: number, toItself: number): void => {
    paths.push({ R: resistance, distances: [...paths.map(() => toOthers), toItself] });
    returns.push(...names);
  };
  const namesOf = ({ parts }: Parallel): string[] => parts.map(({ name }) => name);
  const [own, common] = [metalsOf(circuit), metalsOf(circuit, false)];
  if (own && (cable.cores ?? (input.bonding ?? missing("bonding", ZERO)) !== "single point"))
    add(namesOf(own), parallelResistance(own, governing) / 3, ofThree(own.d / 2), ofThree(ownRadius(own)));
  const { cores = 1 } = input;
  if (cable.cores && cores > 3) {
    const { area } = cable.conductor;
    const part = cores === 3.5 ? (input["reduced core area"] ?? area / 2) / area : 1;
    add(["neutral"], R / part, cable.cores.s * diagonal(circuit) ** ((Math.ceil(cores) - 3) / 3), g * Math.sqrt(part));
  }
  if (common) add(namesOf(common), parallelResistance(common, governing), common.d / 2, ownRadius(common));
  const rho = input["earth resistivity"] ?? REFERENCE_EARTH;
  const { re, im } = zeroSequence(paths, omega, rho, runsApart(solution));
  const steel = (cable.pipe ?? circuit.installation.duct?.steel) || cable.armour?.metal === "steel";
  const findings = [
    returns.length > 0 ? zeroSequenceReturn({ returns, rho }) : zeroSequenceByEarthAlone(),
    ...(steel ? [zeroSequenceWithoutSteel()] : []),
  ];
  return { R: re, X: im, returns, findings };
}
