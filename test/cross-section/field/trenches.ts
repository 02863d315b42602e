import { block, value } from "../../support/call";
import { CABLE_0 } from "../../support/published-cables";

/** CIGRE TB 880's 132 kV cable, 75.5 mm across, in a flat row with equal losses. */
export const ROW = {
  ...CABLE_0,
  installation: "buried",
  formation: "flat",
  spacing: 250,
  depth: 1000,
  ambient: 20,
  "soil resistivity": 1,
  lambda1: 0,
  Wd: 0,
};
export const FIELD = { "thermal method": "field" };
export const DRYING = { drying: "partial", "dry resistivity": 2.5, "critical temperature": 35 };

export const backfill = (width, height, depth, resistivity = 0.8) => ({
  installation: "backfill",
  "bank width": width,
  "bank height": height,
  "bank depth": depth,
  "bank resistivity": resistivity,
});

const HEADER = ["x", "width", "top", "bottom", "resistivity", "dry resistivity"];
export const regions = (...rows) => [
  "soil regions",
  [HEADER, ...rows.map((row) => HEADER.map((_, i) => row[i] ?? ""))],
];

export const rating = (input, ...more) => value("IEC_AMPACITY", block({ ...ROW, ...input }), ...more);
export const result = (name, input, ...more) => value("IEC_RESULT", name, block({ ...ROW, ...input }), ...more);
export const status = (input, ...more) => value("IEC_CHECK", block({ ...ROW, ...input }), ...more);
