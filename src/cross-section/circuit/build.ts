/** A circuit from its inputs: checked, with defaults applied, and ready to be solved. */
import { defineError, defineWarning, type Finding, refuse, refuseWith, type Warn } from "../../findings";
import type { Label } from "../../inputs/labels";
import { usualLimit } from "../../inputs/words/insulations";
import { Resolved } from "../../inputs/resolved/resolved";
import { capacitance, dielectricLoss, dielectricOf } from "../../standards/iec60287-1-1/dielectric";
import { type Edition, EDITIONS } from "../../standards/iec60287-1-1/editions";
import type { Phase, Rotation } from "../../standards/iec60287-1-3/phases";
import type { Arrangement } from "../../standards/iec60287-1-1/resistance";
import { withAllMissing } from "../../inputs/resolved/all-missing";
import { cableOf } from "../../cable/build";
import { UNSCREENED_LIMIT } from "../../cable/lay-up";
import type { Cable } from "../../cable/types";
import type { InField } from "../field/in-field";
import { buildDaily, type Daily } from "../heat/daily";
import { buildSources, type Source } from "../heat/sources";
import { buildTunnel, type Tunnel } from "../heat/tunnel";
import { buildInstallation, type Installation, type Place } from "../laying/build";
import { lossPlanOf } from "../losses/of-kind";
import type { LossPlan } from "../losses/plan";
import { missing } from "../../inputs/resolved/missing";
import { checkSupply } from "../../inputs/resolved/power";

export interface Dielectric {
  epsilon: number;
  tanDelta: number;
  /** kV. */
  U0: number;
  /** F/m. */
  C: number;
  /** W/m, one core. */
  Wd: number;
}

/** Single-core cables that are given one by one, and share the current of their phases. */
export interface ParallelCables {
  /** One for each site. */
  phases: readonly Phase[];
  rotation: Rotation;
}

export interface Circuit {
  /** What findings call it among others. */
  name: string | undefined;
  input: Resolved;
  /** A phase's current ÷ that of a conductor as solved: cables per phase × rating factor × a tray's factor. */
  scale: number;
  edition: Edition;
  /** Both 0 for d.c. */
  frequency: number;
  omega: number;
  /** The conductor's continuous limit, °C. */
  limit: number;
  cable: Cable;
  dielectric: Dielectric;
  proximity: { s: number; arrangement: Arrangement };
  installation: Installation;
  /** Radians from the route of a group that it crosses; its sites' x is then across its own line. */
  angle: number;
  /** The label that placed it beside others, for which it has no use alone. */
  spacedBy: Label | undefined;
  /** Among others, what stands for that label: its own x, or a tunnel, where circuits are taken to lie clear. */
  placedBy: "x" | "tunnel" | undefined;
  parallel: ParallelCables | undefined;
  /** Under the field method, once its cross-section has been prepared. */
  field: InField | undefined;
  sources: Source[] | undefined;
  daily: Daily | undefined;
  tunnel: Tunnel | undefined;
  losses: LossPlan;
  /** Values that replace the computed ones. */
  known: Pick<Resolved, "R" | "lambda1" | "lambda2" | "T1" | "T2" | "T3" | "T4">;
  /** Those that do not depend on the load. */
  findings: Finding[];
}

/** IEC 60287 covers d.c. up to this voltage (kV): above it the insulation's temperature drop governs. */
const DC_LIMIT = 5;

function frequencyOf(input: Resolved, kV: number): number {
  if (input.system === "dc") {
    return kV <= DC_LIMIT ? 0 : refuse("voltage", `is ${kV} kV d.c.; IEC 60287 covers d.c. up to ${DC_LIMIT} kV`);
  }
  return input.frequency === 0
    ? refuse("frequency", 'is 0; for direct current give system "dc"')
    : (input.frequency ?? 50);
}

const limitAboveUsual = defineWarning(
  "limit-above-usual",
  ({ limit, usual, insulation }: { limit: number; usual: number; insulation: string }) =>
    `The rating may overheat the insulation: max temperature is ${limit} °C, above the usual ${usual} °C of ${insulation}.`,
  "max temperature",
);

export const ambientAtLimit = defineError(
  "ambient-at-limit",
  ({ ambient, limit }: { ambient: number; limit: number }) =>
    `ambient is ${ambient} °C; wanted less than the max temperature, ${limit} °C.`,
  "ambient",
);

function limitOf(input: Resolved, { insulation }: Cable, ambient: number, warn: Warn): number {
  const usual = usualLimit(insulation);
  const limit = input["max temperature"] ?? usual ?? missing("max temperature", `for ${insulation}`);
  if (usual !== undefined && limit > usual && !input.sourceOf("max temperature"))
    warn(limitAboveUsual({ limit, usual, insulation }));
  if (ambient >= limit) refuseWith(ambientAtLimit({ ambient, limit }));
  return limit;
}

