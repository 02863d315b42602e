/** Works out one cell's formula from the workbook's stored values, as Excel would. */
import type { AstExpression, BinaryExpression, LetExpression, ReferenceIdentifier } from "@borgar/fx/xlsx";
import { CellError, FROM_EXCEL, type Grid, isSingle, type Origin, type Result } from "../cells/cell";
import type { Declaration } from "../functions/runtime/declaration";
import type { Work } from "../numerics/work";
import { findFunction } from "../functions/registry";
import { start } from "../functions/runtime/run";
import type { BookName, BookSheet, FormulaCell } from "./book";
import { CELL_FUNCTIONS, OPERATORS, SIGNS } from "./cell-functions";
import { isOurs, parseFormula } from "./parse";
import { RANGE_FUNCTIONS } from "./range-functions";
import {
  combine,
  type Home,
  intersect,
  isReference,
  type Operand,
  type Reference,
  type References,
} from "./references";
import { eachCell, fail, NotChecked, orError, toFlag, toNumber } from "./values";
import type { Finding } from "../findings";

/** One call of an IEC_ function that a formula made. */
export interface Call {
  declaration: Declaration;
  /** An argument that was left out is undefined. */
  args: (Grid | undefined)[];
  /** Where each argument came from, if it was a range. */
  sources: (Reference | undefined)[];
  result: Result;
  /** With the errors behind any error values in the result. */
  findings: Finding[];
}

export interface Evaluation {
  result: Result;
  /** Inner calls first. A branch that was not taken makes none. */
  calls: Call[];
}

export interface Host {
  origin: Origin;
  /** Some versions of Excel hand a blank cell to an add-in as 0. */
  blanksAsZero?: boolean;
}

type Node = AstExpression | null;

interface Scope {
  /** The names that LET has given. */
  bound: ReadonlyMap<string, Operand>;
  /** A range stands for one of its cells where one value is wanted, as before dynamic arrays. */
  intersects: boolean;
  inName: boolean;
}

function caught(work: () => Operand): Operand {
  const result = orError(work);
  return result instanceof CellError ? [[result]] : result;
}

class Evaluator {
  readonly calls: Call[] = [];
  /** Undefined while a name is being worked out. */
  private readonly names = new Map<BookName, Operand | undefined>();

  constructor(
    private readonly references: References,
    private readonly home: Home,
    private readonly host: Host,
  ) {}

  *values(node: Node, scope: Scope): Work<Grid> {
    return this.read(yield* this.operand(node, scope), scope);
  }

  private read(operand: Operand, { intersects }: Scope): Grid {
    const narrowed = intersects && isReference(operand) ? caught(() => intersect(operand, this.home)) : operand;
    return this.references.read(narrowed);
  }

  private *operand(node: Node, scope: Scope): Work<Operand> {
    switch (node?.type) {
      case undefined:
        return [[null]];
      case "Literal":
        return [[node.value]];
      case "ErrorLiteral":
        return [[new CellError(node.value)]];
      case "ArrayExpression":
        return node.elements.map((row) =>
          row.map((cell) => (cell.type === "Literal" ? cell.value : new CellError((cell as { value: string }).value))),
        );
      case "ReferenceIdentifier":
        return yield* this.reference(node, scope);
      case "UnaryExpression":
        return yield* this.call(node.operator, node.arguments, scope);
      case "BinaryExpression":
        return yield* this.binary(node, scope);
      case "LetExpression":
        return yield* this.let(node, scope);
      case "CallExpression":
        if (node.callee.type === "Identifier") return yield* this.call(node.callee.name, node.arguments, scope);
    }
    throw new NotChecked("It uses LAMBDA.");
  }

  private *reference({ kind, value: text }: ReferenceIdentifier, scope: Scope): Work<Operand> {
    const { references, home } = this;
    if (kind === "table") return caught(() => references.table(text, home));
    if (kind !== "name") return references.range(text, home, scope.inName);
    const bound = scope.bound.get(text.toUpperCase());
    if (bound) return bound;
    if (references.isTable(text)) return caught(() => references.table(`${text}[]`, home));
    const name = references.definedName(text, home);
    if (!this.names.has(name)) {
      this.names.set(name, undefined);
      const inName = { bound: new Map(), intersects: false, inName: true };
      try {
        this.names.set(name, yield* this.operand(parseFormula(name.formula), inName));
      } catch (error) {
        throw error instanceof NotChecked && !scope.inName
          ? new NotChecked(`In the name ${text}: ${error.message}`)
          : error;
      }
    }
    const operand = this.names.get(name);
    if (!operand) throw new NotChecked(`The name ${text} refers to itself.`);
    return operand;
  }

