import { PHASE_ORDERS } from "../../standards/iec60287-1-2/phase-orders";
import type { Situation } from "../situation";
import { flag, list, number, word } from "../spec";
import { labels } from "./label";
import * as unused from "./unused-if";
import { ductPhrase } from "../words/duct-names";
import { INSTALLATION_WORDS } from "../words/installation-words";
import { installationPhrase, methodPhrase } from "../words/installation-phrases";
import { METHOD_WORDS } from "../words/methods";
import { formationPhrase } from "../words/phrases";
import { BONDING_WORDS, DRYING_WORDS, DUCT_WORDS, FORMATION_WORDS, MOUNTING_WORDS } from "../words/words";

const SPACING = [2, 1e6] as const;
const GROUND = [0.2, 10] as const;
const DEPTH = [100, 200_000] as const;
const IN_WORDS = 'or "one diameter clear", "70 mm clear", "2D"';
const needsSoil = (s: Situation): boolean => s.value("installation") !== undefined && s.value("T4") === undefined;
const touching = { zero: true, named: { touching: 0 }, otherwise: "touching" } as const;

export const LAYING_LABELS = labels("layout", {
  installation: word(INSTALLATION_WORDS, "Where the cables lie.", {
    aliases: ["installation method", "installation type", "laying", "laying method"],
    implies: installationPhrase,
    unusedIf: [],
    required: true,
    released: true,
    underOtherHeading: "read",
    tellingCells: /^\s*((direct(ly)? )?buried|ducted|in ducts?|duct bank|(in|free) air|underground)\s*$/i,
    headings: [
      {
        phrases: `laying type|laying condition|installation condition|installation mode|laying mode|
          lay method|laid|verlegeart|verlegung|pose|mode pose|instalacion|tipo instalacion|metodo instalacion|
          posa|tipo posa|instalacao|sposob ulozenia|способ прокладки|метод прокладки|прокладка|敷设方式`,
      },
      {
        loose: true,
        phrases: `method|route|route type|routing|containment|placement|environment|installed|метод|способ|
          methode|metodo`,
      },
    ],
  }),
  "reference method": word(
    METHOD_WORDS,
    "The method of IEC 60364-5-52, which sets the installation. A1 and A2 are refused.",
    {
      aliases: ["ref method", "installation reference method", "reference installation method"],
      implies: methodPhrase,
      unusedIf: [unused.otherMethod],
      underOtherHeading: "read",
      headings: [{ phrases: "method ref|referenzverlegeart" }],
    },
  ),
  formation: word({ ...FORMATION_WORDS, "flat transposed": [] }, "How a circuit's single-core cables are arranged.", {
    aliases: ["arrangement", "configuration"],
    implies: formationPhrase,
    unusedIf: [unused.inLayout, unused.multicoreFormation],
    required: (s) =>
      !s.byMethod && !s.onTray && s.cablesPerDuct !== 3 && (s.value("cores") ?? s.value("area")) !== undefined,
    inDesignation: true,
    released: true,
    mayHoldName: true,
    underOtherHeading: "read",
    tellingCells: /^\s*(trefoil|flat)( touching| spaced)?\s*$/i,
    headings: [
      { phrases: "laying formation|laying arrangement|anordnung|disposition|disposicion" },
      { loose: true, phrases: "layout" },
    ],
  }),
  spacing: number("mm", SPACING, `Between the axes of a circuit's cables or ducts; ${IN_WORDS}.`, {
    ...touching,
    gap: true,
    aliases: ["phase spacing", "cable spacing", "axial spacing", "duct spacing", "s"],
    unusedIf: [unused.inLayout, unused.nothingToSpace],
    varied: [10, "%"],
    released: true,
    headings: [{ phrases: "spacing between phases|spacing between cables|achsabstand" }],
  }),
  "second spacing": number("mm", SPACING, "Between the second and third cables of a flat formation.", {
    otherwise: "spacing",
    unusedIf: [unused.inLayout, unused.notFlat],
    varied: [10, "%"],
    released: true,
  }),
  bonding: word(BONDING_WORDS, "How the sheaths of single-core cables are bonded.", {
    aliases: ["sheath bonding", "screen bonding", "bonding type", "bonding method"],
    unusedIf: [...unused.unbonded],
    required: (s) => s.value("lambda1") === undefined && s.formation !== "single",
    released: true,
    underOtherHeading: "read",
    headings: [
      { phrases: "bonding arrangement|screen earthing|sheath earthing|schirmerdung" },
      { loose: true, phrases: "earthing" },
    ],
  }),
  transposed: flag("The cables of a flat formation change places regularly.", {
    default: false,
    aliases: ["transposition"],
    unusedIf: [unused.inLayout, ...unused.unbonded, unused.notFlat, unused.noCirculation, unused.steelWires],
    released: true,
  }),
  "minor section p": number("", [0.1, 10], "Second minor section ÷ the first, in a cross-bonded route.", {
    aliases: ["p"],
    otherwise: "the edition's allowance",
    unusedIf: [...unused.unbonded, unused.otherBonding("cross bonded")],
    symbol: "p",
    released: true,
  }),
  "minor section q": number("", [0.1, 10], "Third minor section ÷ the first.", {
    aliases: ["q"],
    otherwise: "the edition's allowance",
    unusedIf: [...unused.unbonded, unused.otherBonding("cross bonded")],
    symbol: "q",
    released: true,
  }),
  "section lengths": list(number("m", [0.001, 1e6], "Lengths of the parts of a route whose spacing varies."), {
    unusedIf: [
      unused.inLayout,
      ...unused.unbonded,
      unused.singlePoint,
      unused.noCirculation,
      unused.steelWires,
      unused.oneCable,
    ],
    released: true,
  }),
  "section spacings": list(number("mm", SPACING, "The spacing in each of those parts."), {
    unusedIf: [
      unused.inLayout,
      ...unused.unbonded,
      unused.singlePoint,
      unused.noCirculation,
      unused.steelWires,
      unused.oneCable,
    ],
    released: true,
  }),
  "spacing allowance": flag("Add 25 % to the circulating loss for unknown spreading at the ends.", {
    default: false,
    unusedIf: [...unused.unbonded, unused.otherBonding("both ends"), unused.steelWires],
    released: true,
  }),
  circuits: number("", [1, 60], "Equal, equally loaded circuits side by side, in each tier or on each tray.", {
    default: 1,
    integer: true,
    aliases: ["number of circuits", "no of circuits"],
    unusedIf: [unused.inLayout],
    released: true,
    vagueHeadings: /^ (grouping|group size|(grouped|bunched)( with)?|häufung) $/,
    headings: [
      {
        phrases: `circuits group|number circuits group|grouped circuits|number grouped circuits|
          grouped loaded circuits|cables trench|cables per trench|number cables trench|cables tray|
          number cables tray|cables group|number cables group|number loaded circuits|circuits trench|
          number circuits trench|circuits per trench|circuits per tray|circuits tray|circuits on tray|
          cables on tray|cables per tray|number cables per tray|number cables on tray|anzahl systeme|
          nombre circuits|number circuitos`,
      },
    ],
  }),
  "circuit spacing": number("mm", SPACING, `Between the centres of neighbouring circuits; ${IN_WORDS}.`, {
    ...touching,
    gap: true,
    aliases: ["circuit separation"],
    otherwise: "as close as the spacing allows, with a warning",
    unusedIf: [unused.inLayout, unused.bunched, unused.placedByX, unused.oneCircuit],
    varied: [10, "%"],
    released: true,
    vagueHeadings: /^ separation $/,
    headings: [
      {
        phrases: `spacing between circuits|distance between circuits|spacing between runs|run spacing|
          group spacing|systemabstand`,
      },
    ],
  }),
  tiers: number("", [1, 12], "Rows of circuits, one under another. The first lies at the depth.", {
    default: 1,
    integer: true,
    aliases: ["number of tiers", "no of tiers"],
    unusedIf: [unused.inLayout, unused.onTray],
    headings: [{ phrases: "number tiers|duct rows|number duct rows" }],
  }),
  "tier spacing": number("mm", SPACING, `Between the centres of tiers, or between trays; ${IN_WORDS}.`, {
    ...touching,
    gap: true,
    aliases: ["vertical spacing", "tray spacing"],
    otherwise: "touching, with a warning; 300 mm between trays",
    unusedIf: [unused.oneTier, unused.inLayout],
    headings: [{ phrases: "vertical spacing|row spacing|spacing between tiers" }],
  }),
  "phase order": word(PHASE_ORDERS, "The phases of two flat circuits, left to right.", {
    default: "RSTTSR",
    aliases: ["phase sequence"],
    unusedIf: [unused.inLayout, ...unused.unbonded, unused.notFlat, unused.oneCircuitSolved, unused.steelWires],
    released: true,
  }),
  "eddy method": word(
    { table: ["tables"], field: [] },
    "Eddy loss of cables in a row: the standard's tables, or the field model.",
    {
      default: "table",
      unusedIf: [unused.inLayout, ...unused.unbonded, unused.steelWires, unused.noEddyLoss, unused.notInRow],
      released: true,
    },
  ),
});

