/** The Cable tab: completion, the cable that is built, and its entry in a catalogue. */
import { catalogueRows } from "../../src/documents/example/tables";
import { call } from "../../src/index";
import { buildTyped } from "../../src/taskpane/cable/build";
import { addToCatalogue } from "../../src/taskpane/cable/catalogue";
import { suggestions } from "../../src/taskpane/cable/suggest";
import { findCatalogues } from "../../src/taskpane/schedule/find";
import { memoryWorkbook } from "../support/memory-workbook";
import { sentencesOf } from "../../src/sentences";

const NAME = "NA2XS2Y 1x240 RM/25 12/20 kV";
const SITE = ["conditions", "IEC 60502-2", "installation", "buried", "formation", "trefoil", "bonding", "both ends"];
const add = (workbook, name, texts) => addToCatalogue(workbook, { ...buildTyped(texts).cable, name });
const rating = (...inputs) => call("IEC_AMPACITY", ...inputs, ...SITE)[0][0] as number;

async function ratingFrom(workbook, { place }, name) {
  const [{ values }] = await workbook.read([place]);
  return rating(values, values[0][0], name);
}

describe("completion", () => {
  test.each([
    ["na2xs2y 1x24", "NA2XS2Y 1x240 12/20 kV"],
    ["nyy 4×9", "NYY 4x95"],
    ["95mm2 swa 4c", "4C 95 Cu/XLPE/SWA/PVC"],
    ["4/0 thhn", "1/C 4/0 AWG Cu THHN"],
    ["NA2XSY 1x150", "NA2XSY 1x150 12/20 kV"],
    ["NAYCWY 3 core", "NAYCWY 3 core 50 mm²"],
  ])("%s offers %s", (typed, name) => expect(suggestions(typed)).toContain(name));

  test("every name offered is drawn with no warning but that it is an estimate", () => {
    const starts = [..."nhurfaytx134b", "вв", "ап", "1/c", "110", "132", "pilc", "yjv", "a2xfy", "33 kv", "nyc"];
    const names = new Set(starts.flatMap(suggestions));
    expect(names.size).toBeGreaterThan(50);
    const warned = [...names].flatMap((designation) => {
      const { refusal, findings } = buildTyped({ designation });
      const said = [refusal, ...sentencesOf(findings)].filter((one) => one && !/^Note:|is an estimate/.test(one));
      return said.map((one) => `${designation}: ${one}`);
    });
    expect(warned).toEqual([]);
  });

  test("nonsense is offered nothing", () => expect(suggestions("qq(*[ 7")).toEqual([]));
});

test("a dimension that is typed takes the place of the built one", () => {
  const [standard, thick] = [{}, { "insulation thickness": "0.65 cm" }].map((own) =>
    buildTyped({ designation: NAME, ...own }),
  );
  // IEC 60502-2 gives 5.5 mm at 12/20 kV.
  expect([standard, thick].map(({ whole }) => whole["insulation thickness"])).toEqual([5.5, 6.5]);
  expect(
    thick.cable.circuit.cable.insulationLayer.outer - standard.cable.circuit.cable.insulationLayer.outer,
  ).toBeCloseTo(2, 9);
});

test("from blank it says what is wanting, and then builds the cable", () => {
  const { whole, faults, findings } = buildTyped({});
  expect([whole.all, faults, findings]).toEqual([{}, {}, []]);
  expect(buildTyped({ area: "95" }).refusal).toMatch(/voltage/);
  const texts = { voltage: "1", conductor: "copper", area: "95", insulation: "PVC", "conductor diameter": "11" };
  expect(buildTyped({ ...texts, "insulation thickness": "2" }).cable.circuit.cable.diameter).toBeCloseTo(15, 9);
});

describe("the catalogue", () => {
  const own = { designation: NAME, "insulation thickness": "6.5" };
  const expected = () => rating("designation", NAME, "insulation thickness", 6.5);

  test("is made where there is none, is found again, and rates each cable as its name does", async () => {
    const workbook = memoryWorkbook({ Work: [], Catalogue: [["Our price list"]] });
    const added = await add(workbook, "Thick", own);
    expect(added).toMatchObject({ isNew: true, place: { sheet: "Catalogue (2)" } });
    expect(await findCatalogues(workbook, await workbook.sheets())).toHaveLength(1);
    const names = [
      "4C 95 Cu/XLPE/SWA/PVC",
      "NYCWY 3x95/50",
      "3C 185 PILC SWA 11 kV",
      "1/C 4/0 AWG Al 15 kV TRXLPE 1/3 CN",
    ];
    names.push("3.5C x 185 A2XFY", "NYY 4x95", "N2XS(FL)2Y 1x630 64/110 kV");
    for (const [at, designation] of names.entries()) {
      const more = await add(workbook, `Type ${at}`, { designation });
      expect(more.isNew).toBe(false);
      const got = await ratingFrom(workbook, more, `Type ${at}`);
      expect([designation, got]).toEqual([designation, expect.closeTo(rating("designation", designation), 6)]);
      expect(await ratingFrom(workbook, more, "Thick")).toBeCloseTo(expected(), 6);
    }
  });

  test("says of each cable where its dimensions come from", async () => {
    const workbook = memoryWorkbook({ Work: [] });
    await add(workbook, "Thick", own);
    await add(workbook, "Transmission", { designation: "2XS(FL)2Y 1x630 76/132 kV" });
    expect(workbook.values("Catalogue!B2:B3").flat()).toEqual([
      "Nominal dimensions, partly overridden",
      "Estimated: check the data sheet",
    ]);
  });

  test("gains a row, and every cell that it had stays", async () => {
    const rows = [["Our cables"], [], ...catalogueRows()];
    const workbook = memoryWorkbook({ Catalogue: rows });
    const { used } = (await workbook.sheets())[0];
    const before = await workbook.read([{ ...used, sheet: "Catalogue" }]);
    const added = await add(workbook, "Thick", own);
    expect(added.place).toMatchObject({ sheet: "Catalogue", row: 2, rows: rows.length - 1 });
    expect(await workbook.read([{ ...used, sheet: "Catalogue" }])).toEqual(before);
    expect(await ratingFrom(workbook, added, "Thick")).toBeCloseTo(expected(), 6);
  });

  const INCHES = [
    ["Cable type", "Area", "Insulation thickness (in)"],
    ["Old", 95, 0.22],
  ];

  test("in other units is given a value with its own", async () => {
    const workbook = memoryWorkbook({ Catalogue: INCHES });
    const added = await add(workbook, "Thick", own);
    expect(workbook.values("Catalogue!A3:C3")).toEqual([["Thick", 240, "6.5 mm"]]);
    expect(await ratingFrom(workbook, added, "Thick")).toBeCloseTo(expected(), 6);
  });

  test("with cells in the way is left alone", async () => {
    const workbook = memoryWorkbook({ Catalogue: [INCHES[0], [...INCHES[1], null, 42]] });
    expect((await add(workbook, "Thick", own)).place.sheet).toBe("Catalogue (2)");
    expect(workbook.values("Catalogue!D1:E3").flat().filter(Boolean)).toEqual([42]);
  });

  test("refuses a name that is taken, or none", async () => {
    const workbook = memoryWorkbook({ Catalogue: INCHES });
    await expect(add(workbook, " old", own)).rejects.toThrow(/already has/);
    await expect(add(workbook, "", own)).rejects.toThrow(/a name/);
  });
});
