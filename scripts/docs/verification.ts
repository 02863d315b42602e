/** Each published figure that the tests hold, beside ours. */
import { createRequire } from "node:module";
import { COMPARED, VERIFIED } from "../../src/documents/verification/published";
import { bySource, type Figure } from "../../src/documents/verification/published/figure";
import { page, table } from "./markdown";

// Loaded without its types, as tests have none.
const { ours } = createRequire(__filename)("../../test/support/published.ts") as { ours: (entry: Figure) => number[] };

interface Compared extends Figure {
  values: number[];
  /** Ours over the published one, less 1, in per cent. A published 0 has none. */
  differences: number[];
}

function compared(entry: Figure): Compared {
  const values = ours(entry);
  const differences = [entry.expected].flat().flatMap((one, at) => (one === 0 ? [] : 100 * (values[at] / one - 1)));
  return { ...entry, values, differences };
}

const worstOf = (differences: number[]): number => differences.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));

function medianSize(differences: number[]): number {
  const sizes = differences.map(Math.abs).sort((a, b) => a - b);
  const middle = (sizes.length - 1) / 2;
  return (sizes[Math.floor(middle)] + sizes[Math.ceil(middle)]) / 2;
}

function percent(value: number, plus = "+"): string {
  const size = Math.abs(value);
  return size < 0.005 ? "0.00 %" : `${value < 0 ? "−" : plus}${size.toFixed(size < 1 ? 2 : 1)} %`;
}

const figures = (values: number[], digits: number): string =>
  values
    .map((value) => Number(value.toPrecision(digits)))
    .map((value) => (value !== 0 && Math.abs(value) < 1e-3 ? value.toExponential() : String(value)))
    .join(", ");

function row(entry: Compared): string[] {
  const digits = Array.isArray(entry.expected) ? 4 : 7;
  const within = entry.relative ? `${figures([100 * entry.within], 2)} %` : figures([entry.within], 2);
  return [
    entry.name,
    figures([entry.expected].flat(), digits),
    figures(entry.values, digits),
    percent(worstOf(entry.differences)),
    within,
  ];
}

/** A summary by source, and then every figure. `bound` heads the column of allowances. */
function part(bySubject: typeof VERIFIED, bound: string): string[] {
  const subjects = Object.entries(bySubject).map(([subject, all]) => ({
    subject,
    sources: bySource(all.map(compared)),
  }));
  return [
    table(
      ["Subject", "Source", "Figures", "Median", "Worst"],
      subjects.flatMap(({ subject, sources }) =>
        sources.map(({ source, entries }, at) => {
          const all = entries.flatMap(({ differences }) => differences);
          const count = entries.flatMap(({ values }) => values).length;
          return [at === 0 ? subject : "", source, String(count), percent(medianSize(all), ""), percent(worstOf(all))];
        }),
      ),
    ),
    ...subjects.flatMap(({ subject, sources }) => [
      `### ${subject}`,
      ...sources.flatMap(({ source, entries }) => [
        `${source}:`,
        table(["Figure", "Published", "Ours", "Worst difference", bound], entries.map(row)),
      ]),
    ]),
  ];
}

export function verificationPage(): string {
  return page(
    "# Verification",
    "Each published figure below is a test, run by `npm test` from `src/documents/verification/published/`. The [worked examples](#worked-examples) verify the methods. The [comparisons](#comparisons-with-regression-bounds) with tables and catalogues do not: their bounds were set from our own results. What has no published example is checked by an independent method: the tables in [clauses.md](clauses.md), [double-circuits.md](double-circuits.md#clauses) and [equipment.md](equipment.md#clauses) say which.",
    "A difference is ours less the published figure, as a part of that figure, so a rating with a plus is above the published one. The median is of the differences' sizes.",
    "A formula or a table is marked by how well we know it:",
    table(
      ["Mark", "Meaning"],
      [
        ["printed", "In our copy of the standard."],
        ["computed", "Worked out by this project, where the printed table was not available."],
        [
          "second-hand",
          "From public descriptions of a document that we do not hold, such as IEC 60287-2-1 and CIGRE TB 880.",
        ],
        ["unconfirmed", "No public source was found. A result that uses it carries a warning."],
      ],
    ),
    "## Worked examples",
    "Each is held to its source's rounding: 1 part in 10,000 or 0.01 A where many digits are published, and otherwise a few units of the last printed place, as the examples round their own steps. An input that the source does not give is marked as recalled or inferred. Each figure is also a line of the [verification sheet](deployment.md#the-verification-sheet).",
    ...part(VERIFIED, "Held within"),
    "## Comparisons, with regression bounds",
    "These sources do not give their cables in full, and some do not give their conditions. The differences are measured, and show how far a cable built from its name may lie from a table. Each bound was then set just above them, so it only shows when a result moves: it is no verification and no promise of accuracy. Two things were fitted to figures here, which are therefore no independent check: the lay-up of shaped cores, to the BS 5467 and NAYY diameters, and the conduit's fill, to method B1.",
    ...part(COMPARED, "Regression bound"),
  );
}
