import type { Result } from "../../cells/cell";
import { explainMotor, explainTransformer, ukrStep } from "../../explain/clauses/nameplates";
import type { Warn } from "../../findings";
import { number, word } from "../../inputs/spec";
import { averageUkr, ukrRule } from "../../standards/iec60909-2/transformers";
import { MOTOR_CLAUSE, type MotorPlate, solveMotor } from "../../study/clauses/motor";
import { type Filling, FROM_60909_0 } from "../../study/clauses/nameplate";
import { solveTransformer, TRANSFORMER_CLAUSE, type TransformerPlate } from "../../study/clauses/transformer";
import { declare, options } from "../runtime/declaration";
import { givenSteps } from "../runtime/given-steps";

/** A header and one row, whose last cell says which values were filled. */
function nameplateResult(headers: readonly string[], row: (number | string)[], filled: readonly Filling[]): Result {
  const notes = new Set(filled.map(({ quantity: [symbol], name = symbol, source }) => `${name}: ${source}`));
  return [[...headers], [...row, [...notes].join("; ") || "nothing"]];
}

const UKR_PARAMETERS = {
  Sr: number("MVA", [0.001, 5000], "The rated power."),
  kind: word(
    {
      generator: ["generator transformer", "unit", "GSU"],
      "generator band": [],
      network: ["network transformer", "grid"],
    },
    "Which average to take: the generator transformers' formula, their bands of power, or the network transformers' bands.",
  ),
};

const TRANSFORMER_PARAMETERS = {
  Sr: UKR_PARAMETERS.Sr,
  Ur: number("kV", [0.1, 1200], "The rated voltage of the side that the impedance is referred to."),
  ukr: number("%", [1, 50], "The rated short-circuit voltage.", {
    optional: true,
    zero: true,
    otherwise: TRANSFORMER_CLAUSE,
  }),
  Pkr: number("kW", [0.01, 10_000], "The load loss at rated current.", {
    optional: true,
    zero: true,
    otherwise: "uRr, or no resistance",
  }),
};

const clock = (group: string): string[] => [1, 5, 7, 11].map((hour) => group + hour);

const TRANSFORMER_OPTIONS = {
  kind: { ...UKR_PARAMETERS.kind, default: "network" as const },
  uRr: number("%", [0.01, 10], "The resistive part of the short-circuit voltage, in place of Pkr."),
  cmax: number(
    "",
    [1, 1.2],
    "The voltage factor of the low-voltage side. With it, the impedances are corrected by KT.",
  ),
  "vector group": word(
    { YNd: clock("YNd"), Yzn: clock("Yzn"), YNyn0d: ["YNynd", ...clock("YNyn0d")] },
    "The vector group, which gives a range of X0. Only these three have a default.",
  ),
  "X0/X1": number("", [0.01, 100], "The ratio of zero- to positive-sequence reactance.", {
    aliases: ["X(0)/X(1)", "zero-sequence ratio"],
    otherwise: "by vector group",
  }),
};

const TRANSFORMER_HEADERS = ["R (Ω)", "X (Ω)", "Z (Ω)", "ukr (%)", "KT", "X0 min (Ω)", "X0 max (Ω)", "Filled"] as const;

function transformerTable(call: TransformerPlate, warn: Warn): Result {
  const { R, X, Z, ukr, KT, ratios, filled } = solveTransformer(call, warn);
  const X0 = ratios.length > 0 ? ratios.map((ratio) => ratio * X) : ["", ""];
  return nameplateResult(TRANSFORMER_HEADERS, [R, X, Z, ukr, KT, ...X0], filled);
}

const BLANK = { optional: true, zero: true } as const;

