/** One circuit of a group as steps. The others enter as their heat, which the joint solution gives. */
import type { Group, Loads } from "../cross-section/solver/group";
import { phaseCurrent } from "../cross-section/solver/phase";
import type { Solution } from "../cross-section/solver/solution";
import type { Study } from "../study/rating/study";
import { circuitWorking } from "./circuit";
import { heatingStep, imagesOf } from "./circuit/layout";
import { thermalClause } from "./formulas/sources";
import { routeSteps } from "./route";
import type { Explanation } from "./step";
import type { Working } from "./working";

export interface Company {
  /** The circuit as it was solved among them, and the results that are wanted beside its rating. */
  study: Study;
  asked: readonly string[];
  loads: Loads;
  names: readonly string[];
  /** The rating is the circuit's share among several with no load, and not its own limit. */
  isShare: boolean;
}

const JOINT = "the circuits solved together";

/** Gives, for each of the circuit's places, the symbol of the rise that the others cause there. */
function neighbourSteps(w: Working, group: Group, all: Solution[], index: number, names: readonly string[]): string[] {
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
    const name = `${names[owner]}${several ? `, place ${at + 1}` : ""}`;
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
        const engine = group.heating[own.column][column];
        if (!inGround) return `${w.result(quantity, engine, JOINT)}*W_${id}`;
        const one = `${imagesOf(rho, own.axis, axis)}${w.find("T_bank") ? "+T_bank" : ""}`;
        return `${heatingStep(w, quantity, count > 1 ? `${count}*(${one})` : one, engine, JOINT)}*W_${id}`;
      });
      const quantity = [`Delta_theta_${own.id}`, `Rise at ${own.name} from the other circuits`, "K"] as const;
      return w.step(quantity, thermalClause("group"), terms.join("+"));
    });
}

/** The steps to a circuit's rating with the others at their loads. The rating's warnings are the caller's to add. */
export function explainAmong(
  group: Group,
  index: number,
  { study, asked, loads, names, isShare }: Company,
): Explanation {
  const all = isShare ? group.loaded(loads) : group.rated(index, loads).all;
  const solution = all[index];
  const w = circuitWorking(
    solution,
    all.length > 1 ? (root) => neighbourSteps(root, group, all, index, names) : undefined,
  );
  const source = "the most that the circuits with no load may carry at once";
  if (isShare) w.result(["I_share", "Continuous rating", "A"], phaseCurrent(solution), source);
  w.heading("The route");
  return w.finish("Continuous rating", routeSteps(w, study, asked).findings, solution.circuit.edition.title);
}
