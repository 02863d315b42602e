import { builtinModules } from "node:module";
import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import globals from "globals";
import tseslint from "typescript-eslint";
import { importOrder } from "./scripts/import-order.mjs";

/** The folders of src/, lowest first. Each imports only from those before it. */
const LAYERS = [
  "numerics",
  "standards",
  "ground",
  "inputs",
  "cable",
  "designation",
  "cross-section",
  "route",
  "study",
  "explain",
  "cells",
  "functions",
  "formula",
  "files",
  "audit",
  "documents",
  "taskpane",
  "playground",
  "library",
  "cli",
];

/** The parts of a folder, lowest first. Each imports only from those before it. "*.ts" is the loose files not named. */
const ORDERS = {
  inputs: ["*.ts", "words", "labels", "resolved"],
  cable: ["*.ts"],
  designation: ["description.ts", "products", "names", "*.ts"],
  "cross-section": [
    "inputs",
    "laying",
    "field",
    "heat",
    "losses",
    "circuit",
    "placing",
    "solver",
    "transient",
    "ground-temperatures",
  ],
  route: ["*.ts"],
  study: ["rating", "unused", "results", "sizing", "assess", "schedule", "transient", "clauses", "examples"],
  explain: [
    "step.ts",
    "math",
    "evaluate.ts",
    "working.ts",
    "formulas",
    "clauses",
    "circuit",
    "*.ts",
    "drawing",
    "dimensioned",
  ],
  // prettier-ignore
  cells: [
    "*.ts", "record", "headings", "plan", "rows", "table.ts", "block.ts", "lookup.ts", "joins.ts", "sort-arguments.ts",
    "labelled.ts", "open-tables.ts", "schedule-rows.ts", "schedule.ts", "places",
  ],
  // prettier-ignore
  functions: [
    "runtime", "losses", "thermal", "double-circuit", "sharing", "equipment", "about", "circuit", "schedule", "field",
    "transient", "*.ts",
  ],
};

const PURE = LAYERS.slice(0, LAYERS.indexOf("formula"));
const NODE_MODULE = `^(node:|(${builtinModules.filter((name) => !name.includes("/")).join("|")})(\\x2F|$))`;
const OFFICE = ["Office", "Excel", "OfficeExtension", "OfficeRuntime", "CustomFunctions"];
const OFFICE_FILES = [
  "src/functions/{functions,on-demand,excel}.ts",
  "src/taskpane/excel/*.ts",
  "src/taskpane/report/{dialog,viewer}.ts",
];

const WORDS = "/^(message|status|sentence|warning)$/";
const WORDED = "/^(sentenceOf|clauseOf|errorMessageOf|statusOf)$/";
const READS = "/^(startsWith|endsWith|includes|indexOf|search|match|matchAll|replace|replaceAll|split|slice)$/";
/** Selects a node whose child at `path` is a finding in words. */
const hasWords = (path) =>
  `:matches([${path}.name=${WORDS}], [${path}.property.name=${WORDS}], [${path}.callee.name=${WORDED}])`;
const READING_WORDS = [
  `MemberExpression[property.name=${READS}]${hasWords("object")}`,
  `CallExpression[callee.property.name=/^(test|exec)$/]${hasWords("arguments.0")}`,
  `BinaryExpression[operator=/^[!=]==$/][right.value=/^[A-Z]/]${hasWords("left")}`,
].map((selector) => ({
  selector,
  message: "No code reads a message: ask its finding for the code, severity or label.",
}));

const layerRules = LAYERS.map((layer, index) => {
  const later = [...LAYERS.slice(index + 1), "index"].join("|");
  // \x2F is a slash, which would end the pattern inside a selector.
  const patterns = [
    { regex: `^(\\.\\.\\x2F)+(${later})(\\x2F|$)`, message: `${layer} imports only from the folders before it.` },
  ];
  if (PURE.includes(layer)) patterns.push({ regex: NODE_MODULE, message: `${layer} knows nothing of files.` });
  const lazyImports = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex}/]`,
    message,
  }));
  const banned = PURE.includes(layer) ? [...OFFICE, "document", "window", "fetch"] : OFFICE;
  return {
    files: [`src/${layer}/**/*.{ts,tsx}`],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-syntax": ["error", ...lazyImports, ...READING_WORDS],
      "no-restricted-globals": ["error", ...banned],
    },
  };
});

export default tseslint.config(
  { ignores: ["dist", "site", ".cache"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["{src,scripts,bench}/**/*.{ts,tsx}"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["test/**/*.{ts,tsx,js}"],
    extends: [tseslint.configs.recommended],
    languageOptions: { globals: { ...globals.jest, ...globals.browser } },
  },
  ...layerRules,
  {
    files: ["src/**/*.{ts,tsx}"],
    plugins: { local: { rules: { "import-order": importOrder(ORDERS) } } },
    rules: { "local/import-order": "error" },
  },
  {
    files: OFFICE_FILES,
    plugins: { "office-addins": officeAddins },
    rules: {
      "no-restricted-globals": "off",
      // CustomFunctions.Error is how a message reaches a cell, and it is not an Error.
      "@typescript-eslint/only-throw-error": "off",
      "office-addins/call-sync-after-load": "error",
      "office-addins/call-sync-before-read": "error",
      "office-addins/load-object-before-read": "error",
      "office-addins/no-context-sync-in-loop": "error",
      "office-addins/no-empty-load": "error",
    },
  },
);
