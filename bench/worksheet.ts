/** The same circuits as plain worksheet formulas, a row each, recalculated by LibreOffice. */
import { explain } from "../src/library/circuit";
import { substitute } from "../src/explain/step";
import { cellAddress } from "../src/formula/address";
import type { SheetCell } from "../src/files/sheet";
import { writeXlsx } from "../src/files/xlsx/write";
import { throughLibreOffice } from "../test/support/libreoffice";
import { timed } from "./add-in";
import { caseInput } from "./schedules";

/** The converged sheath temperature is handed over as a value, so the worksheet makes one pass where we make several. */
function row(index: number, live: boolean): SheetCell[] {
  const { steps } = explain(caseInput(index));
  const address = (symbol: string): string =>
    cellAddress(
      index,
      steps.findIndex((step) => step.symbol === symbol),
    );
  return steps.map(({ formula, iterated, value }) =>
    live && formula && !iterated ? { formula: `=${substitute(formula, address)}` } : value,
  );
}

/** Milliseconds: opening, calculating and saving the formulas, less the same for their values alone. */
export async function worksheetTime(rows: number): Promise<number> {
  const time = (live: boolean): Promise<number> => {
    const book = writeXlsx([{ name: "Circuits", rows: Array.from({ length: rows }, (_, index) => row(index, live)) }]);
    return timed(() => throughLibreOffice(book), 1);
  };
  return (await time(true)) - (await time(false));
}
