/** The drying that conditions "VDE" stand for. It follows the load factor and the ambient, so it is supplied after them. */
import { defineNote, defineWarning } from "../../findings";
import { VDE_DRY_RESISTIVITY, VDE_METHOD, vdeCriticalRise } from "../../standards/vde0276/daily-load";
import type { Draft } from "./draft";
import { hasBank, isInAir } from "./kinds";

const methodRecalled = defineNote(
  "vde-method-recalled",
  () =>
    "The method of conditions VDE is recalled. It is within 1 % of the HD 620 tables for buried 10 to 30 kV cables.",
  "conditions",
);
const noDryingRoundBank = defineWarning(
  "vde-no-drying-round-bank",
  ({ installation }: { installation: string }) =>
    `The rating may be too high: conditions VDE let the soil dry, but no drying is counted round a ${installation}.`,
  "conditions",
);

export function supplyGermanDrying(draft: Draft): void {
  const { input } = draft;
  const { conditions, installation, ambient } = input;
  if (conditions !== "VDE" || !installation || isInAir(installation) || installation === "tunnel") return;
  draft.report(methodRecalled());
  // 1.4.2 has no dry zone in a bank or backfill.
  if (!hasBank(installation)) draft.supply("drying", "partial", VDE_METHOD);
  else if (!input.drying) draft.report(noDryingRoundBank({ installation }));
  if (input.drying === "partial")
    draft.supply("dry resistivity", Math.max(VDE_DRY_RESISTIVITY, input["soil resistivity"] ?? 0), VDE_METHOD);
  if (ambient !== undefined && (input.drying ?? "none") !== "none")
    draft.supply("critical temperature", ambient + vdeCriticalRise(input["load factor"] ?? 1), VDE_METHOD);
}