function dielectricFor(input: Resolved, cable: Cable, kV: number, omega: number): Dielectric {
  const U0 = input["voltage to earth"] ?? kV / Math.sqrt(3);
  if (U0 > kV) refuse("voltage to earth", `is ${U0} kV; wanted at most the voltage, ${kV} kV`);
  if (U0 < 0.45 * kV) refuse("voltage to earth", `is ${U0} kV, too low for a voltage of ${kV} kV`);
  const table = dielectricOf(cable.insulation, U0);
  const epsilon = input.permittivity ?? table.epsilon;
  const tanDelta = input["tan delta"] ?? table.tanDelta;
  const C = capacitance(epsilon, cable.insulationLayer.outer, cable.insulationLayer.inner) * (cable.cores?.layUp ?? 1);
  return { epsilon, tanDelta, U0, C, Wd: input.Wd ?? dielectricLoss(omega, C, U0 * 1000, tanDelta) };
}

function proximityOf({ cores, conductor, n }: Cable, { layout }: Installation): Circuit["proximity"] {
  if (!cores) return { s: layout.spacing, arrangement: layout.formation === "two" ? "two" : "three" };
  return { s: cores.s, arrangement: n === 2 ? "two" : conductor.sector ? "sector" : "three" };
}

const ALONE: Place = { x: 0, bankX: 0 };

export function buildCircuit(input: Resolved, place: Place = ALONE, angle = 0): Circuit {
  try {
    return assemble(input, place, angle);
  } catch (error) {
    throw withAllMissing(error, input);
  }
}

const singleCoreAlone = defineWarning(
  "single-core-alone",
  () =>
    "The rating may be too high: one a.c. single-core cable is rated alone, with no heat or field from the other phases.",
  "formation",
);

const noScreenOrSheath = defineWarning(
  "no-screen-or-sheath",
  ({ kV }: { kV: number }) =>
    `No screen or sheath is given for this ${kV} kV cable, so no sheath loss is counted and the rating may be too high.`,
  "screen",
);

const ratingFactorAboveOne = defineWarning(
  "rating-factor-above-one",
  ({ factor }: { factor: number }) =>
    `The rating is above the one computed, and temperatures are understated: rating factor is ${factor}.`,
  "rating factor",
);

function assemble(input: Resolved, place: Place, angle: number): Circuit {
  const findings = input.origins.findings.slice();
  const warn: Warn = (finding) => void findings.push(finding);
  const edition = EDITIONS[input.edition ?? "2001"];
  const kV = input.voltage ?? missing("voltage");
  checkSupply(input);
  const frequency = frequencyOf(input, kV);
  const omega = 2 * Math.PI * frequency;
  const cable = cableOf(input);
  findings.push(...cable.findings);
  const installation = buildInstallation(input, cable, kV, place, warn);
  // One phase with a known λ1 is a concentric cable, whose screen is the return.
  const concentric = input.phases === 1 && input.lambda1 !== undefined && cable.screen !== undefined;
  if (omega > 0 && !cable.cores && installation.layout.formation === "single" && !concentric) {
    warn(singleCoreAlone());
  }
  const metal = cable.screen ?? cable.sheath ?? cable.armour;
  if (omega > 0 && kV > UNSCREENED_LIMIT && !cable.cores && !metal && input.lambda1 === undefined) {
    warn(noScreenOrSheath({ kV }));
  }
  const factor = input["rating factor"] ?? 1;
  if (factor > 1) warn(ratingFactorAboveOne({ factor }));
  const { R, lambda1, lambda2, T1, T2, T3, T4 } = input;
  // A layout of the user's own is not the kind's.
  const kind = place.layout ? undefined : input.kind;
  return {
    name: undefined,
    input,
    scale: (input["cables per phase"] ?? 1) * factor * installation.factor,
    edition,
    frequency,
    omega,
    limit: limitOf(input, cable, installation.ambient, warn),
    cable,
    dielectric: dielectricFor(input, cable, kV, omega),
    proximity: proximityOf(cable, installation),
    installation,
    angle,
    spacedBy: undefined,
    placedBy: undefined,
    parallel: undefined,
    field: undefined,
    sources: input["heat sources"] && buildSources(input, installation, { angle, bankX: place.bankX }, warn),
    daily: buildDaily(input, installation, warn),
    tunnel: installation.kind === "tunnel" ? buildTunnel(input, cable, installation, warn) : undefined,
    losses: lossPlanOf({ input, cable, installation, edition, omega, warn }, kind),
    known: { R, lambda1, lambda2, T1, T2, T3, T4 },
    findings,
  };
}
