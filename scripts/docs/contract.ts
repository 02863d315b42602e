/**
 * What saved formulas and programs rely on, a fact a line. `npm run contract` adds new facts to test/contract.txt and
 * never removes one; with --print it lists today's.
 */
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as engine from "../../src";
import { CIRCUIT_LABELS } from "../../src/inputs/labels";
import { RESULTS } from "../../src/study/results";
import { defaultOf, unitOf } from "../../src/inputs/spec";
import { type Declaration, isOptional, type Parameters } from "../../src/functions/runtime/declaration";
import { FUNCTIONS } from "../../src/functions/registry";
import { MANIFEST_ID } from "../../src/manifest-id";
import { headingOf, TABLES } from "../../src/standards/tables";
import type { Quantity } from "../../src/study/results/quantity";
import { DIST, ROOT } from "../paths";

function specFacts(at: string, spec: Parameters[string]): string[] {
  if (spec.kind === "range") return [`${at}: range`, ...labelFacts(`${at} column`, spec.columns ?? {})];
  const usual = defaultOf(spec) ?? spec.otherwise;
  const facts = [
    `${at}: ${spec.kind} ${unitOf(spec)}`.trim(),
    ...(usual === undefined ? [] : [`${at} defaults to ${String(usual)}`]),
  ];
  if (spec.kind !== "word") return facts;
  // A word's other spellings are the same wherever it is taken, so they are listed once.
  const words = Object.entries(spec.words).flatMap(([word, others]) => [
    `${at} takes ${word}`,
    ...others.map((other) => `word "${word}" is also "${other}"`),
  ]);
  return [...facts, ...words];
}

function labelFacts(at: string, specs: Parameters): string[] {
  return Object.entries(specs).flatMap(([name, spec]) => [
    ...specFacts(`${at} "${name}"`, spec),
    ...(spec.kind === "range" ? [] : (spec.aliases ?? []).map((alias) => `${at} "${name}" is also "${alias}"`)),
  ]);
}

function functionFacts(declaration: Declaration): string[] {
  const { name, parameters, rest } = declaration;
  const circuit = rest !== undefined && "voltage" in rest.specs;
  const own = Object.entries(rest?.specs ?? {}).filter(([label]) => !(circuit && label in CIRCUIT_LABELS));
  const entries = Object.entries(parameters);
  return [
    `${name} needs ${entries.filter(([, spec]) => !isOptional(spec)).length} arguments`,
    ...entries.flatMap(([argument, spec], index) => specFacts(`${name} argument ${index + 1} "${argument}"`, spec)),
    ...(rest
      ? [`${name} takes ${circuit ? "a circuit's" : "its own"} labels from argument ${entries.length + 1}`]
      : []),
    ...labelFacts(`${name} label`, Object.fromEntries(own)),
    ...("headers" in declaration ? (declaration.headers ?? []) : []).map(
      (header, index) => `${name} header ${index + 1}: ${header}`,
    ),
  ];
}

function commandFacts(command: string): string[] {
  const help = execFileSync(process.execPath, [join(DIST, "cli.js"), command, "--help"], { encoding: "utf8" });
  const options = help.split("\n").filter((line) => /^ {2}-/.test(line));
  return options
    .flatMap((line) => line.split(/ {2,}/)[1].match(/-[\w-]+/g) ?? [])
    .map((flag) => `iec-cables ${command} ${flag}`);
}

const facts = [
  `manifest id ${MANIFEST_ID}`,
  ...Object.keys(engine).map((name) => `export ${name}`),
  ...["rate", "explain", "audit", "profile"].flatMap(commandFacts),
  ...labelFacts("input", CIRCUIT_LABELS),
  ...Object.entries<Quantity>(RESULTS).flatMap(([name, { unit, aliases = [] }]) => [
    `result "${name}" ${unit}`.trim(),
    ...aliases.map((alias) => `result "${name}" is also "${alias}"`),
  ]),
  ...FUNCTIONS.flatMap(functionFacts),
  ...TABLES.map(({ name, columns }) => `table "${name}": ${columns.map(headingOf).join(", ")}`),
];

const path = join(ROOT, "test", "contract.txt");
if (process.argv.includes("--print")) {
  console.log(facts.join("\n"));
} else {
  const promised = existsSync(path) ? readFileSync(path, "utf8").trimEnd().split("\n") : [];
  writeFileSync(path, `${[...new Set([...promised, ...facts])].sort().join("\n")}\n`);
}
