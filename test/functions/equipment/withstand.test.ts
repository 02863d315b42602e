import fc from "fast-check";
import { INSULATION_WORDS, METAL_WORDS } from "../../../src/inputs/words/words";
import { expectRelative, refusal, steps, value } from "../../support/call";
import { warnings } from "./warnings";

const SCREEN = ["IEC_WITHSTAND", "copper", 35, 3, 80, 150];
const epsilon = (...options) => value(...SCREEN, ...options) / value(...SCREEN);

test("a conductor's factor is that of the quoted X and Y", () => {
  expectRelative(epsilon("insulation", "XLPE"), Math.sqrt(1 + 0.41 * Math.sqrt(3 / 35) + (0.12 * 3) / 35), 0.001);
});

test("screen wires cool one by one, with F = 0.5, in the poorer of their two materials", () => {
  const wire = (insulation) => ["IEC_WITHSTAND", "copper", 0.7, 3, 80, 150, "insulation", insulation, "contact", 0.5];
  expectRelative(value(...SCREEN, "insulation", "XLPE", "screen wires", 50), 50 * value(...wire("XLPE")), 1e-12);
  expectRelative(
    value(...SCREEN, "insulation", "XLPE", "screen wires", 50, "oversheath", "PVC"),
    50 * value(...wire("PVC")),
    1e-12,
  );
});

test("a tape between XLPE and PVC has the factor worked from Table E1", () => {
  const u = (Math.sqrt(3) * 0.7 * (Math.sqrt(2.4e6 / 3.5) + Math.sqrt(1.7e6 / 5))) / (2 * 3.45e6 * 0.2e-3);
  const factor = epsilon("insulation", "XLPE", "thickness", 0.2, "oversheath", "PVC", "voltage", 20);
  expectRelative(factor, 1 + 0.61 * u - 0.069 * u ** 2 + 0.0043 * u ** 3, 1e-12);
});

test("heat that leaves only ever raises the current, and the steps agree", () => {
  const part = fc.oneof(
    fc.constantFrom("PE", "PVC", "none", "other").map((oversheath) => ["thickness", 1.5, "oversheath", oversheath]),
    fc.constant(["screen wires", 30]),
  );
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.keys(METAL_WORDS)),
      fc.constantFrom(...Object.keys(INSULATION_WORDS)),
      part,
      (metal, insulation, options) => {
        const adiabatic = ["IEC_WITHSTAND", metal, 120, 0.5, 70, 150, ...options];
        const cooled = [...adiabatic, "insulation", insulation];
        expect(value(...cooled)).toBeGreaterThan(value(...adiabatic));
        for (const args of [adiabatic, cooled]) expectRelative(steps(...args).steps.at(-1).value, value(...args), 1e-9);
      },
    ),
    { seed: 10, numRuns: 60 },
  );
});

test("a temperature or a duration beyond the quoted limits is warned of", () => {
  expect(warnings("IEC_WITHSTAND", "Cu", 400, 1, 70, 160, "insulation", "PVC")).toEqual([
    expect.stringMatching(/above 140 °C/),
  ]);
  expect(warnings("IEC_WITHSTAND", "lead", 400, 8, 70, 250)).toEqual([
    expect.stringMatching(/up to 5 s/),
    expect.stringMatching(/above 170 °C/),
  ]);
  expect(warnings("IEC_WITHSTAND", "Cu", 240, 1, 90, 250, "insulation", "XLPE")).toEqual([]);
});

test.each([
  [["copper", 35, 1, 90, 80], "theta_f is 80 °C; wanted more than theta_i"],
  [["lead", 300, 1, 70, 170, "insulation", "XLPE"], "thickness or screen wires is needed"],
  [["lead", 300, 1, 70, 170, "insulation", "XLPE", "thickness", 2], "oversheath is needed"],
  [["copper", 35, 1, 70, 170, "thickness", 2, "screen wires", 40], "give one"],
  [["aluminium", 5, 5, 70, 150, "insulation", "XLPE", "thickness", 0.02, "oversheath", "PE"], "thickness is too thin"],
])("%j is refused", (args, message) => expect(refusal("IEC_WITHSTAND", ...args)).toContain(message));
