import { area, areaAddress } from "../../formula/address";
import type { Sheet } from "../../files/sheet";
import { SheetBuilder } from "./builder";

/** IEC 60853-2:1989 Appendix F: the cable, the day's load from midnight, and θR(i)/θR(∞) for the first six hours. */
const CABLE = [
  ["voltage", 400, "kV"],
  ["conductor", "copper"],
  ["area", 2000, "mm²"],
  ["conductor diameter", 57.5, "mm"],
  ["conductor screen thickness", 0.75, "mm"],
  ["insulation", "oil-filled paper"],
  ["insulation thickness", 23, "mm"],
  ["insulation screen thickness", 0.5, "mm"],
  ["sheath", "lead"],
  ["sheath thickness", 4, "mm"],
  ["oversheath", "PE"],
  ["oversheath thickness", 4, "mm"],
  ["max temperature", 85, "°C"],
  ["installation", "buried"],
  ["formation", "flat"],
  ["spacing", 300, "mm"],
  ["depth", 1000, "mm"],
  ["soil resistivity", 1, "K·m/W"],
  ["ambient", 10, "°C"],
  ["R", 1.2612e-5, "Ω/m"],
  ["Wd", 13.35, "W/m"],
  ["lambda1", 0.0693],
  ["Qc", 7984, "J/(K·m)"],
] as const;
const LOAD = [
  0.302, 0.247, 0.227, 0.232, 0.235, 0.246, 0.29, 0.6, 1, 0.95, 0.94, 0.91, 0.892, 0.77, 0.772, 0.8, 0.853, 0.996,
  0.853, 0.79, 0.74, 0.74, 0.722, 0.6,
];
const RATIOS = [0.132, 0.225, 0.288, 0.329, 0.358, 0.379];

const EMERGENCY_COMMENT =
  "Appendix F gets 2247 A, by putting the corrected rise into 8-1. This follows 8.1 as written.";
/** The day's load stands beside the cable, so that the results can come first. */
const [LOAD_COLUMN, RESULT_ROWS] = [4, 6];

export function cyclicSheet(name: string): Sheet {
  const sheet = new SheetBuilder(
    "Cyclic and emergency ratings",
    "400 kV oil-filled cables, buried flat: the worked example of IEC 60853-2:1989, Appendix F.",
  );
  sheet.heading("Emergency", "Value", "Unit");
  const hours = sheet.input("Duration", 6, "h");
  const preload = sheet.input("Load before it", 1195, "A");

  const first = sheet.heading("Result", "Value", "Unit", "Published") + RESULT_ROWS + 3;
  const cable = areaAddress(area(first, 0, CABLE.length, 3), true);
  // The last line, the heat capacity, has no part in a steady rating.
  const steady = areaAddress(area(first, 0, CABLE.length - 1, 3), true);
  const load = area(first, LOAD_COLUMN + 1, LOAD.length);
  const ratios = area(first, LOAD_COLUMN + 4, RATIOS.length);
  const day = areaAddress(load, true);
  const rating = sheet.result(["Continuous rating", "A", "0"], `=IEC_AMPACITY(${steady})`, 1580);
  sheet.result(["Loss-load factor", "", "0.000"], `=IEC_LOSS_LOAD_FACTOR(${day})`, 0.504);
  sheet.result(["M, from the six ratios", "", "0.00"], `=IEC_CYCLIC_M(${day},${areaAddress(ratios, true)})`, 1.28);
  const M = sheet.result(["M, from the cable", "", "0.00"], `=IEC_CYCLIC_M(${day},${cable})`, 1.28);
  sheet.result(["Permitted peak of the cycle", "A", "0"], `=${M}*${rating}`);
  sheet.result(
    ["Emergency rating", "A", "0"],
    `=IEC_EMERGENCY(${hours},${preload},${cable})`,
    undefined,
    EMERGENCY_COMMENT,
  );

  sheet.heading("Cable", "Value", "Unit");
  sheet.block(CABLE);
  sheet.beside(first - 1, LOAD_COLUMN, [["From hour", "Load (p.u.)"], ...LOAD.map((value, hour) => [hour, value])], 1);
  const response = [["After hour", "θR(i)/θR(∞)"], ...RATIOS.map((value, hour) => [hour + 1, value])];
  sheet.beside(first - 1, LOAD_COLUMN + 3, response, 1);
  return sheet.sheet(name, [32, 17, 9, 13, 13, 14, 3, 13, 15]);
}
