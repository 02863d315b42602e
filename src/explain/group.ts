/** One circuit of a group as steps. The others enter as their heat, which the joint solution gives. */
import type { Solution } from "../cross-section/solver/solution";
import type { Study } from "../study/rating/study";
import type { ResultName } from "../study/results";
import { circuitWorking } from "./circuit";
import { heatingStep, imagesOf } from "./circuit/layout";
import { thermalClause } from "./formulas/sources";
import { routeSteps } from "./route";
import type { Explanation } from "./step";
import type { Working } from "./working";

const JOINT = "the circuits solved together";

/** Gives, for each of the circuit's places, the symbol of the rise that the others cause there. */
function neighbourSteps(w: Working, { crossSection, index }: Study, all: readonly Solution[]): string[] {
  w.heading("The other circuits");
  const places = all.flatMap(({ circuit, states }, owner) =>
    circuit.installation.layout.sites.map((site, at) => ({
      owner,
      at,
      site,
      W: states[at].W,
      several: states.length > 1,
    })),
  );
  const { ground, air } = all[index].circuit.installation;
  const inGround = ground !== undefined && !air;
  const described = places.map((place, column) => {
    const { owner, at, site, W, several } = place;
    const id = `${owner === index ? "p" : "k"}${column + 1}`;
    const name = `${all[owner].circuit.name}${several ? `, place ${at + 1}` : ""}`;
    const isAtL = owner === index && w.find("L") !== undefined && w.value("L") === site.depth;
    const laid = (symbol: string, what: string, mm: number): string =>
      w.result([`${symbol}_${id}`, `${what}, ${name}`, "mm"], mm, "where it is laid");
    const axis = inGround ? [laid("x", "Across the trench", site.x), isAtL ? "L" : laid("L", "Depth", site.depth)] : [];
    if (owner !== index) w.result([`W_${id}`, `Heat of each cable of ${name}, at its load`, "W/m"], W, JOINT);
    return { ...place, column, id, name, axis };
  });
  const others = described.filter(({ owner }) => owner !== index);
  const rho = ground?.bank ? "rho_c" : "rho_e";
  return described
    .filter(({ owner }) => owner === index)
    .map((own) => {
      const terms = others.map(({ column, id, name, axis, site: { count } }) => {
        const quantity = [`T_${own.id}_${id}`, `Heating of ${own.name} by ${name}`, "K·m/W"] as const;
        const engine = crossSection.heating[own.column][column];
        if (!inGround) return `${w.result(quantity, engine, JOINT)}*W_${id}`;
        const one = `${imagesOf(rho, own.axis, axis)}${w.find("T_bank") ? "+T_bank" : ""}`;
        return `${heatingStep(w, quantity, count > 1 ? `${count}*(${one})` : one, engine, JOINT)}*W_${id}`;
      });
      const quantity = [`Delta_theta_${own.id}`, `Rise at ${own.name} from the other circuits`, "K"] as const;
      return w.step(quantity, thermalClause("group"), terms.join("+"));
    });
}

/** The steps to a circuit's rating with the others at their loads. Its assessment's findings are the caller's to add. */
export function explainInCrossSection(study: Study, asked: readonly ResultName[]): Explanation {
  const { crossSection, index, rated, solutions } = study;
  const isShare = crossSection.isShare(index);
  // A share is shown as the load that it is.
  const solution = isShare ? { ...rated, rated: false } : rated;
  const w = circuitWorking(
    solution,
    solutions.length > 1 ? (root) => neighbourSteps(root, study, solutions) : undefined,
  );
  const source = "the most that the circuits with no load may carry at once";
  if (isShare) w.result(["I_share", "Continuous rating", "A"], study.rating, source);
  w.heading("The route");
  return w.finish("Continuous rating", routeSteps(w, study, asked).refusals, solution.circuit.edition.title);
}
