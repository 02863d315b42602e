/**
 * Kirchhoff's potential u = ∫k dθ is harmonic in every material, moist or dry, and its gradient is the heat flux. So
 * it is the sum of the discs' sources, of its own jumps across the edges, and of the heat that leaves the surface.
 * Each has an image above the surface: opposite if that is isothermal, and alike otherwise.
 */
import { Basis } from "./basis";
import type { Mesh, Ring } from "./mesh";
import { type Material, materialAt } from "./domain";

/** A point is moved by this (mm), so that none lies on an edge or at a panel's end. */
const NUDGE = 1e-6;
/** A disc's harmonics fade with distance, and are left out from this size on. */
const NEGLIGIBLE = 1e-11;

export class Potential {
  readonly basis: Basis;
  /** For the last point: u for a unit of each unknown's strength, and then for 1 W/m in each disc. */
  readonly row: Float64Array;

  constructor(private readonly mesh: Mesh) {
    this.basis = new Basis(mesh.nodes);
    this.row = new Float64Array(mesh.unknowns + mesh.rings.length);
  }

  /** Fills `row` for a point, and gives the material there. */
  moveTo(x: number, depth: number): Material {
    const { domain } = this.mesh;
    const image = domain.transfer === undefined ? -1 : 1;
    const [across, down] = [x + NUDGE, depth + NUDGE];
    this.row.fill(0);
    this.addPanels(across, down, 1);
    this.addPanels(across, -down, image);
    this.addRings(across, down, 1);
    this.addRings(across, -down, image);
    return materialAt(domain, across, down);
  }

  /** The places in `row` that matter anywhere round `ring`: all but the high harmonics of far discs. */
  feltBy(ring: Ring): number[] {
    const { panels, nodes, rings, unknowns } = this.mesh;
    const places = Array.from({ length: panels.length * nodes }, (_, j) => j);
    for (const { x, depth, radius, harmonics, first } of rings) {
      const fading = radius / Math.max(Math.hypot(x - ring.x, depth - ring.depth) - ring.radius, radius);
      for (let n = 1, size = fading; n <= harmonics && size > NEGLIGIBLE; n++, size *= fading)
        places.push(first + 2 * n - 1, first + 2 * n);
    }
    rings.forEach((_, i) => places.push(unknowns + i));
    return places;
  }

  /** Where a source's potential is 0: far beyond all else. */
  private get datum(): number {
    return 10 * this.mesh.reach;
  }

  private addPanels(x: number, depth: number, sign: number): void {
    const { panels, nodes } = this.mesh;
    for (let i = 0; i < panels.length; i++) {
      const { upright, at, from, to, before } = panels[i];
      const half = (to - from) / 2;
      const a = ((upright ? depth : x) - from) / half - 1;
      const b = ((upright ? x : depth) - at) / half;
      if (before) this.basis.addJumps(this.row, i * nodes, a, b, sign);
      else if (depth > 0) {
        // The surface is its own image.
        const logarithms = this.basis.logarithms(a, b, half / this.datum);
        for (let j = 0; j < nodes; j++) this.row[i * nodes + j] = (-half * logarithms[j]) / Math.PI;
      }
    }
  }

  /** A disc is a ring of sources in the ground, which goes on through it. So an edge may cross it. */
  private addRings(x: number, depth: number, sign: number): void {
    const { row, datum } = this;
    const { rings, unknowns } = this.mesh;
    for (let i = 0; i < rings.length; i++) {
      const { radius, harmonics, first } = rings[i];
      const dx = x - rings[i].x;
      const dy = depth - rings[i].depth;
      const square = Math.max(dx * dx + dy * dy, radius * radius);
      row[unknowns + i] -= (sign * Math.log(square / (datum * datum))) / (4 * Math.PI);
      let cos = sign;
      let sin = 0;
      const stepCos = (dx * radius) / square;
      const stepSin = (dy * radius) / square;
      for (let n = 1; n <= harmonics && Math.abs(cos) + Math.abs(sin) > NEGLIGIBLE; n++) {
        const next = cos * stepCos - sin * stepSin;
        sin = sin * stepCos + cos * stepSin;
        cos = next;
        row[first + 2 * n - 1] += cos;
        row[first + 2 * n] += sin;
      }
    }
  }
}
