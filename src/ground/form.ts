/**
 * The equations. Wherever a temperature rise θ is unknown, u = k·θ − loss·e, where e is θ's excess over the critical
 * rise. That holds at each node of an edge, and for each harmonic round a disc.
 */
import { addCombinations } from "../numerics/combine";
import type { Work } from "../numerics/work";
import { pointOn } from "./geometry";
import type { Mesh, Ring } from "./mesh";
import { Potential } from "./potential";
import { conductivity, dryingLoss } from "./domain";

/** `row` · strengths = k·θ − loss·e, of the unknown `own`. */
export interface Equation {
  row: Float64Array;
  own: number;
  k: number;
  loss: number;
}

/** An unknown's strength is gain × itself − loss × its excess. */
export interface Strengths {
  gain: Float64Array;
  loss: Float64Array;
}

export function strengthsOf({ domain, panels, nodes, unknowns }: Mesh): Strengths {
  const gain = new Float64Array(unknowns).fill(1);
  const loss = new Float64Array(unknowns);
  panels.forEach(({ before, after }, i) => {
    const span = [i * nodes, (i + 1) * nodes];
    gain.fill(before ? conductivity(after) - conductivity(before) : -(domain.transfer ?? 0) / 1000, ...span);
    loss.fill(before ? dryingLoss(after) - dryingLoss(before) : 0, ...span);
  });
  return { gain, loss };
}

/** An equation at one point, divided by the conductivity there: these `places` of its row, and then k and loss. */
function sampleAt(potential: Potential, places: readonly number[], x: number, depth: number): Float64Array {
  const material = potential.moveTo(x, depth);
  const { row } = potential;
  const { resistivity } = material;
  const sample = new Float64Array(places.length + 2);
  for (let j = 0; j < places.length; j++) sample[j] = resistivity * row[places[j]];
  sample[places.length] = 1;
  sample[places.length + 1] = resistivity * dryingLoss(material);
  return sample;
}

/**
 * Takes the samples at the angles α, −α, π − α and π + α, at which each harmonic differs only in sign. Leaves in their
 * place the signed sums for even cosines, even sines, odd cosines and odd sines.
 */
function fold([a, b, c, d]: Float64Array[]): void {
  for (let j = 0; j < a.length; j++) {
    const rightSum = a[j] + b[j];
    const rightDifference = a[j] - b[j];
    const leftSum = c[j] + d[j];
    const leftDifference = c[j] - d[j];
    a[j] = rightSum + leftSum;
    b[j] = rightDifference - leftDifference;
    c[j] = rightSum - leftSum;
    d[j] = rightDifference + leftDifference;
  }
}

/** The ring's temperature has its own mean, and no harmonics. Each equation is one Fourier coefficient of the samples. */
function ringEquations(ring: Ring, potential: Potential): Equation[] {
  const { x, depth, radius, harmonics, first } = ring;
  const places = potential.feltBy(ring);
  const samples = 4 * (harmonics + 1);
  const angles = Array.from({ length: samples / 4 }, (_, i) => (2 * Math.PI * (i + 0.5)) / samples);
  const folded = angles.map((angle) => {
    const four = [angle, -angle, Math.PI - angle, Math.PI + angle].map((at) =>
      sampleAt(potential, places, x + radius * Math.cos(at), depth + radius * Math.sin(at)),
    );
    fold(four);
    return four;
  });
  // The mean comes first, and then each harmonic's sine and cosine.
  const waves = Array.from({ length: 2 * harmonics + 1 }, (_, i) => {
    const [order, isSine] = [Math.ceil(i / 2), i % 2];
    const weights = new Float64Array(angles.map((angle) => (isSine ? Math.sin : Math.cos)(order * angle) / samples));
    return { symmetry: 2 * (order % 2) + isSine, weights, sum: new Float64Array(places.length + 2) };
  });
  for (let symmetry = 0; symmetry < 4; symmetry++) {
    const alike = waves.filter((wave) => wave.symmetry === symmetry);
    addCombinations(
      alike.map(({ sum }) => sum),
      folded.map((four) => four[symmetry]),
      alike.map(({ weights }) => weights),
    );
  }
  return waves.map(({ sum }) => {
    const row = new Float64Array(potential.row.length);
    for (let j = 0; j < places.length; j++) row[places[j]] = sum[j];
    return { row, own: first, k: sum[places.length], loss: sum[places.length + 1] };
  });
}

export function* equationsOf(mesh: Mesh): Work<Equation[]> {
  const potential = new Potential(mesh);
  const equations: Equation[] = [];
  for (const panel of mesh.panels) {
    for (const t of potential.basis.nodes) {
      const material = potential.moveTo(...pointOn(panel, panel.from + ((t + 1) * (panel.to - panel.from)) / 2));
      const own = equations.length;
      equations.push({ row: potential.row.slice(), own, k: conductivity(material), loss: dryingLoss(material) });
    }
    yield equations.length / mesh.unknowns;
  }
  for (const ring of mesh.rings) {
    equations.push(...ringEquations(ring, potential));
    yield equations.length / mesh.unknowns;
  }
  return equations;
}
