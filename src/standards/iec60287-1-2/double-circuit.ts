/** Sheath eddy losses of two circuits in flat formation. IEC 60287-1-2; cables are numbered as in its Figure 1. */
import { type Role, ROLES } from "../iec60287-1-1/circulating";
import { coefficient, type CoefficientGrid, H_GRIDS, J_GRIDS, type Lookup, lookUp, N_GRIDS } from "./coefficients";
import { flatLosses, mutualFactors, TABULATED_PHASES } from "./flat-field";
import type { Sequence } from "./printed-tables";

export { TABLE_LIMITS } from "./coefficients";
import type { PhaseOrder } from "./phase-orders";

export type { PhaseOrder, Sequence };

export function cableRoles(order: PhaseOrder): Role[] {
  return [...order].map((phase) => ROLES["RST".indexOf(phase)]);
}

/**
 * The parts of the tables that a cable takes (6.1). H goes by the cable's role, as the clause's text says; its
 * fourth allocation, for TSRRST, prints the H row of the third.
 */
export function allocation(order: PhaseOrder, cable: number): Record<"H" | "N" | "J", CoefficientGrid> {
  const sequence = order[0] === order[3] ? "forward" : "reverse";
  const index = order === "TSRTSR" ? 6 - cable : cable - 1;
  return { H: H_GRIDS["RST".indexOf(order[cable - 1])], N: N_GRIDS[sequence][index], J: J_GRIDS[sequence][index] };
}

/** Coefficient C of clause 5. */
export const POSITION_FACTORS = { centre: 6, outer: 1.5 } as const;

export function positionFactor(cable: number): number {
  return POSITION_FACTORS[cable % 3 === 2 ? "centre" : "outer"];
}

export interface TableFactors {
  lambda0: number;
  H: number;
  N: number;
  J: number;
  /** J comes from one of Tables 6 to 11, which the field model made. */
  computed: boolean;
}

/** The factors of equation 1 for cable 1 to 6, with m = ω·10⁻⁷/Rs, z = d/2s and y = s/c. λ0 is equation 2. */
export function tableFactors(order: PhaseOrder, cable: number, m: number, z: number, y: number): TableFactors {
  const { H, N, J } = allocation(order, cable);
  const point = { m, z, y };
  return {
    lambda0: (positionFactor(cable) * m * m * z * z) / (1 + m * m),
    H: coefficient(H, point),
    N: coefficient(N, point),
    J: coefficient(J, point),
    computed: J.computed,
  };
}

/** λ0·H·N·J of the six cables by the field model, each sheath with its own m. */
export function fieldFactors(order: PhaseOrder, m: readonly number[], z: number, y: number): number[] {
  return flatLosses(order, m, z, y);
}

/** H of cable 1 (leading), 2 or 3 (lagging). Table 1. */
export function lookUpH(m: number, z: number, cable: number): Lookup {
  return lookUp(H_GRIDS[cable - 1], { m, z });
}

/** N of cable 1 to 6. Table 2. */
export function lookUpN(y: number, cable: number, sequence: Sequence): Lookup {
  return lookUp(N_GRIDS[sequence][cable - 1], { y });
}

export interface JArguments {
  m: number;
  z: number;
  y: number;
  cable: number;
  sequence: Sequence;
}

/** J of cable 1 to 6. Tables 3 to 11. */
export function lookUpJ({ m, z, y, cable, sequence }: JArguments): Lookup {
  return lookUp(J_GRIDS[sequence][cable - 1], { m, z, y });
}

/**
 * The J that makes the table's N·J equal the field model's; m, z and y must be above 0. With cable 1 "leading", as
 * Table 1 has it, that is the J that H·N·J needs; with it "lagging" it is the tables' own J, uninterpolated.
 */
export function fieldJ({ m, z, y, cable, sequence }: JArguments, first: "leading" | "lagging" = "leading"): number {
  const leading = sequence === "forward" ? "RSTRST" : "RSTTSR";
  const phases = first === "leading" ? leading : TABULATED_PHASES[sequence];
  return mutualFactors(phases, m, z, y)[cable - 1] / coefficient(N_GRIDS[sequence][cable - 1], { y });
}
