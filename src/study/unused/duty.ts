/** When the labels of loads, faults and transients count: only where a result is asked for that rests on them. */
import { type Rule, rule } from "./rule";

const STEADY = "this result is for a steady load";

export const DUTY_RULES: readonly Rule[] = [
  rule(["load"], (_, asked) => !asked.includes("load") && "this function has its own current"),
  rule(
    ["fault current", "earth fault current", "fault duration", "fault temperature", "screen fault temperature"],
    (_, asked) => !asked.includes("fault") && "this function does not check a fault",
  ),
  rule(
    ["fault duration", "fault temperature", "screen fault temperature"],
    ({ input }, asked) =>
      !asked.includes("withstand") &&
      (input["fault current"] ?? input["earth fault current"]) === undefined &&
      "no fault current is given",
  ),
  rule(
    ["earth fault current", "screen fault temperature"],
    ({ cable }) => !cable.screen && !cable.sheath && "the cable has no screen or sheath",
  ),
  rule(
    ["loss-load factor"],
    (_, asked) => !asked.includes("cyclic") && 'only the results "cyclic factor" and "cyclic rating" take it',
  ),
  rule(["cyclic method"], ({ installation }, asked) => {
    // IEC_CYCLIC_M is the one response in time that neither starts from a preload nor ends at a limit.
    const other = asked.includes("preload") || asked.includes("emergency limit") || !asked.includes("transient");
    return other && !asked.includes("cyclic") ? "no cyclic rating is asked for" : !!installation.air && "in air M is 1";
  }),
  rule(
    ["emergency hours"],
    (_, asked) => !asked.includes("emergency") && 'only the result "emergency rating" takes it',
  ),
  rule(["emergency temperature"], (_, asked) => !asked.includes("emergency limit") && "no emergency is rated"),
  rule(["preload"], (_, asked) => !asked.includes("preload") && "no change of load starts from it"),
  rule(["Qc", "duct capacity", "soil density", "soil moisture"], (_, asked) => !asked.includes("transient") && STEADY),
  rule(["soil diffusivity"], ({ input, installation }, asked) => {
    const daily = (input["load factor"] ?? 1) < 1 && installation.ground && input.conditions !== "VDE";
    return !asked.includes("transient") && !daily && STEADY;
  }),
  rule(
    ["duct capacity"],
    ({ cable: { armour, thermal } }) =>
      (armour ?? thermal.filler ?? thermal.gap) !== undefined && "equation 4-23 does not cover this cable",
  ),
  rule(
    ["soil density", "soil moisture"],
    ({ input }) => input["soil diffusivity"] !== undefined && "soil diffusivity is given",
  ),
];
