/** The cables of CIGRE TB 880, as public recomputations quote them, and of IEC 60853-2's Appendix F. */
import type { Inputs } from "./figure";

const xlpe = (inner: number, thickness: number, outer: number): Inputs => ({
  insulation: "XLPE",
  "conductor screen thickness": inner,
  "conductor screen resistivity": 2.5,
  "insulation thickness": thickness,
  "insulation screen thickness": outer,
  "insulation screen resistivity": 2.5,
});

const buried = { installation: "buried", depth: 1000, "soil resistivity": 1, ambient: 20 };

export const CABLE_0 = {
  voltage: 132,
  conductor: "copper",
  area: 630,
  "conductor diameter": 30.3,
  ...xlpe(1.5, 15.5, 1.3),
  sheath: "aluminium",
  "sheath thickness": 0.8,
  oversheath: "PE",
  "oversheath thickness": 3.5,
};

export const CASE_0_1 = { ...CABLE_0, ...buried, formation: "trefoil", bonding: "both ends" };

export const CASE_1 = {
  edition: "TB 880",
  voltage: 132,
  conductor: "copper",
  area: 1200,
  "conductor diameter": 43.1,
  "conductor type": "Milliken bidirectional",
  ...xlpe(1.8, 16.9, 1.2),
  "screen bedding thickness": 0.7,
  "screen bedding resistivity": 12,
  "screen wires": 57,
  "screen wire diameter": 1.77,
  "screen lay": 500,
  "separator thickness": 0.28,
  "separator resistivity": 12,
  sheath: "aluminium",
  "sheath thickness": 0.2,
  oversheath: "PE",
  "oversheath thickness": 4.1,
  "skin thickness": 0.5,
  "skin resistivity": 2.5,
  ...buried,
  formation: "trefoil",
  bonding: "both ends",
};

export const CASE_2 = {
  edition: "TB 880",
  voltage: 30,
  cores: 3,
  construction: "separate sheaths",
  conductor: "copper",
  area: 630,
  "conductor diameter": 30,
  "conductor tape thickness": 0.25,
  ...xlpe(1, 8, 0.9),
  "screen bedding thickness": 1.1,
  "screen bedding resistivity": 12,
  sheath: "lead",
  "sheath thickness": 2.3,
  "core jacket thickness": 2.5,
  "core jacket resistivity": 2.5,
  "core lay": 2152,
  "laid-up diameter": 134.9,
  "bedding thickness": 1.2,
  armour: "steel wire",
  "armour wires": 71,
  "armour wire diameter": 6,
  "armour lay": 1785,
  "oversheath thickness": 3,
  "oversheath resistivity": 6,
  ...buried,
  "soil resistivity": 0.7,
  ambient: 15,
};

export const CASE_10 = {
  edition: "TB 880",
  voltage: 10,
  cores: 3,
  construction: "belted",
  conductor: "aluminium",
  area: 95,
  "conductor type": "sector",
  "conductor diameter": 11,
  insulation: "solid paper",
  "max temperature": 50,
  "insulation thickness": 2.35,
  "laid-up diameter": 32.9,
  "belt thickness": 1.55,
  sheath: "lead",
  "sheath thickness": 2,
  bedding: "jute",
  "bedding thickness": 3,
  armour: "steel tape",
  "armour thickness": 1.6,
  oversheath: "PVC",
  "oversheath thickness": 2.9,
  ...buried,
  ambient: 15,
};

export const APPENDIX_F = {
  voltage: 400,
  "max temperature": 85,
  conductor: "copper",
  area: 2000,
  "conductor diameter": 57.5,
  "conductor screen thickness": 0.75,
  insulation: "oil-filled paper",
  "insulation thickness": 23,
  "insulation screen thickness": 0.5,
  sheath: "lead",
  "sheath thickness": 4,
  oversheath: "PE",
  "oversheath thickness": 4,
  ...buried,
  ambient: 10,
  formation: "flat",
  spacing: 300,
  bonding: "cross bonded",
  R: 1.2612e-5,
  Wd: 13.35,
  lambda1: 0.0693,
  Qc: 7984,
};

/** Table F4. */
// prettier-ignore
export const DAY_F4 = [
  0.302, 0.247, 0.227, 0.232, 0.235, 0.246, 0.29, 0.6, 1, 0.95, 0.94, 0.91,
  0.892, 0.77, 0.772, 0.8, 0.853, 0.996, 0.853, 0.79, 0.74, 0.74, 0.722, 0.6,
];
