/** The ground or air round a rated circuit, as its hottest cable sees it while it warms. */
import { refuse } from "../../findings";
import { Resolved } from "../../inputs/resolved/resolved";
import type { Point } from "../../standards/iec60287-2-1/buried";
import { measuredDiffusivity, soilDiffusivity } from "../../standards/iec60853-2/materials";
import { equivalentNeighbours, logF, ownSource, type Source } from "../../standards/iec60853-2/soil";
import type { Circuit } from "../circuit/build";
import { centres, isTouchingTrefoil, type Layout } from "../laying/layout";
import { missing } from "../../inputs/resolved/missing";
import type { Solution } from "../solver/solution";

export interface Soil {
  /** m²/s. */
  delta: number;
  /** Every cable or duct where it lies, for 4-36. The first is the hottest itself. */
  sources: Source[];
  /** The same as clause 7 groups them, for cyclic ratings. */
  grouped: Source[];
  /** ln F of equation 7-8. */
  logF: number;
}

export interface Surroundings {
  /** The steady rise outside the cable or its duct for each W/m of the hottest cable's Joule loss. */
  T4: number;
  /** Undefined in air. */
  soil: Soil | undefined;
}

function diffusivityOf(input: Resolved, rho: number): number {
  if (input["soil diffusivity"] !== undefined) return input["soil diffusivity"];
  if (input["soil density"] === undefined && input["soil moisture"] === undefined) return soilDiffusivity(rho);
  const density = input["soil density"] ?? missing("soil density", "with soil moisture");
  return measuredDiffusivity(rho, density, input["soil moisture"] ?? missing("soil moisture", "with soil density"));
}

export function sourceAt(at: Point, { x, depth }: Point): Source {
  return { d: Math.hypot(x - at.x, depth - at.depth) / 1000, image: Math.hypot(x - at.x, depth + at.depth) / 1000 };
}

function seenFrom(at: Point, points: Point[]): Source[] {
  return points.filter((point) => point !== at).map((point) => sourceAt(at, point));
}

/** 7.2 and 7.4 take a touching circuit as one cable at its centre; 7.3 takes spaced cables one by one. */
function groupedNeighbours(layout: Layout, index: number): Source[] {
  const { sites, units, touching } = layout;
  if (!touching) return seenFrom(sites[index], sites);
  const each = sites.length / units;
  const middles = Array.from({ length: units }, (_, unit) => ({
    x: (sites[unit * each].x + sites[(unit + 1) * each - 1].x) / 2,
    depth: sites[unit * each].depth,
  }));
  return seenFrom(middles[Math.floor(index / each)], middles);
}

/** The steady ratings that have no response in time. */
function checkCovered({ input, installation }: Circuit): void {
  if (installation.kind === "tunnel")
    refuse(
      "installation",
      "is tunnel, for which IEC 60853-2 has no response in time. Keep within the continuous rating",
    );
  const factor = input["load factor"] ?? 1;
  if (factor < 1 && installation.ground)
    refuse(
      "load factor",
      `is ${factor}, which would count the daily cycle twice. For a result in time, give load factor 1`,
    );
}

/** `duct` is the resistance of any duct's gap and wall. */
export function surroundingsOf({ circuit, states, governing }: Solution, duct: number): Surroundings {
  const { air, ground, layout, heating } = circuit.installation;
  checkCovered(circuit);
  const index = states.indexOf(governing);
  const joule = states.map((state) => state.W - state.n * state.Wd);
  const shared = heating[index].reduce((sum, T, j) => sum + T * joule[j], 0) / joule[index];
  if (air) return { T4: Math.max(shared + governing.localT4 - duct, 0), soil: undefined };
  if (!ground)
    return missing(
      (circuit.input.depth ?? circuit.input.cover) === undefined ? "depth" : "soil resistivity",
      "for a transient, even with T4",
    );

  const points = centres(layout);
  // The hottest of a touching trefoil is one of its lower cables.
  const hottest = points[isTouchingTrefoil(layout) ? 3 * index + 1 : index];
  const De = layout.diameter / 1000;
  const L = layout.sites[index].depth / 1000;
  const neighbours = groupedNeighbours(layout, index);
  return {
    T4: circuit.known.T4 === undefined ? shared : Math.max(shared - duct, 0),
    soil: {
      delta: diffusivityOf(circuit.input, ground.soil),
      sources: [ownSource(De, hottest.depth / 1000), ...seenFrom(hottest, points)],
      grouped: [ownSource(De, L), ...equivalentNeighbours(neighbours, L)],
      logF: logF(neighbours),
    },
  };
}
