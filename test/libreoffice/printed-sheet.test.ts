/** The calculation sheet as LibreOffice prints it. */
import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { inflateSync } from "node:zlib";
import { findLibreOffice } from "../../scripts/dev/programs";
import { EXAMPLE_CIRCUITS, exampleInput } from "../../src/study/examples/circuits";
import { calculationSheet } from "../../src/documents/calculation-sheet";
import { writeXlsx } from "../../src/files/xlsx/write";
import { useFolder } from "../support/cli";
import { explained } from "../support/engine";
import { LIBREOFFICE_MS } from "../support/libreoffice";

const folder = useFolder();

/** The drawing commands of each page of a PDF. */
function pagesOf(pdf) {
  const streams = [...pdf.toString("latin1").matchAll(/FlateDecode[^>]*>>\s*stream\r?\n(.*?)endstream/gs)];
  return streams
    .map(([, bytes]) => inflateSync(Buffer.from(bytes, "latin1")).toString("latin1"))
    .filter((text) => / Tf\b/.test(text));
}

test(
  "every page is set at 9 pt or more, under the heading's band",
  () => {
    const book = folder.file("sheet.xlsx", writeXlsx([calculationSheet(explained(exampleInput(EXAMPLE_CIRCUITS[1])))]));
    const profile = `-env:UserInstallation=${pathToFileURL(folder.file("profile")).href}`;
    execFileSync(findLibreOffice(), [profile, "--headless", "--convert-to", "pdf", "--outdir", folder.file(""), book], {
      stdio: "pipe",
    });
    const pages = pagesOf(folder.bytes("sheet.pdf"));
    expect(pages.length).toBeGreaterThan(1);
    for (const page of pages) {
      expect(Math.min(...[...page.matchAll(/([\d.]+) Tf\b/g)].map(([, size]) => Number(size)))).toBeGreaterThanOrEqual(
        9,
      );
      // The header's fill, #17365D.
      expect(page).toMatch(/0\.090\d* 0\.211\d* 0\.364\d* rg\s+[\d. ]+(m|re)\b/);
    }
  },
  LIBREOFFICE_MS,
);
