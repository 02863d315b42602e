import type { Unit } from "../inputs/spec";
import { FINEST_GAUGE, gaugeArea } from "./trade-sizes";

/** Units of one kind: each spelling, as `unitKey` leaves it, with its size in any common measure. */
type Kind = Readonly<Record<string, number>>;

const spelt = (spellings: string, size: number): Kind =>
  Object.fromEntries(spellings.split(" ").map((spelling) => [spelling, size]));

/** Every `top` over every `bottom`. */
const per = (top: Kind, bottom: Kind): Kind =>
  Object.fromEntries(
    Object.entries(top).flatMap(([a, x]) => Object.entries(bottom).map(([b, y]) => [`${a}/${b}`, x / y])),
  );

const LENGTH: Kind = {
  ...spelt("mm millimetre millimetres millimeter millimeters", 1),
  ...spelt("m metre metres meter meters", 1000),
  ...spelt('in inch inches " ′′', 25.4),
  ...spelt("ft foot feet ' ′", 304.8),
  ...spelt("mil mils", 0.0254),
  ...spelt("kft 1000ft", 304_800),
  ...spelt("mi mile miles", 1_609_344),
  ...{ um: 1e-3, cm: 10, km: 1e6, yd: 914.4 },
};
const AREA: Kind = {
  ...spelt("mm2 sqmm sqmm2 mmsq sq mmq qmm мм2", 1),
  ...spelt("kcmil kcmils kcm mcm", (Math.PI / 4) * 0.0254 ** 2 * 1000),
  ...spelt("in2 sqin", 645.16),
  ...{ cm2: 100, m2: 1e6 },
};
const GAUGES = /^(awg|awg(\/|or|,)(kcmil|kcm|mcm)|(kcmil|kcm|mcm)(\/|or)awg)$/;
const RESISTANCE: Kind = { ohm: 1, mohm: 1e-3, milliohm: 1e-3, uohm: 1e-6, microohm: 1e-6 };
const RESISTANCE_PER_LENGTH = per(RESISTANCE, LENGTH);
const CURRENT: Kind = { ...spelt("a amp amps ampere amperes", 1), ka: 1000 };
const VOLTAGE: Kind = { ...spelt("v volt volts vac в", 1), ...spelt("kv kvac kvgrade кв", 1000) };
const RATIO: Kind = { ...spelt("pu no nos qty", 1), ...spelt("% percent", 0.01) };
const TIME: Kind = {
  ...spelt("s sec secs second seconds", 1),
  ...spelt("min mins minute minutes", 60),
  ...spelt("h hr hrs hour hours", 3600),
  ...spelt("d day days", 86_400),
  ms: 1e-3,
};
const CONDUCTIVITY: Kind = { ...spelt("w/mk w/km w/mc w/m/k w/k/m wm1k1 wk1m1", 1), "btu/hftf": 1.730735 };
const CELSIUS = spelt("c celsius", 1);
const KELVIN = spelt("k kelvin", 1);
const FAHRENHEIT = spelt("f fahrenheit", 5 / 9);
const TEMPERATURE: Kind = { ...CELSIUS, ...KELVIN, ...FAHRENHEIT };

