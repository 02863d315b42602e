/** A layout's column of phases. A letter means nothing alone: W is third in U V W, and second in R W B. */
import { show } from "../../cells/cell";
import { wordKey } from "../../cells/spelling";
import { refuse } from "../../findings";
import { text, word } from "../../inputs/spec";
import { refuseRows, rowList } from "../../inputs/table-rows";
import { LINE_PHASES, type Phase } from "../../standards/iec60287-1-3/phases";

/** The names that may be mixed in one column. */
export const PHASE = word(
  {
    R: ["L1", "A", "U", "1", "red"],
    S: ["L2", "Y", "V", "2", "yellow"],
    T: ["L3", "C", "W", "3"],
    B: ["blue"],
    N: ["neutral"],
    E: ["earth", "PE", "ECC", "ground", "G"],
  },
  "The cable's phase: R S T, L1 L2 L3, A B C, U V W, R Y B, R W B or a national set of colours; N for a neutral and " +
    "E for an earth conductor.",
);

/** What a layout is read with, as only the whole column says which set its names are from. */
export const TYPED_PHASE = text(PHASE.help);

const MIXED = new Map(
  Object.entries(PHASE.words).flatMap(([phase, names]) =>
    [phase, ...names].map((name) => [wordKey(name), phase as Phase | "B"] as const),
  ),
);

/** Spellings, with the two-letter colour codes of IEC 60757. */
const SPELLINGS: Readonly<Record<string, string>> = {
  rd: "red",
  ye: "yellow",
  bu: "blue",
  wh: "white",
  bn: "brown",
  br: "brown",
  bk: "black",
  gy: "grey",
  gray: "grey",
  og: "orange",
  gn: "green",
  gnye: "e",
  "green/yellow": "e",
  greenyellow: "e",
  "yellow/green": "e",
};

/** The first, second and third phase, then the neutral's colour and the earth's. The colours are as we recall them. */
const SETS = [
  "r|red y|yellow b|blue black green",
  "r|red w|white b|blue black green",
  "red white black",
  "brown black grey blue",
  "b|brown o|orange y|yellow grey green",
  "y|yellow g|green r|red blue",
  // The United States, then Canada.
  "black red blue white green",
  "red black blue white green",
  "x y z",
  "i ii iii",
  "h1 h2 h3",
  "x1 x2 x3",
  "t1 t2 t3",
  // Hours of the clock, then Cyrillic letters and colours.
  "0|12 4 8",
  "а|a в|b с|c",
  "ж з к",
].map((set) => {
  const roles = [...LINE_PHASES, "N", "E"] as const;
  return new Map(set.split(" ").flatMap((names, at) => names.split("|").map((name) => [name, roles[at]] as const)));
});

interface Typed {
  row: number;
  phase: string;
}

function nameOf(typed: string): string {
  const key = wordKey(typed).replace(/^(phase|ph|diameter)(?=.)|(?<=.)(phase|diameter)$/, "");
  return Object.hasOwn(SPELLINGS, key) ? SPELLINGS[key] : key;
}

const lacking = (phases: readonly (Phase | undefined)[]): number =>
  LINE_PHASES.findIndex((phase) => !phases.includes(phase));

/** The column as each set reads it, of those that know all its names and find their three phases in it. */
function readings(names: string[]): Phase[][] {
  const unphased = (name: string): Phase | undefined => (["N", "E"] as const).find((one) => MIXED.get(name) === one);
  const whole = SETS.map((set) => names.map((name) => set.get(name) ?? unphased(name))).filter(
    (phases): phases is Phase[] => !phases.includes(undefined) && lacking(phases) < 0,
  );
  // G beside three other phases is the ground.
  const grounded = whole.filter((phases) => phases[names.indexOf("g")] === "E");
  return grounded.length > 0 ? grounded : whole;
}

/** B is second in A B C and third in R Y B. */
function mixed(rows: readonly Typed[], names: string[]): Phase[] {
  const typed = names.map((name, at) => {
    const wanted = "wanted one set, such as L1 L2 L3, R S T, A B C, R Y B or brown black grey, with N and E";
    return (
      MIXED.get(name) ?? refuseRows("layout", [rows[at]], { after: `: phase is ${show(rows[at].phase)}; ${wanted}` })
    );
  });
  const second = typed.includes("S") || names.includes("w");
  if (typed.includes("B") && second && typed.includes("T")) {
    const where = rowList(rows.filter((_, at) => typed[at] === "B"));
    refuse("layout", `has phase B in ${where} beside both a second and a third phase; use one set of letters`);
  }
  return typed.map((phase) => (phase !== "B" ? phase : second ? "T" : "S"));
}

/** The phases of a whole column, which must hold all three. */
export function resolvePhases(rows: readonly Typed[]): Phase[] {
  const names = rows.map(({ phase }) => nameOf(phase));
  const [phases = mixed(rows, names), ...others] = readings(names);
  if (others.some((other) => other.some((phase, at) => phase !== phases[at]))) {
    refuse("layout", "has phase colours whose order differs from country to country; use L1, L2, L3, N and E");
  }
  const missing = lacking(phases);
  if (missing >= 0) {
    const name = ["R (L1, A)", "S (L2, Y)", "T (L3, C)"][missing];
    refuseRows("layout", rows, { before: `has no cable of phase ${name} in `, after: "; all three phases are needed" });
  }
  return phases;
}
