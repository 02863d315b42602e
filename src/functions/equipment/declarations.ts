import { explainMotor, explainTransformer, ukrStep } from "../../explain/clauses/nameplates";
import { averageUkr, ukrRule } from "../../standards/iec60909-2/transformers";
import { withstand } from "../../study/clauses/withstand";
import { solveMotor } from "../../study/clauses/motor";
import { solveTransformer } from "../../study/clauses/transformer";
import { declare, options } from "../runtime/declaration";
import { LINE_HEADERS, LINE_OPTIONS, LINE_PARAMETERS, lineOf } from "./line";
import { explainLine } from "../../explain/clauses/line";
import { MOTOR_HEADERS, MOTOR_PARAMETERS, motorTable } from "./motor";
import {
  TRANSFORMER_HEADERS,
  TRANSFORMER_OPTIONS,
  TRANSFORMER_PARAMETERS,
  transformerTable,
  UKR_PARAMETERS,
} from "./transformer";
import { WITHSTAND_OPTIONS, WITHSTAND_PARAMETERS } from "./withstand";
import { explainWithstand } from "../../explain/clauses/withstand";
import { givenSteps } from "../runtime/given-steps";

const group = "Equipment, lines and tables";

export const IEC_UKR = declare({
  name: "IEC_UKR",
  group,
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
  group,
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
  group,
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

export const IEC_LINE_Z = declare({
  name: "IEC_LINE_Z",
  group,
  help: "Positive- and zero-sequence impedance of a transposed overhead line of one or two circuits and up to two earth wires.",
  clause: "IEC TR 60909-2 2.4, equations 1 to 7",
  notes:
    "With two circuits the impedances are those of each, with both in parallel. The equations take two circuits, or " +
    "two earth wires, as alike: a layout for which that is out by 0.5 % gets a warning, and by 2 % is refused.",
  parameters: LINE_PARAMETERS,
  rest: options(LINE_OPTIONS),
  example: [
    [
      ["wire", "x", "y", "radius", "R"],
      ["L1", -4, 15, 10.9, 0.12],
      ["L2", 0, 15, 10.9, 0.12],
      ["L3", 4, 15, 10.9, 0.12],
      ["E", 0, 20, 5.6, 0.6],
    ],
    "frequency",
    50,
  ],
  headers: LINE_HEADERS,
  table(args, labelled, context) {
    const { Z1, Z0 } = lineOf({ ...args, ...labelled }, context);
    return [[...LINE_HEADERS], [Z1.re, Z1.im, Z0.re, Z0.im]];
  },
  explain: (args, labelled, context) =>
    explainLine(givenSteps([LINE_OPTIONS, labelled]), lineOf({ ...args, ...labelled }, context)),
});

export const IEC_WITHSTAND = declare({
  name: "IEC_WITHSTAND",
  group,
  help: "The short-circuit current, in kA, that heats a conductor, screen or sheath from one temperature to another.",
  clause: "IEC 60949 (second-hand)",
  notes:
    "Adiabatic, which is on the safe side, unless an option names the insulation. Then the metal is a conductor, " +
    "or a sheath if thickness is given, or a screen if screen wires is.",
  parameters: WITHSTAND_PARAMETERS,
  rest: options(WITHSTAND_OPTIONS),
  example: ["copper", 240, 1, 90, 250],
  value(args, labelled, { warn }) {
    const { adiabatic, cooling } = withstand({ ...args, ...labelled }, warn);
    return adiabatic * (cooling?.epsilon ?? 1);
  },
  explain(args, labelled, { warn }) {
    const call = { ...args, ...labelled };
    return explainWithstand(
      givenSteps([WITHSTAND_PARAMETERS, call], [WITHSTAND_OPTIONS, call]),
      call,
      withstand(call, warn),
    );
  },
});
