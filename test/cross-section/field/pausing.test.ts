import { FROM_EXCEL } from "../../../src/cells/cell";
import { findFunction } from "../../../src/functions/registry";
import { start } from "../../../src/functions/runtime/run";
import { block, value } from "../../support/call";
import { backfill, DRYING, ROW } from "./trenches";

test("following a dry zone pauses, and the pauses change nothing", () => {
  const input = block({ ...ROW, ...backfill(800, 400, 1000), ...DRYING });
  // This solves the field, so that only the dry zone is left to pause.
  const unpaused = value("IEC_TEMPERATURE", 950, input);
  let now = 0;
  const clock = jest.spyOn(Date, "now").mockImplementation(() => (now += 20));
  const work = start(findFunction("IEC_TEMPERATURE"), [950, input], FROM_EXCEL);
  let [step, pauses] = [work.next(), 0];
  for (; !step.done; step = work.next()) pauses++;
  clock.mockRestore();
  expect(pauses).toBeGreaterThan(3);
  expect(step.value).toEqual([[unpaused]]);
});
