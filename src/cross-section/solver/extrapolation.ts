/**
 * Each pass of the solver shrinks the error by nearly the same factor, so the last two show where they are heading. This
 * is Anderson's method of depth 1. It only moves the start of the next pass: a plain pass still has to confirm the answer.
 */
import type { CableState } from "../../cable/state";

/** Slower than this, a conductor may be running away, and there may be no steady state to head for. */
const SLOWEST = 0.5;

/** For each cable: where the last pass left the eight values that it hands on, then the start and step of two of them. */
const [HANDED_ON, STARTS, STEPS, WIDTH] = [0, 8, 10, 12];

export class Extrapolation {
  /** One array, as objects for each pass would cost more than the passes that they save. */
  private readonly history: number[];
  private lastChange = Infinity;

  constructor(private readonly states: readonly CableState[]) {
    this.history = new Array<number>(WIDTH * states.length).fill(NaN);
  }

  /** Follows a pass that changed no temperature by more than `change` K. */
  afterPass(change: number): void {
    const estimate = this.weight();
    const weight = change < SLOWEST * this.lastChange && Math.abs(estimate) < 1 ? estimate : 0;
    this.lastChange = change;
    for (let i = 0; i < this.states.length; i++) {
      const state = this.states[i];
      const at = WIDTH * i + HANDED_ON;
      state.conductorTemperature = this.next(at, state.conductorTemperature, weight);
      state.screenTemperature = this.next(at + 1, state.screenTemperature, weight);
      state.sheathTemperature = this.next(at + 2, state.sheathTemperature, weight);
      state.armourTemperature = this.next(at + 3, state.armourTemperature, weight);
      state.surfaceTemperature = this.next(at + 4, state.surfaceTemperature, weight);
      state.ductTemperature = this.next(at + 5, state.ductTemperature, weight);
      state.pipeTemperature = this.next(at + 6, state.pipeTemperature, weight);
      state.W = this.next(at + 7, state.W, weight);
      this.history[WIDTH * i + STARTS] = state.conductorTemperature;
      this.history[WIDTH * i + STARTS + 1] = state.surfaceTemperature;
    }
  }

  /** The blend of the last two passes that would least move the conductors and the surfaces. NaN until there are two. */
  private weight(): number {
    const { history, states } = this;
    let along = 0;
    let square = 0;
    for (let i = 0; i < states.length; i++)
      for (let part = 0; part < 2; part++) {
        const at = WIDTH * i + part;
        const step =
          (part === 0 ? states[i].conductorTemperature : states[i].surfaceTemperature) - history[at + STARTS];
        const shrunk = step - history[at + STEPS];
        history[at + STEPS] = step;
        along += step * shrunk;
        square += shrunk * shrunk;
      }
    return along / square;
  }

  /** A start `weight` of the way from the end of this pass to the end of the one before. */
  private next(at: number, end: number, weight: number): number {
    const before = this.history[at];
    this.history[at] = end;
    return weight === 0 ? end : end - weight * (end - before);
  }
}
