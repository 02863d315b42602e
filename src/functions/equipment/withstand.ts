import { explainWithstand } from "../../explain/clauses/withstand";
import { number, word } from "../../inputs/spec";
import { COVERING_WORDS, INSULATION_WORDS, METAL_WORDS } from "../../inputs/words/words";
import { withstand } from "../../study/clauses/withstand";
import { declare, options } from "../runtime/declaration";
import { givenSteps } from "../runtime/given-steps";

const WITHSTAND_PARAMETERS = {
  metal: word(METAL_WORDS, "The metal that carries the fault current."),
  area: number("mm²", [0.1, 20_000], "Its cross-section."),
  seconds: number("s", [0.001, 60], "The duration of the fault."),
  theta_i: number("°C", [-60, 250], "Its temperature before the fault."),
  theta_f: number("°C", [40, 700], "The highest temperature allowed."),
};

const WITHSTAND_OPTIONS = {
  insulation: word(
    INSULATION_WORDS,
    "The insulation against the metal. With it, the heat that leaves the metal is allowed for.",
  ),
  thickness: number("mm", [0.01, 15], "The thickness of a sheath or tape. With it, the metal is one.", {
    aliases: ["sheath thickness", "ts"],
  }),
  "screen wires": number(
    "",
    [1, 1000],
    "The number of spaced wires that make up the area. With it, the metal is a wire screen.",
    { integer: true },
  ),
  oversheath: word(COVERING_WORDS, "The covering over a sheath or screen."),
  voltage: number("kV", [0.1, 1200], "The rated voltage, which PVC and EPR depend on.", {
    otherwise: "their higher thermal resistivity",
  }),
  contact: number("", [0.1, 1], "The factor F for imperfect thermal contact.", {
    aliases: ["F"],
    otherwise: "0.7; 1 in oil-filled cables; 0.5 for screen wires",
  }),
};

export const IEC_WITHSTAND = declare({
  name: "IEC_WITHSTAND",
  group: "Equipment, lines and tables",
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
