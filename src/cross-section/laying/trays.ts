/** Which published factor a group on trays or in a bunch takes. Where a table ends, a more crowded row stands in. */
import { defineNote, refuse, type Warn } from "../../findings";
import {
  APART,
  FULL_LAYER,
  type GroupFactor,
  LARGEST_BUNCH,
  layerFactor,
  SPACED,
  trayFactor,
} from "../../standards/iec60364-5-52/groups";
import { type Arrangement, isClear } from "./arrangement";

export type Support = "perforated tray" | "vertical tray" | "unperforated tray" | "ladder";

export function bunchFactor(circuits: number): GroupFactor {
  if (circuits > LARGEST_BUNCH)
    refuse("circuits", `makes a bunch of ${circuits}, but the published factors end at ${LARGEST_BUNCH}`);
  return layerFactor("bunched", circuits);
}

function beyondTrays(support: Support, trays: number, what: string): never {
  return refuse("trays", `is ${trays}, but no factor is published for ${what} on so many ${support}s`);
}

const singleCoresAsMulticore = defineNote(
  "single-cores-as-multicore",
  () => "No factor is published for these single cores, so each circuit counts as a multicore cable.",
);

const fullLayerFactorUsed = defineNote(
  "full-layer-factor-used",
  () => `The factor for ${FULL_LAYER} on a tray is used, as one layer loses no more beyond that (Table B.52.17).`,
  "circuits",
);

/** Cables or circuits that touch in one layer. Table B.52.17 holds for both, and for any number, on one tray. */
function touching(support: Support, { formation, circuits, tiers }: Arrangement, warn: Warn): GroupFactor {
  const listed =
    trayFactor("B.52.20", `${support}, touching`, Math.min(circuits, FULL_LAYER), tiers) ??
    beyondTrays(support, tiers, "cables");
  const cables = formation === "single";
  if (cables && circuits <= FULL_LAYER) return listed;
  const layer = support === "perforated tray" || support === "ladder" ? layerFactor(support, circuits) : undefined;
  if (layer && tiers === 1) return layer;
  if (!cables) warn(singleCoresAsMulticore());
  if (circuits > FULL_LAYER) warn(fullLayerFactorUsed());
  return layer && layer.value < listed.value ? layer : listed;
}

const widestFactorUsed = defineNote(
  "widest-factor-used",
  ({ circuits }: { circuits: number }) =>
    `The factor for ${circuits} circuits is used, as more that lie two diameters clear add nothing.`,
  "circuits",
);

/** Table B.52.21, if it holds. */
function ofSingleCores(support: Support, laid: Arrangement, warn: Warn): GroupFactor | undefined {
  const { formation, circuits, clearance, tiers } = laid;
  const row = `${support}, ${formation === "flat" ? "flat touching" : "trefoils spaced"}`;
  const read = (count: number): GroupFactor | undefined => trayFactor("B.52.21", row, count, tiers);
  if (!read(1)) beyondTrays(support, tiers, "single cores");
  if (!isClear(clearance, APART)) return formation === "flat" ? read(circuits) : undefined;
  const widest = read(3) ?? read(2) ?? beyondTrays(support, tiers, "single cores");
  if (circuits <= widest.circuits) return read(circuits);
  warn(widestFactorUsed({ circuits: widest.circuits }));
  return widest;
}

const touchingFactorUsed = defineNote(
  "touching-factor-used",
  () => "No factor is published for this group when spaced, so that for touching cables is used.",
  "circuit spacing",
);

export function supportFactor(support: Support, laid: Arrangement, warn: Warn): GroupFactor {
  const { formation, circuits, clearance, tiers } = laid;
  if ((formation === "flat" || formation === "trefoil") && support !== "unperforated tray")
    return ofSingleCores(support, laid, warn) ?? touching(support, laid, warn);
  if (circuits === 1 || !isClear(clearance, SPACED)) return touching(support, laid, warn);
  if (tiers === 1 && clearance > APART + 1e-9) return touching(support, { ...laid, circuits: 1 }, warn);
  const spaced = formation === "single" ? trayFactor("B.52.20", `${support}, spaced`, circuits, tiers) : undefined;
  if (!spaced) warn(touchingFactorUsed());
  return spaced ?? touching(support, laid, warn);
}
