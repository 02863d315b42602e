import { EXAMPLE_CIRCUITS, exampleInput } from "../../src/study/examples/circuits";
import { call } from "../../src/index";
import { finish } from "../../src/numerics/work";
import { circuitInsertion } from "../../src/taskpane/circuit/blocks";
import { dailyCycle, emergencyCurve } from "../../src/taskpane/circuit/curves";
import { edited } from "../../src/taskpane/circuit/draft";
import { draftOf, textsOf } from "../../src/taskpane/circuit/form";
import { cyclicInsertion, emergencyInsertion, historyInsertion } from "../../src/taskpane/circuit/duty-blocks";
import { rateInput, readForm } from "../../src/taskpane/circuit/read-form";
import { inputArguments } from "../../src/taskpane/circuit/input-block";
import { thinned } from "../../src/taskpane/circuit/plot";
import { insert } from "../../src/taskpane/insert/insert";
import { memoryWorkbook } from "../support/memory-workbook";
import { placeOf } from "../support/places";
import { sentencesOf } from "../../src/sentences";

const example = (wanted) => textsOf(exampleInput(EXAMPLE_CIRCUITS.find(({ name }) => name === wanted)));
const ratingOf = ({ texts }) => rateInput(readForm(texts).input).rating;
const quiet = () => undefined;

describe("a change of size", () => {
  test.each(EXAMPLE_CIRCUITS.map(({ name }) => name))(
    "%s keeps no diameter of the old size, and gets it back with the old size",
    (name) => {
      const draft = draftOf(example(name));
      const smaller = ["", "9", "70"].reduce((last, text) => edited(last, "area", text), draft);
      // 70 mm² of solid metal is 9.4 mm across, and stranding adds less than a third. A blank one is computed.
      expect(Number(smaller.texts["conductor diameter"] || 10)).toBeLessThan(12.5);
      expect(smaller.texts["conductor diameter"] || "computed").not.toBe(draft.texts["conductor diameter"]);
      expect(readForm(edited(smaller, "area", draft.texts.area).texts).input).toEqual(readForm(draft.texts).input);
    },
  );

  test("a thickness that its standard steps with the size follows too, and that is said", () => {
    const { texts, findings } = edited(draftOf(example("Pump house")), "area", "240");
    // IEC 60502-1, Table 6: XLPE at 0.6/1 kV is 1.1 mm thick on 95 mm², and 1.7 mm on 240 mm².
    expect(texts["insulation thickness"]).toBe("1.7");
    expect(sentencesOf(findings).join()).toMatch(/conductor diameter \(.*insulation thickness \(1.7 mm/);
  });

  test("a dimension that the user typed stays", () => {
    const typed = edited(draftOf(example("Wind farm export")), "conductor diameter", "23.5");
    expect(edited(typed, "area", "400").texts["conductor diameter"]).toBe("23.5");
  });

  test("a designation replaces the whole cable, and its dimensions follow the area", () => {
    const named = edited(draftOf(example("Wind farm export")), "designation", "NA2XS2Y 1x240 RM/25 12/20 kV");
    const site = [
      "installation",
      "buried",
      "depth",
      1000,
      "soil resistivity",
      1.2,
      "ambient",
      15,
      "formation",
      "trefoil",
      "bonding",
      "both ends",
    ];
    const alone = (area) => call("IEC_AMPACITY", "designation", `NA2XS2Y 1x${area} RM/25 12/20 kV`, ...site)[0][0];
    expect(ratingOf(named)).toBeCloseTo(alone(240), 6);
    expect(ratingOf(edited(named, "area", "150"))).toBeCloseTo(alone(150), 6);
    expect(ratingOf(edited(named, "designation", ""))).toBe(ratingOf(draftOf(example("Wind farm export"))));
  });
});

describe("inserted blocks", () => {
  const rated = rateInput(readForm(example("TB 880 case 0-1")).input);
  async function inserted(insertion, sheets = {}) {
    const workbook = memoryWorkbook({ S: [], ...sheets });
    workbook.select("S!B2");
    await insert(workbook, insertion, () => Promise.reject(new Error("Nothing is in the way.")));
    return workbook;
  }

  test("an input typed in the row under the others is read", async () => {
    const workbook = await inserted(circuitInsertion(rated.input));
    const under = workbook.values("S!B7:B60").findIndex(([label]) => label === null);
    await workbook.type(`S!B${7 + under}`, [["rating factor", 0.8]]);
    const [[rating], , [check]] = workbook.values("S!C2:C4");
    expect(rating).toBeCloseTo(0.8 * rated.rating, 6);
    expect(check).toMatch(/^Overloaded/);
  });

  test("the cyclic rating is the pane's, with hours of no load too", async () => {
    const load = Array.from({ length: 24 }, (_, hour) => (hour >= 8 && hour < 16 ? 100 : 0));
    const { M, peak } = finish(dailyCycle(rated, load, quiet));
    const workbook = await inserted(cyclicInsertion(rated.input, load));
    expect(workbook.values("S!C2:C4").flat()).toEqual([rated.rating, M, peak]);
    expect(M).toBeGreaterThan(1.1);
  });

  test("the emergency ratings are the pane's", async () => {
    const curve = new Map(finish(emergencyCurve(rated, 400, quiet)));
    const workbook = await inserted(emergencyInsertion(rated.input, 400, [1, 6]));
    expect(workbook.values("S!F6:H7")).toEqual([1, 6].map((hours) => [hours, 400, curve.get(hours)]));
  });

  test("a history refers to the record where it lies", async () => {
    const [times, loads] = [
      [[0], [5], [10]],
      [[900], [300], [300]],
    ];
    const result = call("IEC_PROFILE", times, loads, ...inputArguments(rated.input), "preload", "record");
    const insertion = historyInsertion(rated.input, ["'My log'!A1:A3", "'My log'!B1:B3"].map(placeOf), {
      rows: 4,
      columns: 2,
    });
    const workbook = await inserted(insertion, { "My log": times.map(([time], at) => [time, loads[at][0]]) });
    expect(workbook.values("S!F5:G8")).toEqual(result);
    expect(workbook.values("S!C2")).toEqual([[result[2][1]]]);
  });
});

test("thinning a long history keeps its one peak", () => {
  const points = Array.from({ length: 35_040 }, (_, at) => [at, at === 12_345 ? 99 : at % 7]);
  expect(thinned(points).length).toBeLessThanOrEqual(600);
  expect(thinned(points)).toContainEqual([12_345, 99]);
});
