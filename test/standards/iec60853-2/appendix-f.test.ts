import { circuitRatio, cycleOf, groundShare } from "../../../src/cross-section/transient/cyclic";
import { Stepper } from "../../../src/cross-section/transient/stepper";
import { correctedRise } from "../../../src/standards/iec60853-2/emergency";
import { measuredDiffusivity, soilDiffusivity } from "../../../src/standards/iec60853-2/materials";
import { vanWormer, vanWormerDielectric } from "../../../src/standards/iec60853-2/networks";
import { soilFraction } from "../../../src/standards/iec60853-2/soil";
import { attainment, reduceSections, stepRise } from "../../../src/standards/iec60853-2/two-loop";
import { block, call, down, expectNear, expectRelative, value } from "../../support/call";
import { studied } from "../../support/engine";
import { APPENDIX_F, DAY_F4 } from "../../support/published-cables";

const { transient } = studied(APPENDIX_F);
const { constants, long, surroundings } = transient.response;
const TIMES = [1, 2, 3, 4, 5, 6, 12, 24].map((hours) => 3600 * hours);
/** The example's losses, which belong to 1550 A. */
const [Wc, WI] = [30.3, 32.4];
const each = (printed, ours, within) =>
  printed.forEach((figure, at) => expectNear(ours(TIMES[at], at), figure, within));

test("F2 and F3: the capacities and the thermal circuit, from the dimensions", () => {
  const ours = { ...constants, ...long.loop, ...long.modes };
  const printed = { Qi: 12456, Qs: 2004, Qj: 3559, T1: 0.488, qs: 1.069, QA: 12966, QB: 10976, b: 1.45e-4 };
  for (const [symbol, figure] of Object.entries(printed)) expectRelative(ours[symbol], figure, 0.006);
  expectNear(vanWormer(constants.x), 0.4, 0.002);
  expectNear(vanWormer(constants.xj), 0.489, 0.001);
  // The example rounds TB to 0.04.
  expectRelative(ours.a, 2.48e-3, 0.015);
  expectNear(transient.base, 10 + 19.3, 0.05);
});

test("Table F3 on the long circuit: θc, α, θe and θ", () => {
  const { soil, T4 } = surroundings;
  each([6.5, 10.4, 12.7, 14, 14.8, 15.3, 16, 16], (t) => Wc * stepRise(long.modes, t), 0.06);
  each([0.407, 0.648, 0.792, 0.877, 0.927, 0.957, 0.999, 1], (t) => attainment(long.modes, t), 0.002);
  each([1.4, 2.6, 3.5, 4.2, 4.7, 5.3, 7.8, 11.2], (t) => WI * T4 * soilFraction(soil.sources, soil.delta, t), 0.06);
  each([7.1, 12.1, 15.5, 17.7, 19.3, 20.4, 23.8, 27.2], (t) => Wc * transient.response.on(long, t), 0.11);
});

test("Table F3's corrected rise follows from 4-73 with the example's own 75 K and 10 °C", () => {
  const rises = [7.1, 12.1, 15.5, 17.7, 19.3, 20.4, 23.8, 27.2];
  each([5.6, 9.8, 12.7, 14.6, 15.9, 16.9, 19.9, 23], (_, at) => correctedRise(rises[at], 75, 234.5, 29.3), 0.16);
});

test("Table F5: F, k1, γ and the ratios; and the hottest hour is 17", () => {
  const { soil } = surroundings;
  expectRelative(Math.exp(soil.logF), 45.4, 0.002);
  expectNear(groundShare(transient), 0.702, 0.001);
  each([0.037, 0.07, 0.093, 0.11, 0.126, 0.14], (t) => soilFraction(soil.grouped, soil.delta, t), 0.0015);
  each([0.132, 0.225, 0.288, 0.329, 0.358, 0.379], (t) => circuitRatio(transient)(t / 3600), 0.002);
  expect(cycleOf(DAY_F4, circuitRatio(transient)).hour).toBe(17);
});

test("Table 1: 1 − β(6) at a depth of 1 m", () => {
  // prettier-ignore
  const printed = [
    521, 538, 553, 568, 581, 594, 605, 617, 627, 638, 648, 657, 667, 676, 684, 693, 701, 709, 716, 724, 731, 738, 745,
    752, 758, 765, 771, 777, 783, 789, 794, 800, 805, 811, 816, 821, 826, 830, 835, 840, 844, 848, 853, 857, 861,
  ];
  const beta = call("IEC_CYCLIC_BETA", 6, down(printed.map((_, at) => 30 + 5 * at)), 1000);
  printed.forEach((figure, at) => expectNear(1 - beta[at][0], figure / 1000, 0.001));
});

test("the printed emergency rating of 2247 A overheats the cable; the clause as written does not", () => {
  const after = (current) => {
    const stepper = new Stepper(transient);
    stepper.settle(1195);
    return stepper.hold(current, 6 * 3600);
  };
  const rating = value("IEC_EMERGENCY", 6, 1195, block(APPENDIX_F));
  expectNear(rating, 2105, 10);
  expectNear(after(rating), 84.3, 0.4);
  expectNear(after(2247), 90, 0.5);
});

test("equation 8-1 with F6.2's own figures gives 2255.5 A, where 2247 A is printed", () => {
  // 1580·√(0.54792 + 0.45208/0.30341), by hand.
  expectNear(value("IEC_EMERGENCY_I2", 1580, 0.771, 11.625e-6, 12.612e-6, 12.612e-6, 1, 16.9 / 55.7), 2255.5, 0.1);
});

test("Appendix A keeps a ladder's resistance and its mean delay", () => {
  const sections = [
    [2000, 0.1],
    [5000, 0.05],
    [3000, 0.25],
  ];
  const { TB, QB } = reduceSections(sections);
  expectNear(TB, 0.4, 1e-8);
  // The first moment of the step response is Σ Q × (the resistance beyond it)².
  expectRelative(QB * TB * TB, 2000 * 0.16 + 5000 * 0.09 + 3000 * 0.0625, 1e-7);
});

test("p and pd are the mean of the steady temperature profile, by quadrature", () => {
  const x = 1.9;
  const mean = (profile) => {
    const radii = Array.from({ length: 20_000 }, (_, k) => 1 + ((x - 1) * (k + 0.5)) / 20_000);
    return (
      radii.reduce((sum, r) => sum + r * profile(Math.log(r) / Math.log(x)), 0) / radii.reduce((sum, r) => sum + r)
    );
  };
  expectNear(
    vanWormer(x),
    mean((part) => 1 - part),
    1e-7,
  );
  expectNear(
    vanWormerDielectric(x),
    mean((part) => 1 - part * part),
    1e-7,
  );
});

test("Appendix C's k is that of the circuit in the other soil, and Appendix D has its table and formula", () => {
  const other = studied({ ...APPENDIX_F, "soil resistivity": 1.5 }).transient;
  expectNear(value("IEC_CYCLIC_K", groundShare(transient), 1, 1.5), groundShare(other), 1e-9);
  expect([0.4, 1, 2.5, 4].map(soilDiffusivity)).toEqual([0.8e-6, 0.5e-6, 0.2e-6, 0.2e-6]);
  expectRelative(measuredDiffusivity(1, 1600, 10), 1 / (1600 * 1240), 1e-12);
});
