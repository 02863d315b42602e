/** The drying that conditions "VDE" stand for. It follows the load factor and the ambient, so it is added last. */
import { defineNote, defineWarning } from "../../findings";
import { VDE_DRY_RESISTIVITY, VDE_METHOD, vdeCriticalRise } from "../../standards/vde0276/daily-load";
import { Draft } from "./draft";
import type { CircuitInput } from "../labels";
import { hasBank, isInAir } from "./kinds";

const germanMethodRecalled = defineNote(
  "german-method-recalled",
  () =>
    "The method of conditions VDE is recalled. It is within 1 % of the HD 620 tables for buried 10 to 30 kV cables.",
  "conditions",
);

const noDryingRoundBank = defineWarning(
  "no-drying-round-bank",
  ({ installation }: { installation: string }) =>
    `The rating may be too high: conditions VDE let the soil dry, but no drying is counted round a ${installation}.`,
  "conditions",
);

export function withGermanDrying(input: CircuitInput): CircuitInput {
  const { conditions, installation, ambient, drying } = input;
  if (conditions !== "VDE" || !installation || isInAir(installation) || installation === "tunnel") return input;
  const draft = new Draft(input);
  draft.remark(germanMethodRecalled());
  // 1.4.2 has no dry zone in a bank or backfill.
  if (!hasBank(installation)) draft.supply("drying", "partial", VDE_METHOD);
  else if (!drying) draft.remark(noDryingRoundBank({ installation }));
  if (draft.input.drying === "partial")
    draft.supply("dry resistivity", Math.max(VDE_DRY_RESISTIVITY, input["soil resistivity"] ?? 0), VDE_METHOD);
  if (ambient !== undefined && (draft.input.drying ?? "none") !== "none")
    draft.supply("critical temperature", ambient + vdeCriticalRise(input["load factor"] ?? 1), VDE_METHOD);
  return draft.input;
}
