/** Columns of currents and powers. A load that goes unread, or is read in the wrong unit, hides an overload. */
import { POWERS } from "../../inputs/labels/power";
import type { Cell } from "../cell";
import type { CellTest } from "../headings/header-rows";
import { parseNumber } from "../number-text";
import { conversion } from "../units";
import {
  CURRENT_LIKE,
  OTHER_CURRENT,
  OTHER_THING,
  PART_OF_LOAD,
  POWER_LIKE,
  PROTECTION_OR_FAULT,
  RATING_OF_CABLE,
} from "../vocabulary";
import { bareNumber } from "./cell-tests";
import { decide, type Draft, passedOver, type Planning, withLabel } from "./column";

const unitAfter = (cell: Cell): string => (typeof cell === "string" && parseNumber(cell)?.unit) || "";

const isInKilowatts: CellTest = (cell) => conversion(unitAfter(cell), "kW") !== undefined;
const isInVoltamperes: CellTest = (cell) => conversion(unitAfter(cell), "MVA") !== undefined;
const isPower: CellTest = (cell) => isInKilowatts(cell) || isInVoltamperes(cell);
const isCurrent: CellTest = (cell) => /^a/i.test(unitAfter(cell)) && conversion(unitAfter(cell), "A") !== undefined;

export const isUnitOfPower: CellTest = (cell) =>
  typeof cell === "string" && (conversion(cell, "kW") ?? conversion(cell, "MVA")) !== undefined;

export const isPowerLabel = (label: string): boolean => Object.hasOwn(POWERS, label);

/** Its cells have their own units, some of active and some of apparent power. */
export const mixesPowers = ({ cells }: Draft): boolean =>
  cells.most(isPower) && cells.some(isInKilowatts) && cells.some(isInVoltamperes);

/** Whether a column holds currents or powers that are not plainly a fuse's, a fault's or the cable's own rating. */
function mayBeLoad({ heading, cells }: Draft): boolean {
  if (OTHER_THING.test(heading) || PROTECTION_OR_FAULT.test(heading) || RATING_OF_CABLE.test(heading)) return false;
  // A pump's rating in kW is a load; a rating in amperes is the cable's or a breaker's.
  const [mayBeCurrent, saysPower] = [!OTHER_CURRENT.test(heading), POWER_LIKE.test(heading)];
  const saysLoad = saysPower || (mayBeCurrent && CURRENT_LIKE.test(heading));
  const isBare = bareNumber();
  return cells.most((cell) => isPower(cell) || (mayBeCurrent && isCurrent(cell)) || (saysLoad && isBare(cell)));
}

/** Whether the columns that are read leave room for this one's load: there are none, or they are of other parts. */
export function mayAddToLoad(draft: Draft, planning: Planning): boolean {
  const partOf = ({ heading }: Draft): string | undefined => PART_OF_LOAD.exec(heading)?.[0].toLowerCase();
  const isOfOtherPart = (load: Draft): boolean =>
    !load.isChosen && partOf(load) !== undefined && partOf(load) !== partOf(draft);
  return withLabel(planning, "load", ...Object.keys(POWERS)).every(isOfOtherPart) && mayBeLoad(draft);
}

/** Russian schedules give the installed power, Ру, beside the lesser one that the cable is designed for. */
export function settleInstalledPower(planning: Planning): void {
  const loads = withLabel(planning, "load", ...Object.keys(POWERS));
  const isInstalled = ({ heading, isChosen }: Draft): boolean => !isChosen && /^[рp][уy](ст)?(?!\p{L})/iu.test(heading);
  if (loads.every(isInstalled)) return;
  for (const draft of loads.filter(isInstalled)) decide(draft, passedOver("another column gives the design load"));
}

/** Where loads are typed with their units, some as powers, a bare number may be a power that has lost its unit. */
export function settleBareLoads(planning: Planning): void {
  for (const draft of withLabel(planning, "load")) {
    if (draft.unit !== undefined || draft.unitColumn !== undefined) continue;
    if (draft.cells.most((cell) => isPower(cell) || isCurrent(cell)) && draft.cells.some(isPower))
      draft.hasUnitsInCells = true;
  }
}
