/** Inputs to a layout that may not mean what they are rated as. */
import { defineNote, defineWarning, figure, type Warn } from "../../findings";
import { Resolved } from "../../inputs/resolved/resolved";
import { LARGEST_BUNDLE } from "../../standards/iec60287-2-1/ducts";
import type { Cable } from "../../cable/types";
import { type Duct, unloadedInDuct, roomFor } from "./duct";
import { isFactored } from "../../inputs/resolved/kinds";
import { CABLES_IN, type Layout } from "./layout";

export const notTouching = defineWarning(
  "not-touching",
  ({ spacing }: { spacing: number }) =>
    `The cables are rated at a spacing of ${figure(spacing)} mm, but formation says that the cables touch.`,
  "spacing",
);

function checkTouching(
  input: Resolved,
  { formation, touching, spacing }: Layout,
  duct: Duct | undefined,
  warn: Warn,
): void {
  if (touching || formation === "single" || (duct?.cables ?? 1) > 1 || !input.says("touching")) return;
  warn(notTouching({ spacing }));
}

const oneDuctWouldHoldAll = defineWarning(
  "one-duct-would-hold-all",
  ({ cables }: { cables: number }) =>
    `Each cable is rated in a duct of its own, but one duct would hold all ${cables}. Give cables per duct: ${cables} or 1.`,
  "cables per duct",
);

function checkDuctsEach(input: Resolved, cable: Cable, layout: Layout, duct: Duct, warn: Warn): void {
  const { formation, touching } = layout;
  if (input["cables per duct"] !== undefined || formation === "flat" || !touching) return;
  const cables = CABLES_IN[formation];
  if (roomFor(cables, cable.trueDiameter) > duct.inner) return;
  warn(oneDuctWouldHoldAll({ cables }));
}

const allInOneDuct = defineWarning(
  "all-in-one-duct",
  ({ circuits, cables }: { circuits: number; cables: number }) =>
    `All ${circuits} circuits lie in one duct. circuits counts cables: ${circuits} such ducts hold ${circuits * cables}.`,
  "circuits",
);

function checkOneDuct(input: Resolved, { units }: Layout, { cables }: Duct, warn: Warn): void {
  if (units > 1 || cables === 1 || (input.circuits ?? 1) === 1) return;
  warn(
    allInOneDuct(
      { circuits: input.circuits ?? 1, cables },
      { severity: (input["circuit spacing"] ?? input.spacing) === undefined ? "note" : "warning" },
    ),
  );
}

/** Real sectors have rounded corners, which make a cable up to this much wider than sharp ones do. */
const ROUNDED_SECTORS = 1.1;

const ductTightForSectors = defineWarning(
  "duct-tight-for-sectors",
  () => "The duct may be too small, as real sectors lay up wider than these are taken to. Give overall diameter.",
  "overall diameter",
);

const unloadedCablesInDuct = defineNote(
  "unloaded-cables-in-duct",
  ({ cables }: { cables: number }) => `Of the ${cables} cables in a duct, three are loaded; a neutral or earth is not.`,
  "cables per duct",
);

function checkFit(input: Resolved, { conductor, trueDiameter }: Cable, duct: Duct, warn: Warn): void {
  const measured = (input["laid-up diameter"] ?? input["overall diameter"]) !== undefined;
  if (conductor.sector && !measured && duct.inner < roomFor(duct.cables, ROUNDED_SECTORS * trueDiameter))
    warn(ductTightForSectors());
  const unloaded = unloadedInDuct(input);
  if (unloaded > 0) warn(unloadedCablesInDuct({ cables: duct.cables + unloaded }));
}

const noOtherCircuit = defineWarning(
  "no-other-circuit",
  () => "No other circuit is counted beside this one. Give circuits if there are more.",
  "circuits",
);

/** Few cables have a tray to themselves. */
export function checkCounted(input: Resolved, warn: Warn): void {
  if (input.circuits !== undefined || !isFactored(input) || input.installation === "ducts in air") return;
  warn(noOtherCircuit(undefined, { severity: input.installation === "bunched" ? "warning" : "note" }));
}

const bundleScaledByArea = defineNote(
  "bundle-scaled-by-area",
  () =>
    `The diameter of more than ${LARGEST_BUNDLE} cables in a duct is scaled by their area. All are taken as equally hot.`,
  "cables per duct",
);

const equalSharesAssumed = defineNote(
  "equal-shares-assumed",
  () => "The cables of a phase are taken to share its current equally. IEC_PARALLEL finds their shares.",
  "cables per phase",
);

export function checkLayout(input: Resolved, cable: Cable, layout: Layout, duct: Duct | undefined, warn: Warn): void {
  if (duct) checkFit(input, cable, duct, warn);
  if (layout.custom) return;
  checkTouching(input, layout, duct, warn);
  if (duct && duct.cables > LARGEST_BUNDLE) warn(bundleScaledByArea());
  if (duct && cable.cores) checkOneDuct(input, layout, duct, warn);
  else if (duct) checkDuctsEach(input, cable, layout, duct, warn);
  if (!cable.cores && input.system !== "dc" && (input["cables per phase"] ?? 1) > 1) warn(equalSharesAssumed());
}
