/** One cable's T1 to T4, the rating equation, and the temperatures that close the iteration. */
import type { Circuit } from "../../cross-section/circuit/build";
import type { Zone } from "../../cable/types";
import { externalResistance } from "../../cross-section/solver/solution";
import type { CableState } from "../../cable/state";
import { clause, literal, thermalClause, UNCONFIRMED } from "../formulas/sources";
import { gapOf } from "../formulas/thermal";
import type { Working } from "../working";
import type { CableSymbols } from "./cable";
import { K_M_W, type CableWorking, sum } from "./cable-working";
import { localSteps } from "./surroundings";

/** Among cables in parallel, each carries its own share of I. */
const shareSquared = (w: Working): string => (w.owns("k_share") ? "k_share^2*" : "");

/** Steps to T1, T2 and T3. Gives the formula of the local part of T4. */
export function resistanceSums(w: Working, circuit: Circuit, state: CableState, { zones }: CableSymbols): string {
  const {
    known,
    installation: { t1Factor, t3Factor },
    cable,
  } = circuit;
  const { gap } = cable.thermal;
  if (gap) {
    w.iterated(
      ["theta_gap", `Mean temperature of the ${gap.filling} in the pipe`, "°C"],
      state.pipeTemperature,
      UNCONFIRMED,
    );
    const over = cable.parts[cable.parts.findIndex((part) => part === cable.pipe) - 1];
    const De = over.perCore ? "2.15*s" : `D_${{ armour: "A", bedding: "bed" }[over.name as string] ?? "belt"}`;
    const { U, V, Y } = gap.constants;
    w.step(
      ["T_gap", `Thermal resistance of the ${gap.filling}`, K_M_W],
      UNCONFIRMED,
      gapOf([U, V, Y].map(literal), De, "theta_gap"),
      state.pipeGap,
    );
  }
  const of = (zone: Zone, factor = 1): string =>
    sum([factor === 1 ? zones[zone].join("+") : `${factor}*(${sum(zones[zone])})`, gap?.zone === zone && "T_gap"]);
  const total = (label: "T1" | "T2" | "T3", quantity: string, formula: string): void => {
    const given = known[label] !== undefined;
    w.step(
      [label, quantity, K_M_W],
      given ? "given" : thermalClause(label),
      given ? `${label}_known` : formula,
      state[label],
    );
  };
  total("T1", "Thermal resistance inside the first metal", of("T1", t1Factor));
  if (state.T2Inner > 0)
    w.step(
      ["T2_in", "Thermal resistance from screen to sheath", K_M_W],
      thermalClause("T2"),
      of("T2 inner"),
      state.T2Inner,
    );
  total("T2", "Thermal resistance between metals", state.T2Inner > 0 ? `T2_in+${of("T2 outer")}` : of("T2 outer"));
  total("T3", "Thermal resistance outside the last metal", of("T3", t3Factor));
  w.step(
    ["w_J", "Joule loss of the cable for each A²", "W/m/A²"],
    clause("1.4.1.1"),
    `${shareSquared(w)}n*R*(1+lambda1+lambda2)`,
  );
  return localSteps(w, circuit, state);
}

/** Σ heating × each cable's `symbol`. */
function weighted({ heating, joule = heating }: CableWorking, all: CableWorking[], symbol: string): string {
  return sum(joule.map((T, j) => T !== "" && `${T}*${all[j].w.exported(symbol)}`));
}

/** The sun's heat does not cross a duct in air. */
const sunOutsideDuct = ({ installation: { duct, air }, known }: Circuit): boolean =>
  duct !== undefined && !!air?.sun && known.T4 === undefined;

/** Steps to I, on the governing cable. */
export function ratingSteps(place: CableWorking, all: CableWorking[], circuit: Circuit, engine: number): void {
  const { w, local, heating, state } = place;
  const { air, drying } = circuit.installation;
  const shared = heating.filter(Boolean);
  // Neighbours heat a cable in proportion to their own losses, but their dielectric losses are all alike.
  let [joule, dielectric] = [sum(place.joule ?? shared), sum(shared)];
  let [outerJ, outerD] = ["T4", "T4"];
  const several = (place.joule ?? shared).length > 1;
  if (several) {
    joule = w.step(
      ["Tg_J", "Heating by every cable, weighted by its Joule loss", K_M_W],
      thermalClause("group"),
      `(${weighted(place, all, "w_J")})/w_J`,
    );
    dielectric = w.step(["Tg_d", "The same for dielectric loss", K_M_W], thermalClause("group"), dielectric);
  }
  // Otherwise T4 follows from the temperatures.
  const simple = !several && !place.neighbours;
  if (air || simple)
    w.step(
      ["T4", "External thermal resistance", K_M_W],
      thermalClause("T4"),
      sum([local, !air && joule]),
      externalResistance(circuit, state),
    );
  if (air ? shared.length > 0 : !simple || place.joule)
    [outerJ, outerD] = [sum([local, joule]), sum([local, dielectric])];

  const sheath = state.T2Inner > 0 ? "n*((1+lambda_scr)*T2_in+(1+lambda1)*(T2-T2_in))" : "n*(1+lambda1)*T2";
  const equation = (rise: string, J: string, d: string): string =>
    `SQRT((${rise}-Wd*(0.5*T1+n*(T2+T3+${d})))/(${shareSquared(w)}R*(T1+${sheath}+n*(1+lambda1+lambda2)*(T3+${J}))))`;
  w.step(["Delta_theta", "Permitted rise of the conductor", "K"], clause("1.4.1.1"), "theta_max-theta_a");
  const outside = [place.outside, place.neighbours].filter(Boolean);
  const less = (factor = ""): string => outside.map((rise) => `-${factor}${rise}`).join("");
  const sun = air?.sun ? `-W_sun*${sunOutsideDuct(circuit) ? "T_air" : "T4"}` : "";
  const moist = equation(`Delta_theta${sun}${less()}`, outerJ, outerD);
  const rating = ["I", "Continuous rating", "A"] as const;
  if (!drying)
    return void w.step(rating, clause(air?.sun ? "1.4.4.1" : circuit.omega ? "1.4.1.1" : "1.4.1.2"), moist, engine);
  w.step(["I_moist", "Rating if the soil stayed moist", "A"], clause("1.4.1.1"), moist);
  const source = clause(drying.mode === "avoid" ? "1.4.3" : "1.4.2");
  const dried = (outer: string, ground: string): string => `${outer}+(v-1)*(${ground})`;
  if (drying.mode === "avoid")
    w.step(
      ["I_dry", "Current that brings the soil to its critical temperature", "A"],
      source,
      `SQRT((Delta_theta_x${less()}-n*Wd*(${dielectric}))/(w_J*(${joule})))`,
    );
  else
    w.step(
      ["I_dry", "Rating with a dry zone", "A"],
      source,
      equation(`Delta_theta+(v-1)*Delta_theta_x${less("v*")}`, dried(outerJ, joule), dried(outerD, dielectric)),
    );
  w.step(rating, source, "MIN(I_moist,I_dry)", engine);
}

