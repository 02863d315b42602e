import { CIRCUIT_LABELS } from "../../inputs/labels";
import { unfolded } from "../../inputs/resolved/unfold";
import { formationPhrase } from "../../inputs/words/phrases";
import { FORMATION_WORDS, MOUNTING_WORDS } from "../../inputs/words/words";
import { notTouching } from "../../cross-section/laying/findings";
import { buildDuct, checkGapRange } from "../../cross-section/laying/duct";
import { buildGround, checkCover } from "../../cross-section/laying/ground";
import { groundHeating } from "../../cross-section/laying/heating";
import { buildLayout, CABLES_IN, type Layout } from "../../cross-section/laying/layout";
import { type Filled, flag, number, word } from "../../inputs/spec";
import { ignoreWarnings, InputError, type Warn } from "../../findings";
import { literal, THERMAL, thermalClause } from "../../explain/formulas/sources";
import {
  airOf,
  bankSteps,
  dissipationSteps,
  gapOf,
  isolatedOf,
  ringOf,
  touchingFlatOf,
  touchingTrefoilOf,
} from "../../explain/formulas/thermal";
import {
  AIR_CONSTANTS,
  airResistance,
  BARE_METAL_FACTOR,
  checkMountingRange,
  dissipation,
} from "../../standards/iec60287-2-1/air";
import { bundleDiameter, gapResistance } from "../../standards/iec60287-2-1/ducts";
import { type Arguments, declare, options } from "../runtime/declaration";
import { explainer, length } from "../runtime/symbols";

const group = "Thermal resistances";
const De = length("Outer diameter of the cable.", 2, 600);
const labels = CIRCUIT_LABELS;

/** Runs a whole-circuit builder for a clause function, so that its errors name this function's arguments. */
function renaming<T>(names: Readonly<Record<string, string | undefined>>, build: () => T): T {
  try {
    return build();
  } catch (error) {
    const name = error instanceof InputError ? names[error.label] : undefined;
    throw error instanceof InputError && name ? new InputError(name, { ...error.finding, label: name }) : error;
  }
}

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
type T4Options = Filled<typeof T4_OPTIONS>;

const inBank = (o: T4Options): boolean => (o["bank width"] ?? o["bank height"] ?? o["bank resistivity"]) !== undefined;

function buried({ rho, L, De }: Arguments<typeof T4>, o: T4Options, warn: Warn): { layout: Layout; value: number } {
  if (o.spacing && o.formation === "single")
    throw new InputError("formation", "formation is needed with spacing: two, trefoil or flat.");
  const { input } = unfolded({
    ...o,
    "soil resistivity": rho,
    installation: inBank(o) ? ("backfill" as const) : ("buried" as const),
  });
  const layout = buildLayout(input, { diameter: De, cores: undefined }, undefined, { x: 0, depth: L }, warn);
  const ground = buildGround(input, L, warn);
  renaming({ depth: "L" }, () => checkCover(layout, ground.bank, 0));
  return {
    layout,
    value: Math.max(...groundHeating(layout, ground, o.metallic, warn).map((row) => row.reduce((sum, T) => sum + T))),
  };
}

/** The hottest of spaced cables: the middle of a row, or a lower one of a trefoil. */
function spacedOf(formation: T4Options["formation"], rho: string): string {
  if (formation === "single") return isolatedOf(rho);
  if (formation !== "trefoil")
    return `${isolatedOf(rho)}+${formation === "two" ? "0.5*" : ""}${rho}/(2*PI())*LN(1+(2*L/spacing)^2)`;
  const [low, high] = ["(L+spacing/(2*SQRT(3)))", "(L-spacing/SQRT(3))"];
  return `${rho}/(2*PI())*(ACOSH(2*${low}/De)+0.5*LN(1+(2*${low}/spacing)^2)+0.5*LN(0.25+((${low}+${high})/spacing)^2))`;
}

