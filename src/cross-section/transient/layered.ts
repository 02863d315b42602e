/**
 * A finer model than IEC 60853-2's, to say where that errs on the unsafe side. Its two sections misplace the heat of a
 * lossy sheath, its line source warms a large duct too slowly, and it takes a bank as the soil round it.
 */
import { expint } from "../../numerics/expint";
import { gapResistance } from "../../standards/iec60287-2-1/ducts";
import { soilDiffusivity } from "../../standards/iec60853-2/materials";
import type { Source } from "../../standards/iec60853-2/soil";
import type { FieldGround } from "../laying/regions";
import { resistanceAt } from "../solver/solution";
import { thermalConstants } from "./constants";
import type { Transient } from "./response";
import { ringsRound } from "./rings";
import { type Outside, type Run, Shells } from "./shells";
import type { Soil } from "./surroundings";

/** The finer model may be this much (K) hotter before that is reported: it is no nearer than this to the truth. */
export const LAYERED_MARGIN = 3;

/** 4 ÷ e^γ, with Euler's constant. */
const LATE = 2.2458;

/** 4π/ρ × the rise of a hollow cylinder at a Fourier number. It joins the exact limits, erring hot by up to 7 %. */
const cylinder = (fourier: number): number => Math.log(1 + 4 * Math.sqrt(fourier / Math.PI) + LATE * fourier);

/** 2π × the steady rise of a cable in ground of `rho`, with lines and their images that each have a resistivity. */
const steadyOf = (rho: number, own: Source, terms: [number, Source][]): number =>
  terms.reduce((sum, [r, { d, image }]) => sum + r * Math.log(image / d), rho * Math.log(own.image / own.d));

/** The same on the way there. `spread` is the diffusivity × the time, m². */
function riseOf(rho: number, own: Source, terms: [number, Source][], spread: number): number {
  const line = (d: number): number => expint((d * d) / (4 * spread));
  const near = rho * (cylinder(spread / own.d ** 2) - line(own.image));
  return terms.reduce((sum, [r, { d, image }]) => sum + r * (line(d) - line(image)), near) / 2;
}

/** Among soil regions, each change of resistivity is felt once the heat reaches it. What they leave of T4 comes last. */
function amongRegions({ rated, response }: Transient, field: FieldGround, soil: Soil): Outside {
  const { layout, duct } = rated.circuit.installation;
  const { T4 } = response.surroundings;
  const rings = ringsRound(field, layout.sites[rated.states.indexOf(rated.governing)], layout.diameter / 2);
  const [{ rho }] = rings;
  const delta = (soil.delta * soilDiffusivity(rho)) / soilDiffusivity(field.soil.resistivity);
  const [own, ...neighbours] = soil.sources;
  const terms = neighbours.map((source): [number, Source] => [rho, source]);
  rings.slice(1).forEach((ring, k) => {
    const change = ring.rho - rings[k].rho;
    // As round a bank, better soil is felt only after the heat has gone twice as far.
    const reach = ((change < 0 ? 2 : 1) * ring.radius) / 1000;
    for (const { d, image } of change === 0 ? [] : soil.sources) terms.push([change, { d: Math.max(reach, d), image }]);
  });
  const each = (duct?.cables ?? 1) / (2 * Math.PI);
  terms.push([(T4 / each - steadyOf(rho, own, terms)) / Math.LN2, { d: own.image / 2, image: own.image }]);
  return { steady: T4, at: (t) => each * riseOf(rho, own, terms, delta * t) };
}

export function outsideOf(transient: Transient): Outside {
  const { circuit, governing } = transient.rated;
  const { surroundings, constants } = transient.response;
  const { soil, T4 } = surroundings;
  const { ground, field } = circuit.installation;
  if (!soil || !ground) {
    // A trough's air follows the cables at once.
    const shared = Math.max(T4 + constants.Tg + constants.Td - governing.localT4, 0);
    return { steady: shared, at: () => shared };
  }
  if (field?.regions.some(({ row }) => row !== undefined)) return amongRegions(transient, field, soil);
  const { bank, rho } = ground;
  const delta = (soil.delta * soilDiffusivity(rho)) / soilDiffusivity(ground.soil);
  const [own, ...neighbours] = soil.sources;
  const terms = neighbours.map((source): [number, Source] => [rho, source]);
  // The soil's other resistivity is felt once the heat has crossed the bank.
  // Better soil cools the cable only once the heat has reached it and its effect has come back: twice as far.
  const far = ground.soil < rho ? 2 : 1;
  if (bank) {
    const source = { d: (far * bank.rb) / 1000, image: (far * bank.depth) / 500 };
    terms.push([soil.sources.length * (ground.soil - rho), source]);
  }
  const end = steadyOf(rho, own, terms);
  return { steady: T4, at: (t) => (T4 * riseOf(rho, own, terms, delta * t)) / end };
}

/** Its results are the conductor's temperatures, °C. Unless it is `following`, the resistance stays that at the rating. */
export function layeredModel(transient: Transient, following = true): Run {
  const { circuit, governing, current } = transient.rated;
  const { duct, air, ambient } = circuit.installation;
  const { n, R, W, Wd, localT4 } = governing;
  const c = transient.response.constants;
  const slope = following ? (R - resistanceAt(circuit, governing.conductorTemperature - 40)) / 40 : 0;
  const shells = new Shells((rise) => n * (R + slope * (ambient + rise - governing.conductorTemperature)));
  // The standard's equivalent core counts insulation between the cores as conductor, which then warms too slowly.
  const core = circuit.cable.thermal.shared ? thermalConstants(circuit, governing).cores : c;
  shells.add(core.Qc);
  shells.layer({ T: c.T1, Q: c.Qi + c.Qc - core.Qc, x: core.x, loss: n * Wd });
  shells.add(c.Qs, n * R * (c.qs - 1));
  shells.layer({ T: c.Tf, Q: c.Qf });
  shells.layer({ T: c.type === "c" ? (c.To * c.qa) / c.qs : c.To, Q: c.Qo });
  shells.add(c.Qa + c.Qp, n * R * (c.qa - c.qs));
  shells.layer({ T: c.T3, Q: c.Qj, x: c.xj });
  if (duct) {
    const gap = (theta: number): number => gapResistance(duct.constants, duct.De, theta);
    const scale = c.Tg / gap(governing.surfaceTemperature - (W * c.Tg) / 2);
    shells.gap((inner, outer) => scale * gap(ambient + (inner + outer) / 2));
    shells.layer({ T: c.Td, Q: c.Qd, x: duct.outer / duct.inner });
  }
  if (air) {
    const T = Math.max(localT4 - c.Tg - c.Td, 1e-6);
    shells.add(0, 0, air.sun);
    shells.gap((inner, outer) => T * ((T * (W + air.sun)) / Math.max(inner - outer, 0.1)) ** 0.25);
  }
  const run = shells.inside(outsideOf(transient));
  // What the shells leave out, such as the neighbours' unequal losses, is made up at the rating.
  const base = governing.conductorTemperature - run(current, [current], 1)[0];
  return (preload, currents, dt) => run(preload, currents, dt).map((rise) => base + rise);
}
