import { CORE_SPELLINGS, twoCoresAndEarth } from "../words/core-count";
import { flag, number, word } from "../spec";
import { labels } from "./label";
import * as unused from "./unused-if";
import { layerLabels } from "./layers";
import { insulationPhrase } from "../words/phrases";
import {
  ARMOUR_WORDS,
  CONDUCTOR_TYPE_WORDS,
  CONDUCTOR_WORDS,
  CONSTRUCTION_WORDS,
  COVERING_WORDS,
  INSULATION_WORDS,
  METAL_WORDS,
  NONE,
} from "../words/words";

const LAY = [10, 10_000] as const;

export const CONDUCTOR_LABELS = labels("cable", {
  conductor: word(CONDUCTOR_WORDS, "Conductor metal.", {
    aliases: ["conductor material", "conductor metal", "material"],
    unusedIf: [],
    required: true,
    released: true,
    mayHoldName: true,
    tellingCells: /^\s*(cu|al|copper|alumini?um)\s*$/i,
    headings: [
      {
        phrases: `cu al|conductor material type|copper aluminium|metal|core material|conductor cu al|
          material cu al|leiter|leitermaterial|werkstoff|ame|conducteur|materiau|conduttore|materiale|condutor|
          geleider|материал жилы|导体|导体材料`,
      },
      { loose: true, phrases: "conductor type" },
    ],
  }),
  area: number("mm²", [0.5, 5000], "Nominal cross-section of one conductor.", {
    aliases: [
      "CSA",
      "cross-section",
      "cross-sectional area",
      "conductor area",
      "conductor size",
      "conductor CSA",
      "conductor cross-section",
      "size",
    ],
    unusedIf: [],
    required: true,
    symbol: "S",
    released: true,
    mayHoldName: true,
    headings: [
      {
        phrases: `section|cross section area|section area|conductor section|core size|wire size|phase size|
          active size|active conductor size|active csa|
          phase conductor size|phase conductor|phase csa|cores size|cores area|cores csa|number cores size|
          number cores cross section|number cores cross section area|number size conductors|
          conductor cross section area|querschnitt|nennquerschnitt|leiterquerschnitt|aderzahl querschnitt|
          aderzahl nennquerschnitt|seccion|sezione|secao|seccao|calibre|doorsnede|przekroj|tverrsnitt|
          poikkipinta|сечение|число сечение жил|截面|标称截面`,
      },
      { unit: "AWG/kcmil", phrases: "gauge|wire gauge|gauge size|gauge size number|gauge number" },
      { needsUnit: true, phrases: "|q|s|a|conductor" },
    ],
  }),
  "conductor type": word(CONDUCTOR_TYPE_WORDS, "How the conductor is made.", {
    default: "stranded",
    aliases: ["conductor shape", "conductor construction", "stranding"],
    unusedIf: [],
    released: true,
    mayHoldName: true,
  }),
  "conductor diameter": number(
    "mm",
    [0.5, 120],
    "Over the conductor; for a sector, the equivalent round one; for an oval, the major.",
    {
      aliases: ["dc", "conductor dia", "diameter over conductor", "diameter of conductor"],
      otherwise: "estimated, with a warning",
      unusedIf: [],
      ofOneSize: true,
      released: true,
    },
  ),
  "conductor minor diameter": number("mm", [0.5, 120], "The minor diameter of an oval conductor.", {
    unusedIf: [unused.otherConductor("oval")],
    required: true,
    ofOneSize: true,
    released: true,
  }),
  "conductor inner diameter": number("mm", [1, 60], "The duct of a hollow conductor.", {
    zero: true,
    aliases: ["di"],
    unusedIf: [],
    required: (s) => s.value("conductor type") === "hollow",
    released: true,
  }),
  segments: number("", [4, 8], "Segments of a Milliken conductor.", {
    default: 4,
    integer: true,
    unusedIf: [unused.dc, unused.given("R"), unused.otherConductor("Milliken"), unused.segmentsIgnored],
    released: true,
  }),
  "peripheral fraction": number("", [0.01, 0.9], "The peripheral strands' part of the area.", {
    unusedIf: [unused.dc, unused.given("R"), unused.otherConductor("Milliken peripheral")],
    required: true,
    released: true,
  }),
  R0: number("Ω/m", [1e-6, 0.05], "D.c. resistance at 20 °C.", {
    aliases: ["R20", "dc resistance", "conductor resistance"],
    otherwise: "IEC 60228",
    unusedIf: [unused.given("R")],
    ofOneSize: true,
    released: true,
    headings: [
      {
        needsUnit: true,
        phrases: `dc resistance 20|conductor resistance 20|conductor dc resistance|
          conductor dc resistance 20|resistance 20|rdc|rdc 20|leiterwiderstand|gleichstromwiderstand`,
      },
    ],
  }),
  ks: number("", [0.05, 1], "Skin effect coefficient.", {
    otherwise: "Table 2",
    unusedIf: [unused.dc, unused.given("R")],
    released: true,
  }),
  kp: number("", [0.05, 1], "Proximity effect coefficient.", {
    otherwise: "Table 2",
    unusedIf: [unused.dc, unused.given("R"), unused.oneCable],
    released: true,
  }),
});

