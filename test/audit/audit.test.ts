import { summary } from "../../src/audit/finding";
import { writeXlsx } from "../../src/files/xlsx/write";
import { call, value } from "../support/call";
import { auditOf, edited, findingsOf, sheetJs, withRows } from "../support/workbooks";

/** CIGRE TB 880 case 0-1; and a second resistance, with its ys computed apart from the product. */
const [R, YS] = [3.608533e-5, 0.06012412684];
const [R2, YS2] = [9.614254e-5, 0.008835005445];

const NAMES = [
  { Name: "Rdc", Ref: "'My inputs'!$A$2" },
  { Name: "Hz", Ref: "60" },
  { Name: "Hz", Ref: "'My inputs'!$B$2", Sheet: 0 },
  { Name: "Skin", Ref: "_xldudf_IEC_YS(Rdc,50)" },
  { Name: "Loop", Ref: "Loop+1" },
  { Name: "Drifting", Ref: "'My inputs'!A2" },
];
const INPUTS = [
  ["R", "f"],
  [R, 50],
  [R2, 50],
];

/** A workbook whose sheet S has these rows. */
const book = (rows) =>
  sheetJs({ S: rows, "My inputs": INPUTS }, { change: (made) => void (made.Workbook = { Names: NAMES }) });
/** With S!A1 = R and S!B1 = 50, the formula is in S!C1. */
const auditOne = (f, v) => auditOf(book([[R, 50, { f, v }]]));

describe.each([
  ["IEC_YS(A1,B1)", YS],
  ["_xldudf_IEC_YS(A1,B1,)", YS],
  ["_xldudf__IEC_YS($A$1,50,1)", YS],
  ["_xludf.iec_ys(A1,B1)", YS],
  ["[1]!IEC_YS(A1,B1)", YS],
  ["[1]!_xldudf_IEC_YS(A1,B1)", YS],
  ["A1*(1+IEC_YS(A1,B1))", R * (1 + YS)],
  ["IF(B1>0,ROUND(IEC_YS(A1,B1),3),UNKNOWN())", 0.06],
  ["IFERROR(IEC_YS(-1,B1),7)", 7],
  ["MIN(IEC_YS('My inputs'!A2:A3,50))", YS2],
  ["INDEX(IEC_YS('My inputs'!A2:A3,50),2,1)", YS2],
  ["IEC_YS(Rdc,Hz)", YS],
  ["2*Skin", 2 * YS],
  ["_xlfn.LET(_xlpm.y,IEC_YS(A1,B1),_xlpm.y*_xlpm.y)", YS * YS],
  ["IEC_YS(_xlfn.XLOOKUP(50,'My inputs'!B:B,'My inputs'!A:A),50)", YS],
  ["IEC_YS(_xlfn.SINGLE(A:A),50)", YS],
  ["IEC_YS(A1,B1)*B:B", YS * 50],
  ["SUM(_xlfn.TAKE(IEC_YS(_xlfn.DROP('My inputs'!A1:B3,1,-1),50),-1))", YS2],
  ["SUM(_xlfn.CHOOSECOLS(_xlfn.HSTACK(1,IEC_YS(_xlfn.VSTACK(A1,A1),50)),2))", 2 * YS],
])("%s", (formula, right) => {
  test("agrees with the right result", () => expect(auditOne(formula, right)).toMatchObject({ formulas: 1, agree: 1 }));
  test("differs from one that is a millionth out", () => {
    expect(findingsOf(auditOne(formula, right * 1.000001))).toContain("S!C1 differs");
  });
});

test.each([
  ['IEC_YS(INDIRECT("A1"),50)', "INDIRECT"],
  ["IFERROR(IEC_YS(A1,B1)*BESSELJ(1,1),0)", "BESSELJ"],
  ["IEC_YS([2]Sheet1!A1,50)", "another workbook"],
  ["IEC_YS(Gone!A1,50)", "Gone"],
  ["IEC_YS(Nowhere,50)", "Nowhere is not defined"],
  ["IEC_YS(A1,Loop)", "refers to itself"],
  ["IEC_YS(Drifting,50)", "relative reference"],
  ["IEC_FUTURE(1)", "not a function of this version"],
  ["IEC_YS(A1,", "cannot be read"],
  ['IEC_YS(A1,"1,5"*1)', "language"],
  ["_xlfn.LAMBDA(_xlpm.r,IEC_YS(_xlpm.r,50))(A1)", "LAMBDA"],
])("%s is not checked, whatever it stores", (formula, reason) => {
  const audit = auditOne(formula, YS);
  expect(audit).toMatchObject({ agree: 0, notChecked: 1 });
  expect(audit.findings).toMatchObject([{ kind: "not checked", message: expect.stringContaining(reason) }]);
});