  private *binary({ operator, arguments: [left, right] }: BinaryExpression, scope: Scope): Work<Operand> {
    if (operator === ",") throw new NotChecked("It uses a union of ranges.");
    const [a, b] = [yield* this.operand(left, scope), yield* this.operand(right, scope)];
    if (operator === ":" || operator === " ") return caught(() => combine(operator, a, b));
    return eachCell([this.read(a, scope), this.read(b, scope)], OPERATORS[operator]);
  }

  private *let({ declarations, body }: LetExpression, scope: Scope): Work<Operand> {
    const bound = new Map(scope.bound);
    const inner = { ...scope, bound };
    for (const { id, init } of declarations) bound.set(id.name.toUpperCase(), yield* this.operand(init, inner));
    return yield* this.operand(body, inner);
  }

  private *call(name: string, nodes: Node[], scope: Scope): Work<Operand> {
    if (Object.hasOwn(CELL_FUNCTIONS, name) || Object.hasOwn(SIGNS, name))
      return yield* this.overCells(name, nodes, scope);
    const args: (Operand | undefined)[] = [];
    for (const node of nodes) args.push(node ? yield* this.operand(node, { ...scope, intersects: false }) : undefined);
    const [first = [[null]]] = args;
    if (isOurs(name)) return yield* this.ours(name, args);
    if (name === "@" || name === "SINGLE") return caught(() => intersect(first, this.home));
    if (name === "#" || name === "ANCHORARRAY") {
      return caught(() => (isReference(first) ? this.references.spill(first) : fail("#REF!")));
    }
    if (!Object.hasOwn(RANGE_FUNCTIONS, name)) throw new NotChecked(`It uses ${name}, which the audit does not know.`);
    return caught(() => RANGE_FUNCTIONS[name](args, (operand = [[null]]) => this.references.read(operand)));
  }

  private *overCells(name: string, nodes: Node[], scope: Scope): Work<Operand> {
    const body = CELL_FUNCTIONS[name] ?? SIGNS[name];
    if (nodes.length < body.length) throw new NotChecked(`It gives ${name} too few arguments.`);
    const grids = nodes.length > 0 ? [yield* this.values(nodes[0], scope)] : [];
    if (["IF", "CHOOSE", "IFERROR"].includes(name) && isSingle(grids[0])) {
      // Only the branch that is taken is worked out, and it may be a whole range.
      const [[first]] = grids[0];
      if (name === "IFERROR") return first instanceof CellError ? yield* this.operand(nodes[1], scope) : grids[0];
      const taken = orError(() => (name === "IF" ? (toFlag(first) ? 1 : 2) : Math.trunc(toNumber(first))));
      if (taken instanceof CellError) return [[taken]];
      if (taken < 1 || taken >= nodes.length) return [[name === "IF" ? false : new CellError("#VALUE!")]];
      return nodes[taken] ? yield* this.operand(nodes[taken], scope) : [[0]];
    }
    for (const node of nodes.slice(1)) grids.push(yield* this.values(node, scope));
    return eachCell(grids, body);
  }

  private *ours(name: string, operands: (Operand | undefined)[]): Work<Result> {
    const declaration = findFunction(name);
    if (!declaration) throw new NotChecked(`${name} is not a function of this version.`);
    const args = operands.map((operand) => operand && this.references.read(operand, true));
    const handed = this.host.blanksAsZero ? args.map((grid) => grid && withoutBlanks(grid)) : args;
    const findings: Finding[] = [];
    const result = yield* start(declaration, handed, this.host.origin, (finding) => void findings.push(finding));
    const sources = operands.map((operand) => (operand && isReference(operand) ? operand : undefined));
    this.calls.push({ declaration, args, sources, result, findings });
    return result;
  }
}

const withoutBlanks = (grid: Grid): Result => grid.map((row) => row.map((cell) => cell ?? 0));

/** Throws NotChecked for whatever it cannot work out. */
export function* evaluate(
  references: References,
  sheet: BookSheet,
  { row, column, text, kind }: Omit<FormulaCell, "filled">,
  host: Host = { origin: FROM_EXCEL },
): Work<Evaluation> {
  const evaluator = new Evaluator(references, { sheet, row, column }, host);
  try {
    const scope = { bound: new Map(), intersects: kind === "single", inName: false };
    return { result: withoutBlanks(yield* evaluator.values(parseFormula(text), scope)), calls: evaluator.calls };
  } catch (error) {
    throw error instanceof RangeError ? new NotChecked("It is too long or too deeply nested.") : error;
  }
}