export const INSULATION_LABELS = labels("cable", {
  insulation: word(INSULATION_WORDS, "Insulation material.", {
    aliases: ["insulation material", "insulation type", "dielectric"],
    implies: insulationPhrase,
    unusedIf: [],
    required: true,
    released: true,
    mayHoldName: true,
    headings: [
      {
        phrases: `isolierung|isolation|isolant|aislamiento|isolamento|isolante|isolacao|isolatie|izolacja|
          изоляция|绝缘`,
      },
      { loose: true, phrases: "type" },
    ],
  }),
  ...layerLabels("insulation"),
  permittivity: number("", [1, 12], "Relative permittivity.", {
    aliases: ["relative permittivity", "epsilon", "dielectric constant"],
    otherwise: "Table 3",
    unusedIf: [unused.dc, unused.given("Wd")],
    symbol: "epsilon",
    released: true,
  }),
  "tan delta": number("", [1e-5, 0.2], "Loss factor of the insulation.", {
    zero: true,
    aliases: ["tan d", "dissipation factor", "loss tangent"],
    otherwise: "Table 3",
    unusedIf: [unused.dc, unused.given("Wd")],
    released: true,
  }),
  ...layerLabels("conductor tape"),
  ...layerLabels("conductor screen"),
  ...layerLabels("insulation screen"),
});

export const SCREEN_LABELS = labels("cable", {
  ...layerLabels("screen bedding"),
  screen: word(
    {
      ...METAL_WORDS,
      copper: ["Cu", "copper wire", "copper wires", "copper tape", "CWS", "CTS", "concentric", "concentric neutral"],
      ...NONE,
    },
    "Metal of the screen wires or tape.",
    {
      default: "copper",
      aliases: ["screen material", "screen metal", "metallic screen"],
      unusedIf: [],
      released: true,
    },
  ),
  "screen wires": number("", [1, 500], "Number of screen wires.", {
    integer: true,
    zero: true,
    aliases: ["number of screen wires", "concentric wires", "concentric neutral wires"],
    unusedIf: [unused.noScreen],
    released: { except: ["concentric wires", "concentric neutral wires"] },
  }),
  "screen wire diameter": number("mm", [0.1, 6], "Diameter of a screen wire.", {
    aliases: ["concentric wire diameter"],
    unusedIf: [unused.noScreen, unused.tapeScreen],
    released: { except: ["concentric wire diameter"] },
  }),
  "screen lay": number("mm", LAY, "Length of lay of the screen wires.", {
    aliases: ["screen lay length"],
    otherwise: "straight",
    unusedIf: [unused.noScreen, unused.tapeScreen],
    released: true,
  }),
  "screen area": number(
    "mm²",
    [0.5, 1500],
    "Cross-section of a wire screen or concentric neutral; of one core's, where each has its own.",
    {
      zero: true,
      aliases: ["screen CSA", "screen cross-section", "screen size", "concentric area", "concentric neutral area"],
      unusedIf: [unused.noScreen],
      released: { except: ["concentric area", "concentric neutral area"] },
      headings: [
        { phrases: "screen section|schirmquerschnitt|seccion pantalla" },
        { needsUnit: true, phrases: "screen|schirm" },
      ],
    },
  ),
  "screen thickness": number("mm", [0.02, 2], "Thickness of a tape screen.", {
    zero: true,
    aliases: ["screen tape thickness"],
    unusedIf: [unused.noScreen],
    released: true,
  }),
  ...layerLabels("separator"),
  sheath: word({ ...METAL_WORDS, ...NONE }, "Metal of the sheath or foil.", {
    aliases: ["sheath material", "sheath metal", "metallic sheath", "foil"],
    unusedIf: [],
    released: true,
  }),
  "sheath thickness": number("mm", [0.02, 10], "Thickness of the metal sheath or foil.", {
    zero: true,
    aliases: ["ts", "foil thickness"],
    unusedIf: [unused.noSheath],
    required: true,
    symbol: "ts",
    released: true,
  }),
  "crest diameter": number("mm", [5, 300], "Outside the crests of a corrugated sheath.", {
    aliases: ["Doc"],
    unusedIf: [unused.noSheath],
    ofOneSize: true,
    released: true,
  }),
  "trough diameter": number("mm", [5, 300], "Inside the troughs of a corrugated sheath.", {
    aliases: ["Dit"],
    unusedIf: [unused.noSheath],
    ofOneSize: true,
    released: true,
  }),
});

