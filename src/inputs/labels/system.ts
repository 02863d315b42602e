import type { Insulation } from "../../standards/iec60287-1-1/dielectric";
import { usualLimit } from "../words/insulations";
import { number, text, word } from "../spec";
import { labels } from "./label";
import * as unused from "./unused-if";
import { CONDITION_WORDS } from "../words/conditions";
import { runsPhrase, voltagePhrase } from "../words/phrases";
import { POWER_LABELS, POWERS } from "./power";
import { EDITION_WORDS } from "../words/words";

export const SYSTEM_LABELS = labels("cable", {
  designation: text(
    "The cable's name, such as NA2XS2Y 1x240 RM/25 12/20 kV. Any other input overrides what it builds.",
    {
      unusedIf: [],
      inDesignation: true,
      headings: [
        {
          phrases: `cable type|cable designation|cable specification|cable description|cable construction|
          cable make up|cable type size|std type|standard type|type info|line type name|cable mark|
          cable details|cable model|cable selected|kabeltyp|kabeltype|leitungstyp|kabelbezeichnung|type cable|
          tipo cable|tipo cavo|tipo cabo|sigla cavo|typ kabla|kaapelityyppi|марка кабеля|电缆型号|型号规格|规格型号|电缆型号规格`,
        },
        {
          loose: true,
          phrases: `cable|type|description|specification|construction|model|product|type code|cable code|
          conductor type|wire type|kabel|typ|bauart|bezeichnung|cavo|cabo|tipo|formazione|composition|mark|
          line type|linecode|line code|ledningsklass|ledningstyp|марка|тип|型号|规格`,
        },
      ],
    },
  ),
  conditions: word(CONDITION_WORDS, "Whose reference ground, air, depth and frequency stand in for any not given.", {
    aliases: ["reference conditions"],
    unusedIf: [],
    inDesignation: true,
    stage: "surroundings",
  }),
  edition: word(EDITION_WORDS, "The rules to follow.", {
    default: "2001",
    aliases: ["rules"],
    unusedIf: [],
    released: true,
  }),
  voltage: number("kV", [0.01, 1200], "System voltage between phases.", {
    aliases: ["system voltage", "rated voltage", "nominal voltage", "line voltage", "voltage level", "U", "Un"],
    rated: true,
    implies: voltagePhrase,
    unusedIf: [],
    required: true,
    inDesignation: true,
    symbol: "U",
    released: true,
    headings: [
      {
        phrases: `network voltage|service voltage|working voltage|motor voltage|load voltage|
          circuit voltage|spannung|nennspannung|netzspannung|betriebsspannung|tension|tensione|tensao|spanning|
          napiecie|spenning|spanning niveau|jannite|напряжение|电压`,
      },
      { needsUnit: true, phrases: "|v|system|level" },
      {
        grade: true,
        phrases: `cable voltage|cable rated voltage|voltage grade|voltage class|voltage rating|
          insulation voltage|insulation level|u0 u|uo u|电压等级|额定电压`,
      },
      { grade: true, loose: true, phrases: "grade|class|rating" },
    ],
  }),
  "voltage to earth": number("kV", [0.01, 700], "Voltage across the insulation.", {
    aliases: ["U0"],
    otherwise: "voltage ÷ √3",
    unusedIf: [unused.dc, unused.given("Wd")],
    released: true,
  }),
  frequency: number("Hz", [10, 1000], "System frequency.", {
    default: 50,
    zero: true,
    aliases: ["f", "freq"],
    unusedIf: [unused.dc],
    inDesignation: true,
    symbol: "f",
    released: true,
    headings: [{ phrases: "f nom" }, { needsUnit: true, phrases: "|frequenz|frequence|frecuencia" }],
  }),
  system: word({ ac: ["alternating"], dc: ["direct current"] }, "Alternating or direct current.", {
    default: "ac",
    unusedIf: [],
    inDesignation: true,
    released: true,
    headings: [{ loose: true, phrases: "ac dc|current type" }],
  }),
  "max temperature": number("°C", [30, 250], "The conductor's continuous limit.", {
    aliases: [
      "maximum temperature",
      "max temp",
      "max conductor temperature",
      "maximum conductor temperature",
      "max operating temperature",
      "Tmax",
      "theta max",
    ],
    otherwise: "90 for XLPE and EPR, 70 for PVC and PE",
    unusedIf: [],
    required: (s) =>
      s.value("insulation") !== undefined && usualLimit(s.value("insulation") as Insulation) === undefined,
    inDesignation: true,
    symbol: "theta_max",
    released: true,
    headings: [
      {
        loose: true,
        phrases: `temperature rating|insulation rating|insulation temperature|
          insulation temperature rating|rated temperature|conductor temperature rating|temperature class|
          temperature limit`,
      },
      { loose: true, unsure: true, phrases: "operating temperature|conductor temperature" },
    ],
  }),
  load: number("A", [0.001, 100_000], "The current in each phase; or a power with its unit, such as 132 kW.", {
    zero: true,
    aliases: ["load current", "current", "design current"],
    siblings: POWERS,
    unusedIf: [unused.ownCurrent],
    stage: "duty",
    released: true,
    ifUnknown: "this row's own load is not checked",
    underOtherHeading: "named",
    vagueHeadings:
      /^ ((rated|nominal|max|maximum) current|nennstrom) $|^(?!.* (factor|type|name|description|id|no|tag) ).* load /,
    headings: [
      {
        phrases: `ib|iр|iрасч|ip расч|design load|design current ib|design load current|load ib|current ib|
          operating current|maximum demand|demand|demand current|maximum load|maximum load current|peak load|
          peak current|total load|betriebsstrom|laststrom|courant emploi|corrente impiego|corriente diseno|
          расчетный ток|ток нагрузки|рабочий ток|计算电流|工作电流|负荷电流|belastningsstrom|belastningsstrommen|
          maximum belastningsstrom|maximum belastningsstrommen`,
      },
      {
        phrases: `full load current|rated full load current|full load amps|load amps|full load|flc|fla|ifl|
          motor current|running current|line current|phase current|current per phase|connected load|strom|last|
          belastung|courant|intensite|charge|corriente|intensidad|carga|corrente|carico|stroom|belasting|prad|
          ток|нагрузка|电流|负荷|total amps|feeder amps|circuit amps|running amps|amperage`,
      },
      {
        needsUnit: true,
        phrases: `|i|power|rated power|motor|motor power|motor rating|motor size|load rating|load power|
          installed power|absorbed power|equipment rating|leistung|nennleistung|puissance|potencia|potenza|
          vermogen|moc|effekt|teho|мощность|расчетная мощность|установленная мощность|pр|рр|ррасч|功率|额定功率|设备功率`,
      },
      { needsUnit: true, phrases: "design|peak|running|operating|actual|fl|loading" },
      { unsure: true, phrases: "maximum current|maximum amps" },
      { needsUnit: true, phrases: "ру|pу|py|руст|pуст" },
      { unit: "hp", phrases: "bhp|horsepower|horse power|brake horsepower" },
    ],
  }),
  "cables per phase": number("", [1, 30], "Equal cables, or sets of single cores, that share the load side by side.", {
    integer: true,
    otherwise: "1",
    implies: runsPhrase,
    unusedIf: [unused.layoutListsAll],
    inDesignation: true,
    stage: "layout",
    underOtherHeading: "read",
    vagueHeadings: /^ (number|no|qty) (of )?cables $| parallel | runs /,
    headings: [
      {
        phrases: `runs|number runs|run per phase|runs per phase|number runs per phase|sets|number sets|
          parallel runs|parallel sets|number parallel runs|parallel cables|number parallel cables|
          number cables per phase|conductors per phase|number conductors per phase|cables phase|runs phase|
          number runs phase|number cables phase|number sets phase|number parallel lines|number parallel|
          parallele kabel|anzahl parallel|parallele systeme|cables par phase|conductores por fase|ternas|并联根数|
          sets per phase|wires per phase|number cable per phase|number conductor per phase|number wires per phase|
          number run per phase|number sets per phase|number per phase|parallel per phase|кабелей на фазу|
          кол во кабелей на фазу|количество кабелей на фазу|число кабелей на фазу`,
      },
      { loose: true, phrases: "parallel" },
      { loose: true, unsure: true, phrases: "conductor per phase|cable per phase|wire per phase" },
      {
        unsure: true,
        phrases: "кол во кабелей|кол кабелей|количество кабелей|число кабелей|根数|电缆根数|anzahl kabel|kabelanzahl",
      },
    ],
  }),
  "rating factor": number("", [0.05, 2], "Your own derating, for what the other inputs leave out.", {
    otherwise: "1",
    fraction: true,
    unusedIf: [],
    stage: "duty",
    underOtherHeading: "read",
    headings: [
      {
        phrases: `overall derating factor|total derating factor|combined derating factor|overall derating|
          total derating|overall correction factor|total correction factor|combined correction factor|
          overall rating factor|overall factor|derating factor|derating|de rating factor|derate|derate factor|
          correction factor|reduction factor|reduktionsfaktor|minderungsfaktor|facteur correction|
          factor correccion`,
      },
      { unsure: true, phrases: "df" },
    ],
  }),
  ...POWER_LABELS,
});

