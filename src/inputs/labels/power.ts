/** A load given as a power. */
import { number } from "../spec";
import { labels } from "./label";
import * as unused from "./unused-if";
import { powerFactorPhrase } from "../words/phrases";

export const POWERS = {
  "active power": number("kW", [0.001, 1e7], "The load as a power; a motor's output, with efficiency.", {
    zero: true,
    unusedIf: [unused.ownCurrent],
    ifUnknown: "this row's own load is not checked",
    underOtherHeading: "named",
    headings: [{ needsUnit: true, phrases: "p|pn|rating|rated|output|rated output|ac power" }],
  }),
  "apparent power": number("MVA", [1e-6, 10_000], "The load as an apparent power.", {
    zero: true,
    unusedIf: [unused.ownCurrent],
    ifUnknown: "this row's own load is not checked",
    underOtherHeading: "named",
    headings: [
      {
        needsUnit: true,
        phrases: "s|sn|rating|transformer|transformer rating|inverter rating|ac power|scheinleistung",
      },
    ],
  }),
};

export const POWER_LABELS = labels("duty", {
  ...POWERS,
  "power factor": number("", [0.05, 1], "Of a load in kW.", {
    aliases: ["cos phi", "PF"],
    fraction: true,
    named: { unity: 1 },
    implies: powerFactorPhrase,
    unusedIf: [unused.directCurrent, unused.noKilowattsOrDrop],
    ifUnknown: "a load in kW is not checked with it",
    headings: [{ phrases: "cos|cosphi|cos fi|cos diameter|leistungsfaktor|facteur puissance|factor potencia" }],
  }),
  efficiency: number("", [0.1, 1], "Output ÷ input of a load in kW.", {
    otherwise: "1",
    fraction: true,
    unusedIf: [unused.noKilowatts],
    ifUnknown: "a load in kW is not checked with it",
    headings: [{ phrases: "eff|eta|motor efficiency|wirkungsgrad|rendement|rendimiento|rendimento|кпд" }],
  }),
  "supply voltage": number(
    "kV",
    [0.01, 1200],
    "The voltage at which a power is drawn, if voltage is the cable's class.",
    {
      aliases: ["operating voltage"],
      otherwise: "voltage",
      unusedIf: [unused.noPower],
      inDesignation: true,
      stage: "cable",
    },
  ),
  phases: number("", [1, 3], "Of a load given as a power: 1 or 3.", {
    integer: true,
    named: {
      single: 1,
      singlephase: 1,
      "1ph": 1,
      "1phase": 1,
      "1p": 1,
      sp: 1,
      spn: 1,
      "sp&n": 1,
      three: 3,
      threephase: 3,
      "3ph": 3,
      "3phase": 3,
      "3p": 3,
      tp: 3,
      tpn: 3,
      "tp&n": 3,
    },
    aliases: ["number of phases", "no of phases"],
    otherwise: "1 with two cores or two cables, else 3",
    unusedIf: [unused.noPowerOrPair],
    inDesignation: true,
    stage: "layout",
    headings: [{ loose: true, phrases: "phase|ph|3phase 1phase|1phase 3phase|3ph 1ph|nphases" }],
  }),
});