export const MULTICORE_LABELS = labels("cable", {
  cores: number("", [1, 5], 'Number of cores: also 3.5, "3C+E" or "4G". More than three are rated as three.', {
    default: 1,
    aliases: ["number of cores", "no of cores"],
    named: CORE_SPELLINGS,
    implies: twoCoresAndEarth,
    unusedIf: [],
    released: true,
    mayHoldName: true,
    headings: [
      {
        phrases: `number core|core count|number conductors|conductors|adern|aderzahl|anzahl adern|
          nombre conducteurs|number conductores|conductores|aders|liczba zyl|число жил|芯数`,
      },
      { loose: true, phrases: "core" },
    ],
  }),
  "loaded cores": number("", [2, 3], "Cores that carry the load: 2 where a third is the earth.", {
    integer: true,
    otherwise: "all, up to three",
    unusedIf: [unused.oneCore],
    headings: [{ loose: true, phrases: "loaded conductors|number loaded conductors|belastete adern" }],
  }),
  "reduced core area": number("mm²", [0.5, 1000], "Cross-section of the smaller core of 3½.", {
    aliases: ["reduced neutral area"],
    otherwise: "half of the area",
    unusedIf: [unused.noReducedCore],
    ofOneSize: true,
  }),
  construction: word(CONSTRUCTION_WORDS, "How a multicore cable is built.", {
    otherwise: "belted up to 3.6 kV or with a belt; screened with extruded insulation and a screen",
    unusedIf: [unused.oneCore],
    released: true,
    mayHoldName: true,
  }),
  "common sheath": flag("One metal sheath surrounds all the screened cores.", {
    otherwise: "yes for paper insulation",
    unusedIf: [unused.oneCore, unused.coresUnscreened],
    released: true,
  }),
  "common screen": flag("One metal screen surrounds all the screened cores, in place of one on each.", {
    default: false,
    unusedIf: [unused.oneCore, unused.coresUnscreened],
  }),
  "core jacket": word(COVERING_WORDS, "Material of the jacket over each core's sheath.", {
    unusedIf: [unused.noCoreLayer("core jacket")],
    released: true,
  }),
  ...layerLabels("core jacket"),
  "core lay": number("mm", LAY, "Length of lay of the cores.", {
    aliases: ["core lay length"],
    otherwise: "straight",
    unusedIf: [unused.oneCore],
    released: true,
  }),
  "laid-up diameter": number("mm", [2, 400], "Over all the laid-up cores, loaded or not.", {
    aliases: ["diameter over laid-up cores", "diameter over cores"],
    otherwise: "cores touching",
    unusedIf: [unused.oneCore],
    ofOneSize: true,
    released: true,
  }),
  "filler resistivity": number("K·m/W", [1, 40], "Thermal resistivity of the fillers.", {
    otherwise: "belted: as the insulation; paper, or under TB 880: 6; otherwise 10",
    unusedIf: [unused.oneCore, unused.noFillerTerm, unused.noFillers],
    symbol: "rho_f",
    released: true,
  }),
  ...layerLabels("belt"),
  "pipe inner diameter": number("mm", [30, 500], "Bore of a pipe-type cable's steel pipe.", {
    unusedIf: [unused.noPipe],
    required: true,
    released: true,
  }),
  "pipe outer diameter": number("mm", [30, 600], "Over the steel pipe, under its coating (the oversheath).", {
    unusedIf: [unused.noPipe],
    required: true,
    released: true,
  }),
  "pipe filling": word({ oil: ["fluid"], gas: ["nitrogen"] }, "What fills the pipe.", {
    otherwise: "by the insulation",
    unusedIf: [unused.noPipe],
    released: true,
  }),
  "pipe configuration": word(
    { mean: ["average"], triangular: ["trefoil"], cradled: ["open"] },
    "How the cores lie in a steel pipe or duct.",
    { default: "mean", unusedIf: [unused.dc, unused.noPipeLoss], released: true },
  ),
});

