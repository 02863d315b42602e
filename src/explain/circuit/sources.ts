/** Heat sources alongside and across the route, and a daily load. */
import { aloneInField, sourceInField } from "../../cross-section/field/sources";
import type { Circuit } from "../../cross-section/circuit/build";
import { bodyWidth } from "../../cross-section/heat/daily";
import { SOURCES, type Source, sourceResistance } from "../../cross-section/heat/sources";
import { SOURCE_COLUMNS } from "../../inputs/labels/heat";
import type { Ground } from "../../cross-section/laying/ground";
import { cablesIn } from "../../cross-section/laying/layout";
import type { Solution } from "../../cross-section/solver/solution";
import { finish } from "../../numerics/work";
import { CONDUCTOR_RHO, LEAST_STABILITY } from "../../standards/iec60287-3-3/crossing";
import { USUAL_DIFFUSIVITY } from "../../standards/neher-mcgrath/load-factor";
import { VDE_METHOD } from "../../standards/vde0276/daily-load";
import { GEOMETRY, thermalClause } from "../formulas/sources";
import type { Working } from "../working";
import type { Givens } from "./given";
import { FIELD } from "./field";
import { K_M_W, type CableWorking, sum } from "./cable-working";

const NEHER = "Neher and McGrath, 1957";
const CROSSING = "IEC 60287-3-3 (second-hand)";
const TWO_SIDED = `${CROSSING}, integrated both ways along the cable`;

const rhoOf = (inBank: boolean): string => (inBank ? "rho_c" : "rho_e");

/** A known T4 leaves the ground's own steps out. */
function bankTerm(w: Working, { correction }: Ground): string {
  if (w.find("T_bank")) return "T_bank";
  return w.result(["T_bank", "Correction for the soil round the bank", K_M_W], correction, thermalClause("bank"));
}

function siteSteps(places: CableWorking[], { installation: { layout } }: Circuit): void {
  places.forEach(({ w }, i) => {
    w.result(["x_cable", "Across the route", "mm"], layout.sites[i].x, GEOMETRY);
    w.result(["L_cable", "Depth", "mm"], layout.sites[i].depth, GEOMETRY);
  });
}

/** Gives the suffix of its symbols. */
function sourceSteps(root: Working, source: Source, { angle, installation }: Circuit): string {
  const { row, given, inBank } = source;
  const h = `_h${row}`;
  const of = `, ${SOURCES} row ${row}`;
  for (const [column, { unit }] of Object.entries(SOURCE_COLUMNS)) {
    const value = given[column as keyof typeof given];
    if (value !== undefined) root.input([column.replace(" ", "_") + h, column + of, unit], value);
  }
  if (source.angle === 0 && angle !== 0)
    root.result([`u${h}`, `Across this circuit${of}`, "mm"], source.offset, GEOMETRY);
  if (given.temperature === undefined) return h;
  const lagged = given["lagging diameter"] !== undefined;
  const D = `${lagged ? "lagging_" : ""}diameter${h}`;
  const { field } = installation;
  const resistance = sum([
    lagged && `lagging_resistivity${h}/(2*PI())*LN(${D}/diameter${h})`,
    field
      ? root.result(
          [`Tg${h}`, `The ground round the pipe alone${of}`, K_M_W],
          finish(aloneInField(field, source)),
          FIELD,
        )
      : `${rhoOf(inBank)}/(2*PI())*ACOSH(2*depth${h}/${D})`,
    inBank && !field && bankTerm(root, installation.ground as Ground),
  ]);
  root.step([`Tp${h}`, `Thermal resistance of the pipe${of}`, K_M_W], "derived", resistance);
  root.step([`W${h}`, `Heat of the pipe${of}`, "W/m"], NEHER, `MAX(temperature${h}-theta_a,0)/Tp${h}`, source.heat);
  if (!lagged && !field)
    root.step([`L${h}`, `Depth that it acts from${of}`, "mm"], "derived", `SQRT(depth${h}^2-${D}^2/4)`, source.acting);
  return h;
}

function sourceRises(root: Working, places: CableWorking[], { circuit, hotSpots }: Solution, sources: Source[]): void {
  const { layout } = circuit.installation;
  const ground = circuit.installation.ground as Ground;
  const suffixes = sources.map((source) => sourceSteps(root, source, circuit));
  places.forEach((place, i) => {
    const { w, state } = place;
    const spot = hotSpots?.[i];
    if (spot && sources.some(({ angle }) => angle !== 0)) {
      w.iterated(["gamma_x", "Attenuation along the conductor", "1/m"], spot.gamma, CROSSING);
      w.result(["z_x", "Its hottest point, along the route", "mm"], spot.z * 1000, TWO_SIDED);
    }
    const terms = sources.map((source, k) => {
      const h = suffixes[k];
      const quantity = [`Tm${h}`, `Heating by ${SOURCES} row ${source.row}`, K_M_W] as const;
      const heat = `${source.given.temperature === undefined ? "heat" : "W"}${h}`;
      if (source.angle !== 0) {
        w.result(quantity, spot?.resistances[k] as number, TWO_SIDED);
        return `${heat}*Tm${h}`;
      }
      const inField = circuit.field && sourceInField(circuit.field, i, source);
      if (inField !== undefined) {
        w.result(quantity, inField, FIELD);
        return `${heat}*Tm${h}`;
      }
      const L = source.acting === source.depth ? `depth${h}` : `L${h}`;
      const across = `(x_cable-${circuit.angle === 0 ? "x" : "u"}${h})^2`;
      const images = `${rhoOf(source.inBank)}/(4*PI())*LN((${across}+(L_cable+${L})^2)/(${across}+(L_cable-${L})^2))`;
      const formula = source.inBank ? `MAX(${images}+${bankTerm(root, ground)},0)` : images;
      w.step(quantity, NEHER, formula, sourceResistance(ground, layout.sites[i], source));
      return `${heat}*Tm${h}`;
    });
    w.step(
      ["Delta_theta_h", "Rise from the heat sources", "K"],
      spot ? CROSSING : NEHER,
      sum(terms),
      state.outsideRise,
    );
    place.outside = "Delta_theta_h";
  });
}

