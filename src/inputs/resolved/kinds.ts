/** The families that installations fall into. */
import type { CircuitInput } from "../labels";
import { isEnclosing, methodIn } from "../words/methods";
import { sourceOf } from "./supplied";

export type Kind = NonNullable<CircuitInput["installation"]>;
export type TrayKind = "tray" | "solid tray" | "ladder" | "bunched";

/** Rated as one circuit in free air, times a published factor. */
export const isOnTray = (kind: Kind | undefined): kind is TrayKind =>
  kind === "tray" || kind === "solid tray" || kind === "ladder" || kind === "bunched";

/** Cooled by still air. A tunnel is not: its air moves, and its ambient is the ground's. */
export const isInAir = (kind: Kind | undefined): boolean =>
  kind === "air" || kind === "trough" || kind === "ducts in air" || isOnTray(kind);

export const isInOpenAir = (kind: Kind | undefined): boolean => isInAir(kind) && kind !== "trough";

export const hasDucts = (kind: Kind | undefined): boolean =>
  kind === "ducts" || kind === "duct bank" || kind === "ducts in air";

export const hasBank = (kind: Kind | undefined): boolean => kind === "backfill" || kind === "duct bank";

/** In a bunch, as several circuits of method B are, unless it is said how they lie in their conduits. */
export function isBunched(input: CircuitInput): boolean {
  if (input.installation === "bunched") return true;
  if (!isEnclosing(methodIn(input)) || input["circuit spacing"] || (input.tiers ?? 1) > 1) return false;
  return input["cables per duct"] === undefined || sourceOf(input, "cables per duct") !== undefined;
}

/** Whether one circuit is solved, and a published factor stands for the rest. */
export const isFactored = (input: CircuitInput): boolean => isOnTray(input.installation) || isBunched(input);