const KINDS: Readonly<Record<Unit, Kind>> = {
  "": { ...RATIO, "": 1 },
  "%": RATIO,
  mm: LENGTH,
  m: LENGTH,
  "mm²": AREA,
  Ω: RESISTANCE,
  "Ω/m": RESISTANCE_PER_LENGTH,
  "Ω/km": RESISTANCE_PER_LENGTH,
  "Ω·m": { ohmm: 1, ohmcm: 0.01, "ohmmm2/m": 1e-6, uohmm: 1e-6, uohmcm: 1e-8, nohmm: 1e-9, kohmm: 1000 },
  "K·m/W": { ...spelt("km/w mk/w cm/w mc/w", 1), ...spelt("ccm/w kcm/w cmk/w cmc/w", 0.01) },
  "W/m": per({ w: 1, kw: 1000 }, LENGTH),
  "W/m²": { "w/m2": 1, "kw/m2": 1000, "w/ft2": 1 / 0.3048 ** 2 },
  "°C": TEMPERATURE,
  K: TEMPERATURE,
  Hz: spelt("hz hertz", 1),
  A: CURRENT,
  kA: CURRENT,
  V: VOLTAGE,
  kV: VOLTAGE,
  "F/m": per({ f: 1, uf: 1e-6, nf: 1e-9, pf: 1e-12 }, LENGTH),
  MVA: { va: 1, kva: 1e3, mva: 1e6, gva: 1e9 },
  kW: { ...spelt("w watt watts", 1), ...spelt("kw kwe квт", 1e3), ...spelt("mw mwe", 1e6), gw: 1e9, hp: 745.7 },
  s: TIME,
  h: TIME,
  "kg/m³": { "kg/m3": 1, "g/cm3": 1000, "t/m3": 1000 },
  "W/(m²·K)": { ...spelt("w/m2k w/km2 w/m2/k w/m2c w/m2/c", 1), ...spelt("btu/hft2f btu/hrft2f", 5.678263) },
  "m/s": { "m/s": 1, "km/h": 1 / 3.6, ...spelt("ft/s fps", 0.3048), ...spelt("ft/min fpm", 0.00508) },
  "m²/s": { "m2/s": 1, "mm2/s": 1e-6, "cm2/s": 1e-4, "m2/h": 1 / 3600 },
  "J/(K·m)": { ...spelt("j/km j/mk j/k/m j/m/k", 1), ...spelt("kj/km kj/mk", 1000) },
  "J/(K·m³)": { ...spelt("j/km3 j/m3k", 1), ...spelt("mj/km3 mj/m3k", 1e6) },
  "°": { "": 1, rad: 180 / Math.PI },
};

function unitKey(unit: string): string {
  return unit
    .replace(/º/g, "°")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\bper\b/g, "/")
    .replace(/ω|ohms/g, "ohm")
    .replace(/μ/g, "u")
    .replace(/degrees?|deg|[\s°·⋅•∙*×^.()[\]−-]/g, "");
}

/** Turns a number in some unit into the engine's unit. */
export type Conversion = (value: number) => number;

/** The conversion from `from`, as typed, to `to`; undefined if it is not a unit of that kind. */
export function conversion(from: string, to: Unit): Conversion | undefined {
  const kind = KINDS[to];
  const key = unitKey(from);
  // A column of North American sizes runs from gauges up into kcmil, which start at 250.
  if (to === "mm²" && GAUGES.test(key)) return (size) => (size <= FINEST_GAUGE ? gaugeArea(size) : size * AREA.kcmil);
  if (to === "K·m/W" && Object.hasOwn(CONDUCTIVITY, key)) return (value) => 1 / (value * CONDUCTIVITY[key]);
  if (!Object.hasOwn(kind, key)) return undefined;
  if (to === "°C" && key in FAHRENHEIT) return (value) => ((value - 32) * 5) / 9;
  if (to === "°C" && key in KELVIN) return (value) => value - 273.15;
  const [size, wanted] = [kind[key], kind[unitKey(to)]];
  if (size === wanted) return (value) => value;
  // Rounding keeps 1.1 m at 1100 mm exactly, so that a limit or a table row is still met.
  return (value) => Number(((value * size) / wanted).toPrecision(15));
}

const ALL_UNITS = new Set([...Object.values(KINDS), CONDUCTIVITY].flatMap((kind) => Object.keys(kind)));

/** Whether this is a unit of any kind. */
export function isUnit(text: string): boolean {
  return text.length <= 24 && /[^\s.-]/.test(text) && (ALL_UNITS.has(unitKey(text)) || GAUGES.test(unitKey(text)));
}
