/** An ESLint rule that holds the order of the parts within a folder of src/. */
import { existsSync } from "node:fs";
import path from "node:path";

const SRC = path.join(import.meta.dirname, "..", "src");

/** The top folder of a path in src/, and its part: a subfolder's name, or a loose file's with ".ts". */
function partOf(file) {
  const [folder, name = "index", ...deeper] = path.relative(SRC, file).split(path.sep);
  const loose = `${name.replace(/\.tsx?$/, "")}.ts`;
  const exists = (entry) => existsSync(path.join(SRC, folder, entry));
  // As in an import, a file comes before a subfolder of the same name.
  const isSubfolder = deeper.length > 0 || (!/\.tsx?$/.test(name) && !exists(loose) && exists(name));
  return { folder, part: isSubfolder ? name : loose };
}

/** `orders` gives each folder's parts, lowest first. "*.ts" stands for the loose files that are not named. */
export const importOrder = (orders) => ({
  meta: {
    type: "problem",
    messages: {
      unlisted: "{{folder}}/{{part}} needs a place in ORDERS, in eslint.config.mjs.",
      upward: "{{folder}}/{{part}} comes before {{imported}}, so it may not import from it.",
    },
  },
  create(context) {
    const own = partOf(context.filename);
    const order = orders[own.folder];
    if (!order) return {};
    const rankOf = (part) => order.indexOf(part.endsWith(".ts") && !order.includes(part) ? "*.ts" : part);
    const rank = rankOf(own.part);
    if (rank < 0) return { Program: (node) => context.report({ node, messageId: "unlisted", data: own }) };
    function check(node) {
      if (!String(node.value).startsWith(".")) return;
      const { folder, part } = partOf(path.resolve(path.dirname(context.filename), node.value));
      if (folder === own.folder && rankOf(part) > rank)
        context.report({ node, messageId: "upward", data: { ...own, imported: part } });
    }
    return {
      ":matches(ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression) > Literal.source":
        check,
      "TSImportType > Literal, TSImportType > TSLiteralType > Literal": check,
    };
  },
});
