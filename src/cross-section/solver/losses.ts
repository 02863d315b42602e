/** A circuit's resistances and loss factors at its present temperatures. */
import {
  sheathScreening,
  singleCoreWireLoss,
  STEEL_WIRE,
  steelTape,
  threeCoreSectorWire,
  threeCoreWire,
  twoCoreWire,
} from "../../standards/iec60287-1-1/armour";
import { bondedLoss, eddyReduction, type Role } from "../../standards/iec60287-1-1/circulating";
import {
  steelTapeFactor,
  TAPE_PERMEABILITY,
  threeCoreRound,
  threeCoreSector,
  twoCoreRound,
  twoCoreSector,
} from "../../standards/iec60287-1-1/common-sheath";
import { atTemperature } from "../../standards/iec60287-1-1/metals";
import { acResistance, effectArgument, proximityEffect, skinEffect } from "../../standards/iec60287-1-1/resistance";
import type { Circuit } from "../circuit/build";
import type { Cores, MetalPart } from "../../cable/types";
import { type CableState, resistanceOf } from "../../cable/state";
import { eddyLambda, updateThinLosses } from "../losses/eddy";
import { type Parallel, parallelResistance } from "../losses/metals";
import type { Circulation } from "../losses/plan";

export { parallelResistance };

/** 2.1, with the conductor at `theta` °C. */
export function updateResistance(circuit: Circuit, state: CableState, theta: number): void {
  if (theta === state.resistanceTemperature) return;
  const { R0, alpha20, ks, kp, diameter } = circuit.cable.conductor;
  const { frequency, proximity, known } = circuit;
  state.resistanceTemperature = theta;
  state.Rdc = atTemperature(R0, alpha20, theta);
  state.ys = skinEffect(effectArgument(state.Rdc, frequency, ks));
  state.yp = proximityEffect(effectArgument(state.Rdc, frequency, kp), diameter, proximity.s, proximity.arrangement);
  state.R =
    known.R === undefined
      ? acResistance(state.Rdc, state.ys, state.yp, circuit.losses.inSteel)
      : (known.R * state.Rdc) / atTemperature(R0, alpha20, circuit.limit);
}

function book(state: CableState, part: MetalPart, lambda: number): void {
  if (part.name === "screen") state.screenLambda += lambda;
  else if (part.name === "sheath") state.sheathLambda += lambda;
  else state.lambda2 += lambda;
}

/** Metals in parallel, of resistance `Rs` together, share a loss by conductance. */
export function shareLoss(state: CableState, { parts }: Parallel, Rs: number, lambda: number): void {
  for (const part of parts) book(state, part, parts.length === 1 ? lambda : (lambda * Rs) / resistanceOf(part, state));
}

export function addLoss(state: CableState, metals: Parallel, lambda: number): void {
  shareLoss(state, metals, parallelResistance(metals, state), lambda);
}

export function clearLosses(state: CableState): void {
  state.screenLambda = state.sheathLambda = state.lambda2 = state.circulating = state.eddy = 0;
}

function circulate(plan: Circulation, omega: number, role: Role, state: CableState): void {
  const { rule, X, Xm, eddy } = plan;
  const Rs = (state.Rs = parallelResistance(plan, state));
  const bonded = rule.fraction > 0 ? (Rs / state.R) * bondedLoss(plan.pattern, role, Rs, X, Xm) : 0;
  state.circulating = rule.fixed + plan.factor * rule.fraction * bonded;
  shareLoss(state, plan, Rs, state.circulating);
  if (!eddy) return;
  state.eddy = eddyLambda(eddy.part, omega, state) * (rule.eddy === "reduced" ? eddyReduction(Rs, X, Xm) : 1);
  addLoss(state, eddy.part, state.eddy);
}

