/** From a description and the given inputs to the data sheet of a standard cable. */
import type { CircuitInput } from "../../inputs/labels";
import { defineNote, defineWarning, figure, refuse } from "../../findings";
import type { Description } from "../description";
import { assemble } from "./assemble";
import { HIGH_VOLTAGE } from "./high-voltage";
import { IEC_60502_1 } from "./iec60502-1";
import { IEC_60502_2 } from "./iec60502-2";
import { IMPERIAL_SIZES, imperialConductor, imperialSize } from "./imperial";
import { isJapanese, japaneseConductor } from "./japanese";
import { americanConductor, americanSize, NORTH_AMERICAN } from "./north-american";
import { PAPER } from "./paper";
import { productOf } from "./product";
import type { Product } from "./types";
import { inVolts, refuseName } from "./refusals";
import { NAMED, Sheet } from "./sheet";
import type { Standard } from "./standard";
import { submarine } from "./submarine";
import { INSULATIONS } from "./words";

const maybeAmerican = defineWarning(
  "maybe-american-size",
  ({ area, unit }: { area: number; unit: string }) =>
    `The area of this North American cable is read as ${area} mm². For ${unit}, type ${area} ${unit}.`,
  "area",
);
const unreadInName = defineNote(
  "unread-in-name",
  ({ words }: { words: string[] }) => `Not read in the designation: ${words.join(", ")}.`,
  "designation",
);
const takenAsUsual = defineNote(
  "taken-as-usual",
  ({ facts }: { facts: string[] }) => `Taken as usual: ${facts.join("; ")}.`,
  "designation",
);

function standardOf({ name, insulation, voltageClass: { range } }: Product): Standard {
  if (insulation === "solid paper") return PAPER;
  const metric = range === "low" ? IEC_60502_1 : IEC_60502_2;
  const land = range === "high" ? HIGH_VOLTAGE : name.system === "north american" ? NORTH_AMERICAN : metric;
  return name.submarine ? submarine(land) : land;
}

/** An American conductor may be in any cable, and a metric one in an American cable, within the range of sizes. */
function checkSize(product: Product, sheet: Sheet, sizes: readonly number[]): void {
  const { name, area } = product;
  if (sizes.includes(area)) return;
  if (imperialSize(area) !== undefined && area > 0.3 * sizes[0] && product.voltageClass.range !== "high") return;
  const foreign =
    americanSize(area) !== undefined ||
    isJapanese(product) ||
    IEC_60502_1.sizes({ ...product, cores: 1 }).includes(area);
  // Makers go a size or two below the least of a screened class.
  const least = (product.voltageClass.range === "low" ? 0.95 : 0.6) * sizes[0];
  const inRange = area > least && area < 1.05 * sizes[sizes.length - 1];
  if (foreign && inRange) return;
  const [below, above] = [sizes.findLast((size) => size < area), sizes.find((size) => size > area)];
  const near =
    below && above
      ? `the nearest are ${below} and ${above}`
      : below
        ? `the largest is ${below}`
        : `the least is ${above}`;
  const inches = IMPERIAL_SIZES.includes(area) ? `. For square inches, type ${area} sq in` : "";
  const hint = inches || (name.voltage ? "" : inVolts(sheet.given.voltage));
  const kind = `${product.metal} at ${product.voltageClass.u} kV`;
  refuseName(
    name,
    `${sheet.values.area ? "has" : "is given an area of"} ${figure(area)} mm², no standard size in ${kind}: ${near}${hint}`,
    "area",
  );
}

/** Metric sizes whose figures are American sizes too, of about half the area. */
const TWO_WAY = [10, 300, 400, 500, 800, 1000];

/** A bare 500 beside an American cable is mm², as everywhere, but was likely meant in kcmil. */
function askOfSize({ name, area }: Product, sheet: Sheet): void {
  if (name.system !== "north american" || sheet.values.area !== undefined || !TWO_WAY.includes(area)) return;
  const unit = area < 250 ? "AWG" : "kcmil";
  sheet.findings.push(maybeAmerican({ area, unit }));
}

