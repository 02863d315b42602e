/** What speeds up a large cross-section, against the plain sums and the dense solution that it stands for. */
import { clusterOf } from "../../src/ground/clusters";
import { equationsOf, strengthsOf } from "../../src/ground/form";
import { tidied } from "../../src/ground/geometry";
import { meshOf } from "../../src/ground/mesh";
import { Potential } from "../../src/ground/potential";
import { respond } from "../../src/ground/response";
import { factor } from "../../src/numerics/lu";
import { finish } from "../../src/numerics/work";
import { expectNear } from "../support/call";
import { layer, region } from "./sections";

const trefoil = (x, depth) =>
  [
    [0, -80 / Math.sqrt(3)],
    [-40, 40 / Math.sqrt(3)],
    [40, 40 / Math.sqrt(3)],
  ].map(([across, down]) => ({ x: x + across, depth: depth + down, radius: 40 }));

const ROW = [-400, -240, -80, 80, 240, 400].flatMap((x) => trefoil(x, 1000));
const TIERS = [700, 900, 1100].flatMap((depth) => [-80, 80].flatMap((x) => trefoil(x, depth)));

const meshed = (ground, level) => meshOf(tidied({ soil: { resistivity: 1.2 }, regions: [], ...ground }), level);

test("a ring's equations are the Fourier coefficients of its samples, where an edge crosses it too", () => {
  const mesh = meshed({ discs: [...trefoil(0, 1000), ...trefoil(9000, 800)], regions: [layer(990, 1500, 3, 5)] }, 1);
  const equations = finish(equationsOf(mesh));
  const potential = new Potential(mesh);
  for (const { x, depth, radius, harmonics, first } of mesh.rings) {
    const count = 4 * harmonics + 4;
    const samples = Array.from({ length: count }, (_, s) => {
      const angle = (2 * Math.PI * (s + 0.5)) / count;
      const { resistivity, dry } = potential.moveTo(x + radius * Math.cos(angle), depth + radius * Math.sin(angle));
      return { angle, values: [...potential.row.map((u) => resistivity * u), 1, dry ? 1 - resistivity / dry : 0] };
    });
    for (let i = 0; i <= 2 * harmonics; i++) {
      const wave = (angle) => (i % 2 ? Math.sin(((i + 1) / 2) * angle) : Math.cos((i / 2) * angle));
      const { row, k, loss } = equations[first + i];
      const errors = [...row, k, loss].map(
        (value, j) => value - samples.reduce((sum, { angle, values }) => sum + (wave(angle) * values[j]) / count, 0),
      );
      expectNear(Math.hypot(...errors), 0, 1e-9);
    }
  }
});

test.each([
  ["a row of touching trefoils", { discs: ROW }, 2],
  ["tiers of them", { discs: TIERS }, 2],
  [
    "a backfill under a road",
    { discs: ROW, regions: [layer(0, 300, 3), region(0, 1200, 800, 1200, 0.6)], transfer: 8 },
    1,
  ],
  ["unlike layers that cut the cables", { discs: ROW, regions: [layer(500, 1010, 10), layer(1010, 1200, 0.2)] }, 0],
])("%s: each disc's rise is that of the dense solution", (_, ground, level) => {
  const mesh = meshed(ground, level);
  expect(clusterOf(mesh)).toHaveProperty("halves");
  const equations = finish(equationsOf(mesh));
  const { gain } = strengthsOf(mesh);
  const rows = equations.map(({ row, own, k }) => gain.map((times, j) => (j === own ? k : 0) - times * row[j]));
  const dense = mesh.rings.map((_, i) => Float64Array.from(equations, ({ row }) => row[mesh.unknowns + i]));
  finish(factor(rows))(dense);
  const { heated } = finish(respond(mesh));
  mesh.rings.forEach((own, i) => {
    for (const { first } of mesh.rings) expectNear(heated[i][first], dense[i][first], 1e-6 * dense[i][own.first]);
  });
});
