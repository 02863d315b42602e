import { InputError } from "../findings";

/** Long work yields the fraction done, so that its caller can stay responsive, show progress or stop. */
export type Work<T> = Generator<number, T, undefined>;

/** Runs work to its end without a pause. */
export function finish<T>(work: Work<T>): T {
  let step = work.next();
  while (!step.done) step = work.next();
  return step.value;
}

/** The result of `work`, or the bad input that stopped it. */
export function* attempting<T>(work: Work<T>): Work<T | InputError> {
  try {
    return yield* work;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** `work` as part of a longer task, of which `fraction` is done. */
export function* asStep<T>(work: Work<T>, fraction: number | (() => number)): Work<T> {
  let step = work.next();
  for (; !step.done; step = work.next()) yield typeof fraction === "number" ? fraction : fraction();
  return step.value;
}

export const isWork = <T>(value: T | Work<T>): value is Work<T> =>
  typeof value === "object" && value !== null && "next" in value;

/** The result of what may or may not be long work, without a pause. */
export const finished = <T>(value: T | Work<T>): T => (isWork(value) ? finish(value) : value);
