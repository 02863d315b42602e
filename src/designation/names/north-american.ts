import { type Reading, rule, typeCode, word } from "./reading";

const MM_PER_MIL = 0.0254;
const MM2_PER_KCMIL = 0.5067;

/** mm, by the gauge's definition; 1/0 is gauge 0 and 4/0 is gauge −3. */
function gaugeDiameter(gauge: number): number {
  return 0.127 * 92 ** ((36 - gauge) / 39);
}

function size(
  reading: Reading,
  count: string | undefined,
  americanSize: string,
  exact: number,
): "area" | "second area" {
  const area = Number(exact.toPrecision(4));
  const isEcho = !count && !reading.said.americanSize && Math.abs((reading.said.area ?? 0) / area - 1) < 0.02;
  reading.say({ system: "north american" });
  if (reading.said.area !== undefined && !isEcho) {
    reading.seconds.push({ sign: "+", count: Number(count ?? 1), area, role: "earth" });
    return "second area";
  }
  if (count) {
    reading.counts.push(Number(count));
    reading.hints.add("wires counted");
  }
  reading.say({ area, americanSize });
  return "area";
}

/** "3#", "3-" or "(3)" before a size counts separate wires. */
const COUNT = "(?:\\(?(\\d\\d?)(?:\\) ?-? ?| ?- ?| ?(?=#)))?";

export const AMERICAN_SIZES = [
  // A second count before the wires' is of sets: "(2) 4-500 MCM". "(3) 1#4/0" is one wire for each phase.
  rule(
    /\((\d\d?)\) ?(?=\(?(?:[2-9]|1(?=.*(?:PER|\/) ?PH))\)? ?(?:#|- ?#?\d{1,4} ?(?:\/0|AWG|KCM|MCM)))/,
    ([, runs], reading) => (reading.said.area === undefined ? reading.say({ runs: Number(runs) }) : false),
  ),
  // The same with the wires in brackets: "2(3#600 kcmil)". One wire is no run: "3(1#4/0)" is one for each phase.
  rule(/([2-9]|1\d) ?X? ?(?=\([2-9] ?(?:#|- ?#?\d{1,4} ?(?:\/0|AWG|KCM|MCM)))/, ([, runs], reading) =>
    reading.said.area === undefined && reading.counts.length === 0 ? reading.say({ runs: Number(runs) }) : false,
  ),
  rule(/(\d\d?) ?(?:[X-] ?#?|#) ?(8|9|1[0246])(?![\d/])(?: ?AWG)?/, ([, count, gauge], reading) => {
    if (reading.said.americanSize === undefined || Number(count) < 6) return false;
    const diameter = Number(gaugeDiameter(Number(gauge)).toFixed(2));
    reading.say({ screen: "concentric", neutralWires: { count: Number(count), diameter } });
    return "second area";
  }),
  rule(
    `${COUNT}(?:#? ?(\\d{3,4}) ?-?(?:KCMILS?|KCM|MCM)|# ?([2-9][05]0|1\\d[05]0)(?!\\d))`,
    ([, count, one, other], reading) =>
      size(reading, count, `${one ?? other} kcmil`, Number(one ?? other) * MM2_PER_KCMIL),
  ),
  rule(`${COUNT}(?:#|AWG|NO\\.)? ?([1-4])\\/[0O](?![\\d.]\\d|\\d)(?: ?AWG)?`, ([, count, aughts], reading) =>
    size(reading, count, `${aughts}/0 AWG`, (Math.PI / 4) * gaugeDiameter(1 - Number(aughts)) ** 2),
  ),
  rule(`${COUNT}(?:(?:# ?|AWG ?)([1-9]\\d?)(?!\\d)(?: ?AWG)?|([1-9]\\d?) ?-?AWG)`, ([, count, one, other], reading) =>
    size(reading, count, `${one ?? other} AWG`, (Math.PI / 4) * gaugeDiameter(Number(one ?? other)) ** 2),
  ),
];

/** ICEA and UL. A 600 V wire is for 90 °C, but for 75 °C if its W has no "HH" or "-2". */
export const NORTH_AMERICAN = [
  typeCode(
    "north american",
    /((THHN|THWN|THHW|THW|TW|XHHW|XHH|RHH|RHW|USE(?=-?2)|RWU?(?=-?90))(-?2(?![\d/])|-?90)?)/,
    ([kind = "", hot]) => ({
      insulation: kind.startsWith("T") ? "PVC" : "XLPE",
      temperature: hot || kind.includes("HH") ? 90 : kind === "TW" ? 60 : 75,
      voltageRange: "low",
      armour: "none",
      usual: { cores: 1 },
    }),
  ),
  typeCode("north american", /(MV[ -]?(90|105))/, ([limit]) => ({
    temperature: Number(limit),
    voltageRange: "medium",
    usual: { insulation: limit === "90" ? "XLPE" : "EPR" },
  })),
  rule(/(100|133|173) ?(?:%|PERCENT|PCT)(?: ?(?:I\.?L\b|INS(?:ULATION|UL)?\.? LEVEL))?/, ([, level], reading) =>
    reading.say({ system: "north american", insulationLevel: Number(level) }),
  ),
  rule(/(\d{1,3}) ?-?MILS?(?![A-Z])( (?:[A-Z]{2,6} )?(?:JACKET|JKT|TAPE|TS\b))?/, ([, mils, other], reading) => {
    // Only the first thickness that can be a wall of insulation is one; the rest is read as words.
    if (other) return false;
    if (Number(mils) >= 15) reading.said.insulationThickness ??= Number((Number(mils) * MM_PER_MIL).toFixed(3));
    return "other";
  }),
  rule(/\d{1,3} ?-?MILS?(?![A-Z])/, () => "other"),
  word(
    /(?:(FULL)|1\/([2368]|12)(?:RD|TH)?|ONE[ -](THIRD))[ -]?(?:CONCENTRIC )?(?:NEUTRAL|NEUT|J?CN|N)/,
    ([, full, part], reading) => {
      // Outside North America a full neutral is a fourth core.
      if (full && reading.said.area !== undefined && reading.said.americanSize === undefined) return;
      reading.say({ screen: "concentric", neutralFraction: full ? 1 : 1 / Number(part ?? 3) });
    },
  ),
  rule(/1\/([36])(?![\d.C])/, ([, part], reading) =>
    reading.say({ screen: "concentric", neutralFraction: 1 / Number(part) }),
  ),
  word(/URD|UD/, (_, reading) => {
    reading.say({ system: "north american", usual: { metal: "aluminium", cores: 1, insulation: "XLPE" } });
    reading.hints.add("underground distribution");
  }),
  word(/FCN/, { screen: "concentric", neutralFraction: 1 }),
  word(/J?CN/, { screen: "concentric" }),
];
