import type { CircuitInput } from "../../inputs/labels";
import type { Description } from "../description";
import type { VoltageClass } from "./voltage-class";

export type Word<L extends keyof CircuitInput> = NonNullable<CircuitInput[L]>;

/** In the labels' words. */
export interface Product {
  name: Description;
  voltageClass: VoltageClass;
  metal: Word<"conductor">;
  area: number;
  cores: number;
  sector: boolean;
  insulation: Word<"insulation">;
  /** Undefined for a single core. */
  construction: CircuitInput["construction"];
  armour: Word<"armour">;
}
