import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { readBook } from "../../src/files/xlsx/read";
import { writeXlsx } from "../../src/files/xlsx/write";
import { block, call, column, down, expectNear } from "../support/call";
import { cli, example, records, useFolder } from "../support/cli";
import { LIGHT } from "../support/light-cable";

const { file, text, bytes } = useFolder();
const TEMPERATURE = "Conductor temperature (°C)";
const circuit = () => ["--with", file("circuit.csv", Object.entries(LIGHT).join("\n")), "--preload", "300"];
const profile = (content, ...more) => cli(["profile", file("record.csv", content), ...circuit(), ...more]);
const temperatures = ({ stdout }) => records(stdout).map((row) => Number(row[TEMPERATURE]));
const inCell = (...more) =>
  column(
    call("IEC_PROFILE", down([0, 6, 12]), down([600.5, 1250, 400]), block(LIGHT), "preload", 300, ...more),
    TEMPERATURE,
  );

test.each([
  ["hours", "Hour,Load\n0,600.5\n6,1250\n12,400\n"],
  [
    "its load first, over a row of units",
    "Load,Time\nkA,\n0.6005,2024-01-25 00:00\n1.25,2024-01-25 06:00\n0.4,2024-01-25 12:00\n",
  ],
  ["a date and whole hours", "Date,Hour,Load\n2024-01-25,0,600.5\n2024-01-25,6,1250\n2024-01-25,12,400\n"],
  ["whole hours before the date", "Hour,Date,Load\n0,2024-01-25,600.5\n6,2024-01-25,1250\n12,2024-01-25,400\n"],
  ["no header", "0,600.5\n6,1250\n12,400"],
  [
    "a title, decimal commas and a footer",
    "Feeder 7\n\nZeit;Strom\n;A\n25.01.2024 00:00;600,5\n25.01.2024 06:00;1.250\n25.01.2024 12:00;400\nSumme;2250,5\n",
  ],
  [
    "a date and a time, and kA",
    "Date,Time,I (kA),U (kV)\n2024-01-25,00:00,0.6005,20\n2024-01-25,06:00,1.25,20\n2024-01-25,12:00,-0.4,20\n",
  ],
  [
    "three phases among others",
    "No,Stamp,Ia,Ib,Ic,Quality\n1,2024-01-25T00:00Z,600.5,1,1,192\n2,2024-01-25T06:00Z,1,1250,1,192\n3,2024-01-25T12:00Z,1,1,400,192\n",
  ],
])("a record with %s gives what the cell does", async (_, content) => {
  expect(temperatures(await profile(content))).toEqual(inCell());
});

test("newest first keeps its order, and a column of ambient is read unless a setting overrides it", async () => {
  const content = "Time,Load,Soil temp\n12,400,9\n6,1250,7\n0,600.5,5\n";
  expect(temperatures(await profile(content)).reverse()).toEqual(inCell("ambient", down([5, 7, 9])));
  const overridden = await profile(content, "ambient=15");
  expect(temperatures(overridden).reverse()).toEqual(inCell());
  expect(overridden.stderr).toMatch(/Not read: "Soil temp"/);
});

test("two columns that may be the load are refused until one is named", async () => {
  const content = "Time,Feeder 1 (A),Feeder 2 (A)\n0,1,600.5\n6,1,1250\n12,1,400\n";
  expect(await profile(content)).toMatchObject({ code: 2, stderr: expect.stringContaining("--column") });
  expect(temperatures(await profile(content, "--column", "Feeder 2=load"))).toEqual(inCell());
});

test("a workbook's dates are read, and the workbook written has the values and a chart", async () => {
  const rows = [["When", "Load"], ...[600.5, 1250, 400].map((load, at) => [45316 + at / 4, load])];
  const formats = [{ area: { row: 1, column: 0, rows: 3, columns: 1 }, numberFormat: "yyyy-mm-dd hh:mm" }];
  const source = file("record.xlsx", writeXlsx([{ name: "Export", rows, formats }]));
  const { stdout } = await cli(["profile", source, ...circuit(), "--out", file("out.xlsx")]);
  expect(stdout).toMatch(/°C at 2024-01-25 12:00/);
  expect(
    readBook("out", bytes("out.xlsx"))
      .sheets[0].values.slice(1)
      .map((row) => row[4]),
  ).toEqual(inCell());
  expect(strFromU8(unzipSync(bytes("out.xlsx"))["xl/charts/chart1.xml"])).toContain("Profile!$E$2:$E$4");
});

