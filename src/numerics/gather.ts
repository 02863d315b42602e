/** The `values` at these indices, in their order. */
export function gather(values: Float64Array, indices: readonly number[]): Float64Array {
  const gathered = new Float64Array(indices.length);
  for (let j = 0; j < indices.length; j++) gathered[j] = values[indices[j]];
  return gathered;
}
