/** Inputs to a layout that may not mean what they are rated as. */
import { figure, note, type Warn } from "../../findings";
import { LARGEST_BUNDLE } from "../../standards/iec60287-2-1/ducts";
import type { Cable } from "../../cable/types";
import type { CircuitInput } from "../../inputs/labels";
import { saysTouching } from "../../inputs/words/phrase";
import { type Duct, idleInDuct, roomFor } from "./duct";
import { isFactored } from "../../inputs/resolved/kinds";
import { CABLES_IN, type Layout } from "./layout";

export const notTouching = (spacing: number): string =>
  `The cables are rated at a spacing of ${figure(spacing)} mm, but formation says that the cables touch.`;

function checkTouching(
  input: CircuitInput,
  { formation, touching, spacing }: Layout,
  duct: Duct | undefined,
  warn: Warn,
): void {
  if (touching || formation === "single" || (duct?.cables ?? 1) > 1 || !saysTouching(input)) return;
  warn(notTouching(spacing));
}

function checkDuctsEach(input: CircuitInput, cable: Cable, layout: Layout, duct: Duct, warn: Warn): void {
  const { formation, touching } = layout;
  if (input["cables per duct"] !== undefined || formation === "flat" || !touching) return;
  const cables = CABLES_IN[formation];
  if (roomFor(cables, cable.trueDiameter) > duct.inner) return;
  warn(
    `Each cable is rated in a duct of its own, but one duct would hold all ${cables}. Give cables per duct: ${cables} or 1.`,
  );
}

function checkOneDuct(input: CircuitInput, { units }: Layout, { cables }: Duct, warn: Warn): void {
  if (units > 1 || cables === 1 || (input.circuits ?? 1) === 1) return;
  const message = `All ${input.circuits} circuits lie in one duct. circuits counts cables: ${input.circuits} such ducts hold ${(input.circuits ?? 1) * cables}.`;
  warn((input["circuit spacing"] ?? input.spacing) === undefined ? note(message) : message);
}

/** Real sectors have rounded corners, which make a cable up to this much wider than sharp ones do. */
const ROUNDED_SECTORS = 1.1;

function checkFit(input: CircuitInput, { conductor, trueDiameter }: Cable, duct: Duct, warn: Warn): void {
  const measured = (input["laid-up diameter"] ?? input["overall diameter"]) !== undefined;
  if (conductor.sector && !measured && duct.inner < roomFor(duct.cables, ROUNDED_SECTORS * trueDiameter))
    warn("The duct may be too small, as real sectors lay up wider than these are taken to. Give overall diameter.");
  const idle = idleInDuct(input);
  if (idle > 0)
    warn(note(`Of the ${duct.cables + idle} cables in a duct, three are loaded; a neutral or earth is not.`));
}

/** Few cables have a tray to themselves. */
export function checkCounted(input: CircuitInput, warn: Warn): void {
  if (input.circuits !== undefined || !isFactored(input) || input.installation === "ducts in air") return;
  const message = "No other circuit is counted beside this one. Give circuits if there are more.";
  warn(input.installation === "bunched" ? message : note(message));
}

export function checkLayout(
  input: CircuitInput,
  cable: Cable,
  layout: Layout,
  duct: Duct | undefined,
  warn: Warn,
): void {
  if (duct) checkFit(input, cable, duct, warn);
  if (layout.custom) return;
  checkTouching(input, layout, duct, warn);
  if (duct && duct.cables > LARGEST_BUNDLE)
    warn(
      note(
        `The diameter of more than ${LARGEST_BUNDLE} cables in a duct is scaled by their area. All are taken as equally hot.`,
      ),
    );
  if (duct && cable.cores) checkOneDuct(input, layout, duct, warn);
  else if (duct) checkDuctsEach(input, cable, layout, duct, warn);
  if (!cable.cores && input.system !== "dc" && (input["cables per phase"] ?? 1) > 1)
    warn(note("The cables of a phase are taken to share its current equally. IEC_PARALLEL finds their shares."));
}
