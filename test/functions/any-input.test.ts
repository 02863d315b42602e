/** Arbitrary cells thrown at every function: a finite result or a #VALUE! with a message, and nothing else. */
import fc from "fast-check";
import { CellError, FROM_EXCEL } from "../../src/cells/cell";
import { InputError } from "../../src/findings";
import { FUNCTIONS } from "../../src/functions/registry";
import { explainCall, run } from "../../src/functions/runtime/run";
import { block } from "../support/call";
import { circuits, forAll } from "../support/circuits";

const RUNS = 100;

const cell = fc.oneof(
  fc.constantFrom(
    0,
    1,
    -1,
    2,
    3,
    50,
    1000,
    0.5,
    1e-300,
    1e300,
    NaN,
    Infinity,
    null,
    "",
    " ",
    true,
    false,
    new CellError("#N/A"),
    "#REF!",
  ),
  fc.constantFrom(
    "1,000",
    "1 m",
    "0",
    "none",
    "constructor",
    "__proto__",
    "depth",
    "x",
    "R",
    "Total",
    "IEC_CHECK",
    "=1+1",
    "9".repeat(400),
    "(",
    "é".repeat(9000),
  ),
  fc.double(),
  fc.string({ unit: "binary", maxLength: 12 }),
);
const grid = fc
  .integer({ min: 1, max: 4 })
  .chain((width) => fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 4 }));

/** A value that `spec` allows, so that the call gets past reading and into the formulas. */
function allowed(spec) {
  if (spec.kind === "word") return fc.constantFrom(...Object.keys(spec.words));
  if (spec.kind === "flag") return fc.boolean();
  if (spec.kind === "list")
    return fc.array(allowed(spec.item), { minLength: 1, maxLength: 4 }).map((values) => [values]);
  if (spec.kind !== "number") return cell;
  const low = spec.min > 0 ? spec.min : 1e-3;
  const spread = fc.integer({ min: 0, max: 40 }).map((k) => low * (spec.max / low) ** (k / 40));
  return fc
    .oneof(fc.constantFrom(spec.min, spec.max, "0"), spread, spread, spread)
    .map((value) => (spec.integer ? Math.round(value) : value));
}

function expectSound(declaration, args) {
  const result = run(declaration, args, FROM_EXCEL, () => undefined);
  const isSound = (one) =>
    one instanceof CellError
      ? one.code === "#VALUE!" && /^.{8,199}$/s.test(one.message) && !/undefined|\[object/.test(one.message)
      : typeof one === "string" || Number.isFinite(one);
  expect(result.filter((row) => row.length !== result[0].length || row.length === 0 || !row.every(isSound))).toEqual(
    [],
  );
  try {
    if (!(result[0][0] instanceof CellError)) explainCall(declaration, args, FROM_EXCEL);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

describe.each(FUNCTIONS.map((declaration) => [declaration.name, declaration]))("%s", (_, declaration) => {
  const { example, parameters, rest } = declaration;
  const specs = Object.values(parameters);

  test("its example gives a result with no error", () => {
    expect(
      run(declaration, example, FROM_EXCEL)
        .flat()
        .filter((one) => one instanceof CellError),
    ).toEqual([]);
    expectSound(declaration, example);
  });

  test("arbitrary arguments", () => {
    forAll(fc.array(fc.oneof(cell, grid), { maxLength: specs.length + 3 }), RUNS, (args) =>
      expectSound(declaration, args),
    );
  });

  test("its example with one cell spoilt", () => {
    forAll(fc.tuple(fc.nat(), fc.nat(), fc.nat(), cell), RUNS, ([argument, row, column, spoilt]) => {
      const args = example.map((one) => (Array.isArray(one) ? one.map((cells) => [...cells]) : [[one]]));
      const target = args[argument % args.length] ?? [[]];
      target[row % target.length][column % target[0].length || 0] = spoilt;
      expectSound(declaration, args);
    });
  });

  test("values from anywhere in their ranges", () => {
    const labels = Object.entries(rest?.specs ?? {});
    const pair =
      labels.length > 0
        ? fc.constantFrom(...labels).chain(([label, spec]) => fc.tuple(fc.constant(label), allowed(spec)))
        : fc.constant([]);
    const positional = specs.map((spec, at) =>
      spec.kind === "range" ? fc.constant(example[at]) : fc.oneof(fc.constant(example[at] ?? null), allowed(spec)),
    );
    const circuit =
      rest && "voltage" in rest.specs
        ? circuits.map((input) => [block(input)])
        : fc.constant(example.slice(specs.length));
    forAll(
      fc.tuple(fc.tuple(...positional), circuit, fc.array(pair, { maxLength: 4 })),
      RUNS,
      ([given, inputs, pairs]) => expectSound(declaration, [...given, ...inputs, ...pairs.flat()]),
    );
  });
});