export function dryingSteps(w: Working, { installation: { drying } }: Circuit): void {
  if (!drying) return;
  w.step(
    ["Delta_theta_x", "Critical rise of the soil", "K"],
    clause("1.4.2"),
    "MAX(critical_temperature-theta_a,0)",
    drying.rise,
  );
  if (drying.mode === "partial")
    w.step(["v", "Dry ÷ moist resistivity", ""], clause("1.4.2"), "dry_resistivity/rho_e", drying.v);
}

export function heatSteps({ w, state }: CableWorking): void {
  w.step(["Wc", "Loss in one conductor", "W/m"], clause("1.4.1.1"), `I^2*${shareSquared(w)}R`, state.Wc);
  w.step(["W", "All the heat of the cable", "W/m"], clause("1.4.1.1"), "I^2*w_J+n*Wd", state.W);
}

/** Steps to theta_c, and the formula of each temperature that was iterated. */
export function temperatureSteps(place: CableWorking, all: CableWorking[], circuit: Circuit): void {
  const { w, state, local } = place;
  const { air, drying, duct } = circuit.installation;
  const { screen, sheath, armour, thermal } = circuit.cable;
  const source = clause("1.4.1.1");
  const heat = air?.sun ? "(W+W_sun)" : "W";
  const { heating, joule, outside, neighbours } = place;
  const shared = heating.some(Boolean) || !!neighbours;
  // The dielectric loss is steady, so all the soil feels all of it.
  const fixed = sum([outside, joule && `n*Wd*(${sum(heating)}-(${sum(joule)}))`]);
  const own = fixed === "0" ? "Delta_theta_g" : `(Delta_theta_g-(${fixed}))`;
  if (shared)
    w.step(
      [
        "Delta_theta_g",
        air ? "Rise of the trough's air" : `Rise of the ${circuit.tunnel ? "surface" : "moist ground"}`,
        "K",
      ],
      thermalClause("group"),
      sum([weighted(place, all, "W"), fixed !== "0" && fixed, neighbours]),
      state.sharedRise,
    );
  const ground =
    drying?.mode === "partial" ? "MAX(Delta_theta_g,v*Delta_theta_g-(v-1)*Delta_theta_x)" : "Delta_theta_g";
  if (!w.owns("T4") && state.W > 0) {
    w.step(
      ["T4", "External thermal resistance", K_M_W],
      thermalClause("T4"),
      sum([local, !air && `${own}/W`]),
      // Under a daily load the engine's leaves out part of the neighbours' dielectric loss.
      neighbours ? undefined : externalResistance(circuit, state),
    );
  }
  w.step(
    ["theta_e", "Temperature of the surface", "°C"],
    source,
    sum([
      "theta_a",
      shared && ground,
      local && (sunOutsideDuct(circuit) ? `W*(${local})+W_sun*T_air` : `${heat}*(${local})`),
    ]),
    state.surfaceTemperature,
  );
  const underArmour = "n*(Wc*(1+lambda1)+Wd)";
  const atArmour = "theta_e+W*T3";
  const atSheath = `${atArmour}+${underArmour}*${state.T2Inner > 0 ? "(T2-T2_in)" : "T2"}`;
  const atScreen = state.T2Inner > 0 ? `${atSheath}+n*(Wc*(1+lambda_scr)+Wd)*T2_in` : atSheath;
  w.step(
    ["theta_c", "Temperature of the conductor", "°C"],
    source,
    `${atScreen}+(Wc+Wd/2)*T1`,
    state.conductorTemperature,
  );
  if (armour) w.close("theta_A", atArmour);
  if (sheath) w.close("theta_sh", atSheath);
  if (screen) w.close("theta_scr", atScreen);
  if (thermal.gap)
    w.close("theta_gap", thermal.gap.zone === "T3" ? "theta_e+W*(T3-T_gap/2)" : `${atArmour}+${underArmour}*T_gap/2`);
  if (circuit.known.T4 !== undefined) return;
  if (duct) w.close("theta_m", "theta_e-W*T4'/2");
  if (air) w.close("Delta_theta_s", `${heat}*T_air`);
}
