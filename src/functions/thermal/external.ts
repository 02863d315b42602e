import { notTouching } from "../../cross-section/laying/findings";
import { buriedSteps, ductResistanceSteps } from "../../explain/clauses/thermal";
import { THERMAL, thermalClause } from "../../explain/formulas/sources";
import { airOf, dissipationSteps } from "../../explain/formulas/thermal";
import { CIRCUIT_LABELS } from "../../inputs/labels";
import { type Filled, flag, number, word } from "../../inputs/spec";
import { formationPhrase } from "../../inputs/words/phrases";
import { FORMATION_WORDS, MOUNTING_WORDS } from "../../inputs/words/words";
import { AIR_CONSTANTS } from "../../standards/iec60287-2-1/air";
import { buriedResistance, ductResistance, freeAirResistance } from "../../study/clauses/external";
import { declare, options } from "../runtime/declaration";
import { explainer, length } from "../runtime/symbols";

const group = "Thermal resistances";
const De = length("Outer diameter of the cable.", 2, 600);
const labels = CIRCUIT_LABELS;

const T4 = {
  rho: { ...labels["soil resistivity"], help: "Thermal resistivity of the soil." },
  L: labels.depth,
  De: { ...De, max: 1500, help: "Outer diameter of the cable, or of its duct." },
};

const T4_OPTIONS = {
  formation: word(FORMATION_WORDS, "The equally loaded cables.", { default: "single" }),
  spacing: { ...labels.spacing, gap: undefined, help: "Between the axes of a circuit's cables or ducts." },
  metallic: flag("Touching cables have a metal sheath or screen. Ducts have not, nor wire screens in a row.", {
    default: true,
  }),
  "bank width": labels["bank width"],
  "bank height": labels["bank height"],
  "bank resistivity": labels["bank resistivity"],
  "bank depth": labels["bank depth"],
};

export const IEC_T4 = declare({
  name: "IEC_T4",
  group,
  help: "The external thermal resistance T4 of a buried cable or duct, or of the hottest of a circuit, in K·m/W.",
  clause: THERMAL,
  parameters: T4,
  rest: options(T4_OPTIONS),
  example: [1, 1000, 75.5, "formation", "trefoil"],
  value(args, o, { warn, rest }) {
    const { layout, value } = buriedResistance(args, o, warn);
    // Options keep only a formation's word, so what it said of touching is in the cells.
    if (!layout.touching && rest.flat(2).some((cell) => typeof cell === "string" && formationPhrase(cell)))
      warn(notTouching({ spacing: layout.spacing }));
    return value;
  },
  explain: explainer("Thermal resistance T4", [T4, T4_OPTIONS], buriedSteps),
});

const DUCT = {
  duct: labels.duct,
  De,
  Dd: labels["duct inner diameter"],
  Do: labels["duct outer diameter"],
  theta_m: number("°C", [-30, 150], "Mean temperature of the air or water in the duct."),
};

const DUCT_OPTIONS = {
  part: word({ gap: ["T4'", "space"], wall: ["T4''"], sum: ["total"] }, "The space in the duct, its wall, or both.", {
    default: "sum",
  }),
  "cables per duct": labels["cables per duct"],
  "duct resistivity": labels["duct resistivity"],
  "duct filling": labels["duct filling"],
  "duct U": labels["duct U"],
  "duct V": labels["duct V"],
  "duct Y": labels["duct Y"],
};

export const IEC_T4_DUCT = declare({
  name: "IEC_T4_DUCT",
  group,
  help: "T4' + T4'': the thermal resistance of the space in a duct and of its wall, in K·m/W. Add IEC_T4 of the duct.",
  clause: THERMAL,
  notes: "With several cables in the duct, it is the resistance to all their heat together.",
  parameters: DUCT,
  rest: options(DUCT_OPTIONS),
  example: ["PE", 75.5, 119.4, 140, 70],
  value: (args, o, { warn }) => ductResistance(args, o, warn).value,
  explain: explainer("Thermal resistance of a duct", [DUCT, DUCT_OPTIONS], ductResistanceSteps),
});

const AIR = {
  mounting: word(MOUNTING_WORDS, "How the cables are held."),
  De,
  delta_theta_s: number("K", [0.01, 300], "Rise of the cable's surface over the air."),
};
const AIR_OPTIONS = { bare: flag("The surface is bare metal.", { default: false }) };

export const IEC_T4_AIR = declare({
  name: "IEC_T4_AIR",
  group,
  help: "The external thermal resistance T4 of a cable in free air, at a surface temperature rise, in K·m/W.",
  clause: THERMAL,
  notes:
    'The rise at the rating is found by iteration: IEC_RESULT gives "T4" and "surface temperature" for a whole circuit.',
  parameters: AIR,
  rest: options(AIR_OPTIONS),
  example: ["trefoil", 75.5, 45],
  value: (args, o, { warn }) => freeAirResistance(args, o, warn),
  explain: explainer("Thermal resistance in air", [AIR, AIR_OPTIONS], (w, args, o: Filled<typeof AIR_OPTIONS>) => {
    dissipationSteps(w, AIR_CONSTANTS[args.mounting], o.bare);
    w.step(
      ["T4", "External thermal resistance", "K·m/W"],
      thermalClause("air"),
      airOf("delta_theta_s"),
      freeAirResistance(args, o),
    );
  }),
});