function dailySteps(
  root: Working,
  givens: Givens,
  places: CableWorking[],
  { daily, installation, field: inField }: Circuit,
): void {
  const { ground, layout, duct } = installation;
  if (!daily || !ground) return;
  const source = daily.german ? VDE_METHOD : NEHER;
  root.step(["mu_d", "Mean ÷ peak loss", ""], NEHER, "0.3*load_factor+0.7*load_factor^2", daily.mu);
  const Dx = daily.german
    ? "(103+246*SQRT(mu_d))/rho_e^0.4"
    : `1020*SQRT(${givens.use("soil diffusivity", USUAL_DIFFUSIVITY, NEHER)}*86400)`;
  const width = bodyWidth(installation);
  const within = ["Dx", "Diameter within which the soil feels the peak", "mm"] as const;
  root.step(
    within,
    source,
    `MAX(${Dx},${width > 1 ? `${width}*` : ""}${duct ? "duct_outer_diameter" : "De"})`,
    daily.Dx,
  );
  const first = inField?.firstSite ?? 0;
  const field = inField?.nearAndFar?.slice(first);
  places.forEach((place, i) => {
    if (field) place.w.result(["rho_near", "Resistivity next to the cable", K_M_W], field[i].rho, FIELD);
    place.joule = layout.sites.map(({ count }, j) => {
      const [x, L] = ["x_cable", "L_cable"].map((symbol) => places[j].w.exported(symbol));
      const to = (sign: string): string => `SQRT((x_cable-${x})^2+(L_cable${sign}${L})^2)`;
      const ratio = i === j ? "4*L_cable/Dx" : `${to("+")}/MAX(${to("-")},Dx/2)`;
      const beyond = sum([
        `${count > 1 ? `${count}*` : ""}${field ? "rho_near" : rhoOf(!!ground.bank)}/(2*PI())*MAX(LN(${ratio}),0)`,
        field &&
          place.w.result(
            [`Tf_${j + 1}`, `What the rest of the ground adds, from place ${j + 1}`, K_M_W],
            field[i].added[first + j],
            FIELD,
          ) &&
          `Tf_${j + 1}`,
        !field && i === j && ground.bank && `${cablesIn(layout)}*${bankTerm(root, ground)}`,
      ]);
      const several = places.length > 1;
      const symbol = several ? `Tp_${j + 1}` : "Tg_peak";
      const quantity = `Heating by the peak of the daily loss${several ? ` at place ${j + 1}` : ""}`;
      place.w.step([symbol, quantity, K_M_W], source, `${place.heating[j] || 0}-(1-mu_d)*(${beyond})`);
      return symbol;
    });
  });
}

/** Gives each place its `joule` and its `outside`. */
export function outsideSteps(root: Working, givens: Givens, places: CableWorking[], solution: Solution): void {
  const { circuit } = solution;
  if (!circuit.sources && !circuit.daily) return;
  siteSteps(places, circuit);
  dailySteps(root, givens, places, circuit);
  if (circuit.sources) sourceRises(root, places, solution, circuit.sources);
}

/** The formula of γ, once the cable's loss and temperature have their steps. */
export function closeCrossing(
  { w, local, heating, joule = heating }: CableWorking,
  { cable: { conductor } }: Circuit,
): void {
  if (!w.owns("gamma_x")) return;
  const T4 = `(${sum([local, ...joule])})`;
  w.step(
    ["TL", "Thermal resistance along the conductor", "K/(W·m)"],
    CROSSING,
    `${CONDUCTOR_RHO[conductor.metal]}/(S*1e-6)`,
  );
  w.step(["Tr", "Thermal resistance across the cable", K_M_W], CROSSING, `T1+n*(T2+T3+${T4})`);
  w.step(
    ["T_x", "The same, weighted by the losses", K_M_W],
    CROSSING,
    `T1+n*(1+lambda1)*T2+n*(1+lambda1+lambda2)*(T3+${T4})`,
  );
  const alpha = conductor.alpha20;
  w.step(["Delta_W", "Loss gained for each kelvin", "W/m/K"], CROSSING, `Wc*${alpha}/(1+${alpha}*(theta_c-20))`);
  w.close("gamma_x", `SQRT(MAX(1-Delta_W*T_x,${LEAST_STABILITY})*TL/Tr)`);
}
