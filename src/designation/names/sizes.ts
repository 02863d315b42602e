import { type Reading, rule, type Token, word, WORD_END } from "./reading";
import { isStandardArea } from "./settle-size";

const N = "(\\d{1,4}(?:\\.\\d{1,4})?)(?!\\d)";
const SQUARE = "(?:SQ\\.? ?MM\\.?|MM ?SQ\\.?|SQ(?![A-WYZ])\\.?|MMQ|QMM|MM\\^?2(?!C\\b|CORE)|K[VB]\\.? ?MM)";
const CORES = "(?:\\/ ?C|CORES?|COND(?:UCTORS?|\\.)?|CR|C|ADRIG|ADERIG|ZHIL[A-Z]{0,5})";
const NUMBER_WORDS = ["SINGLE", "TWO", "THREE", "FOUR", "FIVE"];

/** "2 x 120mm² 4C". Three cores may be two and an earth, and "3 x 120 4C" three and a neutral, so those are refused. */
const isTwoRuns = ({ counts, hints, seconds }: Reading, cores: number): boolean =>
  counts.length === 1 &&
  counts[0] === 2 &&
  (cores === 3.5 || cores === 4) &&
  seconds.length === 0 &&
  !hints.has("cores named");

function sayCores(reading: Reading, cores: number): Token {
  if (cores === 3.5) reading.hints.add("half core");
  // "3C x 1C" is three single cores.
  if (cores === 1 && reading.last === "times" && reading.said.area === undefined) reading.hints.delete("cores named");
  // A count may be repeated in words: "3x185 three-core".
  const repeated = reading.hints.has("cores named") || (reading.said.area !== undefined && reading.counts.length > 0);
  if (!repeated || reading.hints.has("wires counted")) reading.counts.push(cores);
  else if (reading.counts.at(-1) !== cores) {
    if (cores === 1 && !reading.hints.has("cores named")) reading.counts.push(1);
    else if (isTwoRuns(reading, cores)) reading.counts.push(cores);
    else reading.contradict(`${reading.counts.at(-1)} cores`, cores);
  }
  reading.hints.add("cores named");
  return "cores";
}

function readNumber([, figure, square, millimetres]: string[], reading: Reading): Token {
  const value = Number(figure);
  const { said, last, gap } = reading;
  const afterArea = last === "area" || last === "second area";
  if (
    last === "screen" &&
    (said.area !== undefined || gap === "" || (gap === "-" && reading.numbers.length > 0)) &&
    !millimetres &&
    value >= 4 &&
    value <= 300
  ) {
    if (square) reading.hints.add("screen or size");
    reading.say({ screenArea: value });
    return "second area";
  }
  if (said.area === undefined && (square ?? millimetres ?? (last === "times" || last === "cores"))) {
    reading.say({ area: value });
    return "area";
  }
  // The size again in mm², after its strands or its square inches.
  if (said.area && reading.hints.has("other measure") && !/[+/]/.test(gap) && Math.abs(value / said.area - 1) < 0.1)
    return "area";
  if (said.area !== undefined && (gap.includes("+") || (gap.includes("/") && afterArea) || square)) {
    reading.addSecond({ sign: gap.includes("+") ? "+" : gap.includes("/") ? "/" : "", count: 1, area: value });
    return "second area";
  }
  if (last === "times" && value !== said.area) reading.refuse("gives two sizes");
  reading.numbers.push({ value, hyphen: gap === "-" });
  return "other";
}

/** An area and its screen straight after a screened type's code, with no count of cores: "EKKJ 6/6" is not 6/6 kV. */
export const AREA_AND_SCREEN = rule(
  `${N} ?\\/ ?${N}(?! ?(?:K?V|X|\\(|\\/|\\.\\d))(?: ?${SQUARE})?`,
  ([, first, second], reading) => {
    const [area, screen] = [Number(first), Number(second)];
    const { last, coded, counts, said } = reading;
    if (last !== "code" || (coded.screen ?? "none") === "none" || counts.length > 0 || said.area !== undefined)
      return false;
    const mayBeVoltage = area < 16 && coded.voltageRange !== "low";
    if (mayBeVoltage || !isStandardArea(area) || screen > area || screen < area / 40) return false;
    reading.say({ area });
    reading.addSecond({ sign: "/", count: 1, area: screen });
    return "second area";
  },
);

