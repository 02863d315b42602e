/** The families that installations fall into. */
import type { InputValues } from "../labels";
import type { Medium, Value } from "../spec";
import { isEnclosing, type Method, methodIn, METHODS } from "../words/methods";
import { Phrase, plain } from "../words/phrase";
import type { Resolved } from "./resolved";

export type Kind = NonNullable<InputValues["installation"]>;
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
export function isBunched(input: Resolved): boolean {
  if (input.installation === "bunched") return true;
  if (!isEnclosing(methodIn(input)) || input["circuit spacing"] || (input.tiers ?? 1) > 1) return false;
  return input["cables per duct"] === undefined || input.sourceOf("cables per duct") !== undefined;
}

/** Whether one circuit is solved, and a published factor stands for the rest. */
export const isFactored = (input: Resolved): boolean => isOnTray(input.installation) || isBunched(input);

/** From values as they were read. Undefined where neither the installation nor a reference method is known. */
export function mediumOf(installation: Value | undefined, method?: Value): Medium | undefined {
  const implied = method instanceof Phrase ? method.meaning.also?.installation : METHODS[method as Method]?.[0];
  const word = plain(installation) ?? implied;
  return word === undefined ? undefined : isInAir(word as Kind) ? "air" : "ground";
}
