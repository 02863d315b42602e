import type { Covering, Description, Insulation, NamingSystem, RatedVoltage } from "../description";

export type Facts = Partial<Omit<Description, "name">>;

/** What a type code says. Words beside it may add to it, but not change its metal or insulation. */
export interface CodeFacts extends Facts {
  /** The code is copper only by saying nothing, so "Al" may follow. */
  metalOpen?: boolean;
  /** The type is made only as single cores, so "3x240" is three of them. */
  singleOnly?: boolean;
}

/** A plastic whose place in the cable follows from its neighbours, unless a word gives it. */
export interface Layer {
  material: Insulation | Covering;
  role?: "insulation" | "bedding" | "oversheath";
  /** It was written after a screen, a metal sheath or armour. */
  outer: boolean;
  overArmour: boolean;
  temperature?: number;
}

export interface Second {
  sign: "+" | "/" | "";
  count: number;
  area?: number;
  role?: "neutral" | "earth";
  /** It follows a whole description, so the words after it are about another cable: "… + 1C 16 Cu/PVC ECC". */
  apart?: boolean;
}

/** The kind of the last word read, which tells what a bare number after it is. */
export type Token =
  "times" | "cores" | "area" | "second area" | "earth" | "screen" | "layer" | "code" | "voltage" | "other";

/** All that has been gathered from a name so far. */
export class Reading {
  readonly said: Facts = {};
  coded: CodeFacts = {};
  /** What the product standards named imply. Codes and words both win over it. */
  readonly standards: CodeFacts[] = [];
  readonly layers: Layer[] = [];
  /** The figures before the area: 2, 3 and 1 in "2x3x1x240". */
  readonly counts: number[] = [];
  readonly voltages: RatedVoltage[] = [];
  /** Areas after the first: "/25", "+70", "+2x50". */
  readonly seconds: Second[] = [];
  /** Numbers with no unit, and whether a hyphen stood before each. */
  readonly numbers: { value: number; hyphen: boolean }[] = [];
  /** Words that no rule read, and whether each stands where only a layer or a type code can. */
  readonly unknown: { word: string; decisive: boolean }[] = [];
  /** Words whose meaning waits on the rest of the name. */
  readonly hints = new Set<Hint>();
  /** The conductor's form as written: "RM", "SE". */
  form?: string;
  /** A British utility's short name, such as "WF", which holds only if the rest of the name suits it. */
  shortType?: string;
  /** As "3ph" gives them. */
  phases?: number;
  /** A role written before its plastic: "insulation: PVC". */
  nextRole?: Layer["role"];
  last: Token = "other";
  /** The punctuation before the word being read, without spaces. */
  gap = "";
  /** Why the name is refused; it continues a sentence that begins with the name. */
  problem?: string;

  refuse(reason: string): void {
    this.problem ??= reason;
  }

  contradict(one: unknown, other: unknown): void {
    this.refuse(`says both ${String(one)} and ${String(other)}`);
  }

  /** Records facts. A different value for one that decides the rating is a contradiction. */
  say(facts: Facts): void {
    for (const key of DECISIVE) {
      const [before, now] = [this.said[key], facts[key]];
      if (before !== undefined && now !== undefined && before !== now) this.contradict(before, now);
    }
    Object.assign(this.said, defined(facts));
  }

  /** Records a type code. Of two that name one cable ("AXLJ-TT TSLF"), the second only adds to the first. */
  sayCode(facts: CodeFacts): void {
    for (const key of ["metal", "insulation"] as const) {
      const [before, now] = [this.coded[key], facts[key]];
      if (before && now && before !== now) this.contradict(before, now);
    }
    this.coded = { ...defined(facts), ...this.coded };
  }

  addSecond(second: Second): void {
    const whole = this.layers.length > 1 || (this.layers.length > 0 && this.said.armour !== undefined);
    const apart = second.sign === "+" && whole && this.last !== "area" && this.last !== "second area";
    this.seconds.push({ ...second, apart });
  }

