/** The part of the ground that is drawn, and its scale. */
import type { Window } from "../../cross-section/ground-temperatures/grid";
import { roundStep } from "../../numerics/round-step";
import type { Body } from "./bodies";

/** The drawing's own units, about a pixel each in a narrow pane. The rulers lie left of the ground and over it. */
export const [WIDTH, HEIGHT, LEFT, TOP] = [300, 216, 30, 16];

export interface Frame extends Window {
  /** Drawing units a mm. */
  scale: number;
  /** mm between the rulers' figures. */
  step: number;
}

/** mm. The frame's edges keep to this, so that a small move does not shift the whole drawing. */
const [WHOLE_GRID, CLOSE_GRID] = [250, 50];

/** All that lies in the ground, from the surface down; or `close`, just round those of `bodies`. */
export function frameOf(bodies: readonly Body[], close: boolean): Frame {
  const boxes = bodies.map(({ box }) => box);
  // A deep layer is cut, or the cables would be specks.
  const solid = bodies.filter(({ list }) => list !== "soil regions").map(({ box }) => box);
  const depths = (solid.length > 0 ? solid : boxes).flatMap(({ top, bottom }) => [top, bottom]);
  const reach = Math.max(...depths);
  const ends = (some: Window[]): number[] => some.flatMap(({ left, right }) => [left, right]).filter(Number.isFinite);
  const near = ends(boxes.filter(({ left, right }) => right - left < 4 * reach));
  const xs = [...ends(solid), ...near];
  if (xs.length === 0) xs.push(0);
  const grid = close ? CLOSE_GRID : WHOLE_GRID;
  const [down, up] = [Math.floor, Math.ceil].map((round) => (mm: number) => round(mm / grid) * grid);
  const [left, right] = [down(Math.min(...xs) - grid), up(Math.max(...xs) + grid)];
  const [top, bottom] = close ? [down(Math.min(...depths) - grid), up(reach + grid)] : [0, up(1.4 * reach + 100)];
  const scale = Math.min((WIDTH - LEFT) / (right - left), (HEIGHT - TOP) / (bottom - top));
  const [width, height] = [(WIDTH - LEFT) / scale, (HEIGHT - TOP) / scale];
  const from = { left: (left + right - width) / 2, top: close ? Math.max(0, (top + bottom - height) / 2) : 0 };
  return { ...from, right: from.left + width, bottom: from.top + height, scale, step: roundStep(width / 6) };
}

const within = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);

/** A place on the drawing, held to its edges. */
export const across = ({ left, scale }: Frame, x: number): number => within(LEFT + (x - left) * scale, LEFT, WIDTH);
export const downTo = ({ top, scale }: Frame, depth: number): number =>
  within(TOP + (depth - top) * scale, TOP, HEIGHT);

export const shows = (frame: Frame, box: Window): boolean =>
  box.right > frame.left && box.left < frame.right && box.bottom > frame.top && box.top < frame.bottom;

/** The multiples of the rulers' step from one edge to the other. */
export function ticks({ step }: Frame, from: number, to: number): number[] {
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, at) => (first + at) * step + 0);
}
