import { evaluate } from "./evaluate";
import { type Explanation, type Step, substitute, withFindings } from "./step";
import type { Finding } from "../findings";

/** A step's heading: its symbol, what it is, and its unit. */
export type Quantity = readonly [symbol: string, quantity: string, unit: string];

/** Steps are a second statement of the engine's formulas. They must agree with it this closely, or none are shown. */
const AGREEMENT = 1e-6;

/** Marks a symbol that is already in full. */
const OUTSIDE = "_";

/** Builds an explanation step by step. Each formula is evaluated as it is added. */
export class Working {
  private constructor(
    private readonly steps: Map<string, Step>,
    /** The heading that the next step takes. */
    private readonly pending: { heading?: string },
    private readonly suffix: string,
    private readonly note: string,
    private readonly parent?: Working,
  ) {}

  static begin(): Working {
    return new Working(new Map(), {}, "", "");
  }

  /** A part of the working, such as one cable's: its symbols take `suffix`, and hide those outside it. */
  within(suffix: string, note: string): Working {
    return new Working(this.steps, this.pending, this.suffix + suffix, `${this.note}${note ? `, ${note}` : ""}`, this);
  }

  /** Heads the next step that is not an input. */
  heading(text: string): void {
    this.pending.heading = text;
  }

  /** The full symbol that `symbol` means here, if it is known. */
  find(symbol: string): string | undefined {
    if (symbol.startsWith(OUTSIDE)) return symbol.slice(OUTSIDE.length);
    return this.steps.has(symbol + this.suffix) ? symbol + this.suffix : this.parent?.find(symbol);
  }

  /** Whether this part has a `symbol` of its own. */
  owns(symbol: string): boolean {
    return this.steps.has(symbol + this.suffix);
  }

  /** This part's `symbol`, written so that it keeps its meaning in another part's formula. */
  exported(symbol: string): string {
    return OUTSIDE + this.ref(symbol);
  }

  private ref(symbol: string): string {
    const found = this.find(symbol);
    if (found === undefined) throw new Error(`The working has no step ${symbol}`);
    return found;
  }

  value(symbol: string): number {
    return this.steps.get(this.ref(symbol))?.value as number;
  }

  private add([symbol, quantity, unit]: Quantity, step: Omit<Step, "symbol" | "quantity" | "unit">): string {
    const full = symbol + this.suffix;
    if (this.steps.has(full)) throw new Error(`The working already has a step ${full}`);
    this.steps.set(full, {
      symbol: full,
      quantity: quantity + this.note,
      unit,
      ...step,
      ...(step.input ? {} : this.pending),
    });
    if (!step.input) delete this.pending.heading;
    return full;
  }

  /** An input, a default or a value from a table. */
  input(quantity: Quantity, value: number | string, source = "given"): string {
    return this.add(quantity, { value, source, input: true });
  }

  /** A value from a method that no worksheet formula can state: a matrix solution, an exponential integral. */
  result(quantity: Quantity, value: number | string, source: string): string {
    return this.add(quantity, { value, source });
  }

  /** A formula of earlier steps. `engine` is the engine's own value, where it has one. */
  step(quantity: Quantity, source: string, formula: string, engine?: number): string {
    const resolved = substitute(formula, (symbol) => this.ref(symbol));
    const value = evaluate(formula, (symbol) => this.value(symbol));
    if (engine !== undefined) agree(quantity[0] + this.suffix, value, engine);
    return this.add(quantity, { value, source, formula: resolved });
  }

  /** A value found by iteration. `close` gives its formula, once the steps that it needs exist. */
  iterated(quantity: Quantity, value: number, source: string): string {
    return this.add(quantity, { value, source, iterated: true });
  }

  close(symbol: string, formula: string): void {
    const step = this.steps.get(this.ref(symbol)) as Step;
    step.formula = substitute(formula, (one) => this.ref(one));
    const recomputed = evaluate(formula, (one) => this.value(one));
    // Measured against 10 K at least, as a temperature may be near 0 °C.
    agree(step.symbol, recomputed, step.value as number, step.unit === "°C" || step.unit === "K" ? 10 : 0);
  }

  finish(title: string, findings: Finding[] = [], edition?: string): Explanation {
    const steps = [...this.steps.values()];
    const inputsFirst = [...steps.filter((s) => s.input), ...steps.filter((s) => !s.input)];
    return withFindings({ title, edition, steps: inputsFirst }, findings);
  }
}

function agree(symbol: string, value: number, engine: number, scale = 0): void {
  if (Math.abs(value - engine) <= AGREEMENT * Math.max(Math.abs(engine), scale) + 1e-18) return;
  throw new Error(`The step ${symbol} gives ${value}, but the engine has ${engine}`);
}
