/** Findings are data: their words are made last, and nothing depends on them. */
import { auditBook } from "../src/audit/audit";
import { FROM_FILE } from "../src/cells/cell";
import { calculate } from "../src/documents/calculate";
import { scheduleReport } from "../src/documents/reports";
import { statedSummary } from "../src/documents/stated-summary";
import { attempt, defineNote, defineWarning, isNote, unusedInput, WORDINGS } from "../src/findings";
import { writeXlsx } from "../src/files/xlsx/write";
import { readBook } from "../src/files/xlsx/read";
import { findFunction } from "../src/functions/registry";
import { run } from "../src/functions/runtime/run";
import { openSchedule } from "../src/functions/schedule/open";
import { call, rate } from "../src/index";
import { finish } from "../src/numerics/work";
import { sentencesOf, statusOf } from "../src/sentences";
import { buildTyped } from "../src/taskpane/cable/build";
import { behindCell } from "../src/taskpane/circuit/from-selection";
import { rateInput } from "../src/taskpane/circuit/read-form";
import { resolve } from "../src/cross-section/inputs/resolve";
import { lackingIn } from "../src/taskpane/schedule/needs";
import { readOutcome } from "../src/taskpane/schedule/outcome";
import { statusesOf } from "../src/taskpane/trench/messages";
import { OPENING, readTrench, withTexts } from "../src/taskpane/trench/model";
import { rateTrench } from "../src/taskpane/trench/solve";
import { memoryWorkbook } from "./support/memory-workbook";

const CABLE = "NYY 4x95";
const SITE = { conditions: "IEC 60502-2", installation: "buried" } as const;
const PAIRS = Object.entries(SITE).flat();

function checked(name, ...args) {
  const findings = [];
  const result = run(findFunction(name), args, FROM_FILE, (finding) => findings.push(finding));
  return { result, findings };
}

describe("in words", () => {
  const [warning, note] = [defineWarning("test-warning", () => "Beware."), defineNote("test-note", () => "As usual.")];
  const unused = (label, reason) => unusedInput({ reason }, { label });

  test("a Status has each warning once and then the notes, and starts with OK if it has no warning", () => {
    expect([[], [note()], [note(), warning(), warning()]].map(statusOf)).toEqual([
      "OK",
      "OK. Note: As usual.",
      "Beware. Note: As usual.",
    ]);
  });

  test("unused inputs with one reason share a sentence", () => {
    expect(
      sentencesOf([unused("depth", "it is in air"), unused("p", "it is bonded"), unused("cover", "it is in air")]),
    ).toEqual(["depth and cover are not used, as it is in air.", "p is not used, as it is bonded."]);
  });

  test("a finding names its circuit, unless it is shown beside its row", () => {
    const named = { ...note(), circuit: "North" };
    expect(sentencesOf([named, { ...named, row: 1 }])).toEqual(["Note: North: As usual.", "Note: As usual."]);
  });
});

test("the library gives an overload as a failure about the load, and the same in words", () => {
  const { findings, warnings, rating } = rate({ ...SITE, designation: CABLE, load: 400 });
  expect(findings[0]).toEqual({ code: "overloaded", severity: "failure", label: "load", data: { load: 400, rating } });
  expect(warnings[0]).toMatch(/^Overloaded: 400 A/);
});

test("IEC_CHECK names a row by its circuit, with its number where the name is shared or lacking", () => {
  const rows = [["Circuit", "Designation", "Load"], ...["Pump", "Fan", "Fan", null].map((name) => [name, CABLE, 400])];
  const [[said]] = call("IEC_CHECK", "IEC_SCHEDULE", rows, ...PAIRS);
  expect([...said.matchAll(/(?:^|\. )([^.]*): Overloaded/g)].map(([, whose]) => whose)).toEqual([
    "Pump",
    "Fan (row 3)",
    "Fan (row 4)",
    "Row 5",
  ]);
});

// prettier-ignore
const SCHEDULE = [
  ["Circuit", "Designation", "Load", "Trench", "Circuit spacing", "Stated rating", "Length", "Max voltage drop", "Area", "Solar radiation", "Supply voltage"],
  ["Sound", CABLE, 100, null, null, null, null, null, null, null, null],
  ["Overloaded", CABLE, 400, null, null, null, null, null, null, null, null],
  ["Runs away", CABLE, 2000, null, null, null, 100, 5, null, null, 0.4],
  ["Too far", CABLE, 100, null, null, null, 50_000, 5, null, null, 0.4],
  ["No length", CABLE, 100, null, null, null, null, 5, null, null, 0.4],
  ["Overstated", CABLE, 100, null, null, 900, null, null, null, null, null],
  ["Two sizes", CABLE, 100, null, null, null, null, null, 120, null, null],
  ["In the sun", CABLE, 100, null, null, null, null, null, null, 1000, null],
  ["Unread", "no such cable", 100, "T1", 300, null, null, null, null, null, null],
  ["Its neighbour", CABLE, 100, "T1", 300, null, null, null, null, null, null],
  ["Left", CABLE, 150, "T2", 300, null, null, null, null, null, null],
  ["Right", CABLE, 260, "T2", 300, null, null, null, null, null, null],
];

