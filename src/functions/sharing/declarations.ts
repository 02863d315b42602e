import type { Result } from "../../cells/cell";
import { explainShare } from "../../explain/clauses/share";
import { finish, type Work } from "../../numerics/work";
import { share } from "../../study/clauses/share";
import { type Context, declare, options } from "../runtime/declaration";
import { givenSteps } from "../runtime/given-steps";
import { readLayout } from "./read-route";
import { SHARE_OPTIONS, SHARE_PARAMETERS, type ShareCall } from "./specs";

const SHARE_HEADERS = [
  "Cable",
  "Phase",
  "Current (A)",
  "Angle (°)",
  "Share (%)",
  "Sheath current (A)",
  "lambda1",
  "Sheath voltage (V/km)",
] as const;

function* shareTable(call: ShareCall, context: Context): Work<Result> {
  const layout = yield* readLayout(call, context);
  const { names } = layout;
  const shares = yield* share(call, layout, context.warn);
  const rows = shares.map(({ current, angle, sheathCurrent, lambda1, sheathVoltage }, i) => [
    names[i].cable,
    names[i].phase,
    current,
    angle,
    (100 * current) / call.current,
    sheathCurrent,
    lambda1 ?? "",
    1000 * sheathVoltage,
  ]);
  return [[...SHARE_HEADERS], ...rows];
}

export const IEC_SHARE = declare({
  name: "IEC_SHARE",
  group: "Double circuits and parallel cables",
  help: "How parallel single-core cables share a current, with their sheath currents, loss factors and standing voltages.",
  clause: "IEC 60287-1-3 4.1",
  notes:
    "A column of the layout overrides the argument or option of that name. The load is balanced and no current " +
    "returns through the ground. lambda1 is the circulating loss alone. Sheath voltage is that of an open end, so " +
    "it is 0 for bonded and cross-bonded sheaths. Our copy of the standard ends at 4.1; the equations are derived from it.",
  parameters: SHARE_PARAMETERS,
  rest: options(SHARE_OPTIONS),
  example: [
    [["x", "y", "phase"], ...[..."RSTRST"].map((phase, index) => [200 * index, 0, phase])],
    1000,
    33.86e-6,
    32.8,
    209e-6,
    48,
    50,
    "wires",
    127,
  ],
  headers: SHARE_HEADERS,
  table: (args, labelled, context) => shareTable({ ...args, ...labelled }, context),
  explain(args, labelled, context) {
    const call = { ...args, ...labelled };
    const layout = finish(readLayout(call, context));
    const { bonding, rotation } = SHARE_OPTIONS;
    const working = givenSteps([SHARE_PARAMETERS, call], [{ bonding, rotation }, call]);
    return explainShare(working, call, layout, finish(share(call, layout, context.warn)));
  },
});