export const IEC_T4 = declare({
  name: "IEC_T4",
  group,
  help: "The external thermal resistance T4 of a buried cable or duct, or of the hottest of a circuit, in K·m/W.",
  clause: THERMAL,
  parameters: T4,
  rest: options(T4_OPTIONS),
  example: [1, 1000, 75.5, "formation", "trefoil"],
  value(args, o, { warn, rest }) {
    const { layout, value } = buried(args, o, warn);
    // Options keep only a formation's word, so what it said of touching is in the cells.
    if (!layout.touching && rest.flat(2).some((cell) => typeof cell === "string" && formationPhrase(cell)))
      warn(notTouching({ spacing: layout.spacing }));
    return value;
  },
  explain: explainer("Thermal resistance T4", [T4, T4_OPTIONS], (w, args, o: T4Options) => {
    const { layout, value } = buried(args, o, ignoreWarnings);
    const rho = inBank(o) ? "bank_resistivity" : "rho";
    const cables = CABLES_IN[o.formation];
    w.step(["u", "Depth ÷ radius", ""], thermalClause("T4"), "2*L/De");
    if (inBank(o)) bankSteps(w, ["bank_width", "bank_height", o["bank depth"] ? "bank_depth" : "L"], ["rho", rho]);
    const touching =
      o.formation === "trefoil" ? touchingTrefoilOf(rho, o.metallic) : touchingFlatOf(cables, rho, o.metallic);
    const formula = (layout.touching ? touching : spacedOf(o.formation, rho)) + (inBank(o) ? `+${cables}*T_bank` : "");
    w.step(["T4", "External thermal resistance", "K·m/W"], thermalClause("T4"), formula, value);
  }),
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
type DuctOptions = Filled<typeof DUCT_OPTIONS>;

function ductOf(
  { duct, De, Dd, Do, theta_m }: Arguments<typeof DUCT>,
  o: DuctOptions,
): { duct: ReturnType<typeof buildDuct>; value: number } {
  const input = { ...o, duct, "duct inner diameter": Dd, "duct outer diameter": Do };
  const built = renaming({ "duct inner diameter": "Dd", "duct outer diameter": "Do" }, () =>
    buildDuct(unfolded(input).input, De),
  );
  const gap = gapResistance(built.constants, built.De, theta_m);
  return { duct: built, value: { gap, wall: built.wall, sum: gap + built.wall }[o.part] };
}

export const IEC_T4_DUCT = declare({
  name: "IEC_T4_DUCT",
  group,
  help: "T4' + T4'': the thermal resistance of the space in a duct and of its wall, in K·m/W. Add IEC_T4 of the duct.",
  clause: THERMAL,
  notes: "With several cables in the duct, it is the resistance to all their heat together.",
  parameters: DUCT,
  rest: options(DUCT_OPTIONS),
  example: ["PE", 75.5, 119.4, 140, 70],
  value(args, o, { warn }) {
    const { duct, value } = ductOf(args, o);
    if (o.part !== "wall") checkGapRange(duct, warn);
    return value;
  },
  explain: explainer("Thermal resistance of a duct", [DUCT, DUCT_OPTIONS], (w, args, o: DuctOptions) => {
    const { duct, value } = ductOf(args, o);
    for (const key of ["U", "V", "Y"] as const)
      if (!w.find(`duct_${key}`))
        w.input([`duct_${key}`, `Constant ${key}`, ""], duct.constants[key], thermalClause("duct"));
    if (!w.find("duct_resistivity"))
      w.input(["duct_resistivity", "Thermal resistivity of the wall", "K·m/W"], duct.rho, "default");
    w.step(
      ["T4'", "The space in the duct", "K·m/W"],
      thermalClause("duct"),
      gapOf(["duct_U", "duct_V", "duct_Y"], `${literal(bundleDiameter(duct.cables))}*De`, "theta_m"),
    );
    w.step(["T4''", "Its wall", "K·m/W"], thermalClause("duct"), ringOf("duct_resistivity", "Do", "Dd"));
    w.step(
      ["T_duct", "Thermal resistance", "K·m/W"],
      thermalClause("duct"),
      { gap: "T4'", wall: "T4''", sum: "T4'+T4''" }[o.part],
      value,
    );
  }),
});

const AIR = {
  mounting: word(MOUNTING_WORDS, "How the cables are held."),
  De,
  delta_theta_s: number("K", [0.01, 300], "Rise of the cable's surface over the air."),
};
const AIR_OPTIONS = { bare: flag("The surface is bare metal.", { default: false }) };

function inAir({ mounting, De, delta_theta_s }: Arguments<typeof AIR>, { bare }: Filled<typeof AIR_OPTIONS>): number {
  return airResistance(De, dissipation(AIR_CONSTANTS[mounting], De) * (bare ? BARE_METAL_FACTOR : 1), delta_theta_s);
}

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
  value(args, o, { warn }) {
    checkMountingRange(args.mounting, args.De, warn);
    return inAir(args, o);
  },
  explain: explainer("Thermal resistance in air", [AIR, AIR_OPTIONS], (w, args, o: Filled<typeof AIR_OPTIONS>) => {
    dissipationSteps(w, AIR_CONSTANTS[args.mounting], o.bare);
    w.step(
      ["T4", "External thermal resistance", "K·m/W"],
      thermalClause("air"),
      airOf("delta_theta_s"),
      inAir(args, o),
    );
  }),
});