const TAPE_LAY_WORDS = {
  longitudinal: [],
  "54 degrees": ["54", "54°"],
  "short lay": [],
  "short lay, two layers": [],
} as const;

export const COVERING_LABELS = labels("cable", {
  bedding: word(COVERING_WORDS, "Material of the bedding.", {
    aliases: ["bedding material"],
    unusedIf: [],
    released: true,
  }),
  ...layerLabels("bedding"),
  armour: word(ARMOUR_WORDS, "Kind of armour or reinforcement.", {
    aliases: ["armor", "armour type", "armor type"],
    unusedIf: [],
    released: true,
    headings: [
      {
        phrases: `armoured|armored|armouring|armoring|armour material|bewehrung|armure|armadura|armatura|
          броня`,
      },
    ],
  }),
  "armour wires": number("", [1, 500], "Number of armour wires.", {
    integer: true,
    aliases: ["number of armour wires", "armor wires"],
    otherwise: "as many as fit",
    unusedIf: [unused.noArmour, unused.noRoundWires],
    ofOneSize: true,
    released: true,
  }),
  "armour wire diameter": number("mm", [0.3, 12], "Diameter of an armour wire.", {
    aliases: ["armor wire diameter"],
    unusedIf: [unused.noArmour, unused.noRoundWires],
    required: true,
    released: true,
  }),
  "armour lay": number("mm", LAY, "Length of lay of the armour wires.", {
    aliases: ["armour lay length", "armor lay"],
    otherwise: "straight",
    unusedIf: [unused.noArmourLoss, unused.noArmour, unused.tapes],
    released: true,
  }),
  "armour thickness": number("mm", [0.05, 8], "Total thickness of armour tapes or flat wires.", {
    aliases: ["armor thickness"],
    unusedIf: [unused.noArmour, unused.roundWires],
    required: true,
    released: true,
  }),
  "armour tape lay": word(TAPE_LAY_WORDS, "How non-magnetic tapes are wound.", {
    default: "longitudinal",
    unusedIf: [unused.noArmour, unused.noWoundTapes],
    released: true,
  }),
  oversheath: word(COVERING_WORDS, "Material of the oversheath.", {
    aliases: ["oversheath material", "outer sheath", "jacket", "serving"],
    unusedIf: [],
    released: true,
    headings: [{ loose: true, phrases: "sheath|sheath material|sheath type|mantel|gaine|cubierta|guaina" }],
  }),
  ...layerLabels("oversheath"),
  ...layerLabels("skin"),
  "overall diameter": number(
    "mm",
    [2, 650],
    "Over the finished cable. It corrects a designation's cable, sets an oversheath of no given thickness, and checks the layers.",
    {
      aliases: ["cable diameter", "cable outer diameter", "cable OD", "overall dia", "overall cable diameter"],
      otherwise: "the sum of the layers",
      unusedIf: [],
      ofOneSize: true,
      headings: [
        {
          phrases: `od|od max|outer diameter|outside diameter|external diameter|aussendurchmesser|
          diametre exterieur|diametro exterior|diametro esterno|наружный диаметр|外径`,
        },
      ],
    },
  ),
});
