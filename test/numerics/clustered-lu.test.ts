import { factorClustered } from "../../src/numerics/clustered-lu";
import { lowRank } from "../../src/numerics/low-rank";
import { factor } from "../../src/numerics/lu";
import { finish } from "../../src/numerics/work";

const range = (count) => [...Array(count).keys()];
const matrix = (size, element) => range(size).map((i) => Float64Array.from(range(size), (j) => element(i, j)));
const times = (rows, x) => Float64Array.from(rows, (row) => row.reduce((sum, value, j) => sum + value * x[j], 0));
const furthest = (a, b) => Math.max(...a.map((value, i) => Math.abs(value - b[i])));

/** Known solutions, and the right-hand sides that they give. */
function problems(rows, count) {
  const solutions = range(count).map((k) => Float64Array.from(rows, (_, i) => Math.cos(i * (k + 1.3))));
  return { solutions, rights: solutions.map((x) => times(rows, x)) };
}

function halved(indices) {
  const middle = Math.floor(0.45 * indices.length);
  return indices.length <= 20 ? indices : { halves: [halved(indices.slice(0, middle)), halved(indices.slice(middle))] };
}

test.each([1, 2, 3, 8, 19])("the dense factors give back %d known solutions, with zeros on the diagonal", (count) => {
  const rows = matrix(23, (i, j) => (i === j ? 0 : Math.sin(7 * i * i + 3 * j * j + i * j)));
  const { solutions, rights } = problems(rows, count);
  finish(factor(rows))(rights);
  rights.forEach((x, k) => expect(furthest(x, solutions[k])).toBeLessThan(1e-11));
});

test("a sum of three outer products has three terms, which add up to it", () => {
  const rows = matrix(30, (i, j) => (j === 4 ? 0 : Math.sin(i + 2 * j) + i / (j + 1)));
  const terms = finish(lowRank(rows, range(30), 1e-10));
  expect(terms.rows).toHaveLength(3);
  expect(terms.kept).toEqual(range(30).filter((j) => j !== 4));
  rows.forEach((row, i) => {
    const sums = terms.kept.map((_, j) => terms.rows.reduce((sum, unit, k) => sum + terms.columns[k][i] * unit[j], 0));
    expect(furthest(sums, terms.kept.map((j) => row[j]))).toBeLessThan(1e-10); // prettier-ignore
  });
});

describe("the clustered factors give back known solutions", () => {
  const SIZE = 150;
  /** The unknowns are not numbered in the order in which they lie. */
  const placeOf = (i) => (i * 37) % SIZE;
  const cluster = halved(range(SIZE).sort((a, b) => placeOf(a) - placeOf(b)));
  const smooth = (i, j) => (i === j ? 2 : (1 + placeOf(i) / SIZE) / (placeOf(i) - placeOf(j)));

  test.each([
    ["where far unknowns act on each other smoothly", smooth, true],
    ["where they do not act on each other", (i, j) => (i === j ? 1 + i : 0), true],
    ["where nothing is smooth", (i, j) => 30 * Number(i === j) + Math.sin(7 * i * i + 3 * j * j + i * j), true],
    ["where each half alone is singular", (i, j) => 2 * Number(placeOf(i) + placeOf(j) === SIZE - 1), false],
  ])("%s", (_, element, inClusters) => {
    const rows = matrix(SIZE, element);
    const { solutions, rights } = problems(rows, 11);
    finish(finish(factorClustered(rows, cluster))(rights));
    rights.forEach((x, k) => expect(furthest(x, solutions[k])).toBeLessThan(1e-7));
    // The dense factors overwrite the rows.
    expect(matrix(SIZE, element).every((row, i) => furthest(row, rows[i]) === 0)).toBe(inClusters);
  });
});
