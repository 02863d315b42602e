/** Steady conduction in a cross-section of ground, by boundary elements, refined until two levels agree. */
import { figure, refuse } from "../findings";
import type { Work } from "../numerics/work";
import { DryZone } from "./drying";
import { edgesOf, reachOf, tidied } from "./geometry";
import { LEVELS, meshOf } from "./mesh";
import { respond, type Response } from "./response";
import type { Domain } from "./domain";

export interface Field extends Response {
  /** Element [i][j] is the rise (K) of disc i for each W/m in disc j, in moist ground. */
  heating: number[][];
  /** The greatest relative change of a disc's rise from the level before. The error left is usually far less. */
  error: number;
}

/** The matrix grows with the square of the unknowns: 130 MB here. */
const MOST_UNKNOWNS = 4000;
/** The change that ends the refinement. A large cross-section settles for more. */
const wanted = (unknowns: number): number => (unknowns < 300 ? 0.001 : 0.005);
/** The most that is still an answer, once no finer level is possible. */
const ACCEPTED = 0.01;

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** The rises by which levels are compared: each disc heated alone, all heated alike, and that with a wide dry zone. */
function* probe(response: Response): Work<number[]> {
  const { mesh, heated, dried } = response;
  const alone = mesh.rings.map(({ first }, i) => heated[i][first]);
  const together = mesh.rings.map(({ first }) => sum(heated.map((unknowns) => unknowns[first])));
  if (dried.length === 0) return [...alone, ...together];
  const unknowns = yield* new DryZone(response, 0.4 * Math.max(...together)).settle(heated.map(() => 1));
  return [...alone, ...together, ...mesh.rings.map(({ first }) => unknowns[first])];
}

/** The true matrix is symmetric, so the mean of the two halves is nearer to it. */
function heatingOf({ mesh: { rings }, heated }: Response): number[][] {
  return rings.map((a, i) => rings.map((b, j) => (heated[j][a.first] + heated[i][b.first]) / 2));
}

const refuseSize = (): never =>
  refuse(
    "thermal method",
    `is field, but this trench needs over ${MOST_UNKNOWNS} unknowns. Join regions that are alike`,
  );

/** `coarsest` is the level to start from. */
export function* solveField(given: Domain, coarsest = 0): Work<Field> {
  const domain = tidied(given);
  // An edge has three nodes or more on the second level. To count them is far quicker than to mesh them.
  if (3 * edgesOf(domain, reachOf(domain)).length > MOST_UNKNOWNS) refuseSize();
  let mesh = meshOf(domain, coarsest);
  let before: number[] = [];
  for (let level = coarsest + 1; ; level++) {
    const room = level < LEVELS && mesh.unknowns + mesh.panels.length <= MOST_UNKNOWNS;
    const finer = room ? meshOf(domain, level) : mesh;
    const last = !room || finer.unknowns > MOST_UNKNOWNS;
    if (last && before.length === 0) refuseSize();
    const response = yield* respond(mesh);
    const rises = yield* probe(response);
    const error = Math.max(...rises.map((rise, i) => Math.abs(before[i] / rise - 1)));
    if (error <= (last ? ACCEPTED : wanted(mesh.unknowns))) return { ...response, heating: heatingOf(response), error };
    if (last)
      refuse(
        "thermal method",
        `is field, which did not converge here: its last two solutions differ by ${figure(100 * error)} %`,
      );
    [mesh, before] = [finer, rises];
  }
}
