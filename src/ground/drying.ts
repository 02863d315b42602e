/** Two-zone drying. The equations are linear once it is known which nodes are past the critical rise. */
import { refuse } from "../findings";
import { factor, type Solver } from "../numerics/lu";
import type { Work } from "../numerics/work";
import type { Response } from "./response";

/** Newton's method needs fewer passes than this, unless nodes at the critical rise take turns. */
const USUAL_PASSES = 12;
/** The widest margin that still gives an answer. */
const WIDEST = 0.01;

function combine(base: Float64Array, columns: Float64Array[], weights: ArrayLike<number>): Float64Array {
  const sum = base.slice();
  columns.forEach((column, i) => {
    const weight = weights[i];
    for (let j = 0; j < sum.length; j++) sum[j] += weight * column[j];
  });
  return sum;
}

/** Follows the dry zone from one set of heats to the next, which is quick while it moves little. */
export class DryZone {
  private hot: Response["dried"] = [];
  private solve: Solver = () => new Float64Array();
  /** A node stays as it is while it is this near the critical rise, as a part of the hottest disc's. */
  private margin = 1e-10;

  /** `critical` is the rise (K) above which the ground dries. */
  constructor(
    private readonly response: Response,
    private readonly critical: number,
  ) {}

  /** The unknowns for these heats (W/m a disc) if the zone stayed where it is, and dried from a rise of `critical`. */
  held(heats: readonly number[], critical = this.critical): Float64Array {
    const { heated, mesh } = this.response;
    const moist = combine(new Float64Array(mesh.unknowns), heated, heats);
    const excess = this.solve(this.hot.map(({ at }) => moist[at] - critical));
    return combine(moist, this.hot.map(({ adds }) => adds), excess); // prettier-ignore
  }

  /** The unknowns for these heats, with the zone where they put it. This is Newton's method. */
  *settle(heats: readonly number[]): Work<Float64Array> {
    for (let pass = 0; this.margin < WIDEST; pass++) {
      if (pass > USUAL_PASSES && pass % 2 === 0) this.margin = Math.max(4 * this.margin, 1e-5);
      yield 0;
      const unknowns = this.held(heats);
      const were = new Set(this.hot);
      const margin = this.margin * Math.max(...this.response.mesh.rings.map(({ first }) => Math.abs(unknowns[first])));
      const hot = this.response.dried.filter(
        (node) => unknowns[node.at] - this.critical > (were.has(node) ? -margin : margin),
      );
      if (hot.length === were.size && hot.every((node) => were.has(node))) return unknowns;
      const rows = hot.map(({ at }) => new Float64Array(hot.map((node) => Number(node.at === at) - node.adds[at])));
      this.solve = yield* factor(rows);
      this.hot = hot;
    }
    return refuse("drying", "did not converge: the edge of the dry zone does not settle. Check the dry resistivities");
  }

  /** What drying adds to each disc's rise (K), and the growth of that for each unit of a factor on all the heats. */
  *rises(heats: readonly number[]): Work<{ added: number; growth: number }[]> {
    const { heated, mesh } = this.response;
    const dried = yield* this.settle(heats);
    const grown = this.held(heats, 0);
    const moist = combine(new Float64Array(mesh.unknowns), heated, heats);
    return mesh.rings.map(({ first }) => ({ added: dried[first] - moist[first], growth: grown[first] - moist[first] }));
  }
}
