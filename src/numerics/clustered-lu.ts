/**
 * Dense equations whose unknowns fall into clusters that act on each other in only a few ways, as things that lie apart
 * do. Each half is solved by itself, and the Woodbury identity adds what each does to the other. For n unknowns this
 * costs about n², where `factor` costs n³.
 */
import { addCombinations } from "./combine";
import { gather } from "./gather";
import { lowRank } from "./low-rank";
import { dot, factor, type Solver } from "./lu";
import type { Work } from "./work";

/** Unknowns by their indices, or two such clusters. Equation i belongs with unknown i. */
export type Cluster = number[] | { halves: [Cluster, Cluster] };

/** What may be left out of an element that joins two clusters. The equations' own terms are taken to be about 1. */
const TOLERANCE = 1e-8;
/** The most by which a trial solution may miss an equation whose right-hand side is about 1. */
const GREATEST_RESIDUAL = 1e-5;
/** The right-hand sides that are solved between two pauses. */
const BATCH = 8;

/** A `Solver` with pauses. All go through one cluster before the next, while its factors are in the processor's cache. */
export type SolveAll = (rights: readonly Float64Array[]) => Work<void>;

const inBatches = (solve: Solver): SolveAll =>
  function* (rights) {
    for (let first = 0; first < rights.length; first += BATCH) {
      solve(rights.slice(first, first + BATCH));
      yield first / rights.length;
    }
  };

const indicesOf = (cluster: Cluster): number[] =>
  Array.isArray(cluster) ? cluster : cluster.halves.flatMap(indicesOf);

/** One half, solved alone. The other acts on it through a few couplings, each of which takes a response from its solution. */
interface Half {
  size: number;
  solve: SolveAll;
  /** For a unit of each coupling's strength. */
  responses: Float64Array[];
  /** The other half's unknowns that act on this one, and what a unit of each adds to every coupling's strength. */
  acting: number[];
  strengths: Float64Array[];
}

function* halfOf(rows: readonly Float64Array[], own: Cluster, other: Cluster): Work<Half> {
  const solve = yield* factorCluster(rows, own);
  const ownRows = indicesOf(own).map((i) => rows[i]);
  const terms = yield* lowRank(ownRows, indicesOf(other), TOLERANCE);
  yield* solve(terms.columns);
  const strengths = terms.kept.map((_, j) => new Float64Array(terms.rows.map((row) => row[j])));
  return { size: ownRows.length, solve, responses: terms.columns, acting: terms.kept, strengths };
}

/** Adds to each of `sums` the strengths of a half's couplings, for one set of the other half's unknowns. */
function addStrengths(sums: readonly Float64Array[], half: Half, others: readonly Float64Array[]): void {
  addCombinations(sums, half.strengths, others.map((values) => gather(values, half.acting))); // prettier-ignore
}

const before = (arrays: readonly Float64Array[], at: number): Float64Array[] => arrays.map((a) => a.subarray(0, at));
const from = (arrays: readonly Float64Array[], at: number): Float64Array[] => arrays.map((a) => a.subarray(at));

/** What turns the halves' own solutions into those of the whole. The first half's couplings come first. */
function* joining(first: Half, second: Half): Work<Solver> {
  const split = first.responses.length;
  const count = split + second.responses.length;
  // Column k holds what a unit of coupling k, through its response, takes from every coupling.
  const columns = Array.from({ length: count }, () => new Float64Array(count));
  addStrengths(from(columns.slice(0, split), split), second, first.responses);
  yield 0;
  addStrengths(before(columns.slice(split), split), first, second.responses);
  const rows = columns.map((_, i) => new Float64Array(columns.map((column, k) => -column[i] - Number(i === k))));
  // With the signs turned, the strengths come out negative, ready to be added.
  const solveStrengths = yield* factor(rows);
  return (rights) => {
    const [heads, tails] = [before(rights, first.size), from(rights, first.size)];
    const strengths = rights.map(() => new Float64Array(count));
    addStrengths(before(strengths, split), first, tails);
    addStrengths(from(strengths, split), second, heads);
    solveStrengths(strengths);
    addCombinations(heads, first.responses, strengths);
    addCombinations(tails, second.responses, from(strengths, split));
  };
}

/** Its solver takes the unknowns in the cluster's order. */
function* factorCluster(rows: readonly Float64Array[], cluster: Cluster): Work<SolveAll> {
  if (Array.isArray(cluster)) return inBatches(yield* factor(cluster.map((i) => gather(rows[i], cluster))));
  const [one, other] = cluster.halves;
  const first = yield* halfOf(rows, one, other);
  const second = yield* halfOf(rows, other, one);
  const join = inBatches(yield* joining(first, second));
  return function* (rights) {
    yield* first.solve(before(rights, first.size));
    yield* second.solve(from(rights, first.size));
    yield* join(rights);
  };
}

const reordering = (order: readonly number[]): SolveAll =>
  inBatches((rights) => rights.forEach((right) => right.set(gather(right, order))));

function* satisfies(rows: readonly Float64Array[], solve: SolveAll): Work<boolean> {
  const right = Float64Array.from(rows, (_, i) => Math.sin(i * i + 1));
  const solution = right.slice();
  yield* solve([solution]);
  return rows.every((row, i) => Math.abs(dot(row, solution) - right[i]) <= GREATEST_RESIDUAL);
}

/** Like `factor`, it may overwrite `rows`. `cluster` holds every unknown once. */
export function* factorClustered(rows: Float64Array[], cluster: Cluster): Work<SolveAll> {
  if (Array.isArray(cluster)) return inBatches(yield* factor(rows));
  const order = indicesOf(cluster);
  const places = order.map(() => 0);
  order.forEach((unknown, place) => (places[unknown] = place));
  const steps = [reordering(order), yield* factorCluster(rows, cluster), reordering(places)];
  function* solve(rights: readonly Float64Array[]): Work<void> {
    for (const step of steps) yield* step(rights);
  }
  // No pivot is sought outside a cluster, so one that is nearly singular alone spoils a matrix that is not.
  return (yield* satisfies(rows, solve)) ? solve : inBatches(yield* factor(rows));
}
