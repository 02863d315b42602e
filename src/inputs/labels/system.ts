import { number, text, word } from "../spec";
import { CONDITION_WORDS } from "../words/conditions";
import { runsPhrase, voltagePhrase } from "../words/phrases";
import { POWER_LABELS, POWERS } from "./power";
import { EDITION_WORDS } from "../words/words";

export const SYSTEM_LABELS = {
  designation: text(
    "The cable's name, such as NA2XS2Y 1x240 RM/25 12/20 kV. Any other input overrides what it builds.",
  ),
  conditions: word(CONDITION_WORDS, "Whose reference ground, air, depth and frequency stand in for any not given.", {
    aliases: ["reference conditions"],
  }),
  edition: word(EDITION_WORDS, "The rules to follow.", { default: "2001", aliases: ["rules"] }),
  voltage: number("kV", [0.01, 1200], "System voltage between phases.", {
    aliases: ["system voltage", "rated voltage", "nominal voltage", "line voltage", "voltage level", "U", "Un"],
    rated: true,
    implies: voltagePhrase,
  }),
  "voltage to earth": number("kV", [0.01, 700], "Voltage across the insulation.", {
    aliases: ["U0"],
    otherwise: "voltage ÷ √3",
  }),
  frequency: number("Hz", [10, 1000], "System frequency.", { default: 50, zero: true, aliases: ["f", "freq"] }),
  system: word({ ac: ["alternating"], dc: ["direct current"] }, "Alternating or direct current.", { default: "ac" }),
  "max temperature": number("°C", [30, 250], "The conductor's continuous limit.", {
    aliases: [
      "maximum temperature",
      "max temp",
      "max conductor temperature",
      "maximum conductor temperature",
      "max operating temperature",
      "Tmax",
      "theta max",
    ],
    otherwise: "90 for XLPE and EPR, 70 for PVC and PE",
  }),
  load: number("A", [0.001, 100_000], "The current in each phase; or a power with its unit, such as 132 kW.", {
    zero: true,
    aliases: ["load current", "current", "design current"],
    siblings: POWERS,
  }),
  "cables per phase": number("", [1, 30], "Equal cables, or sets of single cores, that share the load side by side.", {
    integer: true,
    otherwise: "1",
    implies: runsPhrase,
  }),
  "rating factor": number("", [0.05, 2], "Your own derating, for what the other inputs leave out.", {
    otherwise: "1",
    fraction: true,
  }),
  ...POWER_LABELS,
};

export { DUTY_LABELS } from "./duty";

const computed = { otherwise: "computed" } as const;

export const KNOWN_LABELS = {
  R: number("Ω/m", [1e-6, 0.06], "A.c. resistance at max temperature.", {
    ...computed,
    aliases: ["Rac", "ac resistance"],
  }),
  Wd: number("W/m", [0, 200], "Dielectric loss of one core.", { ...computed, aliases: ["dielectric loss"] }),
  lambda1: number("", [0, 20], "Sheath loss factor.", { ...computed, aliases: ["sheath loss factor"] }),
  lambda2: number("", [0, 20], "Armour loss factor.", { ...computed, aliases: ["armour loss factor"] }),
  T1: number("K·m/W", [0.01, 10], "Thermal resistance inside the first metal, as used.", computed),
  T2: number("K·m/W", [0, 5], "Thermal resistance between metals.", computed),
  T3: number("K·m/W", [0, 5], "Thermal resistance outside the last metal, as used.", computed),
  T4: number("K·m/W", [0.01, 30], "External thermal resistance, with ducts and neighbours.", computed),
  Qc: number("J/(K·m)", [1, 50_000], "Heat capacity of one conductor, with any oil in it.", computed),
};
