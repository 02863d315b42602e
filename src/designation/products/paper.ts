/** Mass-impregnated paper cables. Their national standards are not to hand, so these are estimates. */
import { defineWarning } from "../../findings";
import { METRIC_SIZES } from "./iec60228";
import type { Product } from "./types";
import { rounded } from "./sheet";
import type { Standard } from "./standard";

/** It is only a note for a kind that has been compared with a catalogue. */
export const paperEstimate = defineWarning(
  "paper-estimate",
  ({ limit }: { limit: number }) =>
    `A paper cable built from its name is an estimate, here rated at ${limit} °C. Edit IEC_CABLE's block to the data sheet.`,
  "designation",
);

type Paper = readonly [upTo: number, core: number, belt: number, limit: number, source: string];

const RECALLED = "an estimate: usual in British paper cable (recalled)";

/** By class (kV): the paper on a core and in the belt (mm), and the conductor's limit (°C). */
const CLASSES: readonly Paper[] = [
  [1, 0.9, 0.6, 80, RECALLED],
  [3, 1.2, 0.6, 80, RECALLED],
  [6, 2.1, 0.6, 80, RECALLED],
  [15, 2.35, 1.55, 65, "an estimate: as the 10 kV cable of CIGRE TB 880 (second-hand)"],
  [20, 5.3, 0, 65, RECALLED],
  [36, 7.3, 0, 65, RECALLED],
];

/** Alliander gives 5 mm from conductor to sheath; its division and the Dutch limit are recalled. */
const GPLK: Paper = [15, 2.5, 2.5, 50, "an estimate: as Alliander's GPLK 10/10 kV"];

/** VeraGrid's reactances put these conductors 4 mm further apart than a 10 kV cable's. The belt is that cable's. */
const BELGIAN: Paper = [15, 4.3, 1.55, 65, "an estimate: computed from a catalogue's reactances"];

function paperOf({ name, voltageClass: { u } }: Product): Paper {
  if (name.system === "dutch" && u >= 10 && u <= 15) return GPLK;
  if (name.code?.endsWith("IAJB") && u === 15) return BELGIAN;
  return CLASSES.find(([upTo]) => u <= upTo) as Paper;
}

/** Above this class (kV) paper cores are screened, not belted. */
export const BELTED_LIMIT = 15;

/** The kinds whose ratings lie within 3 % of a catalogue's: see docs/verification.md. */
function isCompared({ name, area, cores, construction, voltageClass: { u } }: Product): boolean {
  if (cores < 3 || name.metalSheath !== "lead" || !METRIC_SIZES.includes(area) || area < 16 || area > 400) return false;
  const belted = construction === "belted";
  if (name.system === "german") return belted ? u === 1 || u === 10 : u === 20;
  return name.system === "british" && belted && u === 10;
}

export const PAPER: Standard = {
  sizes: () => METRIC_SIZES.filter((area) => area >= 10 && area <= 1000),
  dimensions(product, sheet) {
    const [, core, belt, usual, source] = paperOf(product);
    const limit = sheet.set("max temperature", product.name.temperature ?? usual, "usual for such a cable (recalled)");
    sheet.findings.push(paperEstimate({ limit }, isCompared(product) ? { severity: "note" } : undefined));
    const belted = product.construction === "belted";
    return {
      insulation: [belted ? core : rounded(core + belt, 2), source],
      belt: belted && belt > 0 ? [belt, source] : undefined,
      screenTape: [0.08, RECALLED],
      bedding: product.armour === "none" ? undefined : [2.25, "an estimate: as Alliander's GPLK"],
      armourTape: [0.8, "an estimate: as the 10 kV cable of CIGRE TB 880 (second-hand)"],
    };
  },
};
