/** Prints what docs/field.md states of the bank formula and its warning: `npx tsx scripts/tables/bank-sweep.ts [banks]`. */
import fc from "fast-check";
import { type Inputs, rate } from "../../src/index";

const CABLES = [
  { designation: "NA2XS(F)2Y 1x240/25 12/20 kV" },
  { designation: "NA2XS(F)2Y 1x630/35 18/30 kV" },
  { designation: "N2XS(FL)2Y 1x1000/95 64/110 kV" },
];

const between = (least: number, most: number): fc.Arbitrary<number> =>
  fc.noBias(fc.integer({ min: 0, max: 1000 })).map((part) => least + ((most - least) * part) / 1000);

const choices = fc.record({
  cable: fc.constantFrom(...CABLES),
  ducts: fc.boolean(),
  formation: fc.constantFrom("flat", "trefoil"),
  circuits: fc.constantFrom(1, 1, 2),
  gap: fc.constantFrom(0, 70, 150),
  margin: between(75, 400),
  shape: between(-1.09, 1.09),
  cover: fc.oneof(between(0, 400), between(400, 1500), between(400, 1500)),
  off: fc.oneof(fc.constant(0), between(-1, 1)),
  soil: between(0.7, 3),
  fill: between(0.5, 1.2),
});

/** A bank inside the formula's own range, round the cables, with sides in a ratio under 3 to 1. */
function bankOf(choice: typeof choices extends fc.Arbitrary<infer T> ? T : never): Inputs {
  const { cable, ducts, formation, circuits, gap, margin, shape, cover, off, soil, fill } = choice;
  const diameter = ducts ? 160 : 100;
  const spacing = diameter + gap;
  const span = (formation === "flat" ? 2 : 1) * spacing + diameter;
  const width = circuits * span + (circuits - 1) * 200 + 2 * margin;
  const tall = (formation === "flat" ? 0 : 1.16 * spacing) + diameter;
  const height = Math.max(width * Math.exp(shape), tall + 100);
  return {
    ...cable,
    ...(ducts ? { installation: "duct bank", duct: "160 mm PE", "cables per duct": 1 } : { installation: "backfill" }),
    ...(circuits > 1 && { circuits, "circuit spacing": span + 200 }),
    formation,
    spacing: gap === 0 ? "touching" : spacing,
    bonding: "single point",
    ambient: 20,
    depth: cover + height / 2 + (off * (height - tall - 100)) / 2,
    "soil resistivity": soil,
    "bank width": width,
    "bank height": height,
    "bank depth": cover + height / 2,
    "bank resistivity": fill,
  };
}

const banks = fc.sample(choices, { seed: 60287, numRuns: Number(process.argv[2] ?? 2000) }).flatMap((choice) => {
  const inputs = bankOf(choice);
  try {
    const standard = rate(inputs);
    const high = 100 * (standard.rating / rate({ ...inputs, "thermal method": "field" }).rating - 1);
    const warned = standard.findings.some(({ code }) => code === "bank-formula-too-high");
    return { ...choice, high, warned };
  } catch (error) {
    // The formula has no value for a wide bank near the surface.
    if (String(error).includes("too shallow")) return [];
    throw error;
  }
});

function row(name: string, some: typeof banks): string {
  const highs = some.map(({ high }) => high);
  const count = (test: (one: (typeof banks)[number]) => boolean): number => some.filter(test).length;
  const silent = Math.max(...some.filter(({ warned }) => !warned).map(({ high }) => high));
  const cells = [
    `${Math.min(...highs).toFixed(1)} to ${Math.max(...highs).toFixed(1)}`,
    count(({ high }) => high > 1),
    count(({ warned }) => warned),
    count(({ warned, high }) => warned && high < 0.5),
    silent.toFixed(1),
  ];
  return `| ${[name, some.length, ...cells].join(" | ")} |`;
}

console.log("| Cables | Banks | Error (%) | Over 1 % high | Warned | Warned under 0.5 % | Highest unwarned (%) |");
console.log(`|${" --- |".repeat(7)}`);
console.log(row("At the middle, 400 mm or more over the bank", banks.filter(({ off, cover }) => off === 0 && cover >= 400))); // prettier-ignore
console.log(row("At the middle, less over the bank", banks.filter(({ off, cover }) => off === 0 && cover < 400))); // prettier-ignore
console.log(row("Above the middle", banks.filter(({ off }) => off < 0))); // prettier-ignore
console.log(row("Below the middle", banks.filter(({ off }) => off > 0))); // prettier-ignore
