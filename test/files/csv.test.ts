import fc from "fast-check";
import { CellError } from "../../src/cells/cell";
import { Labels } from "../../src/cells/labels";
import { number, word } from "../../src/inputs/spec";
import { InputError, sentenceOf } from "../../src/findings";
import { writeCsv } from "../../src/files/csv/write";
import { readTable } from "../../src/files/read-table";

const labels = Labels.of({
  depth: number("mm", [100, 50_000], "Depth."),
  resistivity: number("K·m/W", [0.1, 10], "Soil."),
  load: number("A", [0, 10_000], "Load."),
  conductor: word({ copper: [] }, "Metal."),
});
const open = (content, options = {}) => readTable("a.csv", Buffer.from(content), { labels, warn() {}, ...options });
const rows = (content, options?) => open(content, options).cells.slice(1);

describe("encodings", () => {
  const text = "Circuit,depth\r\nSüd – “1” €,900\r\n";
  const utf16 = (string) => Buffer.from(string, "utf16le");
  const windows = Buffer.from("Circuit,depth\r\nS\xfcd \x96 \x931\x94 \x80,900\r\n", "latin1");
  test.each([
    ["UTF-8", text],
    ["UTF-8 with a mark", `\ufeff${text}`],
    ["UTF-16 with a mark", utf16(`\ufeff${text}`)],
    ["UTF-16 with none", utf16(text)],
    ["big-endian UTF-16", utf16(`\ufeff${text}`).swap16()],
    ["Windows-1252", windows],
  ])("%s", (_, content) =>
    expect(open(content).cells).toEqual([
      ["Circuit", "depth"],
      ["Süd – “1” €", 900],
    ]),
  );

  test("an assumed code page is mentioned, and another can be named", () => {
    const warn = jest.fn();
    open(windows, { warn });
    expect(warn).toHaveBeenCalledWith(expect.stringContaining("windows-1252"));
    const polish = Buffer.from("Circuit,depth\n\xa3\xf3d\x9f,900", "latin1");
    expect(rows(polish, { encoding: "windows-1250" })).toEqual([["Łódź", 900]]);
    expect(() => open(polish, { encoding: "klingon" })).toThrow("--encoding");
  });
});

describe("delimiters", () => {
  test.each([
    "Circuit,depth,load\nF1,900,12.5",
    "Circuit;depth;load\rF1;900;12,5\r",
    "Circuit\tdepth\tload\r\nF1\t900\t12,5\n",
    "Circuit|depth|load\nF1|900|12.5\x1a",
    "sep=;\nCircuit;depth;load\nF1;900;12.5",
    '"Circuit","depth","load"\n"F1","900","12,5"',
    "Circuit;Depth, mm;Load, A\nF1;900;12,5",
    "Circuit,depth,load\nF1,900,12.5,",
  ])("%j", (content) => expect(rows(content)).toEqual([["F1", 900, 12.5]]));

  test("commas in a title do not mislead", () => {
    expect(rows("North, south, east, and west\nCircuit;depth\nF1;900")[1]).toEqual(["F1", 900]);
  });

  test("one column of decimal commas is one column", () => {
    expect(rows("resistivity\n1,5\n2,5")).toEqual([[1.5], [2.5]]);
  });

  test("a row that an unquoted comma has shifted is marked, even if it ends in a blank", () => {
    const { faults } = open("Circuit,load,depth,Note\nF1,5,900,\nF2,5,5,900,\nF3,5,900,a,b\nF4,5");
    expect([...faults.keys()]).toEqual([2, 3]);
    expect(sentenceOf(faults.get(2))).toMatch(/Row 3 has 5 values under 4 headings/);
  });
});

