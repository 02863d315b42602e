/** A ventilated tunnel, in the star form of IEC 60287-2-3. */
import type { Tunnel } from "../../cross-section/heat/tunnel";
import { cablesIn } from "../../cross-section/laying/layout";
import type { TunnelState } from "../../cross-section/solver/member";
import type { Solution } from "../../cross-section/solver/solution";
import { AIR_CONSTANTS } from "../../standards/iec60287-2-1/air";
import { CONVECTION, EMISSIVITY, LEAST_CONVECTION, LEAST_RISE } from "../../standards/iec60287-2-3/tunnel";
import { GEOMETRY } from "../formulas/sources";
import { dissipationSteps } from "../formulas/thermal";
import type { Working } from "../working";
import { K_M_W, type CableWorking, sum } from "./cable-working";

const TUNNEL = "IEC 60287-2-3 (second-hand)";
const RECALLED = "IEC 60287-2-3 (recalled)";

function boreSteps(w: Working, { round, Dt, At, Te }: Tunnel): void {
  const [width, height] = ["tunnel_width", "tunnel_height"];
  const diameter = round ? "tunnel_diameter/1000" : `2*${width}*${height}/(${width}+${height})/1000`;
  w.step(
    ["Dt", `${round ? "Diameter" : "Hydraulic diameter"} of the tunnel`, "m"],
    round ? GEOMETRY : RECALLED,
    diameter,
    Dt,
  );
  w.step(["At", "Its section", "m²"], GEOMETRY, round ? "PI()*Dt^2/4" : `${width}*${height}/1e6`, At);
  const shape = round ? "ACOSH(2*L/1000/Dt)" : "LN(3.388*L/1000/SQRT(At))";
  w.step(["Te", "Thermal resistance of the soil round it", K_M_W], TUNNEL, `rho_e/(2*PI())*${shape}`, Te);
}

function coolingSteps(w: Working, tunnel: Tunnel, state: TunnelState): void {
  const end = state.atInlet ? "inlet" : "outlet";
  w.iterated(["theta_air", `Temperature of the air at the ${end}`, "°C"], state.air, TUNNEL);
  w.iterated(["theta_t", "Of the wall there", "°C"], state.wall, TUNNEL);
  w.iterated(["theta_hot", "Of the hottest cable's surface there", "°C"], state.surface, TUNNEL);
  w.step(["k_air", "Thermal conductivity of the air", "W/(m·K)"], TUNNEL, "0.0242+7.2e-5*theta_air");
  w.step(["nu", "Its kinematic viscosity", "m²/s"], RECALLED, "1.32e-5+9.5e-8*theta_air");
  w.step(["Pr", "Its Prandtl number", ""], RECALLED, "0.715-2.5e-4*theta_air");
  w.input(["Kt", "Emissivity of the cable", ""], EMISSIVITY, TUNNEL);
  w.result(["Cf", "Part of its view that other cables fill", ""], tunnel.Cf, TUNNEL);
  w.step(["Kr", "Radiation factor", ""], RECALLED, "(1-Cf)/(1-(1-Kt)*Cf)", tunnel.Kr);
  const radiated = "PI()*De/1000*Kt*Kr*5.67e-8*((theta_hot+273)^2+(theta_t+273)^2)*(theta_hot+theta_t+546)";
  w.step(["Tst", "Radiation from cable to wall", K_M_W], TUNNEL, `1/(${radiated})`, state.Tst);
  w.step(["Re_cable", "Reynolds number of the cable", ""], TUNNEL, "air_speed*De/1000/nu");
  if (state.still) dissipationSteps(w, AIR_CONSTANTS[tunnel.mounting], false);
  else w.input(["Kcv", `Convection factor, ${tunnel.arrangement}`, ""], CONVECTION[tunnel.arrangement], TUNNEL);
  const whole = "PI()*De/1000*h";
  const convected = state.still
    ? `MAX(${whole}-1/(30^0.25*Tst),${LEAST_CONVECTION}*${whole})*MAX(ABS(theta_hot-theta_air),${LEAST_RISE})^0.25`
    : "PI()*k_air*Kcv*Re_cable^0.65";
  w.step(
    ["Tas", `Convection from cable to ${state.still ? "slow " : ""}air`, K_M_W],
    TUNNEL,
    `1/(${convected})`,
    state.Tas,
  );
  w.step(["Re_tunnel", "Reynolds number of the tunnel", ""], TUNNEL, "air_speed*Dt/nu");
  w.step(["Tat", "Convection from air to wall", K_M_W], TUNNEL, "1/(0.023*PI()*k_air*Re_tunnel^0.8*Pr^0.4)");
  w.step(["Cav", "Heat capacity of the flow", "W/K"], TUNNEL, "Pr*k_air/nu*air_speed*At");
}

