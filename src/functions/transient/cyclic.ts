import { circuitWorking } from "../../explain/circuit";
import { cyclicSteps } from "../../explain/formulas/cyclic";
import { cyclicClause } from "../../explain/formulas/sources";
import { cycleSteps } from "../../explain/transient";
import { Working } from "../../explain/working";
import { refuse } from "../../findings";
import { CIRCUIT_LABELS } from "../../inputs/labels";
import { list, number } from "../../inputs/spec";
import { expint } from "../../numerics/expint";
import { lossLoadFactor } from "../../standards/iec60853-2/cyclic";
import { changedK, ownSource, soilFraction } from "../../standards/iec60853-2/soil";
import { declare, rawInputs } from "../runtime/declaration";
import { explainer, length } from "../runtime/symbols";
import { cyclic, CYCLIC_LABELS, evenLoad } from "./cycle";

const group = "Cyclic, emergency and transient ratings";

/** IEC 60853-2, Table F4. */
// prettier-ignore
const EXAMPLE_DAY = [
  0.302, 0.247, 0.227, 0.232, 0.235, 0.246, 0.29, 0.6, 1, 0.95, 0.94, 0.91,
  0.892, 0.77, 0.772, 0.8, 0.853, 0.996, 0.853, 0.79, 0.74, 0.74, 0.722, 0.6,
].map((load) => [load]);

const EXPINT = { x: number("", [1e-300, 1e300], "The argument, above 0.") };

export const IEC_EXPINT = declare({
  name: "IEC_EXPINT",
  group,
  help: "The exponential integral −Ei(−x), to full precision.",
  clause: cyclicClause("4.2.4"),
  parameters: EXPINT,
  example: [0.521],
  value: ({ x }) => expint(x),
  explain: explainer(
    "Exponential integral",
    [EXPINT],
    (w, { x }) => void w.result(["E", "−Ei(−x)", ""], expint(x), cyclicClause("4.2.4")),
  ),
});

const LOAD = {
  load: list(number("A", [0, 1e12], "Currents at equal intervals, in any scale; or times and loads."), { raw: true }),
};

export const IEC_LOSS_LOAD_FACTOR = declare({
  name: "IEC_LOSS_LOAD_FACTOR",
  group,
  help: "The loss-load factor μ of a load cycle: the mean of (current ÷ peak)².",
  clause: cyclicClause("6"),
  parameters: LOAD,
  example: [EXAMPLE_DAY],
  value(args, _, context) {
    const { load, peak } = evenLoad(args.load, context);
    return lossLoadFactor(load, peak);
  },
  explain(args, _, context) {
    const w = Working.begin();
    const { load, peak } = evenLoad(args.load, context);
    w.input(["count", "Values in the cycle", ""], load.length);
    w.input(["peak", "The highest of them", ""], peak);
    w.result(
      ["squares", "The sum of (value ÷ peak)²", ""],
      load.reduce((sum, current) => sum + (current / peak) ** 2, 0),
      cyclicClause("6"),
    );
    w.step(["mu_L", "Loss-load factor", ""], cyclicClause("equation 6-1"), "squares/count", lossLoadFactor(load, peak));
    return w.finish("Loss-load factor");
  },
});

export const IEC_CYCLIC_M = declare({
  name: "IEC_CYCLIC_M",
  group,
  help: "The cyclic rating factor M: the peak of a daily cycle may be M times the continuous rating.",
  clause: cyclicClause("5 to 7"),
  notes:
    "Finer values are reduced to hours by their mean square, so check a peak of under an hour with IEC_CHECK. One number is the loss-load factor of a flat-topped or unknown cycle. Of several days the heaviest governs. In air M is 1.",
  parameters: {
    load: {
      ...LOAD.load,
      help: "A day's 24, 48 or 96 currents in any scale, several days', times and loads, or the loss-load factor.",
    },
  },
  rest: rawInputs(
    CYCLIC_LABELS,
    "response",
    "The six ratios θR(i)/θR(∞) for 1 to 6 hours, or a circuit's inputs; then any peak hour.",
  ),
  example: [EXAMPLE_DAY, [[0.132], [0.225], [0.288], [0.329], [0.358], [0.379]]],
  *value({ load }, _, context) {
    return (yield* cyclic(load, context)).cycle.M;
  },
  *explain({ load }, _, context) {
    const { cycle, study } = yield* cyclic(load, context);
    const w = study ? circuitWorking(study.rated) : Working.begin();
    if (study) {
      cycleSteps(w, study.transient, cycle);
    } else {
      cycle.ratios.forEach((ratio, i) =>
        w.input([`ratio_${i + 1}`, `Part of the steady rise after ${i + 1} h`, ""], ratio),
      );
      cyclicSteps(w, cycle);
    }
    return w.finish("Cyclic rating factor", [], study?.rated.circuit.edition.title);
  },
});

const BETA = {
  hours: number("h", [0.01, 1e7], "Time since the step."),
  De: length("Outer diameter of the cable or duct.", 2, 1500),
  L: CIRCUIT_LABELS.depth,
  diffusivity: number("m²/s", [5e-8, 5e-6], "Thermal diffusivity of the soil.", { default: 0.5e-6 }),
};

export const IEC_CYCLIC_BETA = declare({
  name: "IEC_CYCLIC_BETA",
  group,
  help: "β: the part of its steady rise that a buried cable's surface has reached. Table 1 lists 1 − β at 6 hours.",
  clause: cyclicClause("equations 7-2 and C-1"),
  parameters: BETA,
  example: [6, 120, 1000],
  value({ hours, De, L, diffusivity }) {
    if (L <= De / 2) refuse("L", `is ${L} mm, which leaves a cable of ${De} mm above the ground`);
    return soilFraction([ownSource(De / 1000, L / 1000)], diffusivity, 3600 * hours);
  },
  explain: explainer("Response of the soil", [BETA], (w, { hours, De, L, diffusivity }) => {
    const source = cyclicClause("equation 7-2");
    w.step(["x1", "Argument for the cable", ""], source, "(De/1000)^2/(16*3600*hours*diffusivity)");
    w.step(["x2", "Argument for its image", ""], source, "(L/1000)^2/(3600*hours*diffusivity)");
    for (const k of [1, 2]) w.result([`E${k}`, `−Ei(−x${k})`, ""], expint(w.value(`x${k}`)), source);
    w.step(
      ["beta", "Part of the steady rise", ""],
      source,
      "(E1-E2)/(2*LN(4*L/De))",
      soilFraction([ownSource(De / 1000, L / 1000)], diffusivity, 3600 * hours),
    );
  }),
});

const K = {
  k: number("", [0.001, 1], "The ground's part of the steady rise, k or k1, as first laid."),
  T4a: { ...CIRCUIT_LABELS.T4, help: "External thermal resistance as first laid." },
  T4b: { ...CIRCUIT_LABELS.T4, help: "The same in the other soil or at the other depth." },
};

export const IEC_CYCLIC_K = declare({
  name: "IEC_CYCLIC_K",
  group,
  help: "The factor k or k1 of a cyclic rating, carried over to another soil or depth.",
  clause: cyclicClause("equation C-2"),
  parameters: K,
  example: [0.702, 1.162, 1.394],
  value: ({ k, T4a, T4b }) => changedK(k, T4a, T4b),
  explain: explainer("Factor k in other conditions", [K], (w, { k, T4a, T4b }) => {
    w.step(["k_b", "The new factor", ""], cyclicClause("equation C-2"), "1/(1+T4a/T4b*(1-k)/k)", changedK(k, T4a, T4b));
  }),
});
