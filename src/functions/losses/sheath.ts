import { sheathSteps } from "../../explain/clauses/sheath";
import { clause } from "../../explain/formulas/sources";
import { flag, list, number, word } from "../../inputs/spec";
import { BONDING_WORDS, EDITION_WORDS, FORMATION_WORDS } from "../../inputs/words/words";
import { sheathLoss } from "../../study/clauses/sheath";
import { declare, options } from "../runtime/declaration";
import { d, explainer, f, length, R, Rs, s } from "../runtime/symbols";

const { two, trefoil, flat } = FORMATION_WORDS;

const PARAMETERS = {
  formation: word({ two, trefoil, flat, "flat transposed": ["transposed"] }, "How the cables are arranged."),
  bonding: word(BONDING_WORDS, "How the sheaths are bonded."),
  R,
  Rs,
  d,
  s,
  f,
};

const OPTIONS = {
  cable: word({ leading: [], centre: ["center", "middle"], lagging: [] }, "Which cable of a flat formation.", {
    otherwise: "the one with the greatest loss",
  }),
  part: word({ circulating: [], eddy: [], sum: ["total", "both"] }, "Which part of the loss.", { default: "sum" }),
  ts: length("Thickness of the sheath.", 0.02, 10),
  "rho s": number("Ω·m", [1e-8, 2e-6], "Resistivity of the sheath at its working temperature.", {
    otherwise: "from Rs, d and ts",
  }),
  Ds: { ...length("Outer diameter of the sheath.", 2, 400), otherwise: "d + ts" },
  segmental: flag("The conductors are segmental, so eddy loss counts with both ends bonded.", { default: false }),
  p: number("", [0.1, 10], "Second minor section ÷ the first."),
  q: number("", [0.1, 10], "Third minor section ÷ the first."),
  ducts: flag("The cables are in ducts, for unknown minor sections.", { default: false }),
  lengths: list(number("m", [0.001, 1e6], "Lengths of the parts of the route.")),
  spacings: list(number("mm", [1, 1e6], "The spacing in each part.")),
  allowance: flag("Add 25 % to the circulating loss for unknown spreading at the ends.", { default: false }),
  edition: word(EDITION_WORDS, "The rules to follow.", { default: "2001" }),
};

export const IEC_LAMBDA1 = declare({
  name: "IEC_LAMBDA1",
  group: "Losses and the rating equation",
  help: "The sheath loss factor λ1 of single-core cables: circulating and eddy currents.",
  clause: clause("2.3.1 to 2.3.6"),
  notes: "Without ts, gs is 1 and the thickness term is 0, which suits lead but understates a thick aluminium sheath.",
  parameters: PARAMETERS,
  rest: options(OPTIONS),
  example: ["trefoil", "both ends", 3.952153e-5, 2.064067e-4, 67.7, 75.5, 50],
  value: (args, o, { warn }) => sheathLoss(args, o, warn).value,
  explain: explainer("Sheath loss factor", [PARAMETERS, OPTIONS], sheathSteps),
});
