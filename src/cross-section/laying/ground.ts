/** The soil, and any bank or backfill in it. */
import { Resolved } from "../../inputs/resolved/resolved";
import { usesField } from "./thermal-method";
import { defineWarning, figure, type Finding, refuse, type Warn } from "../../findings";
import { BANK_ASPECT_LIMIT, bankCorrection, bankRadius } from "../../standards/iec60287-2-1/buried";
import { missing } from "../../inputs/resolved/missing";
import { topOf } from "./depth";
import { centres, type Layout } from "./layout";

export interface Bank {
  width: number;
  height: number;
  depth: number;
  rb: number;
}

export interface Ground {
  /** Thermal resistivity (K·m/W) next to the cables: the bank's, if there is one. */
  rho: number;
  soil: number;
  bank: Bank | undefined;
  /** What each loaded cable adds to T4 for the soil beyond the bank. */
  correction: number;
}

export interface Drying {
  mode: "partial" | "avoid";
  /** Dry ÷ moist resistivity. */
  v: number;
  /** The critical rise (K) over the ambient. */
  rise: number;
}

/** Less cover than this (mm) is likelier centimetres or inches than a real trench. */
const SHALLOW = 300;

const oblongBank = defineWarning(
  "oblong-bank",
  () =>
    'The rating is less certain: the bank\'s formula holds for sides in a ratio under 3 to 1. Give thermal method "field".',
  "bank width",
);

function buildBank(input: Resolved, depth: number, warn: Warn): Bank {
  const width = input["bank width"] ?? missing("bank width");
  const height = input["bank height"] ?? missing("bank height");
  const bank = { width, height, depth: input["bank depth"] ?? depth, rb: bankRadius(width, height) };
  const formula = !usesField(input);
  if (bank.depth < height / 2 || (formula && bank.depth <= bank.rb)) {
    refuse(
      "bank depth",
      `is ${figure(bank.depth)} mm to the centre, too shallow for a bank of ${width} by ${height} mm`,
    );
  }
  if (formula && Math.max(width / height, height / width) >= BANK_ASPECT_LIMIT) {
    warn(oblongBank());
  }
  return bank;
}

/** Refuses cables that stand out of the ground, or out of a bank centred on x = `centre`. */
export function checkCover(layout: Layout, bank: Bank | undefined, centre: number): void {
  const radius = layout.diameter / 2;
  const top = topOf(layout);
  if (top <= 0) refuse("depth", `leaves the cables ${figure(-top)} mm above the ground; it is in mm, to their axis`);
  if (!bank) return;
  for (const { x, depth } of centres(layout)) {
    if (Math.abs(x - centre) + radius > bank.width / 2 + 1) {
      refuse(
        "bank width",
        `is ${bank.width} mm, but the cables reach ${figure(Math.abs(x - centre) + radius)} mm from its middle`,
      );
    }
    if (Math.abs(depth - bank.depth) + radius > bank.height / 2 + 1) {
      refuse(
        "bank height",
        `is ${bank.height} mm about a depth of ${figure(bank.depth)} mm, which leaves a cable outside it`,
      );
    }
  }
}

const shallowDepth = defineWarning(
  "shallow-depth",
  ({ depth }: { depth: number }) => `The depth is only ${figure(depth)} mm. Check its unit.`,
  "depth",
);

/** `bankDepth` is that of a bank whose own is not given. */
export function buildGround(input: Resolved, depth: number, warn: Warn, bankDepth = depth): Ground {
  const soil = input["soil resistivity"] ?? missing("soil resistivity");
  if (depth < SHALLOW) warn(shallowDepth({ depth }));
  if (input.installation !== "backfill" && input.installation !== "duct bank") {
    return { rho: soil, soil, bank: undefined, correction: 0 };
  }
  const bank = buildBank(input, bankDepth, warn);
  const rho = input["bank resistivity"] ?? missing("bank resistivity");
  return { rho, soil, bank, correction: bank.depth > bank.rb ? bankCorrection(soil, rho, bank.depth, bank.rb) : 0 };
}

const severalDrying = defineWarning(
  "drying-of-several",
  () =>
    "The rating is less certain: partial drying is applied to several circuits, but its formula is for one circuit (1.4.2).",
  "drying",
);

/** German practice lets the soil dry round a group as a matter of course. */
export const dryingOfSeveral = ({ conditions }: Resolved): Finding =>
  severalDrying(undefined, { severity: conditions === "VDE" ? "note" : "warning" });

/** 1.4.2 and 1.4.3. */
export function buildDrying(input: Resolved, ambient: number, warn: Warn): Drying | undefined {
  const mode = input.drying;
  if (mode === undefined || mode === "none") return undefined;
  const critical = input["critical temperature"] ?? missing("critical temperature", "with drying");
  if (mode === "avoid") {
    if (critical <= ambient)
      refuse("critical temperature", `is ${critical} °C; to avoid drying it must exceed the ambient`);
    return { mode, v: 1, rise: critical - ambient };
  }
  const field = usesField(input);
  if (!field && (input.installation === "backfill" || input.installation === "duct bank")) {
    refuse("drying", `is partial, which 1.4.2 covers in uniform soil only, not with ${input.installation}`);
  }
  const dry = input["dry resistivity"] ?? missing("dry resistivity", "with partial drying");
  const moist = input["soil resistivity"] ?? missing("soil resistivity", "with partial drying");
  if (dry < moist) refuse("dry resistivity", `is ${dry} K·m/W; wanted at least the soil resistivity, ${moist} K·m/W`);
  if (!field && (input.circuits ?? 1) * (input["cables per phase"] ?? 1) * (input.tiers ?? 1) > 1)
    warn(dryingOfSeveral(input));
  return { mode, v: dry / moist, rise: Math.max(critical - ambient, 0) };
}
