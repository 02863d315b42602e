/** Sources and circuits that cross a cable, as heating at its hottest point. IEC 60287-3-3. */
import { internalRisePerSquare } from "../../standards/iec60287-1-1/rating";
import {
  attenuation,
  CONDUCTOR_RHO,
  type Crossing,
  crossingResistance,
  lengthwiseResistance,
  lossPerKelvin,
} from "../../standards/iec60287-3-3/crossing";
import { hottestPoint } from "../../standards/iec60287-3-3/hottest-point";
import type { Ground } from "../laying/ground";
import type { Heating } from "../laying/heating";
import type { HotSpot } from "./member";
import { type Body, heatOf } from "./body";
import { type Line, passesAt, seenFrom } from "../heat/line";

/** The hottest point is costly to find. It is sought again once γ or a circuit's heat has moved by this fraction and settled. */
const MOVED = 0.01;

function hasMoved(now: Float64Array, before: Float64Array): boolean {
  for (let k = 0; k < now.length; k++) if (!(Math.abs(now[k] - before[k]) <= MOVED * now[k])) return true;
  return false;
}

/** γ, with `ground` the rise of the soil for each W/m in every cable of its own circuit. */
function gammaOf({ member, state }: Body, ground: number): number {
  const { metal, area, alpha20 } = member.circuit.cable.conductor;
  const { n, lambda1, lambda2, T1, T2, T3 } = state;
  const T4 = state.localT4 + ground;
  return attenuation(
    lossPerKelvin(state.Wc, alpha20, state.conductorTemperature),
    internalRisePerSquare(state) / state.R + n * (1 + lambda1 + lambda2) * T4,
    lengthwiseResistance(CONDUCTOR_RHO[metal], area),
    T1 + n * (T2 + T3 + T4),
  );
}

/** The fraction of a crossing circuit's Joule loss that counts: the mean, unless it is near enough for its peak to be felt. */
function feltFraction({ member, site }: Body, depth: number): number {
  const { daily } = member.circuit;
  return daily && Math.abs(site.depth - depth) >= daily.Dx / 2 ? daily.mu : 1;
}

/** Gives what sets the crossings' part of row `i` of `heating` and of its fixed rises; undefined if nothing crosses. */
export function crossingPass(bodies: readonly Body[], i: number, heating: Heating): (() => void) | undefined {
  const body = bodies[i];
  const { member, site, state } = body;
  const { sources = [], angle, installation } = member.circuit;
  const others = [...bodies.keys()].filter((j) => bodies[j].member.circuit.angle !== angle);
  if (others.length === 0 && sources.every((source) => source.angle === 0)) return undefined;
  const crossing = (line: Line, depth: number, W: number): Crossing => ({
    W,
    depth: depth / 1000,
    z: passesAt(line, site.x) / 1000,
    sine: Math.sin(line.angle),
  });
  const fixed = sources.map((source) =>
    source.angle === 0 ? undefined : crossing(source, source.acting, source.heat),
  );
  const circuits = others.map((j) => {
    const other = bodies[j];
    return crossing(seenFrom(angle, { angle: other.member.circuit.angle, offset: other.site.x }), other.site.depth, 0);
  });
  const all = [...fixed.filter((one) => one !== undefined), ...circuits];
  const own = bodies.reduce((sum, other, j) => (other.member === member ? sum + heating[i][j] : sum), 0);
  const spot: HotSpot = ((member.hotSpots ??= [])[body.index] = {
    gamma: 0,
    z: all[all.length >> 1].z,
    rise: 0,
    resistances: [],
  });
  const { fixedRise, outsideRise } = state;
  const felt = others.map((j) => feltFraction(bodies[j], site.depth));
  // Each crossing circuit's heat, and then γ: in this pass, in the last, and at the last search.
  const [now, last, searched] = [0, 1, 2].map(() => new Float64Array(others.length + 1).fill(NaN));
  const row = heating[i];

  return () => {
    now[others.length] = spot.gamma = gammaOf(body, own);
    const cable = { depth: site.depth / 1000, rho: (installation.ground as Ground).soil, gamma: spot.gamma };
    for (let k = 0; k < others.length; k++) now[k] = circuits[k].W = heatOf(bodies[others[k]]) * felt[k];
    if (hasMoved(now, searched) && !hasMoved(now, last)) {
      spot.z = hottestPoint(cable, all);
      searched.set(now);
    }
    last.set(now);
    spot.resistances = fixed.map((source) => (source ? crossingResistance(cable, source, spot.z) : 0));
    const fromSources = sources.reduce((sum, { heat }, k) => sum + heat * spot.resistances[k], 0);
    let fromCircuits = 0;
    // Dielectric loss is steady, so all of it is felt.
    let restOfDielectric = 0;
    for (let k = 0; k < others.length; k++) {
      const other = bodies[others[k]];
      const steady = other.site.count * crossingResistance(cable, circuits[k], spot.z);
      row[others[k]] = steady * felt[k];
      fromCircuits += steady * felt[k] * (other.state.W || 0);
      restOfDielectric += steady * (1 - felt[k]) * other.state.n * other.state.Wd;
    }
    spot.rise = fromSources + fromCircuits;
    state.outsideRise = outsideRise + fromSources;
    state.fixedRise = fixedRise + fromSources + restOfDielectric;
  };
}
