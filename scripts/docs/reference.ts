/** The function and input references, from the declarations. */
import { CIRCUIT_LABELS, LABEL_GROUPS } from "../../src/inputs/labels";
import { RESULTS } from "../../src/study/results";
import type { Spec } from "../../src/inputs/spec";
import { type Declaration, GROUPS, signature } from "../../src/functions/runtime/declaration";
import { type Description, describeSpec, exampleFormula, referenceTables } from "../../src/functions/runtime/reference";
import { FUNCTIONS } from "../../src/functions/registry";
import type { Quantity } from "../../src/study/results/quantity";
import { page, table } from "./markdown";

const described = (title: string, rows: Description[]): string =>
  table(
    [title, "Meaning", "Unit", "Takes", "Default", "Also"],
    rows.map((row) => [row.name, row.help, row.unit, row.accepts, row.default, row.aliases]),
  );

function functionSection(declaration: Declaration): string[] {
  const { name, help, clause, notes = "", rest } = declaration;
  const takesCircuit = rest !== undefined && "voltage" in rest.specs;
  const tables = referenceTables(declaration).flatMap(({ title, rows }) => {
    const own = takesCircuit && title.startsWith("Labels") ? rows.filter((row) => !(row.name in CIRCUIT_LABELS)) : rows;
    return own.length > 0 ? described(title, own) : [];
  });
  const headers =
    "headers" in declaration && declaration.headers
      ? `Result: ${declaration.headers.map((header) => `\`${header}\``).join(", ")}.`
      : "";
  return [
    `### ${name}`,
    `\`${signature(declaration)}\``,
    [help, clause && `${clause}.`, takesCircuit && "It takes a [circuit's inputs](inputs.md)."]
      .filter(Boolean)
      .join(" "),
    notes.replace(/[*_]/g, "\\$&"),
    ...tables,
    headers,
    `\`\`\`\n${exampleFormula(declaration)}\n\`\`\``,
  ];
}

export function functionsPage(): string {
  const inGroup = (group: string): Declaration[] => FUNCTIONS.filter((declaration) => declaration.group === group);
  return page(
    "# Functions",
    "An argument in [brackets] may be left out. `options…` and `inputs…` are labelled values, in any of the shapes that the [guide](guide.md#how-cells-are-read) describes. A function of numbers takes a range for any of them, and spills.",
    GROUPS.map(
      (group) =>
        `- **${group}:** ${inGroup(group)
          .map(({ name }) => `[${name}](#${name.toLowerCase()})`)
          .join(", ")}`,
    ).join("\n"),
    ...GROUPS.flatMap((group) => [`## ${group}`, ...inGroup(group).flatMap(functionSection)]),
  );
}

export function inputsPage(): string {
  const words = Object.entries<Spec>(CIRCUIT_LABELS).flatMap(([label, spec]) =>
    spec.kind === "word" && label !== "phase order"
      ? Object.entries(spec.words).flatMap(([word, others]) =>
          others.length > 0 && word !== "none" ? [[label, word, others.join(", ")]] : [],
        )
      : [],
  );
  return page(
    "# A circuit's inputs",
    "Every whole-circuit function reads these labels. A value outside its range is refused, as it is most likely in another unit. The [guide](guide.md#describe-a-cable) says which are needed and how the layers fit together.",
    ...LABEL_GROUPS.flatMap(({ title, labels }) => [
      `## ${title}`,
      described(
        "Label",
        labels.map((label) => describeSpec(label, CIRCUIT_LABELS[label])),
      ),
    ]),
    "## Results",
    "`IEC_RESULT` and a schedule's `outputs` take these names. They are the governing cable's, at the rating.",
    table(
      ["Name", "Meaning", "Unit", "Also"],
      Object.entries<Quantity>(RESULTS).map(([name, { help, unit, aliases = [] }]) => [
        name,
        help,
        unit,
        aliases.join(", "),
      ]),
    ),
    "## Other spellings of words",
    table(["Label", "Word", "Also"], words),
  );
}