export const GROUND_LABELS = labels("surroundings", {
  ambient: number("°C", [-60, 100], "Undisturbed temperature of the air, or of the ground at the cable's depth.", {
    aliases: ["ambient temperature", "ambient temp", "ground temperature", "soil temperature", "Tamb", "theta a"],
    unusedIf: [],
    required: (s) => s.value("installation") !== undefined || s.value("conditions") === undefined,
    varied: [5, "K"],
    symbol: "theta_a",
    released: true,
    underOtherHeading: "named",
    vagueHeadings: / (air|ground|soil|site|design|summer|winter) (.* )?temp|^ temp(erature)? $/,
    headings: [
      {
        medium: "ground",
        phrases: `ground temperature|soil temperature|ground ambient|ground ambient temperature|
          soil ambient temperature|earth ambient|earth temperature|bodentemperatur|erdbodentemperatur|
          temperature sol|temperatura terreno|temperatura suelo|temperatura solo|температура грунта|土壤温度`,
      },
      {
        medium: "air",
        phrases: `air temperature|air ambient|ambient air temperature|lufttemperatur|temperatura aire|
          температура воздуха`,
      },
      {
        phrases: `ta|t ambient|site temperature|maximum ambient|maximum ambient temperature|
          umgebungstemperatur|temperature ambiante|temperatura ambiente|omgevingstemperatuur|环境温度`,
      },
    ],
  }),
  depth: number("mm", DEPTH, "From the surface to the cable's axis or a trefoil's centre.", {
    aliases: ["burial depth", "laying depth", "depth of laying", "depth of burial", "installation depth", "L"],
    unusedIf: [unused.inAir, unused.soilInT4],
    required: (s) => needsSoil(s) && s.value("cover") === undefined,
    varied: [20, "%"],
    symbol: "L",
    released: true,
    underOtherHeading: "named",
    headings: [
      {
        phrases: `buried depth|bury depth|lay depth|tiefe|verlegetiefe|legetiefe|profondeur|
          profondeur pose|profundidad|profondita|profundidade|diepte|glebokosc|глубина|глубина прокладки|埋深`,
      },
    ],
  }),
  cover: number("mm", [50, DEPTH[1]], "From the surface to the top of the cable, trefoil or duct, in place of depth.", {
    aliases: ["depth of cover", "cover depth", "ground cover", "soil cover", "depth to top"],
    unusedIf: [unused.notInGround, unused.soilInT4],
    varied: [20, "%"],
    underOtherHeading: "named",
    headings: [{ phrases: "minimum cover|uberdeckung|ueberdeckung|couverture|recubrimiento|dekking" }],
  }),
  "soil resistivity": number("K·m/W", GROUND, "Thermal resistivity of the moist soil.", {
    aliases: [
      "soil thermal resistivity",
      "thermal resistivity of soil",
      "ground resistivity",
      "ground thermal resistivity",
      "soil rho",
      "rho soil",
      "soil TR",
    ],
    unusedIf: [unused.inAir, unused.soilInT4],
    required: needsSoil,
    common: true,
    varied: [20, "%"],
    symbol: "rho_e",
    released: true,
    underOtherHeading: "named",
    vagueHeadings: / (resistivity|conductivity|rho) /,
    headings: [
      {
        phrases: `thermal resistivity|soil resistance|soil thermal resistance|rho|tr|bodenwarmewiderstand|
          spezifischer erdbodenwarmewiderstand|resistivite sol|resistivite thermique|resistivite thermique sol|
          resistividad terreno|resistividad termica|resistividad termica terreno|resistivita terreno|土壤热阻系数`,
      },
      { needsUnit: true, phrases: "soil|resistivity|ground" },
      {
        unit: "W/(m·K)",
        phrases: `soil conductivity|soil thermal conductivity|ground conductivity|
          ground thermal conductivity|thermal conductivity|warmeleitfahigkeit`,
      },
    ],
  }),
  "soil diffusivity": number("m²/s", [5e-8, 5e-6], "Thermal diffusivity of the soil.", {
    aliases: ["soil thermal diffusivity", "diffusivity"],
    otherwise: "Table D1",
    unusedIf: [unused.noDailyLoad, unused.notInGround],
    released: true,
  }),
  "soil density": number("kg/m³", [300, 3000], "Dry density, to find the diffusivity by equation D-1.", {
    unusedIf: [unused.steady, unused.given("soil diffusivity"), unused.notInGround],
    released: true,
  }),
  "soil moisture": number("%", [0, 100], "Moisture in per cent of dry weight, likewise.", {
    unusedIf: [unused.steady, unused.given("soil diffusivity"), unused.notInGround],
    released: true,
  }),
  drying: word(DRYING_WORDS, "Let the soil near the cable dry out, or keep it moist.", {
    aliases: ["soil drying", "drying out"],
    unusedIf: [unused.notInGround],
    released: true,
  }),
  "dry resistivity": number("K·m/W", GROUND, "Thermal resistivity of the dry soil.", {
    aliases: ["dry soil resistivity"],
    unusedIf: [unused.notInGround, unused.noDrying, unused.dryingAvoided],
    required: true,
    varied: [20, "%"],
    released: true,
  }),
  "critical temperature": number("°C", [20, 100], "The soil dries above this.", {
    aliases: ["critical soil temperature"],
    unusedIf: [unused.notInGround, unused.noDrying],
    required: true,
    varied: [5, "K"],
    released: true,
  }),
});