test("the page has both plots, the peak and the hours over the limit, and a file's text stays text", async () => {
  const minutes = Array.from({ length: 1441 }, (_, minute) => `${minute},800`);
  await cli([
    "profile",
    file("&b&.csv", ["Time (min),Load", ...minutes].join("\n")),
    ...circuit(),
    "--out",
    file("a.html"),
  ]);
  const page = text("a.html");
  expect(page.match(/<svg/g)).toHaveLength(2);
  expect(page).toContain("&amp;b&amp;.csv");
  const [[reached]] = call("IEC_TIME_TO_LIMIT", 800, 300, block(LIGHT));
  expectNear(Number(/over the limit of 90 °C<\/dt><dd>([\d.]+)/.exec(page)[1]), 24 - reached, 0.02);
  await profile("Time,Load,=cmd\n0,600,=1+1\n6,600,x\n", "--out", file("a.csv"));
  expect(text("a.csv")).toMatch(/'=cmd.*\n0,600,'=1\+1/);
});

test("the example record gives what the example workbook holds", async () => {
  const run = await cli([
    "profile",
    example("solar-record.csv"),
    "--with",
    example("solar-cable.csv"),
    "preload=record",
  ]);
  const { values } = readBook("a", readFileSync(example("example.xlsx"))).sheets.find(
    ({ name }) => name === "Solar park",
  );
  const stepped = temperatures(run);
  values.slice(-169).forEach((row, at) => expectNear(row[7], stepped[at], 1e-6));
});

test("a sample whose quality is bad is missing, and not a load of 0", async () => {
  const record = (sixth) =>
    ["Hour,Value,Quality", ...Array.from({ length: 12 }, (_, at) => `${at},${at === 5 ? sixth : "900,Good"}`)].join(
      "\n",
    );
  const [bad, whole] = [await profile(record("0,Bad")), await profile(record("900,Good"))];
  expect(temperatures(whole)).toHaveLength(12);
  expect(temperatures(bad)).toEqual(temperatures(whole));
  expect(bad.stderr).toContain("The last good value holds");
});

test("a turbine's export, with spaced dates, a power with no unit and a degree sign in GBK, needs only the unit", async () => {
  const rows = "13 01 2018 00:00,600.5,5,900,10\n13 01 2018 06:00,1250,6,900,20\n13 01 2018 12:00,400,7,900,30\n";
  const content = Buffer.from(
    `Date/Time,ActivePower,Wind (m/s),TheoreticalPower,Direction (\xa1\xe3)\n${rows}`,
    "latin1",
  );
  expect(await profile(content)).toMatchObject({ code: 2, stderr: expect.stringContaining("a power with no unit") });
  const run = await profile(content, "load unit=kVA");
  expect(run.stdout).toContain("Direction (°)");
  expect(temperatures(run)).toEqual(inCell("load unit", "kVA"));
});

test.each([
  ["after the values", "Hour,Value,Unit,Quality\n0,600.5,kVA,Good\n6,1250,kVA,Good\n12,400,kVA,Good\n"],
  ["before them", "Unit,Hour,Value\nkVA,0,600.5\nkVA,6,1250\nkVA,12,400\n"],
  ["after each quantity", "Hour,Power,Unit,Volts,Unit 2\n0,600.5,kVA,20,kV\n6,1250,kVA,20,kV\n12,400,kVA,20,kV\n"],
])("a column of units %s is read", async (_, content) => {
  const stamped = content.replace(/(^|\n|,)(0|6|12),/g, "$1$2:00,");
  expect(temperatures(await profile(stamped))).toEqual(inCell("load unit", "kVA"));
});

test.each([
  ["Active power", "Value", true],
  ["# Values in kW", "Value", true],
  ["5 MW solar park", "Value", false],
  ["Power station A", "Value", false],
  ["Active power", "Current", false],
])("under the title %s, a load headed %s is questioned: %s", async (title, heading, questioned) => {
  const run = await profile(`${title}\nHour,${heading}\n0,600.5\n6,1250\n12,400\n`);
  expect(temperatures(run)).toEqual(inCell());
  expect(run.stderr.includes("a line above its heading")).toBe(questioned);
});

test("a meter's energy is refused as such, and a gap among rounded times is named", async () => {
  expect((await profile("Hour,Usage (kWh)\n0,1\n1,2\n")).stderr).toMatch(/is in kWh, an energy/);
  const { stderr } = await profile("Hour,Load\n2,400\n2.2,400\n2.3,400\n2.5,400\n50,400\n");
  expect(stderr).toMatch(/a gap of 47.5 h after value 4/);
});
