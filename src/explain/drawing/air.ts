/** Cables in air: free, on a wall or a ceiling, in a trough, on trays or in a bunch. */
import type { Circuit } from "../../cross-section/circuit/build";
import type { Air } from "../../cross-section/laying/air";
import { isBunched, isOnTray } from "../../inputs/resolved/kinds";
import { CABLES_IN, centres } from "../../cross-section/laying/layout";
import type { Point } from "../../standards/iec60287-2-1/buried";
import { TRAY_SPACING } from "../../standards/iec60364-5-52/groups";
import { laidAt, packed } from "./cables";
import { type Box, boxOf, Frame, line, rect } from "./frame";
import { disc, n } from "./svg";

const MASONRY = "#8b96a1";

const turned = (points: Point[]): Point[] => points.map(({ x, depth }) => ({ x: -depth, depth: x }));

/** Every cable or duct on each tray; all in one list where there is no tray. A factor's circuits are drawn too. */
function rowsOf({ input, installation: { layout, duct, kind } }: Circuit, upright: boolean): Point[][] {
  const own = centres(layout);
  const { standsFor: count, diameter, unitSpacing } = layout;
  if (count === undefined) return [own];
  if (isBunched(input)) {
    const each = (duct?.cables ?? 1) > 1 ? 1 : CABLES_IN[layout.formation];
    // Method B is rated by one circuit's conduit, so that is what shows.
    return [duct ? own : packed(count * each, diameter).spots.map(([x, depth]) => ({ x, depth }))];
  }
  const given = input["tier spacing"];
  const pitch = typeof given === "number" && given > 0 ? given : TRAY_SPACING[upright ? "vertical" : "horizontal"];
  return Array.from({ length: isOnTray(kind) ? (input.trays ?? 1) : 1 }, (_, tray) =>
    Array.from({ length: count }, (__, at) =>
      own.map(({ x, depth }) => ({ x: x + at * unitSpacing, depth: depth + tray * pitch })),
    ).flat(),
  );
}

/** A tray under cables that fill `box`: whole if solid, in short pieces if perforated, and thin between rails. */
function tray(kind: string, { left, right, bottom }: Box, diameter: number): string {
  const [from, to, t] = [left - 0.4 * diameter, right + 0.4 * diameter, 0.12 * diameter];
  const y = bottom + t / 2;
  const stroke = (path: string, width: number, more = ""): string =>
    `<path d="${path}" fill="none" stroke="${MASONRY}" stroke-width="${n(width)}"${more}/>`;
  const drop = kind === "ladder" ? 0.35 * diameter : t / 2;
  const sides = [from, to].map((x) => `M${n(x)} ${n(y + drop)}V${n(y - 0.9 * diameter)}`).join("");
  const holes = kind === "tray" ? ` stroke-dasharray="${n(3 * t)} ${n(1.5 * t)}"` : "";
  return stroke(sides, kind === "ladder" ? 2 * t : t) + stroke(`M${n(from)} ${n(y)}H${n(to)}`, t, holes);
}

function titleOf({ input, installation: { kind, duct } }: Circuit, { factor, mounting }: Air): string {
  if (kind === "trough") return "in a trough";
  const place = factor?.row === "ceiling" ? "under a ceiling" : mounting.endsWith("wall") ? "on a wall" : "in air";
  const name = isBunched(input) ? (duct ? `conduit ${place}` : "bunched") : isOnTray(kind) ? kind : place;
  return factor ? `${name}, factor ${factor.value}` : name;
}

export function drawInAir(circuit: Circuit, air: Air, label: string): string {
  const { kind, layout } = circuit.installation;
  const { diameter, custom } = layout;
  const ceiling = air.factor?.row === "ceiling";
  const wall = air.mounting.endsWith("wall") && !ceiling;
  const stack = air.mounting.includes("vertical") || air.factor?.row.startsWith("vertical") === true;
  const upright = !custom && (wall || stack);
  const rows = rowsOf(circuit, upright);
  const box = boxOf(upright ? turned(rows.flat()) : rows.flat(), diameter);
  const [width, tall] = [box.right - box.left, box.bottom - box.top];
  const height = Math.max(0.85 * (width + diameter), 1.45 * (tall + diameter));
  const frame = new Frame((box.left + box.right) / 2, (box.top + box.bottom) / 2 - 0.55 * height, height);
  const thick = 0.06 * height;
  const body: string[] = [];
  if (wall)
    body.push(
      rect({ left: box.left - thick, right: box.left, top: frame.top + 2 * thick, bottom: frame.bottom }, MASONRY),
    );
  if (ceiling)
    body.push(rect({ left: frame.left, right: frame.right, top: box.top - thick, bottom: box.top }, MASONRY));
  if (kind === "trough")
    body.push(
      line(
        `M${n(frame.left + thick / 2)} ${n(frame.top + 2.2 * thick)}V${n(frame.bottom - thick / 2)}H${n(frame.right - thick / 2)}V${n(frame.top + 2.2 * thick)}z`,
      ),
    );
  if (air.sun) body.push(disc(frame.right - 1.6 * thick, frame.top + 1.6 * thick, 2.2 * thick, "#f2b632"));
  const trays =
    isOnTray(kind) && kind !== "bunched" && !custom
      ? rows.map((row) => tray(kind, boxOf(row, diameter), diameter))
      : [];
  const cables = rows
    .flat()
    .flatMap(({ x, depth }) => (upright ? laidAt(circuit, -depth, x) : laidAt(circuit, x, depth)));
  body.push(
    `<g${upright ? ' transform="rotate(90)"' : ""}>`,
    ...trays,
    "</g>",
    ...cables,
    frame.title(titleOf(circuit, air)),
  );
  return frame.svg(label, body);
}
