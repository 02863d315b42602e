/** A number from a cell, in its label's unit and range. */
import { rangeText } from "../inputs/range-text";
import type { NumberSpec, Spec, Unit } from "../inputs/spec";
import { figure, refuse } from "../findings";
import { type Cell, show } from "./cell";
import { parseNumber } from "./number-text";
import { keyOf, wordKey } from "./spelling";
import { phaseToPhase, wireGaugeArea, wireGaugeDiameter } from "./trade-sizes";
import { type Conversion, conversion, isUnit } from "./units";

export function isPlausible(value: number, spec: NumberSpec): boolean {
  if (value >= spec.min && value <= spec.max) return !spec.integer || Number.isInteger(value);
  return value === 0 && spec.zero === true;
}

/** The units that a bare number most often turns out to be in, likeliest first. */
// prettier-ignore
const SLIPS: Readonly<Partial<Record<Unit, readonly string[]>>> = {
  "": ["%"], mm: ["m"], "mm²": ["m²"], "Ω/m": ["Ω/km"], "K·m/W": ["°C·cm/W"], "°C": ["K"], kA: ["A"], kV: ["V"],
  "F/m": ["µF/km"], MVA: ["kVA"], s: ["ms"], "kg/m³": ["g/cm³"], "m²/s": ["mm²/s"], "W/m²": ["kW/m²"],
};

/** What to type for a bare number that is out of range. */
function unitHint(bare: number, spec: NumberSpec): string {
  const fits = (unit: string): boolean => isPlausible(conversion(unit, spec.unit)?.(bare) ?? NaN, spec);
  const likely = bare === 0 || spec.integer || spec.named?.one ? undefined : SLIPS[spec.unit]?.find(fits);
  if (likely) return `. If it is in ${likely}, type ${show(bare)} ${likely}`;
  return spec.unit ? ". For another unit, type it with the value" : "";
}

/** `bare` is the number, if it came with no unit. */
function refuseNumber(name: string, spec: NumberSpec, came: string, bare?: number): never {
  const hint = bare === undefined ? "" : unitHint(bare, spec);
  return refuse(name, `is ${came}; wanted ${spec.integer ? "a whole" : "a"} number from ${rangeText(spec)}${hint}`);
}

/** A fraction that may be typed as 95, or stand as 0.95 under a heading in %: only one reading is in its range. */
function asFraction(raw: number, value: number, spec: NumberSpec): number {
  if (!spec.fraction || isPlausible(value, spec)) return value;
  return raw > 10 * spec.max ? raw / 100 : raw;
}

const LARGEST_PART = 1.5;

/** A cell formatted as a percentage holds the fraction already. */
function partOf(name: string, value: number, percent: boolean): number {
  const part = percent && value > LARGEST_PART ? value / 100 : value;
  return part <= LARGEST_PART
    ? part
    : refuse(name, `is ${figure(100 * part)} %; wanted ${100 * LARGEST_PART} % at most`);
}

/** The conversion for a unit typed beside `name`; a unit of the wrong kind is refused. */
export function unitFor(name: string, spec: NumberSpec, unit: string): Conversion {
  if (spec.part && /^\s*(%|per ?cent|p\.?u\.?)\s*$/i.test(unit))
    return (value) => partOf(name, value, !/u/i.test(unit));
  const wanted = spec.unit ? `${spec.unit} or a unit of that kind` : "a plain number";
  const fault = isUnit(unit) ? "is of the wrong kind" : "is not known";
  return conversion(unit, spec.unit) ?? refuse(name, `has the unit ${show(unit)}, which ${fault}; wanted ${wanted}`);
}

/** The label that takes this one's place beside `unit`, if any: "active power" for a load in kW. */
export function siblingFor(spec: Spec, unit: string | undefined): string | undefined {
  if (!unit || spec.kind !== "number") return undefined;
  return Object.entries(spec.siblings ?? {}).find(([, other]) => conversion(unit, other.unit))?.[0];
}

function gaugeSize(text: string, name: string, { unit }: NumberSpec): number | undefined {
  if (unit === "mm²") return wireGaugeArea(text);
  return unit === "mm" && name.includes("wire diameter") ? wireGaugeDiameter(text) : undefined;
}

function readNumberText(text: string, name: string, spec: NumberSpec, stated?: Conversion): number {
  const { named } = spec;
  const key = named && [keyOf(text), wordKey(text)].find((one) => Object.hasOwn(named, one));
  if (key) return named[key];
  const parsed = parseNumber(spec.unit === "kV" ? phaseToPhase(text) : text);
  const gauge = gaugeSize(text, name, spec);
  let values: number[];
  if (gauge !== undefined) {
    values = [gauge];
  } else if (parsed) {
    // A size in "mm" is an area all the same, and no one writes kcmil with a decimal comma.
    const unit = spec.unit === "mm²" && /^mm\.?$/i.test(parsed.unit) ? "mm²" : parsed.unit;
    const readings = /^(kcm|mcm)/i.test(unit) ? parsed.readings.slice(-1) : parsed.readings;
    const convert = unit ? unitFor(name, spec, unit) : stated;
    values = readings.map((raw) =>
      unit.includes("%") ? (convert?.(raw) ?? raw) : asFraction(raw, convert?.(raw) ?? raw, spec),
    );
  } else {
    values = /^(none|nil)$/.test(wordKey(text)) ? [0] : [];
  }
  const plausible = values.filter((value) => isPlausible(value, spec));
  if (plausible.length > 1) {
    refuse(name, `is ${show(text)}, which is ambiguous: ${plausible.join(" or ")}? Type it without the comma`);
  }
  return plausible[0] ?? refuseNumber(name, spec, show(text), parsed?.unit === "" && !stated ? values[0] : undefined);
}

export function readNumber(cell: Cell, name: string, spec: NumberSpec, convert?: Conversion): number {
  if (typeof cell === "string") return readNumberText(cell, name, spec, convert);
  if (typeof cell !== "number") return refuseNumber(name, spec, show(cell));
  const value = asFraction(cell, convert ? convert(cell) : cell, spec);
  if (isPlausible(value, spec)) return value;
  if (value === cell) refuseNumber(name, spec, show(cell), cell);
  return refuseNumber(name, spec, Number.isFinite(value) ? `${figure(value)} ${spec.unit}`.trim() : show(cell));
}
