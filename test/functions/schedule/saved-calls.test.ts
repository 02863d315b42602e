import { createHash } from "node:crypto";
import { Labels } from "../../../src/cells/labels";
import { SCHEDULE_LABELS } from "../../../src/functions/schedule/labels";
import { block, call, value } from "../../support/call";
import { CASE_0_1 } from "../../support/published-cables";

const SAVED = block(CASE_0_1);
const INPUTS = { Depth: [700, 1200], Ambient: [10, 25], "Soil resistivity": [0.8, 1.5] };
// prettier-ignore
const OWN = {
  Type: ["A", "NYY 4x95"], Length: [80, "TBC"], Trench: ["T1"], Runs: [2], Section: ["A", 95], "Derating factor": [0.8],
  Rating: [300, "600V"], "Load factor": [0.7], x: [300], z: [1], angle: [90], Cover: [600], Conditions: ["NEC"],
  Designation: ["NYY 4x95"], Columns: [3], Header: ["H1"], "Cables per phase": [2], "Reference method": ["E"],
  Customer: ["Total"], Notes: ["total load", "# spare"], Checked: [true, false], Armoured: ["Yes"], "Temp rating": [70],
};
const KEYS = ["Type", "Conditions", "Trench", "Designation", "Length", "Columns", "Header", "Reference method"];

let seed = 60287;
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
const pick = (list) => list[Math.floor(random() * list.length)];
const shuffled = (list) =>
  list
    .map((one) => [random(), one])
    .sort(([a], [b]) => a - b)
    .map(([, one]) => one);

/** Two rows that start with `keys`, with one input among columns of their owner's, and the second row's rating. */
function table(heading, keys) {
  const label = pick(Object.keys(INPUTS));
  const own = shuffled(Object.keys(OWN).filter((one) => one !== heading)).slice(0, pick([0, 2, 5]));
  const columns = shuffled([label, "Load", ...own]);
  const rows = keys.map((key, at) => [
    key,
    ...columns.map((one) => (one === label ? INPUTS[one][at] : pick(OWN[one] ?? [100]))),
  ]);
  return { grid: [[heading, ...columns], ...rows], wanted: value("IEC_AMPACITY", SAVED, label, INPUTS[label][1]) };
}

const scheduled = (...args) => call("IEC_SCHEDULE", ...args).at(-1)[0];
const CALLS = {
  "a schedule": (grid) => scheduled(grid, SAVED),
  "a header with one row": ([header, , row]) => value("IEC_AMPACITY", SAVED, [header, row]),
  "a table joined to a schedule": (grid) =>
    scheduled(
      [
        ["Id", grid[0][0], "Load"],
        ["F1", grid[2][0], 100],
      ],
      SAVED,
      grid,
    ),
  "a table keyed by name": (grid) => value("IEC_AMPACITY", SAVED, grid, grid[0][0], grid[2][0]),
  "a table keyed beside a schedule": (grid) =>
    scheduled(
      [
        ["Id", "Load"],
        ["F1", 100],
      ],
      SAVED,
      grid,
      grid[0][0],
      grid[2][0],
    ),
};

test.each(Object.entries(CALLS))("its owner's columns never change the number of %s", (kind, rate) => {
  for (let trial = 0; trial < 80; trial++) {
    const heading = kind.startsWith("a table") ? pick(KEYS) : "Circuit";
    const { grid, wanted } = table(
      heading,
      pick([
        ["T1", "T2"],
        ["#1", "#2"],
        ["summer", "NEC"],
      ]),
    );
    expect([grid, rate(grid)]).toEqual([grid, expect.closeTo(wanted, 6)]);
  }
});

// If this fails, an alias was added to a released label: list it under that label's `released.except`.
test("the narrow reading takes the 394 spellings that it was released with, and no more", () => {
  const { narrow } = Labels.of(SCHEDULE_LABELS);
  const spellings = Object.entries(SCHEDULE_LABELS).flatMap(([label, { aliases = [] }]) =>
    [label, ...aliases].filter((spelling) => narrow.find(spelling)?.name === label && !narrow.find(spelling).unit),
  );
  expect(spellings).toHaveLength(394);
  expect(createHash("sha256").update(spellings.sort().join("|")).digest("hex").slice(0, 16)).toBe("f5dde188a1b38190");
});
