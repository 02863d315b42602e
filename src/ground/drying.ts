/** Two-zone drying. The equations are linear once it is known which nodes are past the critical rise. */
import { refuse } from "../findings";
import { addCombination } from "../numerics/combine";
import { gather } from "../numerics/gather";
import { factor, type Solver } from "../numerics/lu";
import type { Work } from "../numerics/work";
import type { Response } from "./response";

/** Newton's method needs fewer passes than this, unless nodes at the critical rise take turns. */
const USUAL_PASSES = 12;
/** The widest margin that still gives an answer. */
const WIDEST = 0.01;

/** The sum of `columns`, each times its weight. */
function combined(columns: readonly Float64Array[], weights: ArrayLike<number>): Float64Array {
  const sum = new Float64Array(columns[0].length);
  addCombination(sum, columns, new Float64Array(weights));
  return sum;
}

/**
 * Follows the dry zone from one set of heats to the next, which is quick while it moves little. Only the rises of the
 * nodes that may dry, and then of the discs, are followed: they are few among the unknowns.
 */
export class DryZone {
  /** The unknowns that are followed. */
  private readonly followed: number[];
  /** Their rises for 1 W/m in each disc; and for 1 K of excess at each node, once it has been dry. */
  private readonly heated: Float64Array[];
  private readonly dried: Float64Array[] = [];
  /** The nodes that are dry, by their indices in the response's `dried`. */
  private dry: number[] = [];
  private solve: Solver = () => undefined;
  /** A node stays as it is while it is this near the critical rise, as a fraction of the hottest disc's. */
  private margin = 1e-10;

  /** `critical` is the rise (K) above which the ground dries. */
  constructor(
    private readonly response: Response,
    private readonly critical: number,
  ) {
    this.followed = [...response.dried.map(({ at }) => at), ...response.mesh.rings.map(({ first }) => first)];
    this.heated = response.heated.map((unknowns) => gather(unknowns, this.followed));
  }

  /** Every unknown for these heats (W/m a disc), with the zone where they put it. */
  *settle(heats: readonly number[]): Work<Float64Array> {
    const { heated, dried } = this.response;
    const moist = combined(this.heated, heats);
    yield* this.move(moist);
    const columns = [...heated, ...this.dry.map((node) => dried[node].adds)];
    return combined(columns, [...heats, ...this.excesses(moist, this.critical)]);
  }

  /** What drying adds to each disc's rise (K), and the growth of that for each unit of a factor on all the heats. */
  *rises(heats: readonly number[]): Work<{ added: number; growth: number }[]> {
    const moist = combined(this.heated, heats);
    const rises = yield* this.move(moist);
    const grown = this.withZone(moist, 0);
    const first = this.response.dried.length;
    return this.heated.map((_, i) => ({
      added: rises[first + i] - moist[first + i],
      growth: grown[first + i] - moist[first + i],
    }));
  }

  /** How far (K) each dry node is over `critical`, if the zone stays where it is. */
  private excesses(moist: Float64Array, critical: number): Float64Array {
    const excesses = gather(moist, this.dry).map((rise) => rise - critical);
    this.solve([excesses]);
    return excesses;
  }

  /** The followed rises if the zone stays where it is, and dries from a rise of `critical`. */
  private withZone(moist: Float64Array, critical: number): Float64Array {
    const rises = moist.slice();
    addCombination(rises, this.dry.map((node) => this.dried[node]), this.excesses(moist, critical)); // prettier-ignore
    return rises;
  }

  /** Moves the zone to where these moist rises put it, by Newton's method, and gives the followed rises. */
  private *move(moist: Float64Array): Work<Float64Array> {
    const nodes = [...this.response.dried.keys()];
    for (let pass = 0; this.margin < WIDEST; pass++) {
      if (pass > USUAL_PASSES && pass % 2 === 0) this.margin = Math.max(4 * this.margin, 1e-5);
      yield 0;
      const rises = this.withZone(moist, this.critical);
      const before = new Set(this.dry);
      const margin = this.margin * Math.max(...rises.subarray(nodes.length).map(Math.abs));
      const dry = nodes.filter((node) => rises[node] - this.critical > (before.has(node) ? -margin : margin));
      if (dry.length === before.size && dry.every((node) => before.has(node))) return rises;
      this.solve = yield* factor(this.equations(dry));
      this.dry = dry;
    }
    return refuse("drying", "did not converge: the edge of the dry zone does not settle. Check the dry resistivities");
  }

  /** A dry node's excess is its moist one, and what the excess at every dry node adds to it. */
  private equations(dry: readonly number[]): Float64Array[] {
    const columns = dry.map((node) => (this.dried[node] ??= gather(this.response.dried[node].adds, this.followed)));
    return dry.map((node, i) => {
      const row = new Float64Array(dry.length);
      for (let j = 0; j < dry.length; j++) row[j] = -columns[j][node];
      row[i] += 1;
      return row;
    });
  }
}
