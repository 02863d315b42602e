import { kindOfName } from "../../src/designation/kind";

const NAMES = {
  "power cable": [
    "NAYY 4x150 SE",
    "4x95",
    "3G1.5",
    "NAYY_4_150",
    "4c_.06",
    "СБ-16",
    "185 WF",
    "4x95 Al/steel wire armour XLPE",
    "95x4 Cu XLPE",
    "4C 2.5 Cu XLPE SWA to control panel",
    "Power and control cable 4x2.5 Cu PVC",
    "Control cable 4x16 Cu XLPE",
    "7G4 Cu PVC",
    "3x240 Al XLPE 33 kV + 48 FO",
    "4C 95 Cu XLPE SWA + 1C 50 earth",
    "4x1C 240 Cu XLPE + 120 ECC",
    "3C 35 Cu XLPE with bare copper ground",
    "3C+E 16 V-90",
    "4x95 Cu XLPE SWA on overhead rack",
    "3x185 Al XLPE 11 kV to OHL",
    "Transformer 1 4x1C 630 Cu XLPE",
    "4x240 Cu XLPE busbar feed",
    "АСБл-10 3х240",
    "АСБ 3х95",
    "3P x 95 Cu XLPE",
    "12#12 THHN",
    "1C 300 Cu XLPE 11 kV unearthed",
  ],
  "control cable": [
    "12C x 1.5 Cu PVC SWA",
    "19x2.5",
    "H07RN-F 12G1.5",
    "U1000 R2V 19 G 1.5",
    "Control cable 4x1.5",
    "2 pair 1.5mm2 XLPE/OS/SWA/PVC",
    "1P x 1.5",
    "4x2x0.75",
    "CAT6 UTP",
    "RG6",
    "12C 50/125 OM3 SWA LSZH",
    "24 core fibre optic",
    "LiYCY 4x0.5",
    "КВВГнг 7х1,5",
    "ZR-KVVP 4x1.5",
    "Profibus DP",
  ],
  "overhead line": [
    "94-AL1/15-ST1A 20.0",
    "679-AL1/86-ST1A 380.0",
    "Al/St 240/40 2-bundle 220.0",
    "ACSR Dog",
    "Zebra",
    "100mm2 AAAC",
    "АС-70",
    "AC 120/19",
    "СИП-2 3х50+1х54,6",
    "NFA2X 4x70",
    "4x95 ABC",
    "overhead",
    "ZEBRA 1x300 150.00 kV",
    "265/35 Aluminium/Steel 380 kV",
    "АЖ-50",
  ],
  busduct: ["Busduct", "3200A Cu busbar trunking", "BUS DUCT 4000 A", "BD-FPE AL2-4x6 0.60 kV"],
  transformer: ["0.4 MVA 20/0.4 kV", "63/25/38 MVA 110/20/10 kV", "Transformer 630 kVA", "1000 kVA Dyn11"],
  "earth conductor": ["1C 70 Cu PVC G/Y", "Earthing cable 1x95", "70mm2 bare copper earth", "50x6 GI strip"],
  equipment: ["Reactor 6 kV"],
  "bare conductor": ["Bare copper 70 mm2"],
};

describe("kindOfName", () => {
  for (const [kind, names] of Object.entries(NAMES)) {
    test.each(names)(`%s: ${kind}`, (name) => expect(kindOfName(name)).toBe(kind));
  }

  test.each(["", "Spare", "W101", "Pump 2", "Control room", "Transformer feeder", "Oak Street", "AC 400 V", "ABC"])(
    '"%s" names none of them',
    (text) => expect(kindOfName(text)).toBeUndefined(),
  );
});