test("a formula or an input with no stored result is not checked", () => {
  const audit = auditOf(book([[{ f: "1/30000" }, { f: "IEC_YS(A1,50)", v: YS }, { f: "IEC_YS(Rdc,50)" }]]));
  expect(audit.findings.map(({ message }) => message)).toEqual([
    "S!A1 has no stored value.",
    expect.stringContaining("no stored result"),
  ]);
});

test("text that mentions a function is no call", () => {
  expect(summary(auditOne('"IEC_YS(1)"&IEC_rate', "x"))).toMatch(/^No formula calls/);
});

test("a formula that feeds a call is checked too, or said to be taken as stored", () => {
  const feeding = (f) => auditOf(book([[25, { f, v: 50 }, { f: "IEC_YS(Rdc,B1)", v: YS }]]));
  expect(findingsOf(feeding("A1*2"))).toEqual([]);
  expect(findingsOf(feeding("A1*3"))).toEqual(["S!B1 differs"]);
  expect(summary(feeding("RAND()"))).toContain("Taken as stored: 1 formula feeding them (S!B1)");
});

const cell = (address, value, formula = "", more = "") => `<c r="${address}"${more}>${formula}<v>${value}</v></c>`;
const rowsOf = (...rows) => rows.map((cells, at) => `<row r="${at + 1}">${cells.join("")}</row>`).join("");

test("shared formulas are checked in each of their cells", () => {
  const make = (second) =>
    withRows(
      rowsOf(
        [cell("A1", R), cell("B1", YS, '<f t="shared" ref="B1:B2" si="0">_xldudf_IEC_YS(A1,50)</f>')],
        [cell("A2", R2), cell("B2", second, '<f t="shared" si="0"/>')],
      ),
    );
  expect(auditOf(make(YS2))).toMatchObject({ agree: 2, findings: [] });
  expect(auditOf(make(YS)).findings).toMatchObject([{ row: 1, column: 1, stored: YS, formula: "=IEC_YS(A2,50)" }]);
});

describe("spills", () => {
  const array = (ref, text) => `<f t="array" ref="${ref}">${text}</f>`;
  const make = ({ second = YS2, ref = "B1:B2" } = {}) =>
    withRows(
      rowsOf(
        [
          cell("A1", R),
          cell("B1", YS, array(ref, "_xldudf_IEC_YS(A1:A2,50)"), ' cm="1"'),
          cell("C1", YS + YS2 + YS, array("C1", "SUM(_xlfn.ANCHORARRAY(B1))+_xldudf_IEC_YS(A1,50)"), ' cm="1"'),
        ],
        [cell("A2", R2), cell("B2", second)],
      ),
    );
  test("agree, and can be referred to whole", () => expect(auditOf(make())).toMatchObject({ agree: 2, findings: [] }));
  test("name the cell that was altered", () => {
    expect(findingsOf(auditOf(make({ second: 0.01 })))).toEqual(["S!C1 differs", "S!B2 differs"]);
  });
  test("differ if their size does", () => {
    expect(auditOf(make({ ref: "B1" })).findings[0].message).toBe("Stored 1 by 1 cells, recomputed 2 by 1.");
  });
  test("a formula that should spill and does not is pointed out", () => {
    expect(findingsOf(auditOne("IEC_YS('My inputs'!A2:A3,50)", YS))).toEqual(["S!C1 warning"]);
  });
});

test("table references", () => {
  const own = { f: "IEC_YS(Cables[[#This Row],[R dc]],Cables[[#This Row],[f]])" };
  const rows = [
    ["R dc", "f", "ys", null, { f: "SUM(IEC_YS(Cables[R dc],50))", v: YS + YS2 }],
    [R, 50, { ...own, v: YS }, null, { f: "IEC_YS(INDEX(Cables[[#Headers],[#Data],[R dc]:[f]],3,1),50)", v: YS2 }],
    [R2, 50, { ...own, v: YS2 }, null, { f: "IEC_YS(INDEX(Cables,2,1),Cables[[#Totals],[f]])", v: YS2 }],
    ["Total", 50],
  ];
  const columns = ["R dc", "f", "ys"].map((name) => `<tableColumn name="${name}"/>`).join("");
  const bytes = edited(book(rows), {
    "xl/worksheets/_rels/sheet1.xml.rels": () =>
      '<Relationships><Relationship Id="t" Type="relationships/table" Target="../tables/table1.xml"/></Relationships>',
    "xl/tables/table1.xml": () => `<table displayName="Cables" ref="A1:C4" totalsRowCount="1">${columns}</table>`,
  });
  expect(auditOf(bytes)).toMatchObject({ agree: 5, findings: [] });
});

