/** What the standard's correction for a bank leaves out, by a bound or by the coarsest solution of its field. */
import { meshOf } from "../../ground/mesh";
import { respond } from "../../ground/response";
import { finish } from "../../numerics/work";
import { BANK_ASPECT_LIMIT, isolated, mutual, type Point } from "../../standards/iec60287-2-1/buried";
import type { Bank, Ground } from "../../cross-section/laying/ground";
import type { Site } from "../../cross-section/laying/layout";

/** mm: each site is a line, as the formula has it. */
const LINE = 1e-3;
const MOST_KEPT = 2000;

/**
 * The most that the formula's correction is short by, K·m/W. The bound is fitted to solutions, is checked by
 * scripts/tables/bank-sweep.ts, and spares a deep bank with cables at its middle any solution.
 */
export function mostShortfall({ soil, rho }: Ground, bank: Bank, sites: readonly Site[]): number {
  const { width, height, depth, rb } = bank;
  if (Math.max(width / height, height / width) >= BANK_ASPECT_LIMIT) return Infinity;
  let [off, across] = [0, 0];
  for (const site of sites) {
    off = Math.max(off, (2 * Math.abs(site.depth - depth)) / height);
    across = Math.max(across, Math.abs(site.x - sites[0].x) / width);
  }
  if (off > 0.25 || across > 0.8) return Infinity;
  const most = (rho < soil ? 0.02 : 0.1) + 0.5 * off + 0.1 * across + 0.3 * (rb / depth) ** 2;
  return (most * Math.abs(soil - rho)) / (2 * Math.PI);
}

/** For each site, what the formula leaves out of its rise for each W/m, shared alike among all the cables. */
function solveShortfalls({ soil, rho, correction }: Ground, bank: Bank, sites: readonly Site[], x: number): number[] {
  const [left, top] = [x - bank.width / 2, bank.depth - bank.height / 2];
  const regions = [{ left, right: left + bank.width, top, bottom: top + bank.height, resistivity: rho }];
  const discs = sites.map((site) => ({ x: site.x, depth: site.depth, radius: LINE }));
  const { mesh, heated } = finish(respond(meshOf({ soil: { resistivity: soil }, regions, discs }, 0)));
  const uniform = (a: Point, b: Point): number => (a === b ? isolated(rho, a.depth / LINE) : mutual(rho, a, b));
  const cables = sites.reduce((sum, { count }) => sum + count, 0);
  return sites.map((site, i) =>
    sites.reduce(
      (sum, other, j) => sum + (other.count / cables) * (heated[j][mesh.rings[i].first] - uniform(site, other)),
      -correction,
    ),
  );
}

const kept = new Map<string, number[]>();

export function shortfalls(ground: Ground, bank: Bank, sites: readonly Site[], x: number): number[] {
  const places = sites.map((site) => `${site.x - x} ${site.depth} ${site.count}`);
  const key = [ground.soil, ground.rho, bank.width, bank.height, bank.depth, ...places].join();
  if (kept.size >= MOST_KEPT) kept.clear();
  if (!kept.has(key)) kept.set(key, solveShortfalls(ground, bank, sites, x));
  return kept.get(key) as number[];
}
