/** The concentric neutrals of British mains and services. BS 7870-3 is not to hand. */
import { defineNote } from "../../findings";
import { conductorResistivity } from "../../standards/iec60287-1-1/metals";
import { refuseName } from "./refusals";
import { rounded, type Sheet } from "./sheet";
import type { Dimensions } from "./standard";
import type { Product } from "./types";

const concentricService = defineNote(
  "concentric-service",
  ({ formationGiven }: { formationGiven: boolean }) =>
    `The service is rated as one single-phase cable, with the return in its neutral${formationGiven ? ", so formation is not used" : ""}.`,
  "formation",
);

/** mm² of copper that conduct as `area` of the phase's metal does. */
const asCopper = ({ metal }: Product, area: number): number =>
  rounded((area * conductorResistivity("copper")) / conductorResistivity(metal));

/** The neutral carries the phase's current back, so λ1 is the ratio of their resistances. It runs cooler, which is left out. */
function singlePhase(product: Product, sheet: Sheet): Partial<Dimensions> {
  const { given } = sheet;
  const full = asCopper(product, product.area);
  const [wires, wire] = [given["screen wires"], given["screen wire diameter"]];
  const neutral =
    given["screen area"] || (wires && wire ? (wires * Math.PI * wire ** 2) / 4 : (product.name.screenArea ?? full));
  sheet.set("phases", 1, "a single-phase service");
  // A formation that a schedule shares is meant for its sets of single cores.
  sheet.insist("formation", "single", "a single-phase service is one cable");
  if (given.system !== "dc")
    sheet.set("lambda1", rounded(full / neutral, 3), "computed: the neutral carries the whole current");
  else refuseName(product.name, "is a concentric cable, whose return loss is counted on a.c. only", "system");
  sheet.findings.push(concentricService({ formationGiven: (given.formation ?? "single") !== "single" }));
  return { screenArea: [full, "a neutral that conducts as the phase does (recalled)"] };
}

/** The largest phase (mm²) that a waveform cable's neutral matches. Recalled. */
const LARGEST_MATCHED = 185;

export function concentricNeutral(product: Product, sheet: Sheet): Partial<Dimensions> {
  const { name, area, cores } = product;
  if (name.service && cores === 1) return singlePhase(product, sheet);
  if (name.code !== "WAVEFORM" || area <= LARGEST_MATCHED) return {};
  const copper = asCopper({ ...product, metal: "aluminium" }, LARGEST_MATCHED);
  return { screenArea: [copper, `a neutral that conducts as ${LARGEST_MATCHED} mm² of aluminium does (recalled)`] };
}
