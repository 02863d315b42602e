import { VERIFIED } from "../../src/documents/verification/published";
import { usePlayground } from "../support/playground";

const open = usePlayground();

test("the verification sheet passes in the playground, and fails when one expected figure is altered", async () => {
  const { pane, openTab, values, write, workbook, errors } = await open();
  await openTab("Audit");
  await pane.getByRole("radio", { name: "Whole workbook" }).check();
  await pane.getByText("Check this Excel").click();
  await pane.getByRole("button", { name: "Add verification sheet" }).click();
  await pane.getByText("Added the sheets Verification and Verification inputs").waitFor();
  const { used } = (await workbook("sheets")).find(({ name }) => name === "Verification");

  /** The grid calculates in its own time, so it is read until the overall result is no longer `before`. */
  async function outcome(before) {
    for (;;) {
      const rows = await values(`Verification!A1:F${used.rows}`);
      const [, overall] = rows.find(([name]) => name === "Overall");
      if (overall !== before) return { rows, overall, failed: rows.filter((cells) => cells[5] === "FAIL") };
    }
  }
  const { rows, ...first } = await outcome(null);
  expect(first).toEqual({ overall: "PASS", failed: [] });
  expect(rows.filter((cells) => cells[5] === "PASS").length).toBeGreaterThan(Object.values(VERIFIED).flat().length);

  const row = rows.findIndex(([name]) => name === "Case 0-2, ducts: rating (A)");
  await write(`Verification!B${row + 1}`, [[Number(rows[row][1]) + 0.02]]);
  const { overall, failed } = await outcome("PASS");
  expect([overall, failed.map(([name]) => name)]).toEqual(["FAIL", [rows[row][0]]]);
  expect(errors).toEqual([]);
}, 180_000);
