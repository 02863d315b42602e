import { coefficientSteps, explainLossFactors } from "../../explain/clauses/double-circuit";
import type { Explanation } from "../../explain/step";
import { number, word } from "../../inputs/spec";
import type { Lookup } from "../../standards/iec60287-1-2/coefficients";
import { lookUpH, lookUpJ, lookUpN, TABLE_LIMITS } from "../../standards/iec60287-1-2/double-circuit";
import { PHASE_ORDERS } from "../../standards/iec60287-1-2/phase-orders";
import { type Letter, lossFactors, noted } from "../../study/clauses/double-circuit";
import { declare, type Parameters } from "../runtime/declaration";
import { givenSteps } from "../runtime/given-steps";

const group = "Double circuits and parallel cables";

const m = number("", [0, TABLE_LIMITS.m], "The sheath parameter ω·10⁻⁷/Rs.");
const z = number("", [0, TABLE_LIMITS.z], "The ratio d/2s of mean sheath radius to spacing.");
const y = number(
  "",
  [0, TABLE_LIMITS.y],
  "The ratio s/c of the spacing within a circuit to that between cables 3 and 4.",
);
const cable = number("", [1, 6], "The cable, counted along the row.", { integer: true });
const sequence = word(
  { forward: ["direct", "same", "RSTRST"], reverse: ["reversed", "inverse", "mirror", "mirrored", "RSTTSR"] },
  "Whether the second circuit repeats the first one's phases or mirrors them.",
);

function explanation(letter: Letter, parameters: Parameters, args: object, lookup: Lookup): Explanation {
  const working = givenSteps([parameters, args]);
  coefficientSteps(working, letter, lookup);
  return working.finish(`Coefficient ${letter} of sheath eddy-current losses`);
}

const H_PARAMETERS = {
  m,
  z,
  cable: number("", [1, 3], "The cable: 1 is the leading outer one, 2 the centre and 3 the lagging.", {
    integer: true,
  }),
};

export const IEC_H = declare({
  name: "IEC_H",
  group,
  help: "Coefficient H, which corrects the sheath eddy loss of a flat circuit for the sheath's resistance.",
  clause: "IEC 60287-1-2 6.2, Table 1",
  notes: "Below m = 0.1, H keeps its value there. Below z = 0.1 it runs straight to 1 at zero.",
  parameters: H_PARAMETERS,
  example: [0.897, 0.333, 1],
  value: ({ m, z, cable }, _, { warn }) => noted("H", lookUpH(m, z, cable), m, warn),
  explain: (args) => explanation("H", H_PARAMETERS, args, lookUpH(args.m, args.z, args.cable)),
});

const N_PARAMETERS = { y, cable, sequence };

export const IEC_N = declare({
  name: "IEC_N",
  group,
  help: "Coefficient N, the influence of a second flat circuit on sheath eddy losses.",
  clause: "IEC 60287-1-2 6.3, Table 2",
  notes: "Below y = 0.1, N runs straight to 1 at zero.",
  parameters: N_PARAMETERS,
  example: [0.375, 1, "forward"],
  value: ({ y, cable, sequence }) => lookUpN(y, cable, sequence).value,
  explain: (args) => explanation("N", N_PARAMETERS, args, lookUpN(args.y, args.cable, args.sequence)),
});

const J_PARAMETERS = { m, z, y, cable, sequence };

export const IEC_J = declare({
  name: "IEC_J",
  group,
  help: "Coefficient J, which corrects the sheath eddy loss in two flat circuits for the cable's position.",
  clause: "IEC 60287-1-2 6.4, Tables 3 to 11",
  notes:
    "Tables 6 to 11 (forward cables 4 to 6, and all reverse ones) are computed by a field model, not printed. " +
    "Below m = 0.1, J keeps its value there. Below z = 0.1 or y = 0.2 it runs straight to 1 at zero.",
  parameters: J_PARAMETERS,
  example: [0.897, 0.333, 0.375, 1, "forward"],
  value: (args, _, { warn }) => noted("J", lookUpJ(args), args.m, warn),
  explain: (args) => explanation("J", J_PARAMETERS, args, lookUpJ(args)),
});

export const LOSS_PARAMETERS = {
  order: word(PHASE_ORDERS, "The phases of cables 1 to 6. Any usual letters will do: RSTTSR, ABCCBA, RYBBYR."),
  R: number("Ω/m", [1e-6, 5e-3], "The conductor's a.c. resistance at its working temperature."),
  Rs: number("Ω/m", [1e-6, 0.02], "The sheath's resistance at its working temperature."),
  d: number("mm", [5, 300], "The sheath's mean diameter."),
  s: number("mm", [5, 20_000], "The spacing of the axes within a circuit."),
  c: number("mm", [5, 1e6], "The spacing of the axes of cables 3 and 4."),
  f: number("Hz", [10, 1000], "The frequency."),
  ts: number("mm", [0.01, 15], "The sheath's thickness."),
  rho_s: number("Ω·m", [1e-8, 2e-6], "The sheath's resistivity at its working temperature."),
  method: word(
    { table: ["tables", "standard"], field: ["field model"] },
    "The standard's tables, or the field model that underlies them.",
    { default: "table" },
  ),
};

export const IEC_LAMBDA1_DOUBLE = declare({
  name: "IEC_LAMBDA1_DOUBLE",
  group,
  help: "Sheath eddy-current loss factors of two flat circuits, bonded at one point or cross-bonded: six values down a column.",
  clause: "IEC 60287-1-2 equation 1",
  notes:
    "The tables hold up to m = 3 and for c at least s; their J is partly computed. " +
    'Method "field" has neither limit, and keeps one phase rotation throughout, which the tables do not.',
  parameters: LOSS_PARAMETERS,
  example: ["RSTTSR", 11.3e-6, 62.9e-6, 90, 150, 375, 50, 3.18, 2.8264e-8],
  table: (args, _, context) => lossFactors(args, context).map((factor) => [factor]),
  explain: (args, _, context) =>
    explainLossFactors(givenSteps([LOSS_PARAMETERS, args]), args, lossFactors(args, context)),
});
