/** Adds to `sum` each of `vectors` times its weight. Four are taken in one pass, which is twice as fast as four passes. */
export function addCombination(sum: Float64Array, vectors: readonly Float64Array[], weights: Float64Array): void {
  let i = 0;
  for (; i + 4 <= vectors.length; i += 4) {
    const a = vectors[i];
    const b = vectors[i + 1];
    const c = vectors[i + 2];
    const d = vectors[i + 3];
    const p = weights[i];
    const q = weights[i + 1];
    const r = weights[i + 2];
    const s = weights[i + 3];
    for (let j = 0; j < sum.length; j++) sum[j] += p * a[j] + q * b[j] + r * c[j] + s * d[j];
  }
  for (; i < vectors.length; i++) {
    const vector = vectors[i];
    const weight = weights[i];
    for (let j = 0; j < sum.length; j++) sum[j] += weight * vector[j];
  }
}

/** `addCombination` for two sums of the same vectors, which are then read once. */
function addToTwo(sums: Float64Array[], vectors: readonly Float64Array[], weights: Float64Array[]): void {
  const [one, other] = sums;
  const [u, v] = weights;
  let i = 0;
  for (; i + 4 <= vectors.length; i += 4) {
    const a = vectors[i], b = vectors[i + 1], c = vectors[i + 2], d = vectors[i + 3]; // prettier-ignore
    const ua = u[i], ub = u[i + 1], uc = u[i + 2], ud = u[i + 3]; // prettier-ignore
    const va = v[i], vb = v[i + 1], vc = v[i + 2], vd = v[i + 3]; // prettier-ignore
    for (let j = 0; j < one.length; j++) {
      const aj = a[j], bj = b[j], cj = c[j], dj = d[j]; // prettier-ignore
      one[j] += ua * aj + ub * bj + uc * cj + ud * dj;
      other[j] += va * aj + vb * bj + vc * cj + vd * dj;
    }
  }
  sums.forEach((sum, k) => addCombination(sum, vectors.slice(i), weights[k].subarray(i)));
}

/** `addCombination` for each of `sums`, with its own weights. */
export function addCombinations(
  sums: readonly Float64Array[],
  vectors: readonly Float64Array[],
  weights: readonly Float64Array[],
): void {
  let k = 0;
  for (; k + 2 <= sums.length; k += 2) addToTwo(sums.slice(k, k + 2), vectors, weights.slice(k, k + 2));
  if (k < sums.length) addCombination(sums[k], vectors, weights[k]);
}
