/** Under the standard method: whether a bank's formula rates this circuit too high. */
import { middleOf, siteHeating, thermalField } from "../../cross-section/field/thermal-field";
import type { Solution } from "../../cross-section/solver/solution";
import { attempt, defineWarning, figure, type Finding, ignoreWarnings, InputError } from "../../findings";
import { finish } from "../../numerics/work";
import { mutual } from "../../standards/iec60287-2-1/buried";
import type { Ground } from "../../cross-section/laying/ground";
import { cablesIn, type Layout, type Site } from "../../cross-section/laying/layout";
import { mostShortfall, shortfalls } from "./bank-shortfall";
import { fieldGround } from "../../cross-section/laying/regions";

/** A warning is due from 1 %; the estimate is good to the rest. */
const TOO_HIGH = 0.009;
/** A full field of more cables than this would be felt in a schedule. */
const FEW = 12;

/** The ground's rise at a site from its own circuit. */
const ownRise = ({ circuit, states }: Solution, site: number): number =>
  states.reduce((sum, { W }, j) => sum + circuit.installation.heating[site][j] * W, 0);

/** All the heat in the bank, W/m. That of a group's other circuits is judged from the rise that they cause. */
function heatInBank(ground: Ground, own: readonly Site[], all: readonly Site[], solved: Solution): number {
  const { states } = solved;
  const heat = states.reduce((sum, { W }, i) => sum + own[i].count * W, 0);
  if (own.length === all.length) return heat;
  const others = all.filter((site) => !own.includes(site));
  const rise = states[0].sharedRise - ownRise(solved, 0);
  const each = others.reduce((sum, site) => sum + mutual(ground.rho, own[0], site), 0) / others.length;
  return heat + Math.max(rise, 0) / Math.max(each + ground.correction, each / 2);
}

/**
 * What the full field adds to each site's rise, where that is quick to find. The standard's other formulas often make
 * up for the bank's.
 */
function addedByField(solved: Solution, ground: Ground): number[] | undefined {
  const { input, installation, sources } = solved.circuit;
  const { layout } = installation;
  if (sources || cablesIn(layout) > FEW) return undefined;
  const field = fieldGround(input, ground, middleOf([layout]), ignoreWarnings);
  const heating = attempt(() => siteHeating(finish(thermalField(field, [layout]))));
  if (heating instanceof InputError) return undefined;
  return heating.map((row, i) => row.reduce((sum, T, j) => sum + T * solved.states[j].W, -ownRise(solved, i)));
}

/** The part by which the rating is too high, if each site's rise is short by `added`. */
function overrating(solved: Solution, added: (site: number) => number): number {
  const { circuit, states, governing } = solved;
  const { ambient, drying } = circuit.installation;
  const bySoil = drying?.mode === "avoid" && governing.sharedRise > drying.rise - 1e-3;
  const rises = states.map((state) => (bySoil ? state.sharedRise : state.conductorTemperature - ambient));
  const hottest = Math.max(...rises);
  // The rating goes with the root of the rise that the circuit's own current causes.
  const others = governing.sharedRise - ownRise(solved, states.indexOf(governing));
  const joule = (hottest - others) * (1 - (governing.n * governing.Wd) / governing.W);
  const excess = Math.max(...rises.map((rise, i) => rise + added(i))) - hottest;
  return joule > 0 ? Math.sqrt(Math.max(1 + excess / joule, 0)) - 1 : 0;
}

const bankFormulaTooHigh = defineWarning(
  "bank-formula-too-high",
  ({ percent }: { percent: number }) =>
    `The formula for a bank or backfill may rate this one about ${figure(percent)} % too high. Give thermal method "field".`,
  "thermal method",
);

/** Try the cheap estimate first; solve the field only if the rating may be over 1 % out. `layouts` are all in the bank. */
export function bankFindings(solved: Solution, layouts: readonly Layout[]): Finding[] {
  const { ground, layout } = solved.circuit.installation;
  if (!ground?.bank || ground.soil === ground.rho || solved.circuit.known.T4 !== undefined) return [];
  const isAlone = layouts.length === 1;
  const sites = isAlone ? layout.sites : layouts.flatMap((one) => one.sites);
  const heat = heatInBank(ground, layout.sites, sites, solved);
  const most = isAlone ? mostShortfall(ground, ground.bank, sites) : Infinity;
  if (!(heat > 0) || overrating(solved, () => heat * most) < TOO_HIGH) return [];
  const short = shortfalls(ground, ground.bank, sites, middleOf(layouts)).slice(sites.indexOf(layout.sites[0]));
  let high = overrating(solved, (site) => heat * short[site]);
  const added = high >= TOO_HIGH && isAlone && addedByField(solved, ground);
  if (added) high = overrating(solved, (site) => added[site]);
  if (!(high >= TOO_HIGH)) return [];
  const percent = Math.round(100 * high);
  return [bankFormulaTooHigh({ percent })];
}
