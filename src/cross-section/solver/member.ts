/** A circuit while it is solved. */
import type { Circuit } from "../circuit/build";
import type { CableState } from "../../cable/state";

/** At the end of a tunnel where the cables are hottest. Temperatures are °C, and each T is K·m/W. */
export interface TunnelState {
  /** The inlet is the hotter end, as the air cools on its way. */
  atInlet: boolean;
  air: number;
  wall: number;
  outlet: number;
  /** This circuit's hottest surface, and its resistances to the wall and to the air. */
  surface: number;
  Tst: number;
  Tas: number;
  /** The rise of one of its cables for each W/m in another. */
  each: number;
  /** The air is too slow for forced convection. */
  still: boolean;
}

/** Where one cable is hottest among the sources and circuits that cross it. */
export interface HotSpot {
  /** 1/m. */
  gamma: number;
  /** Along the route, m. */
  z: number;
  /** K, from all that cross it. */
  rise: number;
  /** Its rise for each W/m of each of the circuit's heat sources; 0 for one alongside. */
  resistances: number[];
}

/** What a circuit's surroundings came to, where they are more than a fixed heating matrix. */
export interface SolvedSurroundings {
  tunnel?: TunnelState;
  /** One for each site. */
  hotSpots?: HotSpot[];
  /** The rise (K) at each site from the other circuits of a group. */
  neighbourRises?: number[];
}

export interface Member extends SolvedSurroundings {
  circuit: Circuit;
  /** One for each site of its layout. */
  states: CableState[];
  /** A a conductor. Found by the solver for a member that it rates. */
  current: number;
  /** Sets the loss factors, and the shares of cables in parallel. */
  losses: (circuit: Circuit, states: CableState[]) => void;
}