describe("findings", () => {
  const VALUE = { t: "e", v: 0x0f };

  test("an error that the workbook shows too agrees, and is listed with its reason", () => {
    const audit = auditOf(book([[{ f: 'IEC_YS("tin",50)', ...VALUE }]]));
    expect(audit).toMatchObject({ agree: 1, findings: [{ kind: "error", message: expect.stringContaining('"tin"') }] });
  });

  test("an error that IFERROR hides is listed", () => {
    expect(findingsOf(auditOne("IFERROR(IEC_YS(-1,50),0)", 0))).toEqual(["S!C1 error"]);
  });

  test("a formula used beyond its range", () => {
    // IEC 60287-1-1 2.1.4 holds for xp up to 2.8, and this is 3.2.
    expect(findingsOf(auditOne("IF(IEC_YP(1.2E-5,50,57,120)>0,1)", 1))).toEqual(["S!C1 warning"]);
  });

  test("a blank input, whether Excel handed it over as nothing or as 0", () => {
    const f = "IEC_YS(A1,50,D1)";
    const blank = { kind: "blank input", message: "S!D1 (ks) is blank." };
    expect(auditOf(book([[R, { f, v: YS }]]))).toMatchObject({ agree: 1, findings: [blank] });
    // A required temperature is refused as nothing, and taken as 0.
    const cold = 'IEC_WITHSTAND("copper",240,1,D1,250)';
    const required = { kind: "blank input", message: "S!D1 (theta_i) is blank." };
    const fromZero = value("IEC_WITHSTAND", "copper", 240, 1, 0, 250);
    expect(auditOf(book([[R, { f: cold, v: fromZero }]]))).toMatchObject({ agree: 1, findings: [required] });
    expect(auditOf(book([[R, { f: cold, ...VALUE }]]))).toMatchObject({
      agree: 1,
      findings: [{ kind: "error" }, required],
    });
  });

  test("a zero in a block, which the functions take for a blank", () => {
    const f = 'IF(IEC_LAMBDA1("trefoil","single point",4E-5,2E-4,67.7,75.5,50,A1:B1)>0,1)';
    const { findings } = auditOf(book([["ts", 0, { f, v: 1 }]]));
    expect(findings.map(({ message }) => message)).toContain("S!B1 (ts) is 0, which counts as not given.");
  });

  test("numbers typed into a column of formulas, but not the inputs above a lone one", () => {
    const filled = (row) => [R, { f: `IEC_YS(A${row},50)`, v: YS }];
    const rows = [
      filled(1),
      [R, 0.06],
      filled(3),
      filled(4),
      [R, 0.05],
      [],
      [null, R],
      [null, { f: "IEC_YS(B7,50)", v: YS }],
    ];
    expect(findingsOf(auditOf(book(rows)))).toEqual(["S!B2 typed number", "S!B5 typed number"]);
  });
});

test("a schedule with its header apart is recomputed, its rows' warnings are found, and a note is none", () => {
  const header = ["Cable", "load"];
  const rows = [
    ["3Cx95 XLPE/SWA/PVC 0.6/1kV", 100],
    ["3Cx95 XLPE/SWA/PVC 0.6/1kV", 330],
  ];
  const [first, second] = call("IEC_SCHEDULE", [header], rows, "conditions", "BS 7671", "installation", "air");
  const formula = '=IEC_SCHEDULE(A1:B1,A3:B4,"conditions","BS 7671","installation","air")';
  const saved = (spill) =>
    auditOf(writeXlsx([{ name: "S", rows: [header, [], [...rows[0], { formula, spill }], rows[1]] }]));
  expect(first[3]).toMatch(/^OK\. Note: /);
  expect(findingsOf(saved([first, second]))).toEqual(["S!F4 warning"]);
  expect(saved([first.with(3, "OK"), second])).toMatchObject({ agree: 1 });
  expect(saved([first, second.with(3, "OK")])).toMatchObject({ differ: 1 });
});