const computed = { otherwise: "computed" } as const;

export const KNOWN_LABELS = labels("cable", {
  R: number("Ω/m", [1e-6, 0.06], "A.c. resistance at max temperature.", {
    ...computed,
    aliases: ["Rac", "ac resistance"],
    unusedIf: [],
    ofOneSize: true,
    replaces: ["conductor", "area", "R0"],
    symbol: "R_known",
    released: true,
  }),
  Wd: number("W/m", [0, 200], "Dielectric loss of one core.", {
    ...computed,
    aliases: ["dielectric loss"],
    unusedIf: [],
    ofOneSize: true,
    replaces: ["voltage", "insulation", "tan delta"],
    released: true,
  }),
  lambda1: number("", [0, 20], "Sheath loss factor.", {
    ...computed,
    aliases: ["sheath loss factor"],
    unusedIf: [],
    stage: "layout",
    replaces: ["bonding", "formation", "spacing", "sheath", "sheath thickness", "screen area"],
    inDesignation: true,
    symbol: "lambda1_known",
    released: true,
  }),
  lambda2: number("", [0, 20], "Armour loss factor.", {
    ...computed,
    aliases: ["armour loss factor"],
    unusedIf: [],
    stage: "layout",
    replaces: ["armour"],
    symbol: "lambda2_known",
    released: true,
  }),
  T1: number("K·m/W", [0.01, 10], "Thermal resistance inside the first metal, as used.", {
    ...computed,
    unusedIf: [],
    ofOneSize: true,
    replaces: ["area", "insulation", "insulation thickness"],
    symbol: "T1_known",
    released: true,
  }),
  T2: number("K·m/W", [0, 5], "Thermal resistance between metals.", {
    ...computed,
    unusedIf: [],
    ofOneSize: true,
    symbol: "T2_known",
    released: true,
  }),
  T3: number("K·m/W", [0, 5], "Thermal resistance outside the last metal, as used.", {
    ...computed,
    unusedIf: [],
    ofOneSize: true,
    symbol: "T3_known",
    released: true,
  }),
  T4: number("K·m/W", [0.01, 30], "External thermal resistance, with ducts and neighbours.", {
    ...computed,
    unusedIf: [],
    stage: "surroundings",
    replaces: ["installation", "formation", "spacing", "circuits", "depth", "soil resistivity"],
    symbol: "T4_known",
    released: true,
  }),
  Qc: number("J/(K·m)", [1, 50_000], "Heat capacity of one conductor, with any oil in it.", {
    ...computed,
    unusedIf: [unused.steady],
    ofOneSize: true,
    symbol: "Qc_known",
    released: true,
  }),
});
