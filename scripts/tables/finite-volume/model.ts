/**
 * A circuit by finite volumes: thin shells through the hottest cable and its duct, on the meshed ground. It takes the
 * steady resistances and losses from the solver, so that it differs only in time, and shares no formula with IEC 60853-2.
 */
import type { Installation } from "../../../src/cross-section/laying/build";
import type { Ground } from "../../../src/cross-section/laying/ground";
import { centres } from "../../../src/cross-section/laying/layout";
import { resistanceAt, type Solution } from "../../../src/cross-section/solver/solution";
import { outerResistance } from "../../../src/cross-section/solver/temperatures";
import { type Neighbours, type Outside, type Run, Shells } from "../../../src/cross-section/transient/shells";
import { gapResistance } from "../../../src/standards/iec60287-2-1/ducts";
import { METAL_HEAT, soilDiffusivity } from "../../../src/standards/iec60853-2/materials";
import { groundResponse, groundResponses, type Medium, type Trench } from "./ground";

const LONGEST = 3600 * 130;
/** J/(K·m³). */
const FILLERS = 2e6;
const disc = (diameter: number): number => (Math.PI / 4) * diameter ** 2 * 1e-6;

function cableShells({ circuit, governing: state }: Solution): Shells {
  const { n, cores, conductor, parts, thermal } = circuit.cable;
  const { duct, air, ambient } = circuit.installation;
  const shells = new Shells((rise) => n * resistanceAt(circuit, ambient + rise));
  const fillers = cores ? FILLERS * Math.max(disc(cores.laidUp) - n * disc(cores.diameter), 0) : 0;
  const zone = (name: string, T: number, loss = 0): void => {
    const layers = parts.filter((part) => part.metal === undefined && part.zone === name);
    const Q = layers.reduce((sum, p) => sum + (p.perCore ? n : 1) * p.sigma * (disc(p.outer) - disc(p.inner)), 0);
    const alike = layers.filter(({ perCore }) => perCore === layers[0].perCore);
    const x = alike.length > 0 ? alike[alike.length - 1].outer / alike[0].inner : 1;
    shells.layer({ T, Q: Q + ((thermal.filler?.zone ?? "T1") === name ? fillers : 0), x, loss });
  };
  const metal = (name: string, lambda: number): void => {
    const part = parts.find((one) => one.name === name);
    const Q = part?.metal === undefined ? 0 : (part.perCore ? n : 1) * part.sigma * part.area * 1e-6;
    shells.add(Q, n * state.R * lambda);
  };
  shells.add(n * METAL_HEAT[conductor.metal].sigma * conductor.area * 1e-6);
  zone("T1", state.T1 / n, n * state.Wd);
  metal("screen", state.screenLambda);
  zone("T2 inner", state.T2Inner);
  metal("sheath", state.sheathLambda);
  zone("T2 outer", state.T2Outer);
  metal("armour", state.lambda2);
  zone("T3", state.T3);
  if (duct) {
    shells.gap((inner, outer) => duct.cables * gapResistance(duct.constants, duct.De, ambient + (inner + outer) / 2));
    const Q = (duct.sigma * (disc(duct.outer) - disc(duct.inner))) / duct.cables;
    shells.layer({ T: duct.cables * duct.wall, Q, x: duct.outer / duct.inner });
  }
  if (air) {
    const T = outerResistance(circuit, state);
    shells.gap((inner, outer) => T * ((T * state.W) / Math.max(inner - outer, 0.1)) ** 0.25);
  }
  return shells;
}

function trenchOf(laid: Installation[], ground: Ground): Trench {
  const medium = (rho: number): Medium => ({ rho, sigma: 1 / (rho * soilDiffusivity(rho)) });
  const banks = [ground.bank ?? []].flat().map(({ width, height, depth }) => ({
    resistivity: ground.rho,
    left: -width / 2,
    right: width / 2,
    top: depth - height / 2,
    bottom: depth + height / 2,
  }));
  return {
    centres: laid
      .flatMap(({ layout }) => centres(layout))
      .map(({ x, depth }) => ({ x: x / 1000, depth: depth / 1000 })),
    radius: laid[0].layout.diameter / 2000,
    soil: medium(ground.soil),
    regions: (laid[0].field?.regions ?? banks).map(({ resistivity, left, right, top, bottom }) => ({
      ...medium(resistivity),
      left: left / 1000,
      right: right / 1000,
      top: top / 1000,
      bottom: bottom / 1000,
    })),
  };
}

/** The ground's resistivity is scaled so that its steady rise is the solver's; its heat capacity is not. */
function scaled(meshed: Outside, steady: number, cables: number): Outside {
  const scale = steady / (cables * meshed.steady);
  return { steady, at: (t) => cables * scale * meshed.at(t / scale) };
}

function groundOf({ circuit: { installation }, governing }: Solution): Outside {
  const { ground, duct } = installation;
  const steady = governing.sharedRise / governing.W;
  // A trough's air is taken to follow the cables at once, which is the hottest that it can be.
  if (!ground) return { steady, at: (t) => (t > 0 ? steady : 0) };
  return scaled(groundResponse(trenchOf([installation], ground), 2 * LONGEST), steady, duct?.cables ?? 1);
}

/** Its results are the conductor's temperatures, °C. */
export function finiteVolumeModel(rated: Solution): Run {
  const run = cableShells(rated).inside(groundOf(rated));
  return (preload, currents, dt) => run(preload, currents, dt).map((rise) => rated.circuit.installation.ambient + rise);
}

/** The neighbours' heat is exchanged this many times. */
const ROUNDS = 8;

/**
 * Two like circuits that mirror each other, from their steady `preloads`: each one's conductor (°C) after each step.
 * `rated` is the first alone. `mutual` is the solver's steady rise at its governing cable for each W/m in each of the other's.
 */
export function pairModel(
  rated: Solution,
  other: Installation,
  mutual: number,
): (preloads: number[], currents: number[][], dt: number) => number[][] {
  const { installation } = rated.circuit;
  const { governing } = rated;
  const count = centres(installation.layout).length;
  const meshed = groundResponses(trenchOf([installation, other], installation.ground as Ground), 2 * LONGEST, count);
  // Heat passes alike in both directions, so the mirror image of a cable gives what the other circuit does to it.
  const across = (at: number): Outside =>
    meshed[count + (installation.layout.formation === "flat" ? count - 1 - at : (count - at) % count)];
  const hottest = [...Array(count).keys()].reduce((a, b) => (meshed[b].steady > meshed[a].steady ? b : a));
  const cables = installation.duct?.cables ?? 1;
  const own = scaled(meshed[hottest], governing.sharedRise / governing.W, cables);
  const from = across(hottest);
  return (preloads, currents, dt) => {
    const reached = currents[0].map((_, k) => (mutual * from.at((k + 1) * dt)) / from.steady);
    const sides = preloads.map((): Neighbours => ({ rises: [], heats: [] }));
    const runs = sides.map((side) => cableShells(rated).inside(own, side));
    let rises: number[][] = [];
    for (let round = 0; round < ROUNDS; round++) {
      rises = runs.map((run, i) => {
        const { heats } = sides[1 - i];
        sides[i].rises = heats.map((_, k) => {
          let rise = mutual * heats[0];
          for (let j = 1; j <= k; j++) rise += (heats[j] - heats[j - 1]) * reached[k - j];
          return rise;
        });
        return run(preloads[i], currents[i], dt);
      });
    }
    return rises.map((one) => one.map((rise) => installation.ambient + rise));
  };
}
