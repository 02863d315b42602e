/** Paper cables in the catalogue of VeraGrid (GridCal), which states neither conditions nor dimensions. */
import { block, type Figure, type Inputs } from "./figure";

/** Amperes by area (mm²), which stands at the #. Its single-core PILC rows repeat aluminium's ratings for copper. */
// prettier-ignore
const RATINGS = {
  "EIAJB 3x# 15 kV": { 25: 120, 35: 144, 50: 171, 70: 209, 95: 249, 120: 283, 150: 316, 185: 358, 240: 416 },
  "NAEKEBA 3x# 20 kV": { 50: 140, 70: 173, 95: 208, 120: 237, 150: 267, 185: 304, 240: 355, 300: 403 },
  "NAKBA 3x# 10 kV": { 50: 132, 70: 165, 95: 200, 120: 229, 150: 259, 185: 295, 240: 343, 300: 389 },
  "NAKBA 4x# 1 kV": { 16: 79, 25: 103, 35: 124, 50: 148, 70: 182, 95: 218, 120: 249, 150: 281, 185: 320, 240: 372, 300: 420 },
  "NEKEBA 3x# 20 kV": { 25: 126, 35: 151, 50: 180, 70: 222, 95: 268, 120: 304, 150: 343, 185: 388, 240: 453, 300: 511 },
  "NKBA 3x# 10 kV": { 35: 143, 50: 171, 70: 212, 95: 257, 120: 293, 150: 332, 185: 377, 240: 437, 300: 493 },
  "NKBA 4x# 1 kV": { 16: 105, 25: 133, 35: 161, 50: 191, 70: 235, 95: 281, 120: 320, 150: 361, 185: 410, 240: 474, 300: 533 },
  "PILC-AL 3x# 11 kV": { 25: 89, 35: 110, 50: 130, 70: 160, 95: 190, 120: 220, 150: 245, 185: 280, 240: 325, 300: 365 },
  "PILC-CU 3x# 11 kV": { 25: 115, 35: 140, 50: 165, 70: 205, 95: 245, 120: 280, 150: 315, 185: 355, 240: 410, 300: 460, 400: 520 },
};

/** Each country's usual conditions. They were chosen before the comparison, and not fitted. */
const GERMAN: Inputs = { conditions: "VDE" };
const BRITISH: Inputs = { ambient: 15, "soil resistivity": 1.2, depth: 800 };

export default Object.entries(RATINGS).flatMap(([type, ratings]) => {
  const [british, belgian] = [type.startsWith("PILC"), type.startsWith("EIAJB")];
  const site = british ? "at 15 °C, 1.2 K·m/W and 0.8 m" : "under conditions VDE";
  return Object.entries(ratings).map(([area, expected]): Figure => {
    const designation = type.replace("#", area);
    return {
      source: `VeraGrid's catalogue, ${british ? "British" : belgian ? "Belgian" : "German"} paper cables, taken as buried ${site}`,
      name: `${designation}: rating (A)`,
      call: ["IEC_AMPACITY", block({ designation, installation: "buried", ...(british ? BRITISH : GERMAN) })],
      expected,
      within: belgian ? 0.05 : 0.035,
      relative: true,
      regression: true,
    };
  });
});