export const DUCT_LABELS = labels("layout", {
  duct: word(DUCT_WORDS, 'Duct material, or its name: "160 mm PE", "150 mm ID twin-wall", "4 in Schedule 40".', {
    aliases: ["duct material", "duct type"],
    implies: ductPhrase,
    unusedIf: [unused.noDuct],
    required: (s) => !s.byMethod && (s.value("duct resistivity") === undefined || s.value("duct U") === undefined),
    released: true,
    headings: [
      {
        phrases: `conduit|conduit type|conduit material|duct size|conduit size|rohr|schutzrohr|fourreau|
          tubo`,
      },
    ],
  }),
  "duct outer diameter": number("mm", [10, 1500], "Outside the duct.", {
    aliases: ["duct OD", "duct outside diameter"],
    unusedIf: [unused.noDuct],
    required: (s) => !s.byMethod,
    released: true,
    vagueHeadings: /^ (duct|conduit) (dia|diameter) $/,
  }),
  "duct inner diameter": number("mm", [8, 1500], "The duct's bore.", {
    aliases: ["duct ID", "duct inside diameter", "duct bore"],
    unusedIf: [unused.noDuct],
    required: (s) => !s.byMethod,
    released: true,
  }),
  "duct resistivity": number("K·m/W", [0.5, 20], "Thermal resistivity of the duct's wall.", {
    zero: true,
    aliases: ["duct thermal resistivity"],
    otherwise: "by material",
    unusedIf: [unused.noDuct, unused.steadyT4],
    released: true,
  }),
  "duct filling": word({ air: [], water: ["water-filled"] }, "What fills the duct.", {
    default: "air",
    unusedIf: [unused.noDuct, unused.steadyT4],
    released: true,
  }),
  "cables per duct": number("", [1, 60], "Cables in each duct.", {
    default: 1,
    integer: true,
    unusedIf: [unused.noDuct],
    released: true,
  }),
  "duct U": number("", [0.01, 10], "Constant U of the space in the duct.", {
    otherwise: "by material",
    unusedIf: [unused.noDuct, unused.steadyT4],
    released: true,
  }),
  "duct V": number("", [0, 5], "Constant V, likewise.", {
    otherwise: "by material",
    unusedIf: [unused.noDuct, unused.steadyT4],
    released: true,
  }),
  "duct Y": number("", [0, 0.1], "Constant Y, likewise.", {
    otherwise: "by material",
    unusedIf: [unused.noDuct, unused.steadyT4],
    released: true,
  }),
  "bank width": number("mm", [50, 50_000], "Width of the duct bank or backfill.", {
    aliases: ["backfill width"],
    unusedIf: [...unused.noBank],
    stage: "surroundings",
    required: true,
    common: true,
    released: true,
  }),
  "bank height": number("mm", [50, 20_000], "Its height.", {
    aliases: ["backfill height"],
    unusedIf: [...unused.noBank],
    stage: "surroundings",
    required: true,
    common: true,
    released: true,
  }),
  "bank resistivity": number("K·m/W", GROUND, "Its thermal resistivity.", {
    aliases: ["backfill resistivity", "backfill thermal resistivity", "concrete resistivity"],
    unusedIf: [...unused.noBank],
    stage: "surroundings",
    required: true,
    common: true,
    varied: [20, "%"],
    symbol: "rho_c",
    released: true,
  }),
  "bank depth": number("mm", DEPTH, "To its centre; with tiers, their middle unless given.", {
    aliases: ["backfill depth"],
    otherwise: "depth",
    unusedIf: [...unused.noBank],
    stage: "surroundings",
    released: true,
  }),
});

