import fc from "fast-check";
import { looksLikeDesignation, readName } from "../../../src/designation/read-name";
import { attempt, InputError } from "../../../src/findings";

test.each([
  ["3x1x240", 1, 3, undefined],
  ["3 No. 1c 240", 1, 3, undefined],
  ["3R x 1C x 240", 1, 3, undefined],
  ["1C 240 x 3", 1, 3, undefined],
  ["3R x 1C x 240/ph", 1, undefined, 3],
  ["2x1C 240 per phase", 1, undefined, 2],
  ["6x1C 240", 1, 3, 2],
  ["2x(4x1c 240)", 1, 4, 2],
  ["3x(2x1x240)", 1, 3, 2],
  ["2x(3x240)", 3, undefined, 2],
  ["2//4C 240", 4, undefined, 2],
  ["2-3C 240", 3, undefined, 2],
  ["4C 240 (2 runs)", 4, undefined, 2],
  ["240 x 4C", 4, undefined, undefined],
  ["3x240 three-core 3Cx240", 3, undefined, undefined],
])("the counts of %s", (size, cores, singles, runs) => {
  const cable = readName(`Cu XLPE ${size}`);
  expect([cable.area, cable.cores, cable.singles, cable.runs]).toEqual([240, cores, singles, runs]);
});

test("a part of a name says only that part", () => {
  expect(readName("3Cx35")).toEqual({ name: "3Cx35", system: "loose", cores: 3, area: 35, usual: { metal: "copper" } });
  expect(readName("4C 16 SWA PVC").insulation).toBeUndefined();
  expect(readName("AXQJ 3x240/25")).not.toHaveProperty("voltageRange");
  expect(readName("NA2XS2Y 6/10 kV")).not.toHaveProperty("area");
});

test("an earth cable laid beside the cable is no part of it", () => {
  const cable = readName("4Cx95 Al/XLPE/SWA/LSZH + 1C 50 Cu/PVC ECC");
  expect(cable).toMatchObject({ metal: "aluminium", insulation: "XLPE", oversheath: "LSZH", cores: 4 });
  expect(cable.extraCores).toBeUndefined();
});

test("plain words are passed over, and stray codes and figures are listed", () => {
  expect(readName("Erdkabel NYY-J 4x35 schwarz, Trommel 500 m, DIN VDE 0276-603").unread).toBeUndefined();
  expect(readName("NYY-J 4x35 QZ7 19").unread).toEqual(["19", "QZ7"]);
});

test.each([
  ["Pump house 3", "not the name of a cable"],
  ["", "not the name of a cable"],
  ["NA2XQ9Z 1x240 12/20 kV", "cannot be read, NA2XQ9Z"],
  ["FOOBAR 4x95", "cannot be read, FOOBAR"],
  ["4C 95 Cu/XLPE/QWA/PVC", "cannot be read, QWA"],
  ["2XQY 4x95 Cu XLPE", "cannot be read"],
  ["NYY 4x95 Al", "both copper and aluminium"],
  ["NYY 4x95 XLPE", "both PVC and XLPE"],
  ["3x95 XLPE EPR", "both XLPE and EPR"],
  ["3x95 XLPE SWA unarmoured", "both steel wires and"],
  ["N2XSEY 1x95 6/10 kV", "3 cores"],
  ["3x95 Cu XLPE 0.6/1kV 11kV", "both 1 kV and 11 kV"],
  ["NYY 4x95 20 kV", "low-voltage type"],
  ["NA2XS2Y 1x95 0.6/1 kV", "medium-voltage type"],
  ["3x95 4x50 XLPE", "two sizes"],
  ["7x1C 400 XLPE", "7 single cores"],
  ["4x2x1.5 PVC", "pairs"],
  ["11kV 3c 0.33 sq in PILC", "square inches"],
  ["MICC 4H25", "mineral-insulated"],
  ["10 pair 1.5mm2 XLPE", "signal cable"],
  ["24 core fibre", "optical"],
  ["ACSR 100mm2", "overhead"],
  ["ARP1H5E 1x185 12/20 kV", "polypropylene"],
])("%j is refused", (name, reason) => {
  expect(() => readName(name)).toThrow(`designation "${name}"`);
  expect(() => readName(name)).toThrow(reason);
});

test("a name may have 300 characters and no more", () => {
  const name = (length) => `NYY${" ".repeat(length - 7)}4x95`;
  expect(readName(name(300)).area).toBe(95);
  expect(() => readName(name(301))).toThrow("longer than 300");
});

test.each(
  "W1|MCC-A|C-101|F1|CV-101|3C-101|95|95mm2|3C|Cu|XLPE|SWA|0.6/1kV|Free air|Flat|600x300|160 mm PE|2x150 mm duct|Pump 3 x 15 kW|11kV Switchboard".split(
    "|",
  ),
)("%s does not look like a name", (text) => expect(looksLikeDesignation(text)).toBe(false));

test.each(["NYY", "XLPE/SWA/PVC", "3Cx35", "4×95", "NA2XQ9Z 1x240"])("%s looks like a name", (text) =>
  expect(looksLikeDesignation(text)).toBe(true),
);

describe("seeded properties", () => {
  const seed = 60502;

  test("the order and punctuation of a loose description do not matter", () => {
    const words = ["11kV", "3C", "185mm2", "Al", "XLPE", "SWA", "CTS", "cable"];
    const orders = fc.shuffledSubarray(words, { minLength: words.length });
    fc.assert(
      fc.property(orders, fc.constantFrom(" ", ",", ", ", ";", " - ", "_", " | "), (order, between) => {
        expect({ ...readName(order.join(between)), name: "" }).toEqual({ ...readName(words.join(" ")), name: "" });
      }),
      { seed, numRuns: 500 },
    );
  });

  test("any text is read into finite figures, or refused in a short message", () => {
    const pieces = fc.constantFrom(
      ..."NA2XS(F)2Y NYY YJV22 АПвПу AXQJ RHZ1 THHN XLPE PVC SWA CWS Cu Al kV V mm² AWG kcmil BS RM C G E x".split(" "),
      ..."0 1 2 3 3.5 4 12 20 25 95 240 5467 4/0 ½ # % / + - ( ) , . × 芯".split(" "),
      " ",
    );
    const texts = fc.oneof(
      fc.array(pieces, { maxLength: 14 }).map((parts) => parts.join("")),
      fc.array(pieces, { maxLength: 90, size: "max" }).map((parts) => parts.join(" ")),
      fc.string({ unit: "binary", maxLength: 320, size: "max" }),
    );
    fc.assert(
      fc.property(texts, (text) => {
        expect(typeof looksLikeDesignation(text)).toBe("boolean");
        const result = attempt(() => readName(text));
        if (result instanceof InputError) expect(result.message.length).toBeLessThan(200);
        // JSON writes a number that is not finite as null.
        else expect(JSON.stringify({ ...result, name: "" })).not.toContain("null");
      }),
      { seed, numRuns: 1500 },
    );
  });
});
