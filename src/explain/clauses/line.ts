/** IEC_LINE_Z as steps, in the report's own form: geometric mean distances, then equations 1 to 7. */
import { LINE_RESISTIVITY } from "../../standards/iec60909-2/lines";
import type { SolvedLine } from "../../study/clauses/line";
import type { NamedWire } from "../../study/clauses/wires";
import type { Explanation } from "../step";
import type { Working } from "../working";

const CLAUSE = "IEC TR 60909-2 2.4";
const equation = (number: number): string => `IEC TR 60909-2 (${number})`;

function wireSteps(working: Working, { name, given, ...wire }: NamedWire): void {
  const own = working.within(`_${name}`, name);
  own.input(["x", "Position across the line", "m"], wire.x);
  own.input(["y", "Height", "m"], wire.y);
  own.input(["r", "Conductor radius", "mm"], wire.radius);
  own.input(["μ", "Relative permeability", ""], wire.mu, given.mu ? "given" : "default");
  own.input(["n", "Conductors in the bundle", ""], wire.bundle, given.bundle ? "given" : "default");
  const resistance = ["R", "Conductor resistance", "Ω/km"] as const;
  if (given.R === undefined && given.area && given.material) {
    own.input(["q", "Cross-section", "mm²"], given.area);
    own.input(["ρ", `Resistivity of ${given.material}`, "Ω·mm²/m"], LINE_RESISTIVITY[given.material], CLAUSE);
    own.step(resistance, CLAUSE, "1000*ρ/q", wire.R);
  } else {
    own.input(resistance, wire.R);
  }
  if (wire.bundle > 1) own.input(["Rb", "Bundle radius", "mm"], wire.bundleRadius);
  own.step(["rB", "Equivalent radius", "m"], equation(2), wire.bundle > 1 ? "(n*r*Rb^(n-1))^(1/n)/1000" : "r/1000");
}

type Pair = readonly [NamedWire, NamedWire];

const between = (ones: NamedWire[], others: NamedWire[]): Pair[] =>
  ones.flatMap((one) => others.map((other) => [one, other] as const));

/** The geometric mean of the distances within each pair. */
function distance(pairs: Pair[]): string {
  const squares = pairs.map(([{ name: a }, { name: b }]) => `((x_${a}-x_${b})^2+(y_${a}-y_${b})^2)`);
  return `(${squares.join("*")})^(1/${2 * pairs.length})`;
}

/** The mean resistance, internal reactance term and radius of like wires. */
function meanSteps(working: Working, wires: NamedWire[], suffix: string, of: string): void {
  const all = (term: string, join: string): string =>
    `(${wires.map(({ name }) => term.replaceAll("#", `_${name}`)).join(join)})`;
  working.step([`R${suffix}`, `Resistance, mean of the ${of}`, "Ω/km"], CLAUSE, `${all("R#/n#", "+")}/${wires.length}`);
  working.step(
    [`k${suffix}`, `Internal inductance term μ/4n, mean of the ${of}`, ""],
    CLAUSE,
    `${all("μ#/n#", "+")}/${4 * wires.length}`,
  );
  working.step(
    [`r${suffix}`, `Equivalent radius, mean of the ${of}`, "m"],
    CLAUSE,
    `${all("rB#", "*")}^(1/${wires.length})`,
  );
}

/** Adds the earth wires' steps. What they take from Z(0) is a multiple of RE + jXE = Z_LD²/Z_D. */
function earthWireSteps(working: Working, { circuits, earthWires }: SolvedLine): void {
  const two = earthWires.length > 1;
  const source = equation(two ? 5 : 4);
  meanSteps(working, earthWires, "D", "earth wires");
  working.step(
    ["dLD", "Mean distance from phases to earth wires", "m"],
    source,
    distance(between(circuits.flat(), earthWires)),
  );
  if (two)
    working.step(
      ["dD1D2", "Distance between the earth wires", "m"],
      source,
      distance([[earthWires[0], earthWires[1]]]),
    );
  working.step(["RDD", "Resistance of the earth wires with earth return", "Ω/km"], source, two ? "RD/2+Re" : "RD+Re");
  working.step(
    ["XDD", "Reactance of the earth wires with earth return", "Ω/km"],
    source,
    two ? "Xk*(kD/2+LN(δ/SQRT(rD*dD1D2)))" : "Xk*(kD+LN(δ/rD))",
  );
  working.step(["XLD", "Mutual reactance of phases and earth wires", "Ω/km"], source, "Xk*LN(δ/dLD)");
  working.step(["RE", "Real part of ZLD²/ZD", "Ω/km"], source, "((Re^2-XLD^2)*RDD+2*Re*XLD*XDD)/(RDD^2+XDD^2)");
  working.step(["XE", "Imaginary part of ZLD²/ZD", "Ω/km"], source, "(2*Re*XLD*RDD-(Re^2-XLD^2)*XDD)/(RDD^2+XDD^2)");
}

export function explainLine(working: Working, line: SolvedLine): Explanation {
  const { circuits, earthWires, Z1, Z0 } = line;
  for (const wire of [...circuits.flat(), ...earthWires]) wireSteps(working, wire);
  working.step(["ωμ0", "Angular frequency times μ0", "Ω/m"], CLAUSE, "2*PI()*frequency*4e-7*PI()");
  working.step(["Re", "Resistance of the earth return", "Ω/km"], CLAUSE, "1000*ωμ0/8");
  working.step(["Xk", "Reactance coefficient", "Ω/km"], CLAUSE, "1000*ωμ0/(2*PI())");
  working.step(["δ", "Equivalent depth of the earth return", "m"], CLAUSE, "1.85/SQRT(ωμ0/earth_resistivity)");
  meanSteps(working, circuits.flat(), "L", "phases");
  const within = circuits.flatMap((circuit) => circuit.map((wire, i): Pair => [wire, circuit[(i + 1) % 3]]));
  working.step(["d", "Mean distance between the phases", "m"], equation(1), distance(within));
  working.step(["R1", "Positive-sequence resistance", "Ω/km"], CLAUSE, "RL", Z1.re);
  working.step(
    ["X1", "Positive-sequence reactance", "Ω/km"],
    equation(circuits[0][0].bundle > 1 ? 2 : 1),
    "Xk*(kL+LN(d/rL))",
    Z1.im,
  );
  let [R0, X0] = ["RL+3*Re", "Xk*(kL+3*LN(δ/(rL*d^2)^(1/3)))"];
  if (circuits.length > 1) {
    working.step(
      ["dLM", "Mean distance between the circuits", "m"],
      equation(6),
      distance(between(circuits[0], circuits[1])),
    );
    [R0, X0] = [`${R0}+3*Re`, `${X0}+3*Xk*LN(δ/dLM)`];
  }
  if (earthWires.length > 0) {
    earthWireSteps(working, line);
    [R0, X0] = [`${R0}-${3 * circuits.length}*RE`, `${X0}-${3 * circuits.length}*XE`];
  }
  const source = equation((circuits.length > 1 ? [6, 6, 7] : [3, 4, 5])[earthWires.length]);
  working.step(["R0", "Zero-sequence resistance", "Ω/km"], source, R0, Z0.re);
  working.step(["X0", "Zero-sequence reactance", "Ω/km"], source, X0, Z0.im);
  return working.finish("Sequence impedances of an overhead line");
}
