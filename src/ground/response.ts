/** One mesh solved: how every unknown answers to heat in a disc, and to drying at a node. */
import { factorClustered } from "../numerics/clustered-lu";
import type { Work } from "../numerics/work";
import { clusterOf } from "./clusters";
import { type Equation, equationsOf, type Strengths, strengthsOf } from "./form";
import type { Mesh } from "./mesh";
import { dryingLoss } from "./domain";

export interface Response {
  mesh: Mesh;
  /** For each disc, the unknowns with 1 W/m in it and the ground moist. */
  heated: Float64Array[];
  /** The unknowns that are temperatures at which something may dry, and what 1 K of excess there adds to them all. */
  dried: { at: number; adds: Float64Array }[];
}

/** Overwrites the equation's row with its coefficients of the unknowns in moist ground. */
function intoMoistRow({ row, own, k }: Equation, { gain }: Strengths): Float64Array {
  const moist = row.subarray(0, gain.length);
  for (let j = 0; j < gain.length; j++) moist[j] *= -gain[j];
  moist[own] += k;
  return moist;
}

function columnOf(equations: readonly Equation[], at: number, times = 1): Float64Array {
  const column = new Float64Array(equations.length);
  for (let i = 0; i < equations.length; i++) column[i] = times * equations[i].row[at];
  return column;
}

/** Each node at which something may dry, with the right-hand side for 1 K of excess there. */
function* dryingNodes(mesh: Mesh, equations: Equation[], strengths: Strengths): Work<Response["dried"]> {
  const dried: Response["dried"] = [];
  const { soil, regions } = mesh.domain;
  if (![soil, ...regions].some(dryingLoss)) return dried;
  for (const at of new Set(equations.map(({ own }) => own))) {
    const adds = columnOf(equations, at, -strengths.loss[at]);
    for (let i = 0; i < equations.length; i++) if (equations[i].own === at) adds[i] += equations[i].loss;
    if (adds.some(Boolean)) dried.push({ at, adds });
    yield at / mesh.unknowns;
  }
  return dried;
}

export function* respond(mesh: Mesh): Work<Response> {
  const equations = yield* equationsOf(mesh);
  const strengths = strengthsOf(mesh);
  const heated = mesh.rings.map((_, i) => columnOf(equations, mesh.unknowns + i));
  const dried = yield* dryingNodes(mesh, equations, strengths);
  const rows = equations.map((equation) => intoMoistRow(equation, strengths));
  const solve = yield* factorClustered(rows, clusterOf(mesh));
  yield* solve([...heated, ...dried.map(({ adds }) => adds)]);
  return { mesh, heated, dried };
}
