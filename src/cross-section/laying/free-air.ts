/** How a group cools with no tray: by IEC 60287-2-1 where it has the mounting, then IEC 60287-2-2, then a factor. */
import { defineNote, defineWarning, figure, refuse, type Warn } from "../../findings";
import { Resolved } from "../../inputs/resolved/resolved";
import { AIR_CONSTANTS, FREE_CLEARANCE, type Mounting } from "../../standards/iec60287-2-1/air";
import { dissipationRatio, groupLaw, reaches } from "../../standards/iec60287-2-2/groups";
import { APART, layerFactor } from "../../standards/iec60364-5-52/groups";
import { type Arrangement, type Cooling, isClear } from "./arrangement";
import { CABLES_IN } from "./layout";
import { supportFactor } from "./trays";

type Given = Resolved["mounting"];

const mountingForTwo = defineWarning(
  "mounting-for-two",
  ({ cables }: { cables: number }) =>
    `The rating may be too high: mounting is for two cables, but there are ${cables}.`,
  "mounting",
);

const mountingNotTrefoil = defineWarning(
  "mounting-not-trefoil",
  ({ mounting }: { mounting: string }) => `The rating may be wrong: mounting is ${mounting}, but formation is trefoil.`,
  "mounting",
);

/** The mounting of one circuit, or of up to three lone cables. `diameter` is for messages. */
function mountingOf(given: Exclude<Given, "ceiling">, laid: Arrangement, diameter: number, warn: Warn): Mounting {
  const { formation } = laid;
  const cables = formation === "single" ? laid.circuits : CABLES_IN[formation];
  const clearance = Math.min(laid.gap, laid.clearance);
  const free = clearance >= FREE_CLEARANCE;
  const trefoil = formation === "trefoil";
  const count = cables === 2 ? "two" : "three";
  if (given === undefined) return trefoil ? "trefoil" : free ? "single" : `${count} touching horizontal`;
  if (given === "vertical") {
    if (trefoil || cables === 1 || cables > 3)
      refuse("mounting", "is vertical, which is for two or three cables in a row");
    return `${count} ${isClear(clearance, 1) ? "spaced" : "touching"} vertical`;
  }
  const mounting = given === "clipped" ? (trefoil ? "trefoil clipped to a wall" : "single clipped to a wall") : given;
  if (!free && AIR_CONSTANTS[mounting].cables < cables) {
    refuse("mounting", `is ${given}, which does not cover ${cables} cables this close together`);
  }
  if (mounting === "two spaced vertical" && cables > 2) warn(mountingForTwo({ cables }));
  if (trefoil && !mounting.startsWith("trefoil")) warn(mountingNotTrefoil({ mounting: given }));
  if (mounting.includes("spaced") && !isClear(clearance, 1)) {
    refuse(
      "mounting",
      `is ${given}, which needs a clear diameter between cables: a spacing of ${figure(2 * diameter)} mm`,
    );
  }
  return mounting;
}

/** The mounting of one of the circuits, on which a factor for them all is laid. */
export const mountingAlone = (laid: Arrangement): Mounting =>
  laid.formation === "single" ? "single" : mountingOf(undefined, laid, NaN, () => undefined);

/** Whether the circuits lie too close for one mounting's constants to hold. */
function isCrowded({ formation, gap, circuits, clearance }: Arrangement): boolean {
  if (formation === "single") return circuits > 3 && clearance < FREE_CLEARANCE;
  return clearance < APART && (formation === "trefoil" || Math.min(gap, clearance) < FREE_CLEARANCE);
}

/** Table B.52.17 on a clipped cable or trefoil. No constants cover a row on a wall, so its cables count one by one. */
function onSurface(row: "wall" | "ceiling", { formation, gap, circuits, clearance }: Arrangement): Cooling {
  const trefoil = formation === "trefoil";
  const near = clearance < APART;
  const each = trefoil || (!near && gap >= APART) ? 1 : CABLES_IN[formation];
  return {
    mounting: trefoil ? "trefoil clipped to a wall" : "single clipped to a wall",
    factor: layerFactor(row, each * (near ? circuits : 1)),
  };
}

function lowered(mounting: Mounting, name: string, clearance: number): Cooling | undefined {
  const law = groupLaw(name);
  return law && { mounting, ratio: { value: dissipationRatio(law, clearance), name, law, clearance } };
}

const blockRatedAsColumn = defineWarning(
  "block-rated-as-column",
  () =>
    "The rating is less certain: a block of rows and columns is rated as one column, by a rule that is recalled (IEC 60287-2-2).",
  "tiers",
);

function stacked(given: Given, laid: Arrangement, warn: Warn): Cooling {
  const { formation, circuits, tiers, tierClearance } = laid;
  if (given !== undefined && given !== "vertical")
    refuse("mounting", `is ${given}, but IEC 60287-2-2 covers tiers in free air only. Count them all as circuits`);
  const trefoil = formation === "trefoil";
  const things = trefoil ? "trefoils" : "cables";
  const cooling =
    lowered(trefoil ? "trefoil" : "single", `${tiers} ${things} one above another`, tierClearance) ??
    refuse("tiers", `is ${tiers}, but IEC 60287-2-2 covers 3 of cables or 2 of trefoils. Give trays, or "bunched"`);
  const across = trefoil ? circuits : circuits * CABLES_IN[formation];
  if (across === 1) return cooling;
  const beside = groupLaw(`${across} ${things} side by side`);
  if (!beside) refuse("tiers", `has ${across} ${things} in each, but IEC 60287-2-2 covers 3. Give trays, or "bunched"`);
  if (!reaches(trefoil ? laid.clearance : Math.min(laid.gap, laid.clearance), beside.free))
    refuse("tiers", `needs ${things} ${beside.free} diameters clear side by side, by IEC 60287-2-2. Give "bunched"`);
  warn(blockRatedAsColumn());
  return cooling;
}

const ladderFactorUsed = defineNote(
  "ladder-factor-used",
  () =>
    "The group takes the factor for a ladder or cleats, as IEC 60287-2-2 ends at three cables or trefoils in a row.",
  "circuits",
);

export function inFreeAir(given: Given, laid: Arrangement, diameter: number, warn: Warn): Cooling {
  const { formation, gap, circuits, clearance } = laid;
  if (laid.tiers > 1) return stacked(given, laid, warn);
  if (given === "ceiling") return onSurface("ceiling", laid);
  const crowded = isCrowded(laid);
  const touchingRow = formation !== "trefoil" && Math.min(gap, clearance) < FREE_CLEARANCE;
  if (given === "clipped" ? crowded || touchingRow : crowded && given?.endsWith("wall")) return onSurface("wall", laid);
  if (!crowded) return { mounting: mountingOf(given, laid, diameter, warn) };
  const mounting = given === undefined ? mountingAlone(laid) : mountingOf(given, laid, diameter, warn);
  const beside = formation === "trefoil" && lowered(mounting, `${circuits} trefoils side by side`, clearance);
  if (beside) return beside;
  warn(ladderFactorUsed());
  return { mounting, factor: supportFactor("ladder", laid, warn) };
}