/** Counts and areas. `settleSize` works out what they mean together. */
export const SIZES = [
  // "2C/PH" is two single cores to a phase, and "2R/PH" or "2 per phase" two of whatever cable is named.
  word(
    /(\d\d?) ?(?:(C|CORES?|COND(?:UCTORS?|\.)?)|R|RUNS?|CABLES?|NOS?\.?)? ?(?:\/ ?|PER )(?:PH(?:ASE)?|POLE)(?: ?X(?![A-Z]))?/,
    ([whole, count, cores], reading) => {
      const sized = reading.said.area !== undefined;
      const bare = /^\d+ ?(?:\/|PER)/.test(whole);
      if (!sized && (reading.last === "times" || reading.last === "cores" || (bare && Number(count) > 5))) return false;
      if (cores && count === "1") return false;
      reading.say({ runs: Number(count) });
      return cores && reading.counts.length === 0 ? sayCores(reading, 1) : "other";
    },
  ),
  // "3P+N" and "3F+N+T" are the circuit's conductors, which a count of cores repeats or stands in for.
  rule(/([123]) ?(?:P|F|PH) ?(\+ ?N)(?: ?(\+ ?(?:T|E|PE)))?(?![A-Z])/, ([, phases, , earth], reading) => {
    reading.said.usual = { ...reading.said.usual, cores: Number(phases) + (earth ? 2 : 1) };
    reading.phases = Number(phases);
  }),
  // Straight after a type code, a file name's underscore or a hyphen stands for the cross: "NAYY_4_150".
  rule(
    `([1-5])[ -]${N}(?:[ -](\\d{2,3})(?![\\d.]| ?(?:K?V|K?M\\b|\\/)))?(?! ?(?:[XC](?![A-Z])|CORE|K?V|K?M\\b))`,
    ([, cores, area, second], reading) => {
      const { last, gap, counts, said, system } = reading;
      const voltageFirst = gap === "-" && (system === "russian" || system === "chinese");
      if (
        last !== "code" ||
        voltageFirst ||
        counts.length > 0 ||
        said.area !== undefined ||
        !isStandardArea(Number(area))
      )
        return false;
      counts.push(Number(cores));
      reading.say({ area: Number(area) });
      if (second === undefined) return "area";
      if (Number(second) <= Number(area) && isStandardArea(Number(second)))
        reading.addSecond({ sign: "/", count: 1, area: Number(second) });
      else reading.numbers.push({ value: Number(second), hyphen: false });
      return "second area";
    },
  ),
  word(
    /(\d\d?) ?(?:(R|RUNS?)|SETS?|CIRCUITS?|CKTS?|\/\/|PARALLEL(?: RUNS| SETS)?|IN PARALLEL)(?:\)? OF)?/,
    ([, runs, lengths], reading) => {
      if (reading.last === "times" || reading.last === "cores") return false;
      if (Number(runs) === 0) return false;
      if (lengths) reading.hints.add("lengths");
      return reading.say({ runs: Number(runs) });
    },
  ),
  // The same size again, as when a name is joined from two cells.
  rule(`(\\d|3\\.5) ?(?:C ?X?|X) ?${N}(?: ?${SQUARE})?`, ([, cores, area], { said, counts, gap }) =>
    said.area === Number(area) && counts.at(-1) === Number(cores) && !gap.includes("+") ? "area" : false,
  ),
  rule(/X ?(\d\d?)\)?$/, ([, count], { said, counts }) => {
    if (said.area === undefined || counts.length === 0) return false;
    counts.unshift(Number(count));
    return "other";
  }),
  // Further cores, after the first area: "+1x70", "+ 1C x 70", "+1G50".
  rule(`(\\d) ?(?:C ?X?|X|(G)) ?\\(?(?:1 ?C? ?X ?)?${N}(?: ?${SQUARE}| ?MM)?`, ([, count, earth, area], reading) => {
    if (reading.said.area === undefined || !/[+/&]/.test(reading.gap)) return false;
    reading.addSecond({ sign: "+", count: Number(count), area: Number(area), role: earth ? "earth" : undefined });
    return "second area";
  }),
  rule(/(\d\d?) ?G ?(?=\d)/, ([, cores], reading) => {
    sayCores(reading, Number(cores));
    reading.say({ earthCore: true });
    return "times";
  }),
  rule(
    /(\d\d?|3\.5) ?(?:NOS?\.?|OFF)(?: OF)?(?![A-Z])|(\d)(?: ?-|\)| )? ?(?=\(\d ?[XC]|\([A-Z]{2}|1\/C| [1-5] ?C\b)|(\d)(?:[ -](?=[1-5] ?C(?![A-WYZ]))|(?=A?V[VB]|A?PV|A[AS]B))/,
    (match, reading) => {
      if (reading.last === "times" || reading.last === "cores" || reading.said.area !== undefined) return false;
      reading.counts.push(Number(match[1] ?? match[2] ?? match[3]));
      return "other";
    },
  ),
  rule(`(\\d\\d?|3\\.5) ?-?${CORES}(?:( ?X(?![A-Z]|-?(?:90|HF)))|${WORD_END})`, ([, cores, times], reading) => {
    // "90C" is a temperature.
    if (Number(cores) >= 60) return false;
    sayCores(reading, Number(cores));
    return times ? "times" : "cores";
  }),
  word(
    /(SINGLE|TWO|THREE|FOUR|FIVE)[ -]?(?:CORES?|CONDUCTORS?)|(S\/C|SINGLES|UNIPOLAI?RE?)|(TRIPOLAI?RE?)/,
    ([, count, single], reading) => sayCores(reading, count ? NUMBER_WORDS.indexOf(count) + 1 : single ? 1 : 3),
  ),
  rule(`${N} ?X(?!LP|HHW|-?HF|-90)`, ([, figure], reading) => {
    const count = Number(figure);
    // The area in "1C 240 x 3".
    if (count > 12 && reading.counts.length > 0 && reading.said.area === undefined) return false;
    if (reading.said.area !== undefined && reading.counts.length > 0) reading.refuse("gives two sizes");
    if (count === 3.5) reading.hints.add("half core");
    reading.counts.push(count);
    return "times";
  }),
  // A bare copper earth wire lies beside the cable.
  word(/BCEW/, (_, { seconds, last }) => {
    if (last !== "second area" || seconds.at(-1)?.sign !== "+") return false;
    seconds.pop();
    return "other";
  }),
  word(/(\d)?(E|EARTH|PE|ECC|CPC|GND|GRD|GROUND|EGC|G|T)|(N|NEUTRAL)/, ([, count, earth, neutral], reading) => {
    const role = neutral ? "neutral" : "earth";
    const second = reading.seconds.at(-1);
    if (
      (reading.last === "second area" || reading.apart) &&
      second &&
      !reading.gap.includes("+") &&
      !(earth === "PE" && second.sign === "/")
    ) {
      Object.assign(second, { sign: "+", role });
      return "other";
    }
    if (!/[+&]/.test(reading.gap) || (earth === "PE" && reading.last === "layer")) return false;
    reading.seconds.push({ sign: "+", count: Number(count ?? 1), role });
    return reading.said.area === undefined ? "cores" : "earth";
  }),
  word(/(PER ?)?PH(?:ASE)?/, ([, per], reading) => {
    if (per || reading.gap === "/") reading.hints.add("per phase");
  }),
  word(
    /(AL|CU)?(RMV|RMS|RMC|R[EMFS]|S[EM]|SV[MS]|A?[FS][RV]|SEKT|OZH|MN|[OM][KC]|[KSA])/,
    ([, metal, form], reading) => {
      if (reading.said.area === undefined) return false;
      if (/^[SA]$/.test(form) && (reading.last !== "area" || reading.gap !== "")) return false;
      if (form === "A" && reading.system === "norwegian") reading.say({ metal: "aluminium" });
      if (metal) reading.say({ metal: metal === "AL" ? "aluminium" : "copper" });
      reading.form ??= form;
      return reading.last;
    },
  ),
  // The unit of "95/50 mm²" belongs to both figures.
  rule(`${N}(?= ?[/+] ?\\d{1,4}(?:\\.\\d)? ?${SQUARE})`, ([, area], reading) => {
    if (reading.said.area !== undefined || reading.last === "screen") return false;
    reading.say({ area: Number(area) });
    return "area";
  }),
  rule(`${N}(?: ?(${SQUARE})| ?(MM)(?![A-WYZ]))?`, (match, reading) => {
    const second = reading.seconds.at(-1);
    if (reading.last !== "earth" || !second) return readNumber(match, reading);
    second.area = Number(match[1]);
    return "second area";
  }),
];