const MOTOR_PARAMETERS = {
  Pr: number("kW", [0.05, 100_000], "The rated shaft power."),
  Ur: number("kV", [0.1, 36], "The rated voltage."),
  cos_phi: number("", [0.3, 1], "The rated power factor."),
  eta: number("", [0.3, 1], "The rated efficiency, as a fraction."),
  ILR: number("", [1.5, 15], "The ratio of locked-rotor to rated current.", { ...BLANK, otherwise: MOTOR_CLAUSE }),
  pole_pairs: number("", [1, 50], "The number of pairs of poles. It only chooses the defaults.", {
    ...BLANK,
    integer: true,
    otherwise: "1",
  }),
  RX: number("", [0.01, 2], "The ratio of resistance to reactance.", { ...BLANK, otherwise: FROM_60909_0 }),
};

const MOTOR_HEADERS = ["R (Ω)", "X (Ω)", "Z (Ω)", "ILR/Ir", "R/X", "Filled"] as const;

function motorTable(call: MotorPlate, warn: Warn): Result {
  const { R, X, Z, ILR, RX, filled } = solveMotor(call, warn);
  return nameplateResult(MOTOR_HEADERS, [R, X, Z, ILR, RX], filled);
}

export const IEC_UKR = declare({
  name: "IEC_UKR",
  group: "Equipment, lines and tables",
  help: "The average rated short-circuit voltage of a transformer, in %, for when the nameplate is not to hand.",
  clause: "IEC TR 60909-2 2.3",
  notes:
    "The generator formula holds from 3 to 1000 MVA and the bands from 1 to 1000 MVA; where two bands meet, the " +
    "lower stands. The network bands are not for auto-transformers or low-voltage transformers.",
  parameters: UKR_PARAMETERS,
  example: [250, "generator"],
  value: ({ Sr, kind }) => averageUkr(ukrRule(Sr, kind), Sr),
  explain(args) {
    const working = givenSteps([UKR_PARAMETERS, args]);
    ukrStep(working, args.Sr, args.kind);
    return working.finish("Average short-circuit voltage of a transformer");
  },
});

export const IEC_TRANSFORMER_Z = declare({
  name: "IEC_TRANSFORMER_Z",
  group: "Equipment, lines and tables",
  help: "A two-winding transformer's short-circuit impedance from its nameplate, with blanks filled from IEC TR 60909-2.",
  clause: "IEC TR 60909-2 2.3; IEC 60909-0 (second-hand)",
  notes:
    "The last cell says which values were filled. The impedances include KT, which is 1 without cmax. " +
    "X0 is blank without a vector group or X0/X1.",
  parameters: TRANSFORMER_PARAMETERS,
  rest: options(TRANSFORMER_OPTIONS),
  example: [40, 110, null, 160, "vector group", "YNd"],
  headers: TRANSFORMER_HEADERS,
  table: (args, labelled, { warn }) => transformerTable({ ...args, ...labelled }, warn),
  explain(args, labelled, { warn }) {
    const call = { ...args, ...labelled };
    const given = { ...call, ukr: call.ukr || undefined, Pkr: call.Pkr || undefined, "X0/X1": undefined };
    const working = givenSteps([TRANSFORMER_PARAMETERS, given], [TRANSFORMER_OPTIONS, given]);
    return explainTransformer(working, call, solveTransformer(call, warn));
  },
});

export const IEC_MOTOR_Z = declare({
  name: "IEC_MOTOR_Z",
  group: "Equipment, lines and tables",
  help: "An asynchronous motor's short-circuit impedance from its nameplate, with blanks filled from IEC TR 60909-2.",
  clause: "IEC TR 60909-2 2.6; IEC 60909-0 (second-hand)",
  notes:
    "The last cell says which values were filled. The default R/X at low voltage is that of a group of motors with " +
    "their cables. cos_phi and eta have no default, as our copy lacks Figure 22.",
  parameters: MOTOR_PARAMETERS,
  example: [1000, 6, 0.83, 0.94],
  headers: MOTOR_HEADERS,
  table: (args, _, { warn }) => motorTable(args, warn),
  explain(args, _, { warn }) {
    const given = Object.fromEntries(Object.entries(args).filter(([, value]) => value));
    return explainMotor(givenSteps([MOTOR_PARAMETERS, given]), solveMotor(args, warn));
  },
});
