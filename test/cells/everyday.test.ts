import { readNumber } from "../../src/cells/read-value";
import { conversion } from "../../src/cells/units";
import { CIRCUIT_LABELS } from "../../src/inputs/labels";
import { expectRelative } from "../support/call";

const read = (label, cell) => readNumber(cell, label, CIRCUIT_LABELS[label]);

// Gauges are from the definition of the American wire gauge: 4/0 is 0.46 in, and 36 is 0.005 in.
test.each([
  ["area", ["4/0", "#4/0", "4/0 AWG", "AWG 4/0", "0000", "4/O"], 107.2],
  ["area", ["1/0", "0 AWG"], 53.48],
  ["area", ["#2", "No. 2 AWG", "2AWG", "AWG2"], 33.63],
  ["area", ["600KCM", "600 kcmil", "600MCM"], 304.0],
  ["area", ["1,000 kcmil", "1000 kcmil"], 506.7],
  ["area", ["35mm", "35 sq.mm", "35sq", "35 мм²", "35 qmm"], 35],
  ["screen wire diameter", ["14 AWG", "#14"], 1.628],
  ["voltage", ["690/400V", "400/690 V", "690 VAC", "0.69/0.4 kV"], 0.69],
  ["voltage", ["480Y/277V"], 0.48],
  ["voltage", ["0.6/1kV", "600/1000V", "600/1,000 V", "600V/1kV", "0,6/1 (1,2) kV", "0.6kV/1kV"], 1],
  ["voltage", ["6.35/11kV", "11/6.35 kV", "11/11 kV", "11 kV grade"], 11],
  ["soil resistivity", ["0.8 W/(m·K)", "0.8 W/mK", "0.8 W m⁻¹ K⁻¹"], 1.25],
  ["efficiency", [95, "95", "95 %", 0.95], 0.95],
])("%s: %j", (label, cells, expected) => {
  for (const cell of cells) expectRelative(read(label, cell), expected, 5e-4);
});

test("a column headed AWG runs on into kcmil", () => {
  const convert = conversion("AWG/kcmil", "mm²");
  expectRelative(convert(2), 33.63, 5e-4);
  expectRelative(convert(500), 253.4, 5e-4);
});

test.each([
  ["depth", 0.8, /type 0\.8 m\.$/],
  ["depth", "0,8", /type 0\.8 m\.$/],
  ["R0", 0.125, /type 0\.125 Ω\/km\.$/],
  ["voltage", 11000, /type 11000 V\.$/],
  ["soil resistivity", 90, /type 90 °C·cm\/W\.$/],
  ["fault current", 25000, /type 25000 A\.$/],
  ["soil resistivity", "0 W/mK", /wanted a number/],
  ["voltage", "22/11 kV", /^voltage/],
  ["voltage", "11/0.4 kV", /^voltage/],
  ["area", "5/0", /^area/],
  ["area", "1,000 mm2", /ambiguous/],
  ["depth", "14 AWG", /^depth/],
])("%s %j is refused", (label, cell, message) => expect(() => read(label, cell)).toThrow(message));
