/** A heading of one or two letters is mostly its owner's: a leg of a route, a dimension, a sequence impedance. */
import type { Heading } from "../headings/heading";
import type { NamedInput } from "../read-value";
import { bareNumber, readableAs } from "./cell-tests";
import type { Draft } from "./column";

const UNIT_AFTER = /\s*([([,]|\bin\b|[\s_](?=[\p{L}µΩ]*(\/|_per_))).*$/su;

/** A heading without its unit. */
const symbolOf = ({ parts }: Heading): string => (parts.at(-1) ?? "").replace(UNIT_AFTER, "").trim();

const isSymbol = (text: string): boolean =>
  /^[\p{sc=Latin}\p{sc=Cyrillic}][\p{sc=Latin}\p{sc=Cyrillic}\d]?$/u.test(text);

export const isShort = (heading: Heading): boolean => isSymbol(symbolOf(heading).replace(/[._]/g, ""));

/** Design current, rating, short-circuit current, power factor, outer diameter, derating factor and phases. */
export const isTradeSymbol = (heading: Heading): boolean =>
  /^(i[bztk]|[iі][рp]|pf|od|df|ph)$/i.test(symbolOf(heading).replace(/[._]/g, ""));

/** A header's short headings, which show what each other are. */
export class ShortHeadings {
  private readonly symbols: Set<string>;
  /** Some columns are headed with a unit alone, such as kW, so one headed A is in amperes. */
  readonly hasBareUnits: boolean;
  /** It lists types of line, with impedances and no lengths. A sheet of voltage drops has both. */
  readonly isTypeList: boolean;

  constructor(headings: readonly Heading[]) {
    this.symbols = new Set(headings.map(symbolOf).filter(isSymbol));
    this.isTypeList =
      this.hasImpedances &&
      !headings.some(({ text }) => /length|l[äa]e?nge|longu|longit|distance|длина|^L \(k?m\)/i.test(text));
    this.hasBareUnits = headings.some(({ parts }) => /^(k[wv]|[km]va|mw|hp|mm[2²])$/i.test(parts.at(-1) ?? ""));
  }

  private hasAny(...symbols: string[]): boolean {
    return symbols.some((symbol) => this.symbols.has(symbol) || this.symbols.has(symbol.toLowerCase()));
  }

  /** The table lists resistances and reactances, as a network's line types do. */
  get hasImpedances(): boolean {
    return this.hasAny("R", "R0", "R1") && this.hasAny("X", "X0", "X1");
  }

  /** R0 beside X0 or R1 is the zero sequence's. */
  isZeroSequence(heading: Heading): boolean {
    return /^r0$/i.test(symbolOf(heading)) && this.hasAny("X0", "R1");
  }

  /** Whether it is one of a run such as A, B, C or TA, TB, and so only a name. */
  isInSeries(heading: Heading): boolean {
    const symbol = symbolOf(heading);
    if (this.isLettered) return isShort(heading);
    if (!isSymbol(symbol)) return false;
    const step = (by: number): boolean =>
      this.symbols.has(symbol.slice(0, -1) + String.fromCharCode(symbol.charCodeAt(symbol.length - 1) + by));
    // T1 to T4 are the standard's own run; x, y, z and P, Q, R, S are the trade's.
    if (/^T[1-4]$/.test(symbol)) return this.hasAny("T5") || this.symbols.has("T");
    if (symbol.length === 2) return step(1) || step(-1);
    return symbol === "A" && step(1);
  }

  private get isLettered(): boolean {
    return ["A", "B", "C", "D"].every((letter) => this.symbols.has(letter));
  }
}

/** Whether most of a column's cells lie in a label's range. A column of zeros is read only where 0 is a value. */
export function liesInRange({ cells }: Draft, input: NamedInput): boolean {
  const isReadable = readableAs(input);
  return cells.most(isReadable) || (cells.isBlank() && isReadable(0));
}

/** IEC 60287 writes t1 for a thickness and T1 for a thermal resistance, which is seldom a whole number. */
export function isThermalResistance({ source, cells }: Draft): boolean {
  const symbol = symbolOf(source);
  if (/^t[1-3]$/.test(symbol)) return !cells.most(bareNumber((value) => value >= 0.7));
  // Only the surroundings' may exceed 2 K·m/W.
  const most = /4$/.test(symbol) ? Infinity : 2;
  return !cells.most(bareNumber((value) => Number.isInteger(value) || value > most));
}

export const isUsualAmbient = bareNumber((value) => value >= 5 && value <= 60);

/** "Ta" is the usual symbol for the ambient; "TA" is as likely anything else. */
export const isAmbientSymbol = ({ source, cells }: Draft): boolean =>
  /^[Tt]_?a$/.test(symbolOf(source)) && cells.most(isUsualAmbient);
