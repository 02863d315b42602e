/** A circuit of single-core cables at the user's own coordinates. */
import { defineNote, type Finding, refuse } from "../../findings";
import { Resolved } from "../../inputs/resolved/resolved";
import {
  mutual,
  type Point,
  touchingTrefoil,
  TREFOIL_T3_FACTOR,
  trefoilT1Factor,
} from "../../standards/iec60287-2-1/buried";
import { buildCircuit, type Circuit, type ParallelCables } from "../circuit/build";
import { isEnclosing, methodIn } from "../../inputs/words/methods";
import { resolve } from "../inputs/resolve";
import type { Survey } from "../laying/air";
import { hasThinCover } from "../laying/build";
import { touchingScale } from "../laying/heating";
import { isTouching, type Layout } from "../laying/layout";
import { distance } from "../laying/neighbours";
import { coolingOfLayout } from "./mounting";
import type { Placement } from "./placement";
import { clusters, shapeOf } from "./shapes";

const clusterByImages = defineNote(
  "cluster-by-images",
  ({ cables }: { cables: number }) =>
    `The rating may be a few per cent high: no formula covers ${cables} cables that touch so, and images are used.`,
);

/** Gives cables that touch in trefoils or short rows the formulas that a formation would have. */
function applyTouching({ installation, cable, input, findings }: Circuit): void {
  const {
    layout: { sites, diameter },
    ground,
    field,
    metallic,
    isothermal,
  } = installation;
  if (!ground) return;
  for (const cluster of clusters(sites, (apart) => isTouching(apart / 1.01, diameter))) {
    const points = cluster.map((i) => sites[i]).sort((a, b) => a.x - b.x);
    const shape = cluster.length > 1 && cluster.length <= 3 ? shapeOf(points, diameter) : "other";
    if (shape !== "trefoil" && shape !== "horizontal") {
      // Images overstate the T4 of a row in closed metal, and understate the others'.
      if (!field && cluster.length > 2 && !(isothermal && shapeOf(points, diameter) === "horizontal"))
        findings.push(clusterByImages({ cables: cluster.length }));
      continue;
    }
    const u = (2 * points.reduce((sum, { depth }) => sum + depth, 0)) / points.length / diameter;
    const scale =
      shape === "horizontal" && !field
        ? touchingScale(points, diameter, points.length, isothermal, (finding) => findings.push(finding))
        : 0;
    for (const i of field ? [] : cluster) {
      const { heating } = installation;
      const bank = sites.length * ground.correction;
      const others = cluster.reduce((sum, j) => sum + (j === i ? 0 : mutual(ground.rho, sites[i], sites[j])), 0);
      if (shape === "trefoil") heating[i][i] = touchingTrefoil(ground.rho, u, metallic) - others + bank;
      else
        for (const j of cluster)
          heating[i][j] = j === i ? (heating[i][i] - bank) * scale + bank : heating[i][j] * scale;
    }
    if (shape === "trefoil" && metallic) {
      installation.t3Factor = TREFOIL_T3_FACTOR;
      installation.t1Factor = hasThinCover(cable) ? trefoilT1Factor(input.voltage as number) : 1;
    }
  }
}

/** Single-core cables at the user's own coordinates, about their middle, in place of a formation. */
export interface Cables extends ParallelCables {
  points: readonly Point[];
  /** Is given the diameter of each cable or duct, before anything relies on their being apart. */
  check: (diameter: number) => void;
}

function placeCables(given: Resolved, { points, check, phases, rotation }: Cables): Circuit {
  if ((given.cores ?? 1) > 1)
    refuse(
      "cores",
      `is ${given.cores}; multicore cables in parallel share equally, so give IEC_AMPACITY their cables per phase`,
    );
  if (given.system === "dc")
    refuse("system", "is dc; d.c. cables in parallel share by resistance, so give IEC_AMPACITY their cables per phase");
  if ((given["cables per duct"] ?? 1) > 1)
    refuse(
      "cables per duct",
      "is over 1, but a layout gives each cable its own duct. Give IEC_AMPACITY the cables per phase",
    );
  const method = methodIn(given);
  if ((isEnclosing(method) || method === "D1") && given["cables per duct"] === undefined)
    refuse(
      "reference method",
      `is ${method}, with a circuit in each duct, but a layout gives each cable its own. Use IEC_AMPACITY`,
    );
  if (given.T4 !== undefined) refuse("T4", "is given, but the layout's external resistances must be computed");
  for (const label of ["circuits", "cables per phase"] as const) {
    if (3 * (given[label] ?? 1) > points.length)
      refuse(label, `is ${given[label]}, but the layout has only ${points.length} cables, and must list them all`);
  }
  const xs = points.map(({ x }) => x);
  const [left, right] = [Math.min(...xs), Math.max(...xs)];
  // The layout stands for the formation and its spacings.
  const input = resolve({
    ...given.given,
    formation: "flat",
    circuits: 1,
    tiers: undefined,
    "tier spacing": undefined,
    "cables per phase": undefined,
    "second spacing": undefined,
    "section lengths": undefined,
    "section spacings": undefined,
  });
  const findings: Finding[] = [];
  let laid = NaN;
  const survey: Survey = () => coolingOfLayout(input, points, laid, (finding) => findings.push(finding));
  const layout = (diameter: number): Layout => {
    check(diameter);
    const spacing = Math.max(
      Math.min(...points.flatMap((a, i) => points.slice(0, i).map((b) => distance(a, b)))),
      diameter,
    );
    laid = diameter;
    const sites = points.map((point) => ({ ...point, count: 1, role: "centre" as const }));
    return {
      formation: "flat",
      spacing,
      diameter,
      units: 1,
      unitSpacing: right - left + diameter,
      unitWidth: right - left + diameter,
      unitHeight: diameter,
      tiers: 1,
      tierSpacing: diameter,
      touching: false,
      custom: true,
      sites,
    };
  };
  const circuit = buildCircuit(input, { x: 0, bankX: (left + right) / 2, layout, survey });
  if (circuit.losses.steelWire)
    refuse("armour", "is steel wire, whose magnetic effect on sharing IEC 60287-1-3 does not cover");
  circuit.findings.push(...findings);
  applyTouching(circuit);
  // It keeps the inputs as they were given, so that a formation or a spacing among them is named as unused.
  return { ...circuit, input: given, parallel: { phases, rotation } };
}

/** The inputs put the middle of the cables at its depth. */
export const placementOfCables = (input: Resolved, cables: Cables): Placement => ({
  input,
  build: (given) => placeCables(given, cables),
});