function commonSheath({ cable, omega, losses }: Circuit, plan: Parallel, { c, r1, t }: Cores, state: CableState): void {
  const Rs = parallelResistance(plan, state);
  const sheath = { omega, R: state.R, Rs, d: plan.d };
  const two = cable.n === 2;
  let lambda = cable.conductor.sector
    ? (two ? twoCoreSector : threeCoreSector)(sheath, r1, t)
    : (two ? twoCoreRound : threeCoreRound)(sheath, c);
  const { armour } = cable;
  if (armour?.metal === "steel" && armour.form === "tube") {
    lambda *= steelTapeFactor(plan.d, armour.d, armour.thickness, TAPE_PERMEABILITY);
  }
  state.eddy += lambda;
  if (!losses.circulation || plan.parts[0] !== armour) state.Rs = Rs;
  shareLoss(state, plan, Rs, lambda);
}

function steelArmour(circuit: Circuit, armour: MetalPart, { s, c, r1, t }: Cores, state: CableState): number {
  const { cable, omega, frequency, losses, edition } = circuit;
  const { R } = state;
  if (armour.form === "tube")
    return steelTape({ f: frequency, R, s, dA: armour.d, delta: armour.thickness, mu: TAPE_PERMEABILITY });
  const wires = { omega, R, RA: resistanceOf(armour, state), dA: armour.d };
  if (cable.n === 2) return twoCoreWire(wires, armour.area, r1, t);
  const lambda2 = cable.conductor.sector ? threeCoreSectorWire(wires, r1) : threeCoreWire(wires, c);
  const own = losses.circulation;
  if (!own) return lambda2;
  const lambda1 = state.circulating / (edition.screeningKeepsFactor ? 1 : own.factor);
  return lambda2 * Math.max(sheathScreening(lambda1, R, parallelResistance(own, state)), 0);
}

/** Wires closer than this part of their circle touch, for 2.4.2.1's μt. */
const TOUCHING_COVER = 0.9;

export function wiresTouch({ wires = 0, thickness, d }: MetalPart): boolean {
  return wires * thickness >= TOUCHING_COVER * Math.PI * d;
}

function steelWire({ cable, omega }: Circuit, plan: Parallel & { s: number }, state: CableState): void {
  const armour = cable.armour as MetalPart;
  const Re = (state.Rs = parallelResistance(plan, state));
  const loss = singleCoreWireLoss({
    omega,
    Re,
    s: plan.s,
    d: plan.d,
    dA: armour.d,
    df: armour.thickness,
    n1: armour.wires as number,
    p: armour.lay as number,
    muE: STEEL_WIRE.muE,
    muT: wiresTouch(armour) ? STEEL_WIRE.muTouching : STEEL_WIRE.muSeparated,
    gamma: STEEL_WIRE.gamma,
  });
  state.circulating = state.screenLambda = state.lambda2 = loss / (2 * state.R);
}

/** Known loss factors replace the computed ones. All of a known λ1 enters at the first metal. */
export function applyKnown({ known }: Circuit, state: CableState): void {
  if (known.lambda1 !== undefined) {
    state.screenLambda = known.lambda1;
    state.sheathLambda = 0;
  }
  if (known.lambda2 !== undefined) state.lambda2 = known.lambda2;
}

export function updateLosses(circuit: Circuit, states: CableState[]): void {
  const {
    losses,
    omega,
    cable: { cores },
  } = circuit;
  const { sites } = circuit.installation.layout;
  if (losses.circulation?.eddy) updateThinLosses(losses.circulation.eddy, omega, sites, states);
  for (let i = 0; i < states.length; i++) {
    const state = states[i];
    clearLosses(state);
    if (losses.circulation) circulate(losses.circulation, omega, sites[i].role, state);
    if (losses.common && cores) commonSheath(circuit, losses.common, cores, state);
    if (losses.steelArmour && cores) state.lambda2 += steelArmour(circuit, losses.steelArmour, cores, state);
    if (losses.steelWire) steelWire(circuit, losses.steelWire, state);
    if (losses.pipe) state.lambda2 += losses.pipe.loss / state.R;
    applyKnown(circuit, state);
  }
}
