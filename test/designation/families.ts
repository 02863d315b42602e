import { standardSizes } from "../../src/designation/complete";

/** Ordinary cables of each product standard, with # for a metric size or @ for an American one. */
export const ORDINARY = [
  ...["NYY-J 1x#", "NYY-J 2x#", "NYY-J 4x#", "NYY-J 5x#", "NAYY 4x# SE", "NA2XY 4x# RE", "NYCWY 3x#", "N2XH 5x#"],
  ...["2C #mm2 XLPE/SWA/PVC", "3C #mm2 XLPE/SWA/LSZH", "4C #mm2 PVC/SWA/PVC", "1C #mm2 Cu/XLPE/AWA/PVC"],
  ...["3.5C x # A2XFY", "2C+E #mm2 X-90", "YJV22-0.6/1kV 4x#", "U-1000 R2V 3G#", "RZ1-K 5G#", "H07RN-F 4G#"],
  ...["H07V-K 1x#", "VO-YMvKas 4x#", "Waveform 3c #mm2", "3c #mm2 3.3kV XLPE SWA"],
  ...["NA2XS2Y 1x# 6/10 kV", "NA2XS(FL)2Y 1x# 18/30 kV", "N2XSEY 3x# 6/10 kV", "11kV 3c # Cu XLPE SWA"],
  ...["11kV 1c # Cu XLPE AWA", "11kV 3c # Cu XLPE/CTS/LC/PVC/SWA/PVC", "YJV22-8.7/15kV 3x#", "AXQJ 3x#/25 24kV"],
  ...["AHXAMK-W 3x# 20kV", "ARE4H5E 12/20 kV 1x#", "HEPRZ1 12/20 kV 1x# Al H16", "АПвПу 1х#/50-35"],
  ...["33 kV 3x# Cu XLPE submarine", "1/C @ Cu THHN", "1/C @ Al 15 kV 133% TRXLPE 1/3 CN"],
  "3/C @ Cu 15 kV 133% EPR MV-105 tape shield",
];

/** Cables whose layers no standard to hand fixes. */
export const ESTIMATED = [
  ...["N2XS(FL)2Y 1x#/95 64/110 kV", "YJLW03 64/110kV 1x#", "400kV 1x# Cu XLPE lead sheath"],
  ...[
    "132 kV 3x# Cu XLPE submarine",
    "GPLK 10/10 kV 3x# Al",
    "6.6kV 3c # Cu PILCSWA",
    "Consac 3c #mm2",
    "33kV 3c # Cu PILC SWA",
  ],
];

const AMERICAN = ["6 AWG", "2 AWG", "1/0 AWG", "4/0 AWG", "350 kcmil", "500 kcmil", "750 kcmil", "1000 kcmil"];

/** A family's name in each of its standard sizes. */
export const namesOf = (family) =>
  family.includes("@")
    ? AMERICAN.map((size) => family.replace("@", size))
    : standardSizes({ designation: family.replace("#", "240") }).map((area) => family.replace("#", area));
