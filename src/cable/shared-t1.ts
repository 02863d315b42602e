/** T1 of belted cables, of cores under one screen, and of screened paper cores under one sheath: a geometric factor in place of rings. */
import { defineWarning, figure, unusedInput, type Warn } from "../findings";
import {
  checkRoundFactorRange,
  fillerResistance,
  oilFilledResistance,
  ring,
  roundFactor,
  sectorFactor,
} from "../standards/iec60287-2-1/internal";
import { SCREEN_RESISTIVITY, SCREENING_X_LIMIT, screeningFactor } from "../standards/iec60287-2-1/screening";
import { unconfirmed } from "../standards/iec60287-2-1/unconfirmed";
import { isOuter, layersRoundCores, thicknessOf } from "./fillers";
import type { Cores, Layer, Shape, SharedT1 } from "./types";

const screeningFactorBeyondRange = defineWarning(
  "screening-factor-beyond-range",
  ({ X, Y }: { X: number; Y: number }) =>
    `The rating is less certain: the screening factor is fitted for X up to 25 and t1/dc of 0.2 to 1; here they are ${figure(X)} and ${figure(Y)}.`,
);

function screening(shape: Shape, result: SharedT1, warn: Warn): void {
  const { screen, conductor } = shape;
  const rhoM = screen?.form === "tube" ? SCREEN_RESISTIVITY[screen.metal] : undefined;
  // With no metal tape to carry heat round the cores, K = 1.
  if (!screen || rhoM === undefined) return;
  result.X = (screen.thickness * result.rho) / (conductor.diameter * rhoM);
  const Y = result.t1 / conductor.diameter;
  result.K = screeningFactor(conductor.sector ? "sector" : "round", result.X, Y);
  if (conductor.sector) unconfirmed("screening factor", warn);
  if (result.X > SCREENING_X_LIMIT || Y < 0.2 || Y > 1) {
    warn(screeningFactorBeyondRange({ X: result.X, Y }));
  }
}

/** The layers that t1 goes on through. A ring is right for all but the belt of sectors, whose outline is round. */
function layersInT1(shape: Shape): Layer[] {
  const { layers } = layersRoundCores(shape);
  return layers.filter((layer) => (shape.conductor.sector ? layer.name === "belt" : !isOuter(layer)));
}

/** `rhoF` is the fillers' resistivity. */
export function sharedT1(shape: Shape, cores: Cores, rhoF: number, warn: Warn): SharedT1 {
  const { conductor, construction, screen } = shape;
  const { sector, diameter: dc } = conductor;
  const n = shape.n as 2 | 3;
  const { rho } = shape.insulationLayer;
  const belted = construction === "belted" || screen?.perCore === false;
  const within = belted ? layersInT1(shape) : [];
  const own = shape.parts.filter((part): part is Layer => part.metal === undefined && part.perCore);
  for (const layer of [...own, ...within]) layer.weight = 0;
  const t1 = cores.t / 2 + (belted ? cores.slack + thicknessOf(within) : 0);
  const inner = cores.laidUp - 2 * cores.slack;
  const result: SharedT1 = {
    method: sector ? "sector" : !belted && shape.insulation === "oil-filled paper" ? "oil-filled" : "round",
    rho,
    rhoF,
    belted,
    within,
    t1,
    G: 0,
    K: 1,
    X: undefined,
    filler: 0,
    slack: n * ring(Math.max(rhoF - (belted ? rho : 0), 0), cores.laidUp, inner),
    poorer: (belted && construction === "screened" ? [...own, ...within] : within).filter((layer) => layer.rho > rho),
    T: 0,
  };
  if (result.method === "oil-filled") {
    result.T = oilFilledResistance(rho, dc, t1, screen !== undefined) / cores.layUp + result.slack;
    return result;
  }
  if (sector) {
    const da = within.at(-1)?.outer ?? (belted ? cores.laidUp : inner);
    result.G = sectorFactor(n, { da, r1: cores.r1, dx: dc, t: cores.t });
  } else {
    result.G = roundFactor(n, dc, t1, cores.t);
    checkRoundFactorRange(dc, t1, warn);
  }
  if (!belted) screening(shape, result, warn);
  if (belted && rhoF !== rho && !sector) {
    if (n === 3) result.filler = Math.max(fillerResistance(rhoF, rho, t1, dc), 0);
    else
      warn(
        unusedInput({ reason: "no formula counts the fillers of a two-core cable" }, { label: "filler resistivity" }),
      );
  }
  result.T = ((result.K * rho * result.G) / (2 * Math.PI) + result.filler) / cores.layUp + result.slack;
  for (const one of result.poorer) result.T += (one.perCore ? 1 : n) * ring(one.rho - rho, one.outer, one.inner);
  return result;
}