export const AIR_LABELS = labels("layout", {
  mounting: word(
    {
      ...MOUNTING_WORDS,
      clipped: ["wall", "on wall", "clipped to a wall", "clipped direct"],
      vertical: [],
      ceiling: ["under a ceiling", "on ceiling"],
    },
    "How cables in air are held.",
    {
      otherwise: "by formation",
      unusedIf: [unused.notInAir, unused.mountedOtherwise, unused.steadyT4],
      released: true,
    },
  ),
  trays: number("", [1, 12], "Trays or ladders one above another, each with the same circuits.", {
    default: 1,
    integer: true,
    aliases: ["number of trays", "no of trays", "ladders", "number of ladders"],
    unusedIf: [unused.noTrays],
    headings: [{ phrases: "number trays|number racks|number ladders|racks" }],
  }),
  "solar radiation": number("W/m²", [10, 1500], "Intensity of the sun.", {
    zero: true,
    named: { shade: 0 },
    aliases: ["solar", "solar intensity", "irradiance"],
    otherwise: "shade",
    unusedIf: [unused.notInAir, unused.inTrough],
    stage: "surroundings",
    varied: [20, "%"],
    symbol: "H_sun",
    released: true,
    vagueHeadings: /^ ((in |direct )?sun(light)?|(sun|solar) exposure) $/,
  }),
  absorption: number("", [0.05, 1], "Solar absorption coefficient of the surface.", {
    aliases: ["solar absorption", "absorption coefficient"],
    otherwise: "Table 4",
    unusedIf: [unused.notInAir, unused.inTrough, unused.inShade],
    stage: "surroundings",
    symbol: "sigma",
    released: true,
  }),
  "trough perimeter": number("mm", [100, 50_000], "The trough's perimeter, less any part in the sun.", {
    unusedIf: [unused.notInTrough],
    required: true,
    stage: "surroundings",
    common: true,
    released: true,
  }),
});
