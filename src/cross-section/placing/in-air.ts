/** Unlike circuits side by side in air or on one tray. Each is rated as if all were like it and as heavily loaded. */
import { refuse } from "../../findings";
import { Resolved } from "../../inputs/resolved/resolved";
import { APART } from "../../standards/iec60364-5-52/groups";
import { buildCircuit } from "../circuit/build";
import type { Survey } from "../laying/air";
import type { Arrangement } from "../laying/arrangement";
import { centreDistance } from "../../inputs/words/gap";
import { isFactored, isInOpenAir } from "../../inputs/resolved/kinds";
import { CABLES_IN, OVERLAP_ALLOWED } from "../laying/layout";
import { refuseCollision } from "./collision";
import { inCircuit } from "./placement";

interface Row {
  name: string | undefined;
  x: number | undefined;
  input: Resolved;
}

/** A row as it would lie alone. Lengths are mm. */
interface Measured extends Row {
  own: Arrangement;
  diameter: number;
  width: number;
  /** What its circuit spacing leaves to a neighbour, in diameters. */
  asked: number;
}

/** Builds the row only to learn its size. It is mounted as a lone cable, so that no arrangement is refused yet. */
function measure({ name, x, input }: Row): Measured {
  const seen: Arrangement[] = [];
  const survey: Survey = (own) => (seen.push(own), { mounting: "single" });
  const { layout } = buildCircuit(input, { x: 0, bankX: 0, grouped: true, survey }).installation;
  const { diameter, unitWidth, unitSpacing } = layout;
  if (layout.tiers > 1) refuse("tiers", `is ${layout.tiers}, but unlike circuits in air are rated in one row only`);
  const [own] = seen;
  const centres = centreDistance(input["circuit spacing"] ?? 0, unitWidth, diameter);
  const width = (own.circuits - 1) * unitSpacing + unitWidth;
  return { name, x, input, own, diameter, width, asked: Math.max(centres - unitWidth, 0) / diameter };
}

/** In diameters of the larger cable. */
function clearanceOf(a: Measured, b: Measured): number {
  if (a.x === undefined || b.x === undefined) return Math.min(a.asked, b.asked);
  const [apart, least] = [b.x - a.x, (a.width + b.width) / 2];
  if (apart < OVERLAP_ALLOWED * least) refuseCollision([a, b], "air", { apart, least });
  return Math.max(apart - least, 0) / Math.max(a.diameter, b.diameter);
}

interface Run {
  rows: Measured[];
  clearance: number;
}

/** A tray is one run. In free air a wide gap begins another. */
function runsOf(rows: Measured[], factored: boolean): Run[] {
  const runs: Run[] = [];
  for (const [i, row] of rows.entries()) {
    const between = i === 0 ? Infinity : clearanceOf(rows[i - 1], row);
    const joins = i > 0 && (factored || between < APART);
    if (!joins) runs.push({ rows: [], clearance: Infinity });
    const run = runs[runs.length - 1];
    run.rows.push(row);
    run.clearance = Math.min(run.clearance, row.own.clearance, joins ? between : Infinity);
  }
  return runs;
}

const cablesAcross = ({ formation }: Arrangement): number => (formation === "trefoil" ? 2 : CABLES_IN[formation]);

/** How each row lies among the rest, for its `Place`; undefined for a group that is not in open air. */
export function surveyGroup(entries: readonly Row[]): Survey[] | undefined {
  if (entries.length < 2 || !entries.some(({ input }) => isInOpenAir(input.installation))) return undefined;
  const [first] = entries;
  const odd = entries.find(({ input }) => input.installation !== first.input.installation);
  if (odd) {
    const kinds = `${first.input.installation ?? "blank"} and ${odd.input.installation ?? "blank"}`;
    refuse("installation", `is ${kinds} in ${first.name} and ${odd.name}; the circuits of a group in air share it`);
  }
  const placed = entries.filter(({ x }) => x !== undefined).length;
  if (placed > 0 && placed < entries.length)
    refuse("x", "is given for only some circuits; in air give it for all or none");
  const rows = entries.map((entry) => inCircuit(entry, () => measure(entry)));
  const factored = isFactored(first.input);
  const tiers = Math.max(...rows.map(({ own }) => own.tiers));
  const surveys = new Map<Measured, Survey>();
  const inOrder = [...rows].sort((a, b) => (a.x ?? 0) - (b.x ?? 0));
  for (const run of runsOf(inOrder, factored)) {
    const total = (each: (own: Arrangement) => number): number =>
      run.rows.reduce((sum, { own }) => sum + own.circuits * each(own), 0);
    const [circuits, cables] = [total(() => 1), total(cablesAcross)];
    // The constants for lone cables go by how many lie in the row; the factors go by circuits.
    const survey: Survey = (own) => ({
      ...own,
      circuits: own.formation === "single" && !factored ? cables : circuits,
      clearance: run.clearance,
      tiers,
      placed: placed > 0 && own.circuits === 1,
    });
    for (const row of run.rows) surveys.set(row, survey);
  }
  return rows.map((row) => surveys.get(row) as Survey);
}