test("a schedule passes on every row's findings, errors too, and they make its Status", () => {
  const { result, findings } = checked("IEC_SCHEDULE", SCHEDULE, ...PAIRS);
  const ofRow = (at) => findings.filter(({ row }) => row === at);
  expect(result.slice(1).map((_, at) => statusOf(ofRow(at + 1)))).toEqual(result.slice(1).map((cells) => cells[3]));
  const codes = (name) => findings.filter((one) => one.circuit === name && !isNote(one)).map(({ code }) => code);
  expect(
    ["Sound", "Too far", "No length", "Overstated", "Two sizes", "In the sun", "Its neighbour"].map(codes),
  ).toEqual([
    [],
    expect.arrayContaining(["beyond-any-route-limit"]),
    ["route-limit-not-checked"],
    ["stated-above-ours"],
    ["cells-disagree"],
    ["unused"],
    ["neighbour-not-rated"],
  ]);
});

/** Everything that is not words, of the functions, a report, an audit and the pane. */
async function states() {
  const kinds = (findings) =>
    findings.map(({ code, severity, label, circuit, row }) => [code, severity, label, circuit, row]);
  const numbers = (result) =>
    result.map((cells) => cells.map((cell) => (typeof cell === "number" ? cell : typeof cell)));
  const calls = [
    checked("IEC_SCHEDULE", SCHEDULE, ...PAIRS),
    checked("IEC_SIZE", 100, "NYY 4C 0.6/1 kV", ...PAIRS, "length", 300, "max voltage drop", 5, "supply voltage", 0.4),
    checked("IEC_SENSITIVITY", "designation", CABLE, ...PAIRS, "ambient", 67),
  ];
  const [{ result: results, findings }] = calls;
  const schedule = openSchedule(
    SCHEDULE,
    PAIRS.map((word) => [[word]]),
    FROM_FILE,
  );
  const report = finish(scheduleReport({ schedule, results, findings }));

  const formula = { formula: `=IEC_SCHEDULE(A1:K${SCHEDULE.length},"${PAIRS.join('","')}")` };
  const sheetOf = (rows) => ({ name: "S", rows: [[...rows[0], formula], ...rows.slice(1)] });
  const workbook = memoryWorkbook({ S: [] });
  await workbook.write({ sheet: "S", row: 0, column: 0 }, sheetOf(SCHEDULE));
  const cell = (row) => ({ sheet: "S", row, column: SCHEDULE[0].length, rows: 1, columns: 1 });
  const outcome = await readOutcome(workbook, [cell(0)], () => false);
  const tones = [];
  for (const row of [1, 2, 6, 9]) tones.push((await behindCell(workbook, cell(row))).result.tone);
  const rated = SCHEDULE.map((cells, row) =>
    results[row].some((one) => typeof one === "object") ? cells.map(() => null) : cells,
  );
  const audit = finish(auditBook(readBook("S.xlsx", writeXlsx(calculate([sheetOf(rated)])))));

  const trench = withTexts(OPENING.circuits, { list: "rows", index: 0 }, { load: "420" });
  const { rows } = finish(rateTrench(readTrench(trench)));
  return {
    words: results.map((cells) => cells[3]),
    calls: calls.map((one) => [numbers(one.result), kinds(one.findings)]),
    stated: statedSummary(schedule, results, findings),
    report: report.match(/<div class="verdict .*?<\/strong>|<span class="flag \w+">.*?<\/span>/g),
    audit: audit.findings.map(({ row, kind }) => [row, kind]),
    verdicts: outcome.rows.map(({ name, verdict }) => [name, verdict]),
    tones,
    trench: [rows.map(({ tone }) => tone), statusesOf(trench, rows).map(({ severity }) => severity)],
    form: kinds(rateInput({ ...SITE, designation: CABLE, load: 2000 }).findings),
    source: buildTyped({ designation: "2XS(FL)2Y 1x630 76/132 kV" }).cable.source,
    lacking: [...lackingIn([{ read: attempt(() => resolve({ designation: "NYY" })), count: 1 }])],
  };
}

test("rewording every finding changes no number, severity or state", async () => {
  const usual = new Map(WORDINGS);
  // Backwards, no pattern matches; and two sentences that differed still do.
  for (const [code, wording] of usual)
    WORDINGS.set(code, (data, label) => [...wording(data, label)].reverse().join(""));
  const reworded = await states().finally(() => usual.forEach((wording, code) => WORDINGS.set(code, wording)));
  const { words, ...rest } = await states();
  expect(reworded.words).not.toEqual(words);
  expect(reworded).toEqual({ ...rest, words: reworded.words });
  expect(new Set(rest.verdicts.map(([, verdict]) => verdict))).toEqual(
    new Set(["overloaded", "unread", "warned", "OK"]),
  );
  expect(rest.tones).toEqual(["OK", "overloaded", "warned", "warned"]);
  expect(rest.lacking).toEqual([["area", 1]]);
  expect(rest.calls.map(([result]) => result[1].some(Number.isFinite))).toEqual([true, true, true]);
});