function addRuns({ name: { runs, singles, singlesAsRuns }, voltageClass }: Product, sheet: Sheet): void {
  const open = sheet.given["cables per phase"] === undefined;
  if (runs && runs > 1) sheet.set("cables per phase", runs, NAMED);
  // A screened circuit has three cables, and at most a spare: it has no neutral and earth to make five.
  else if (singlesAsRuns && singles === 5 && voltageClass.range !== "low") {
    sheet.set("cables per phase", singles, NAMED);
    if (open) sheet.assumed.push("the 5 runs are of each phase");
  } else if (singlesAsRuns && open) sheet.assumed.push(`the ${singles} runs are one circuit, not of each phase`);
}

/** What a name says of the circuit, beyond the cable. */
function addUse(product: Product, sheet: Sheet): void {
  const { name, cores, insulation } = product;
  const { given } = sheet;
  // Another insulation has its own limit.
  const own = name.insulation === undefined || INSULATIONS[name.insulation] === insulation;
  const limit = name.temperature ?? (insulation === "butyl rubber" && name.insulation === "rubber" ? 60 : undefined);
  if (limit && own) sheet.set("max temperature", limit, name.temperature ? NAMED : "ordinary rubber (recalled)");
  addRuns(product, sheet);
  if (name.triplex && cores === 1) sheet.set("formation", "trefoil", "twisted single cores");
  else if (name.trefoil && cores === 1) sheet.set("formation", "trefoil", NAMED);
  if (name.system === "north american" && given.system !== "dc") {
    sheet.set("frequency", 60, "a North American cable");
    if (given.frequency === undefined && given.conditions !== "NEC") sheet.assumed.push("60 Hz");
  }
}

function fill(name: Description, given: CircuitInput, stretch?: number): Sheet {
  const sheet = new Sheet(given, stretch);
  const product = productOf(name, sheet);
  const standard = standardOf(product);
  checkSize(product, sheet, standard.sizes(product));
  const conductor = {
    ...americanConductor(product, sheet),
    ...imperialConductor(product, sheet),
    ...japaneseConductor(product, sheet),
  };
  assemble(sheet, product, { ...conductor, ...standard.dimensions(product, sheet) });
  askOfSize(product, sheet);
  addUse(product, sheet);
  if (name.unread?.length) sheet.findings.push(unreadInName({ words: name.unread }));
  if (sheet.assumed.length > 0) sheet.findings.push(takenAsUsual({ facts: sheet.assumed }));
  return sheet;
}

/** Makers' diameters lie within a tenth of the built ones. Twice that is another cable. */
const DIAMETER_TOLERANCE = 0.2;
/** The standards of flexible cables allow a fifth above the nominal diameter, and makers list that. */
const CORD_TOLERANCE = 0.3;
/** mm. Wiring cables such as NYM are this much thinner than power cables of their size. */
const LIGHTER = 4;
/** The coverings keep at least this part of their thickness. */
const THINNEST = 0.25;

export function buildSheet(name: Description, given: CircuitInput): Sheet {
  const sheet = fill(name, given);
  const overall = given["overall diameter"];
  if (overall === undefined) return sheet;
  const stretch = 1 + (overall - sheet.diameter) / (2 * sheet.coverings);
  const lighter = stretch >= THINNEST && stretch < 1 && sheet.diameter - overall <= LIGHTER;
  if (!lighter && Math.abs(overall / sheet.diameter - 1) > (name.cord ? CORD_TOLERANCE : DIAMETER_TOLERANCE)) {
    refuse("overall diameter", `is ${overall} mm, but such a cable is about ${figure(sheet.diameter)} mm across`);
  }
  if (sheet.coverings === 0) return sheet;
  return fill(name, given, Math.max(stretch, THINNEST));
}

/** The areas (mm²) in which the cable that `name` describes is made, whatever its own. */
export function sizesOf(name: Description, given: CircuitInput): readonly number[] {
  const product = productOf(name, new Sheet({ ...given, area: given.area ?? name.area ?? 240 }));
  return standardOf(product).sizes(product);
}