function starSteps(w: Working, cables: number, { atInlet }: TunnelState): void {
  w.result(["N_t", "Cables in the tunnel", ""], cables, GEOMETRY);
  w.step(["S_t", "Sum of the three resistances", K_M_W], TUNNEL, "Tst/N_t+Tas/N_t+Tat");
  w.step(["Ts_star", "Star resistance to the cables", K_M_W], TUNNEL, "Tst*Tas/(N_t^2*S_t)");
  w.step(["Tt_star", "To the wall", K_M_W], TUNNEL, "Tat*Tst/(N_t*S_t)");
  w.step(["Ta_star", "To the air", K_M_W], TUNNEL, "Tat*Tas/(N_t*S_t)");
  w.step(["L0", "Length over which the air settles", "m"], TUNNEL, "(Ta_star+Tt_star+Te)*Cav");
  const share = `(Tt_star+Te)/(Ta_star+Tt_star+Te)${atInlet ? "" : "*EXP(-tunnel_length/L0)"}`;
  w.step(["f_in", "Share of the inlet air that is still felt", ""], TUNNEL, share);
  w.step(["T4t", "External thermal resistance of equal cables", K_M_W], TUNNEL, "N_t*(Ts_star+(Tt_star+Te)*(1-f_in))");
}

/** Gives the symbols of the heating matrix, and makes the step Delta_theta_0. */
export function tunnelSteps(w: Working, { circuit, tunnel: state, governing, neighbourRises }: Solution): string[][] {
  const { layout } = circuit.installation;
  const { sites } = layout;
  boreSteps(w, circuit.tunnel as Tunnel);
  coolingSteps(w, circuit.tunnel as Tunnel, state as TunnelState);
  const inlet = ["Delta_theta_0", "Rise from the inlet air", "K"] as const;
  const each = ["T_each", "Heating of one cable by each", K_M_W] as const;
  w.step(["T_own", "Radiation and convection together", K_M_W], "derived", "Tst*Tas/(Tst+Tas)");
  if (neighbourRises) {
    const source = `${TUNNEL}, extended to unlike cables`;
    w.result(inlet, governing.outsideRise, source);
    w.result(each, (state as TunnelState).each, source);
  } else {
    starSteps(w, cablesIn(layout), state as TunnelState);
    w.step(inlet, TUNNEL, "(inlet_temperature-theta_a)*f_in", governing.outsideRise);
    w.step(each, "derived", "(T4t-T_own)/N_t", (state as TunnelState).each);
  }
  const [{ count }] = sites;
  const other = count > 1 ? w.step(["T_place", "By each place", K_M_W], "derived", `${count}*T_each`) : "T_each";
  w.step(["T_self", "Heating of a cable by its own place", K_M_W], "derived", `T_own+${other}`);
  return sites.map((_, i) => sites.map((__, j) => (i === j ? "T_self" : other)));
}

/** The air and the wall, once every cable's heat and temperature have their steps. */
export function closeTunnel(w: Working, places: CableWorking[], { circuit, tunnel, neighbourRises }: Solution): void {
  if (!tunnel) return;
  const surfaces = places.map((place) => place.w.exported("theta_e"));
  w.close("theta_hot", `MAX(${surfaces.join(",")})`);
  const outlet = ["theta_out", "Temperature of the air that leaves", "°C"] as const;
  if (neighbourRises) return void w.result(outlet, tunnel.outlet, TUNNEL);
  const [{ count }] = circuit.installation.layout.sites;
  const heat = sum(places.map((place) => `${count > 1 ? `${count}*` : ""}${place.w.exported("W")}`));
  w.step(["W_t", "Heat of all the cables", "W/m"], TUNNEL, heat);
  w.step(outlet, TUNNEL, "inlet_temperature+(theta_a+(Tt_star+Te)*W_t-inlet_temperature)*(1-EXP(-tunnel_length/L0))");
  w.close("theta_air", tunnel.atInlet ? "inlet_temperature" : "theta_out");
  w.step(
    ["Wa", "Heat that the air takes up", "W/m"],
    TUNNEL,
    "((Tt_star+Te)*W_t-(theta_air-theta_a))/(Ta_star+Tt_star+Te)",
  );
  w.close("theta_t", "theta_air+Ta_star*Wa-Tt_star*(W_t-Wa)");
}
