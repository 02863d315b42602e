import type { Insulation } from "../../standards/iec60287-1-1/dielectric";
import { usualLimit } from "../words/insulations";
import { number, text, word } from "../spec";
import { labels } from "./label";
import * as unused from "./unused-if";
import { CONDITION_WORDS } from "../words/conditions";
import { runsPhrase, voltagePhrase } from "../words/phrases";
import { POWER_LABELS, POWERS } from "./power";
import { EDITION_WORDS } from "../words/words";

export const SYSTEM_LABELS = labels("cable", {
  designation: text(
    "The cable's name, such as NA2XS2Y 1x240 RM/25 12/20 kV. Any other input overrides what it builds.",
    { unusedIf: [], inDesignation: true },
  ),
  conditions: word(CONDITION_WORDS, "Whose reference ground, air, depth and frequency stand in for any not given.", {
    aliases: ["reference conditions"],
    unusedIf: [],
    inDesignation: true,
    stage: "surroundings",
  }),
  edition: word(EDITION_WORDS, "The rules to follow.", { default: "2001", aliases: ["rules"], unusedIf: [] }),
  voltage: number("kV", [0.01, 1200], "System voltage between phases.", {
    aliases: ["system voltage", "rated voltage", "nominal voltage", "line voltage", "voltage level", "U", "Un"],
    rated: true,
    implies: voltagePhrase,
    unusedIf: [],
    required: true,
    inDesignation: true,
    symbol: "U",
  }),
  "voltage to earth": number("kV", [0.01, 700], "Voltage across the insulation.", {
    aliases: ["U0"],
    otherwise: "voltage ÷ √3",
    unusedIf: [unused.dc, unused.given("Wd")],
  }),
  frequency: number("Hz", [10, 1000], "System frequency.", {
    default: 50,
    zero: true,
    aliases: ["f", "freq"],
    unusedIf: [unused.dc],
    inDesignation: true,
    symbol: "f",
  }),
  system: word({ ac: ["alternating"], dc: ["direct current"] }, "Alternating or direct current.", {
    default: "ac",
    unusedIf: [],
    inDesignation: true,
  }),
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
    unusedIf: [],
    required: (s) =>
      s.value("insulation") !== undefined && usualLimit(s.value("insulation") as Insulation) === undefined,
    inDesignation: true,
    symbol: "theta_max",
  }),
  load: number("A", [0.001, 100_000], "The current in each phase; or a power with its unit, such as 132 kW.", {
    zero: true,
    aliases: ["load current", "current", "design current"],
    siblings: POWERS,
    unusedIf: [unused.ownCurrent],
    stage: "duty",
  }),
  "cables per phase": number("", [1, 30], "Equal cables, or sets of single cores, that share the load side by side.", {
    integer: true,
    otherwise: "1",
    implies: runsPhrase,
    unusedIf: [unused.layoutListsAll],
    inDesignation: true,
    stage: "layout",
  }),
  "rating factor": number("", [0.05, 2], "Your own derating, for what the other inputs leave out.", {
    otherwise: "1",
    fraction: true,
    unusedIf: [],
    stage: "duty",
  }),
  ...POWER_LABELS,
});

const computed = { otherwise: "computed" } as const;

export const KNOWN_LABELS = labels("cable", {
  R: number("Ω/m", [1e-6, 0.06], "A.c. resistance at max temperature.", {
    ...computed,
    aliases: ["Rac", "ac resistance"],
    unusedIf: [],
    ofOneSize: true,
    replaces: ["conductor", "area", "R0"],
    symbol: "R_known",
  }),
  Wd: number("W/m", [0, 200], "Dielectric loss of one core.", {
    ...computed,
    aliases: ["dielectric loss"],
    unusedIf: [],
    ofOneSize: true,
    replaces: ["voltage", "insulation", "tan delta"],
  }),
  lambda1: number("", [0, 20], "Sheath loss factor.", {
    ...computed,
    aliases: ["sheath loss factor"],
    unusedIf: [],
    stage: "layout",
    replaces: ["bonding", "formation", "spacing", "sheath", "sheath thickness", "screen area"],
    inDesignation: true,
    symbol: "lambda1_known",
  }),
  lambda2: number("", [0, 20], "Armour loss factor.", {
    ...computed,
    aliases: ["armour loss factor"],
    unusedIf: [],
    stage: "layout",
    replaces: ["armour"],
    symbol: "lambda2_known",
  }),
  T1: number("K·m/W", [0.01, 10], "Thermal resistance inside the first metal, as used.", {
    ...computed,
    unusedIf: [],
    ofOneSize: true,
    replaces: ["area", "insulation", "insulation thickness"],
    symbol: "T1_known",
  }),
  T2: number("K·m/W", [0, 5], "Thermal resistance between metals.", {
    ...computed,
    unusedIf: [],
    ofOneSize: true,
    symbol: "T2_known",
  }),
  T3: number("K·m/W", [0, 5], "Thermal resistance outside the last metal, as used.", {
    ...computed,
    unusedIf: [],
    ofOneSize: true,
    symbol: "T3_known",
  }),
  T4: number("K·m/W", [0.01, 30], "External thermal resistance, with ducts and neighbours.", {
    ...computed,
    unusedIf: [],
    stage: "surroundings",
    replaces: ["installation", "formation", "spacing", "circuits", "depth", "soil resistivity"],
    symbol: "T4_known",
  }),
  Qc: number("J/(K·m)", [1, 50_000], "Heat capacity of one conductor, with any oil in it.", {
    ...computed,
    unusedIf: [unused.steady],
    ofOneSize: true,
    symbol: "Qc_known",
  }),
});
