/** `npx tsx scripts/build/examples.ts`: writes examples/ from src/study/examples. A test holds them to each other. */
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { exampleCsvFiles, exampleXlsx } from "../../src/documents/example/files";
import { ROOT } from "../paths";

const folder = join(ROOT, "examples");
mkdirSync(folder, { recursive: true });
for (const [name, content] of Object.entries({ ...exampleCsvFiles(), "example.xlsx": exampleXlsx() })) {
  writeFileSync(join(folder, name), content);
}
