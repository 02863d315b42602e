/** The unit of a number that has none, where its own row can settle it. */
import type { Description } from "../../designation/description";
import type { NumberSpec, Value } from "../../inputs/spec";
import { Phrase, plain } from "../../inputs/words/phrase";
import { descriptionIn, isAmericanSize } from "../cable-text";

/** The row's other inputs, its own or shared. */
export interface Neighbours {
  given(label: string): Value | undefined;
  /** Whether the row's size is written in AWG or kcmil. */
  hasAmericanSize(): boolean;
}

/** IEC_COLUMNS shows a rule's name as the column's unit. The name starts with the unit that holds unless the row settles another. */
export interface UnitRule {
  name: string;
  /** The column's unit, if that is not the label's own. */
  usual?: string;
  /** It leaves alone any number that lies in the label's range. */
  keepsRange?: true;
  /** Another unit for this number; "" for the label's own. */
  unitOf(value: number, row: Neighbours): string | undefined;
}

const numberOf = (row: Neighbours, label: string): number | undefined => {
  const value = plain(row.given(label));
  return typeof value === "number" ? value : undefined;
};

const cableOf = (row: Neighbours): Description | undefined => descriptionIn(row.given("designation") as string);

const areaOf = (row: Neighbours): number | undefined => numberOf(row, "area") ?? cableOf(row)?.area;

/** Systems in volts whose figure is no system's in kilovolts. */
const ONLY_VOLTS = [208, 240, 277, 415, 416, 433, 440, 460, 480, 575, 600, 660, 690];
/** Figures that are common in volts, and in kilovolts only for the largest cables. */
const MOSTLY_VOLTS = [230, 380, 400, 1000, 1100];
/** kV */
const HIGHEST_LOW = 3.6;

/** Whether a bare voltage is in volts. A cable for 100 kV or more is large, screened and thickly insulated. */
function isInVolts(value: number, row: Neighbours): boolean {
  if (value > 1200 || ONLY_VOLTS.includes(value)) return true;
  if (value < 100 && value !== 48) return false;
  const cable = cableOf(row);
  const isCommon = MOSTLY_VOLTS.includes(value);
  if (cable?.voltage) return cable.voltage.u <= HIGHEST_LOW || (isCommon && 2 * cable.voltage.u < value);
  const cores = numberOf(row, "cores") ?? cable?.cores ?? 1;
  const area = areaOf(row);
  const insulation = plain(row.given("insulation")) ?? cable?.insulation;
  if (cable?.voltageRange === "low" || insulation === "PVC" || (cores !== 1 && cores !== 3)) return true;
  if (area !== undefined && area < (isCommon ? 400 : 120)) return true;
  const thickness = numberOf(row, "insulation thickness");
  if (thickness !== undefined) return thickness < 5;
  if (!isCommon || row.given("diameter over insulation") !== undefined) return false;
  const isScreened = (cable?.metalSheath ?? cable?.screen ?? cable?.foil ?? row.given("sheath")) !== undefined;
  return cores === 3 || (area !== undefined && area <= 1000 && !isScreened);
}

function isAmerican(row: Neighbours): boolean {
  const insulation: unknown = row.given("insulation");
  const isGrade = insulation instanceof Phrase && /^(t[hw]|xhh|rh|use|uf|rw)/i.test(insulation.text);
  return isGrade || cableOf(row)?.system === "north american" || row.given("conditions") === "NEC";
}

/** A name with a class such as 0.6/1 kV, or with a type code from anywhere else. */
function isMetric(row: Neighbours): boolean {
  const cable = cableOf(row);
  return cable !== undefined && cable.system !== "north american" && (cable.voltage?.u0 ?? cable.code) !== undefined;
}

/** mm; 0 where the row has no size. */
export const solidDiameterOf = (row: Neighbours): number => Math.sqrt((4 * (areaOf(row) ?? 0)) / Math.PI);

export const coresOf = (row: Neighbours): number => Number(row.given("cores") ?? cableOf(row)?.cores ?? 1);

/** No cable is thinner than a solid conductor of its area. */
function isInInches(value: number, row: Neighbours): boolean {
  const isAmericanRow = row.hasAmericanSize() || isAmericanSize(cableOf(row)?.americanSize);
  return isAmericanRow && value < 0.9 * Math.max(solidDiameterOf(row), 2.2);
}

const rule = (
  name: string,
  other: string,
  test: (value: number, row: Neighbours) => boolean,
  usual?: string,
): UnitRule => ({
  name,
  usual,
  unitOf: (value, row) => (test(value, row) ? other : undefined),
});

const GAUGES = "AWG/kcmil";

export const UNIT_RULES = {
  depth: { ...rule("mm or m", "m", (value) => value <= 6), keepsRange: true },
  position: rule("mm, or m up to 10", "m", (value) => Math.abs(value) <= 10),
  rho: { ...rule("K·m/W or °C·cm/W", "°C·cm/W", (value) => value >= 30 && value <= 400), keepsRange: true },
  kilovolts: rule("kV or V", "V", isInVolts),
  // Some network files head their kilovolts "V".
  volts: rule("V or kV", "kV", (value, row) => value <= 36 && cableOf(row)?.voltageRange === "medium", "V"),
  fraction: { ...rule("fraction or %", "%", (value) => value > 20), keepsRange: true },
  // A cell that is formatted as a percentage holds the fraction.
  percent: rule("% or fraction", "", (value) => value <= 2, "%"),
  rating: rule("A or kA", "kA", (value) => value < 4),
  diameter: rule("mm or in", "in", isInInches),
  metricSize: rule("mm² or AWG", GAUGES, (_, row) => isAmerican(row)),
  americanSize: rule("AWG or mm²", GAUGES, (_, row) => !isMetric(row)),
} as const;

export const ruleNamed = (name: string): UnitRule | undefined =>
  Object.values(UNIT_RULES).find((one) => one.name === name.trim());

/** The rule that a label's column takes from its heading alone. */
export function ruleFor(
  label: string,
  spec: NumberSpec,
  unit: string | undefined,
  heading: string,
): UnitRule | undefined {
  const isFraction = spec.unit === "" && spec.max <= 2;
  if (unit === "%" && isFraction) return UNIT_RULES.percent;
  if (unit === "V" && spec.unit === "kV") return UNIT_RULES.volts;
  if (unit) return undefined;
  if (label === "depth" || label === "cover") return UNIT_RULES.depth;
  // A "soil resistivity" of 90 may be the electrical one, in Ω·m.
  if (label === "soil resistivity") return /rho|therm/i.test(heading) ? UNIT_RULES.rho : undefined;
  if (label === "overall diameter" || label === "conductor diameter") return UNIT_RULES.diameter;
  if (label === "stated rating") return UNIT_RULES.rating;
  if (spec.unit === "kV") return UNIT_RULES.kilovolts;
  return isFraction ? UNIT_RULES.fraction : undefined;
}