  get apart(): boolean {
    return this.seconds.at(-1)?.apart === true;
  }

  get system(): NamingSystem {
    return this.coded.system ?? this.standards[0]?.system ?? this.said.system ?? "loose";
  }
}

export type Hint =
  | "cores named"
  | "half core"
  | "wires counted"
  | "per phase"
  | "screen or size"
  | "lengths"
  | "duct"
  | "screened"
  | "armoured"
  | "copper after"
  | "underground distribution"
  | "other measure"
  | "no nought"
  | "fibre";

const DECISIVE = ["metal", "insulation", "armour", "runs", "insulationLevel", "metalSheath"] as const;

export function defined<T extends object>(facts: T): T {
  return Object.fromEntries(Object.entries(facts).filter(([, value]) => value !== undefined)) as T;
}

/** Reads the text at one place. It returns the kind of word that it was, or false if it is not this rule's after all. */
export interface Rule {
  pattern: RegExp;
  read: (match: string[], reading: Reading) => Token | false | void;
}

/** Every repetition in a pattern is bounded, so a rule's time does not grow with the name. */
export function rule(pattern: RegExp | string, read: Rule["read"]): Rule {
  return { pattern: new RegExp(pattern, "y"), read };
}

/** A word ends at anything but a letter, or where a well-known word is glued to it. */
export const WORD_END = "(?=[^A-Z]|$|XLPE|PVC|[SA]WA|LS[ZO0]H|(?:CU|AL)(?![A-WYZ])|X\\d)";

/** A rule for whole words, which say `facts` or are read by a function. */
export function word(pattern: RegExp, read: Facts | Rule["read"]): Rule {
  return rule(
    `(?:${pattern.source})${WORD_END}`,
    typeof read === "function" ? read : (_, reading) => reading.say(read),
  );
}

/** A code holds digits, so it ends before one only where a size or a voltage is glued to it. */
const CODE_END = "(?=[^A-Z\\d]|$|\\d(?:\\.5)? ?(?:C? ?X|G) ?\\(?\\d|\\d[\\d./]{0,8}KV)";

/** Nordic codes end in no digit, so network lists glue an area and its screen to them: "AKKJ240/72". */
const GLUED_SYSTEMS: readonly NamingSystem[] = ["swedish", "norwegian", "finnish"];
const GLUED_AREAS = "(?=\\d{1,3}(?:\\.5)?\\/\\d)";

/** A rule for a type code. The pattern's first group is the code without its suffixes, and `read` gets the others. */
export function typeCode(
  system: NamingSystem,
  pattern: RegExp,
  read: (parts: (string | undefined)[]) => CodeFacts | false,
): Rule {
  const end = GLUED_SYSTEMS.includes(system) ? `(?:${CODE_END}|${GLUED_AREAS})` : CODE_END;
  return rule(`(?:${pattern.source})${end}`, ([, code, ...parts], reading) => {
    const facts = read(parts);
    if (!facts) return false;
    reading.sayCode({ system, code: code.replaceAll(" ", ""), ...facts });
    return "code";
  });
}

/** What a code's letter stands for, if the letter is there. */
export function letter<const T>(table: Record<string, T>, key: string | undefined): T | undefined {
  return key === undefined ? undefined : table[key];
}

export function metalOf(aluminium: string | undefined): "aluminium" | "copper" {
  return aluminium ? "aluminium" : "copper";
}

/** The usual belted paper cable: lead, steel tapes and jute. */
export const PAPER: Facts = {
  insulation: "paper",
  belted: true,
  metalSheath: "lead",
  armour: "steel tape",
  oversheath: "jute",
};

/** A low-voltage cable with nothing between its cores and its sheath. */
export const PLAIN: Facts = { voltageRange: "low", screen: "none", armour: "none" };

/** An insulated wire with nothing over it. */
export const WIRE: CodeFacts = { singleOnly: true, voltageRange: "low", armour: "none", oversheath: "none" };
