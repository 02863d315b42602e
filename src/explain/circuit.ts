/** A solved circuit as steps. The governing cable has the plain symbols; the others' end in _c1, _c2 and so on. */
import { resolve } from "../cross-section/inputs/resolve";
import { assess } from "../study/assess/assess";
import type { Work } from "../numerics/work";
import { purposesOf, type ResultName } from "../study/results";
import { Resolved } from "../inputs/resolved/resolved";
import { fieldDryingSteps, standardT4Step } from "./circuit/field";
import type { Power } from "../inputs/resolved/power";
import { type Solution } from "../cross-section/solver/solution";
import { atLoad, Study } from "../study/rating/study";
import { cableSteps } from "./circuit/cable";
import { electricalSteps, resistanceSteps } from "./circuit/electrical";
import { Givens } from "./circuit/given";
import { dryingSteps, heatSteps, ratingSteps, resistanceSums, temperatureSteps } from "./circuit/heat";
import { lossSteps, sharedLossSteps } from "./circuit/losses";
import { conductorCurrentSteps, loadSteps, phaseDutySteps, phaseRatingSteps } from "./circuit/phase";
import type { CableWorking } from "./circuit/cable-working";
import { closeCrossing, outsideSteps } from "./circuit/sources";
import { spacingSteps, surroundingSteps } from "./circuit/surroundings";
import { closeTunnel, tunnelSteps } from "./circuit/tunnel";
import { clause, thermalClause } from "./formulas/sources";
import { routeSteps } from "./route";
import type { Explanation } from "./step";
import { dutySteps } from "./transient";
import { Working } from "./working";
import { distinct } from "../findings";

/** Gives, for each site, the symbol of its rise (K) from the other circuits of a group. */
export type NeighbourSteps = (w: Working) => string[];

/** Crossings, daily loads and tunnels leave the steady matrix, from which `steps` would work. */
function neighbourSteps(w: Working, { neighbourRises }: Solution, steps?: NeighbourSteps): string[] | undefined {
  if (!neighbourRises) return steps?.(w);
  return neighbourRises.map((rise, i) =>
    w.result(
      [`Delta_theta_o${i + 1}`, `Rise from the other circuits, place ${i + 1}`, "K"],
      rise,
      thermalClause("group"),
    ),
  );
}

/** Every step of a solution, to which more may be added. */
export function circuitWorking(solution: Solution, others?: NeighbourSteps): Working {
  const { circuit, states, governing, current, rated } = solution;
  const root = Working.begin();
  const givens = new Givens(root, circuit.input);
  root.heading("The cable");
  const symbols = cableSteps(root, givens, circuit.cable);
  root.heading("Spacing and electrical constants");
  spacingSteps(root, givens, circuit);
  electricalSteps(root, givens, circuit, symbols.insulation);
  sharedLossSteps(root, circuit);
  root.heading("The surroundings");
  const heating = circuit.tunnel ? tunnelSteps(root, solution) : surroundingSteps(root, givens, circuit);
  const neighbours = neighbourSteps(root, solution, others);
  if (!governing.fieldV) dryingSteps(root, circuit);
  loadSteps(root, givens);
  if (!rated) conductorCurrentSteps(root, circuit, current);

  const { ownTemperature } = circuit.edition;
  const atLimit = rated && circuit.installation.drying?.mode !== "avoid";
  const order = [states.indexOf(governing), ...[...states.keys()].filter((index) => states[index] !== governing)];
  const places: CableWorking[] = [];
  const iterated: Working[] = [];
  for (const index of order) {
    const state = states[index];
    const w = state === governing ? root : root.within(`_c${index + 1}`, `cable ${index + 1}`);
    w.heading(`Losses and thermal resistances${states.length > 1 ? `, cable ${index + 1}` : ""}`);
    if (w === root && atLimit) {
      resistanceSteps(w, circuit, state, "theta_max");
    } else if (w === root || ownTemperature) {
      w.iterated(["theta_R", "Temperature that R is taken at", "°C"], state.resistanceTemperature, clause("2.1.1"));
      resistanceSteps(w, circuit, state, "theta_R");
      iterated.push(w);
    }
    lossSteps(w, circuit, index, state);
    fieldDryingSteps(w, state);
    const local = resistanceSums(w, circuit, state, symbols);
    const outside = circuit.tunnel && "Delta_theta_0";
    places[index] = { w, state, local, heating: heating[index], outside, neighbours: neighbours?.[index] };
  }
  root.heading(circuit.sources ? "Heat sources" : "The daily load");
  outsideSteps(root, givens, places, solution);
  root.heading("The rating");
  if (rated) ratingSteps(places[order[0]], places, circuit, current);
  root.heading("Heat and temperatures");
  for (const index of order) heatSteps(places[index]);
  for (const index of order) temperatureSteps(places[index], places, circuit);
  for (const index of order) closeCrossing(places[index], circuit);
  closeTunnel(root, places, solution);
  const hottest = `MAX(${places.map(({ w }) => w.exported("theta_c")).join(",")})`;
  for (const w of iterated) w.close("theta_R", ownTemperature || places.length === 1 ? "theta_c" : hottest);
  standardT4Step(root, solution);
  if (states.length > 1)
    root.result(["governing", "The cable that governs, counted across the trench", ""], order[0] + 1, clause("1.4"));
  root.heading("The phase");
  if (rated) phaseRatingSteps(root, circuit);
  return root;
}

/** The continuous rating, and any cyclic or emergency rating that the inputs ask for. */
export function* explainCircuit(study: Study, asked: readonly ResultName[] = []): Work<Explanation> {
  if (study.input.length !== undefined) yield* study.crossSection.atLoads();
  const w = circuitWorking(study.rated);
  w.heading("Cyclic and emergency ratings");
  const refusals = dutySteps(w, study);
  const { circuit } = study.rated;
  phaseDutySteps(w, circuit);
  w.heading("The route");
  const route = routeSteps(w, study, asked);
  const duties: ResultName[] = ["cyclic rating", "emergency rating"];
  const shown = duties.filter((name) => w.find(name === "cyclic rating" ? "I_cyclic" : "I2"));
  const purposes = purposesOf([...shown, ...route.shown, ...asked]);
  const { findings } = yield* assess(study, { results: route.shown, purposes });
  return w.finish("Continuous rating", distinct([...findings, ...refusals, ...route.refusals]), circuit.edition.title);
}

/** The temperature at `current` (A a phase), which may have been given as `power`. */
export function* explainLoad(input: Resolved, current: number, power?: Power): Work<Explanation> {
  const solution = yield* atLoad(power ? withPower(input, power) : input, current);
  const { findings } = yield* assess(solution, { purposes: power ? ["load"] : [] });
  return circuitWorking(solution).finish("Steady temperature", findings, solution.circuit.edition.title);
}

const withPower = ({ given }: Resolved, power: Power): Resolved =>
  resolve({ ...given, load: undefined, "active power": undefined, "apparent power": undefined, ...power });
