/** A step as an equation: in symbols, with its numbers put in, and its result. */
import type { Step } from "../step";
import type { Box } from "./boxes";
import { FIGURES, rounded } from "./figures";
import { notationOf } from "./notation";
import { type Expression, parse } from "./parse";
import { Typesetter } from "./typeset";
import { valueOfTree } from "./value";

export interface Equation {
  symbol: Box;
  /** Each in pieces that may wrap. Either is empty where it would only repeat the result. */
  general: Box[];
  numbers: Box[];
  /** The tests that chose this branch of a formula that has several. */
  conditions: Box[];
}

const OPPOSITES: Readonly<Record<string, string>> = { "<": ">=", "<=": ">", ">": "<=", ">=": "<" };
const MOST_FIGURES = 15;

/** The tree with each part replaced by what `change` gives for it, from the top down. */
function rewritten(tree: Expression, change: (part: Expression) => Expression | undefined): Expression {
  const changed = change(tree);
  if (changed) return changed;
  const again = (part: Expression): Expression => rewritten(part, change);
  if (tree.kind === "negative") return { ...tree, of: again(tree.of) };
  if (tree.kind === "binary") return { ...tree, left: again(tree.left), right: again(tree.right) };
  return tree.kind === "call" ? { ...tree, args: tree.args.map(again) } : tree;
}

function numberTree(value: number): Expression {
  return value < 0 ? { kind: "negative", of: numberTree(-value) } : { kind: "number", text: String(value) };
}

/** The equations of one explanation. */
export class Equations {
  private readonly values: Map<string, Step["value"]>;
  private readonly setter: Typesetter;

  /** `room` is the width of a line, in ems. */
  constructor(
    steps: readonly Step[],
    private readonly room: number,
  ) {
    this.values = new Map(steps.map(({ symbol, value }) => [symbol, value]));
    this.setter = new Typesetter(notationOf([...this.values.keys()]));
  }

  private readonly lookUp = (symbol: string): number => this.values.get(symbol) as number;

  symbol(symbol: string): Box {
    return this.setter.symbol(symbol);
  }

  /** Only the branch of each IF that applies, and the tests that led to it. */
  private branch(tree: Expression, tests: Expression[]): Expression {
    return rewritten(tree, (part) => {
      if (part.kind !== "call" || part.name !== "IF") return undefined;
      const [test, yes, no] = part.args;
      const passed = valueOfTree(test, this.lookUp) !== 0;
      if (test.kind === "binary" && test.operator in OPPOSITES)
        tests.push(passed ? test : { ...test, operator: OPPOSITES[test.operator] });
      return this.branch(passed ? yes : no, tests);
    });
  }

  /** With the fewest figures that give the printed result: a difference of like numbers needs more. */
  private withNumbers(tree: Expression): Expression {
    const exact = valueOfTree(tree, this.lookUp);
    const lastFigure = exact === 0 ? 0 : 10 ** (Math.floor(Math.log10(Math.abs(exact))) + 1 - FIGURES);
    for (let figures = FIGURES; ; figures++) {
      const put = rewritten(tree, (part) =>
        part.kind === "symbol" ? numberTree(rounded(this.lookUp(part.name), figures)) : undefined,
      );
      if (figures === MOST_FIGURES || Math.abs(valueOfTree(put, this.lookUp) - exact) <= lastFigure / 2) return put;
    }
  }

  of({ symbol, formula }: Step): Equation {
    const equation: Equation = { symbol: this.symbol(symbol), general: [], numbers: [], conditions: [] };
    if (formula === undefined) return equation;
    const tests: Expression[] = [];
    const tree = this.branch(parse(formula), tests);
    equation.conditions = tests.map((test) => this.setter.whole(test));
    if (tree.kind === "number") return equation;
    equation.general = this.setter.pieces(tree, this.room - equation.symbol.width);
    if (tree.kind !== "symbol") equation.numbers = this.setter.pieces(this.withNumbers(tree), this.room);
    return equation;
  }
}
