import { CFB } from "@e965/xlsx";
import fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import { CellError } from "../../src/cells/cell";
import { Labels } from "../../src/cells/labels";
import { number } from "../../src/inputs/spec";
import { InputError } from "../../src/findings";
import { readTable } from "../../src/files/read-table";
import { readBook } from "../../src/files/xlsx/read";
import { edited, FIRST_SHEET, sheetJs, withRows } from "../support/workbooks";

const labels = Labels.of({ depth: number("mm", [100, 50_000], "Depth."), load: number("A", [0, 10_000], "Load.") });
const open = (bytes, options = {}) => readTable("a.xlsx", bytes, { labels, warn() {}, ...options });
const HEADER = ["Circuit", "depth", "load"];

test.each([true, false])("values keep their kinds (shared strings: %s)", (bookSST) => {
  const row = ["007", 0, true, null, " a<b & \n_x0041_ é "];
  const bytes = sheetJs(
    { S: [[...row.slice(0, -1), row[4].replace("_x", "_x005F_x"), { t: "e", v: 0x2a }]] },
    { bookSST },
  );
  expect(open(bytes).cells).toEqual([[...row, new CellError("#N/A")]]);
});

test("runs of text, prefixed tags and cells with no address are read", () => {
  const runs = "<is><r><t>F</t></r><r><t>1</t></r><rPh><t>efu</t></rPh></is>";
  const bytes = withRows(
    `<row><c t="inlineStr">${runs}</c><c/><c><v>9</v></c></row><x:row><x:c><x:v>2</x:v></x:c></x:row>`,
  );
  expect(open(bytes).cells).toEqual([
    ["F1", null, 9],
    [2, null, null],
  ]);
});

test("dates and padded numbers are shown as they look, and passed on as they are", () => {
  const formatted = (v, z) => ({ t: "n", v, z });
  const row = [
    formatted(7, "000"),
    formatted(45_351, "m/d/yy"),
    formatted(45_351.5, "dd.mm.yyyy hh:mm"),
    formatted(9, '0 "days"'),
  ];
  const { cells, shown } = open(sheetJs({ S: [row] }));
  expect(shown).toEqual([["007", "2024-02-29", "2024-02-29 12:00:00", 9]]);
  expect(cells).toEqual([[7, 45_351, 45_351.5, 9]]);
});

test("numbers stored as text follow one decimal mark for the whole sheet", () => {
  expect(open(sheetJs({ S: [HEADER, ["1.250", "900,5", "1.250"]] })).cells[1]).toEqual(["1.250", 900.5, 1250]);
});

test("a value merged down several circuits belongs to each", () => {
  const change = (book) => void (book.Sheets.S["!merges"] = [{ s: { r: 1, c: 1 }, e: { r: 2, c: 1 } }]);
  const bytes = sheetJs({ S: [HEADER, ["F1", 900, 1], ["F2", null, 2], ["F3", null, 3]] }, { change });
  expect(open(bytes).cells.map(([, depth]) => depth)).toEqual(["depth", 900, 900, null]);
});

test("a formula with no stored result is an error, never a blank", () => {
  const warn = jest.fn();
  expect(open(sheetJs({ S: [HEADER, ["F1", { f: "2*450" }]] }), { warn }).cells[1][1]).toBeInstanceOf(CellError);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining("no stored result, from B2"));
});

describe("choosing a sheet", () => {
  const bytes = sheetJs({ Cover: [["Register"]], North: [HEADER, ["N1"]], South: [HEADER, ["S1"]] });
  test("the first with input labels, and it says which", () => {
    const warn = jest.fn();
    expect(open(bytes, { warn }).cells[1][0]).toBe("N1");
    expect(warn).toHaveBeenCalledWith(expect.stringContaining("a.xlsx#North"));
  });
  test.each(["south", "3"])("by %s", (sheet) => expect(open(bytes, { sheet }).cells[1][0]).toBe("S1"));
  test("a wrong name is answered with the right ones", () => {
    expect(() => open(bytes, { sheet: "East" })).toThrow('has no sheet "East"; it has "Cover", "North", "South"');
  });
});

test("a shared formula moves its references, but not text that looks like them", () => {
  const first = '<row r="1"><c r="B1"><f t="shared" ref="B1:C2" si="0">F("T4",A1,$A$9,R0)</f><v>1</v></c></row>';
  const second = '<row r="2"><c r="C2"><f t="shared" si="0"/><v>1</v></c></row>';
  expect(readBook("a.xlsx", withRows(first + second)).sheets[0].formulas[1].text).toBe('=F("T4",B2,$A$9,R0)');
});

describe("refusals", () => {
  const sound = sheetJs({ S: [HEADER, ["F1", 912, 5]] });
  const padded = (bytes) => edited(sound, { [FIRST_SHEET]: (xml) => xml + " ".repeat(bytes) });

  function encrypted() {
    const container = CFB.utils.cfb_new();
    for (const name of ["EncryptionInfo", "EncryptedPackage"]) CFB.utils.cfb_add(container, name, Buffer.alloc(64));
    return CFB.write(container, { type: "buffer" });
  }

  function altered() {
    const bytes = Buffer.from(zipSync(unzipSync(sound), { level: 0 }));
    bytes.write("913", bytes.indexOf("<v>912") + 3);
    return bytes;
  }

  /** The directory gives the sheet's size as 1000 bytes. */
  function understated() {
    const bytes = Buffer.from(padded(30e6));
    bytes.writeUInt32LE(1000, bytes.lastIndexOf(FIRST_SHEET) - 46 + 24);
    return bytes;
  }

  test.each([
    ["nothing", () => new Uint8Array(), "is empty"],
    ["text", () => Buffer.from("Circuit,depth"), "is not an .xlsx workbook"],
    ["half a file", () => sound.subarray(0, sound.length / 2), "is damaged"],
    ["one altered digit", altered, "fails its checksum"],
    ["broken XML", () => withRows("<row><c>"), "not well-formed"],
    ["an entity of its own", () => withRows('<row><c t="str"><v>&lol;</v></c></row>'), "not well-formed"],
    ["a missing string", () => withRows('<row><c r="A1" t="s"><v>99</v></c></row>'), "cell A1 of S"],
    ["a password", encrypted, "is password-protected; save"],
    [".xls", () => sheetJs({ S: [[1]] }, { bookType: "biff8" }), "is an old .xls workbook"],
    [".xlsb", () => sheetJs({ S: [[1]] }, { bookType: "xlsb" }), "save it as .xlsx"],
    [".ods", () => sheetJs({ S: [[1]] }, { bookType: "ods" }), "save it as .xlsx"],
    ["a file that expands hugely", () => padded(30e6), "it expands to 30.0"],
    ["one that hides it", understated, "expands beyond its stated size"],
    ["a lone cell at the far corner", () => withRows('<row><c r="XFD1048576"><v>1</v></c></row>'), "500000 rows"],
  ])("%s", (_, make, message) => expect(() => open(make())).toThrow(message));

  test("damage anywhere gives the same cells or a plain refusal", () => {
    const packed = zipSync(unzipSync(sound));
    fc.assert(
      fc.property(fc.nat(packed.length - 1), fc.nat(255), (at, byte) => {
        const bytes = Uint8Array.from(packed).fill(byte, at, at + 1);
        try {
          expect(open(bytes).cells).toEqual([HEADER, ["F1", 912, 5]]);
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
      }),
      { seed: 5, numRuns: 600 },
    );
  });
});