describe("decimal marks are decided for the whole file", () => {
  test.each([
    ["a decimal comma makes a point mark thousands", "load;resistivity\n1.250;1,5", [1250, 1.5]],
    ["and a comma decimal", "load;resistivity\n1,250;1,5", [1.25, 1.5]],
    ["a decimal point makes a comma mark thousands", 'load,resistivity\n"1,250",1.5', [1250, 1.5]],
    ["and a point decimal", "load;resistivity\n1.250;1.5", [1.25, 1.5]],
    ["both marks in one number", "load;depth\n1.250;1.200,5", [1250, 1200.5]],
    ["values with units", "depth;load\n1,250 m;1.250,5 A", ["1.250 m", "1250.5 A"]],
    ["with no evidence, the label's range", "depth;resistivity\n1.250;1.250", [1250, 1.25]],
    ["in the header's unit", "Depth (m);resistivity\n1.250;1", [1.25, 1]],
    ["commas between values imply a point", "load,depth\n1.250,900", [1.25, 900]],
    ["a name is no evidence", "Circuit;depth;Note\n1.1;1.250;2.5", ["1.1", 1250, "2.5"]],
    ["marks may be mixed where each is plain", "load;resistivity\n12.5;1,5", [12.5, 1.5]],
  ])("%s", (_, content, expected) => expect(rows(content)).toEqual([expected]));

  test("a block of labels too", () => {
    expect(rows("conductor;copper\nload;1.250\nresistivity;1,5").map(([, value]) => value)).toEqual([1250, 1.5]);
  });

  test("a true ambiguity is refused with its row, and --decimal settles it", () => {
    expect(() => open("load;depth\n1.250;900")).toThrow(/row 2, has load "1.250", which is ambiguous.*--decimal/);
    expect(rows("load;depth\n1.250;900", { decimal: "comma" })).toEqual([[1250, 900]]);
    expect(rows("load;depth\n1.250;900", { decimal: "point" })).toEqual([[1.25, 900]]);
  });

  test("any number survives any spreadsheet's way of writing it", () => {
    const locale = fc.constantFrom("en-GB", "de-DE", "fr-FR", "de-CH");
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 9_999_999 }),
        locale,
        fc.boolean(),
        (thousandths, language, useGrouping) => {
          const typed = [thousandths / 1000, 1.5].map((value) => value.toLocaleString(language, { useGrouping }));
          const [[load]] = rows(`load;resistivity\n${typed.join(";")}`);
          expect(Number(String(load).replace(/[\s'’]/g, ""))).toBe(thousandths / 1000);
        },
      ),
      { seed: 2, numRuns: 300 },
    );
  });
});

describe("text", () => {
  test("names that look like numbers stay as they were typed, and a zero is a number", () => {
    expect(rows("Circuit,Tag,Ref,load\n007,1.10,1E5,0")).toEqual([["007", "1.10", "1E5", 0]]);
  });

  test("what a spreadsheet would run is written as text", () => {
    const cells = ["=1+1", "+A1", "-A1", "@SUM(A1)", " =1", "-", "-5", -5, new CellError("#N/A"), null];
    expect(writeCsv([cells])).toBe("'=1+1,'+A1,'-A1,'@SUM(A1),' =1,-,-5,-5,#N/A,\n");
  });

  test("any text comes back from our own file unchanged", () => {
    const text = fc.string({ unit: fc.constantFrom(..."=+-@'\",; \t\n1aé"), minLength: 1 });
    fc.assert(
      fc.property(text, (note) => {
        const written = [
          ["Note", "depth", "load"],
          [note, 900, 5],
        ];
        expect(open(writeCsv(written)).cells).toEqual(written);
      }),
      { seed: 3, numRuns: 500 },
    );
  });
});

describe("refusals", () => {
  test.each([
    ["", "is empty"],
    ["\n,,\n", "is empty"],
    ['Circuit,depth\n"F1,900\nF2,800', "quotation mark in row 2"],
    ["\x89PNG\0\0\0\r", "neither CSV text nor an .xlsx"],
    ["<html><table>", "HTML"],
  ])("%j", (content, message) => expect(() => open(content)).toThrow(message));

  test("too many rows or columns", () => {
    expect(() => open(`depth\n${"9\n".repeat(500_000)}`)).toThrow("more than 500000 rows");
    expect(() => open(`depth,load${",x".repeat(999)}`)).toThrow("1001 columns");
  });

  test("any bytes give a rectangle or a plain refusal", () => {
    const text = fc.string({ unit: fc.constantFrom("depth", "load", "1", "000", ...',;."\n\t ') });
    fc.assert(
      fc.property(fc.oneof(fc.uint8Array(), text), (content) => {
        try {
          const { cells } = open(content);
          return cells.every((row) => row.length === cells[0].length);
        } catch (error) {
          return error instanceof InputError;
        }
      }),
      { seed: 4, numRuns: 2000 },
    );
  });
});
