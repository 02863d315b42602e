import { METAL_HEAT, PPL } from "../../standards/iec60853-2/materials";
import { faultResistivity } from "../../standards/iec60949/withstand";
import type { Withstand, WithstandCall } from "../../study/clauses/withstand";
import type { Explanation } from "../step";
import { Working } from "../working";

const METHOD = "IEC 60949 (second-hand)";
const TITLE = "Permissible short-circuit current";

export function explainWithstand(
  working: Working,
  call: WithstandCall,
  { fault, adiabatic, cooling }: Withstand,
): Explanation {
  const { beta, sigma } = METAL_HEAT[call.metal];
  working.input(["σ", "Volumetric specific heat of the metal", "J/(K·m³)"], sigma, "IEC 60853-2 Table E2");
  working.input(["ρ20", "Resistivity of the metal at 20 °C", "Ω·m"], faultResistivity(fault), "IEC 60287-1-1 Table 1");
  const current = ["IAD", "Adiabatic short-circuit current", "kA"] as const;
  if (beta === undefined) {
    working.step(
      current,
      `${METHOD}, at constant resistance`,
      "area*SQRT(σ*1e-12*(theta_f-theta_i)/(ρ20*seconds))/1000",
      adiabatic,
    );
  } else {
    working.input(["β", "Reciprocal of the temperature coefficient at 0 °C", "K"], beta, "IEC 60853-2 Table E2");
    working.step(["K", "Constant of the metal", "A·√s/mm²"], METHOD, "SQRT(σ*(β+20)*1e-12/ρ20)");
    working.step(current, METHOD, "K*area*SQRT(LN((theta_f+β)/(theta_i+β))/seconds)/1000", adiabatic);
  }
  if (!cooling) return working.finish(TITLE);

  if (call.contact === undefined)
    working.input(["contact", "Factor F for imperfect thermal contact", ""], cooling.F, METHOD);
  const uptakes = cooling.media.map((medium, index) => {
    const [own, source] = [
      working.within(`_${index + 1}`, `adjacent material ${index + 1}`),
      medium === PPL ? "IEC 60287-2-1 (second-hand)" : "IEC 60853-2 Table E1",
    ];
    const rho = own.input(["ρ", "Thermal resistivity", "K·m/W"], medium.rho, source);
    return `SQRT(${own.input(["σ", "Volumetric specific heat", "J/(K·m³)"], medium.sigma, source)}/${rho})`;
  });
  const epsilon = ["ε", "Non-adiabatic factor", ""] as const;
  if (call.thickness) {
    working.step(
      ["M", "Constant of the sheath", "1/√s"],
      METHOD,
      `contact*(${uptakes.join("+")})/(2*σ*thickness*1e-3)`,
    );
    working.step(["u", "M√t", ""], METHOD, "M*SQRT(seconds)");
    working.step(epsilon, METHOD, "1+0.61*u-0.069*u^2+0.0043*u^3", cooling.epsilon);
  } else {
    working.step(
      ["S", "Cross-section of one conductor or wire", "mm²"],
      METHOD,
      call["screen wires"] ? "area/screen_wires" : "area",
    );
    working.step(["X", "First constant of the heat lost", "mm/√s"], METHOD, `contact*2464/σ*${uptakes[0]}`);
    working.step(["Y", "Second constant of the heat lost", "mm²/s"], METHOD, "contact^2*1.22/σ*σ_1/ρ_1");
    working.step(epsilon, METHOD, "SQRT(1+X*SQRT(seconds/S)+Y*seconds/S)", cooling.epsilon);
  }
  working.step(["I", TITLE, "kA"], METHOD, "ε*IAD");
  return working.finish(TITLE);
}
