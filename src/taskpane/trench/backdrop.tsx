/** What the section shows but does not move: the soil with its rulers, a bank, the isotherms and the names. */
import type { VNode } from "preact";
import type { Isotherm } from "../../cross-section/ground-temperatures/isotherms";
import type { Window } from "../../cross-section/ground-temperatures/grid";
import { figure } from "../../findings";
import { across, downTo, type Frame, HEIGHT, LEFT, ticks, TOP, WIDTH } from "./frame";

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

export function rectangleOf(frame: Frame, { left, right, top, bottom }: Window): Rectangle {
  const [x, y] = [across(frame, left), downTo(frame, top)];
  return { x, y, width: across(frame, right) - x, height: downTo(frame, bottom) - y };
}

const meet = (a: Rectangle, b: Rectangle): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

export function Soil({ frame }: { frame: Frame }): VNode {
  const xs = ticks(frame, frame.left, frame.right).map((mm) => [mm, across(frame, mm)]);
  const depths = ticks(frame, frame.top, frame.bottom).map((mm) => [mm, downTo(frame, mm)]);
  const lines = [...xs.map(([, x]) => `M${x} ${TOP}V${HEIGHT}`), ...depths.map(([, y]) => `M${LEFT} ${y}H${WIDTH}`)];
  return (
    <g aria-hidden="true">
      <rect class="soil" {...rectangleOf(frame, frame)} />
      <path class="grid" d={lines.join("")} />
      {frame.top === 0 && <path class="surface" d={`M${LEFT} ${TOP}H${WIDTH}`} />}
      <g class="ruler">
        {xs.map(
          ([mm, x]) =>
            x > LEFT + 8 &&
            x < WIDTH - 14 && (
              <text key={mm} x={x} y={TOP - 5} text-anchor="middle">
                {mm}
              </text>
            ),
        )}
        {depths.map(([mm, y]) => (
          <text key={`${mm} deep`} x={LEFT - 3} y={Math.min(y + 3, HEIGHT - 1)} text-anchor="end">
            {mm}
          </text>
        ))}
      </g>
    </g>
  );
}

/** Lines of words that belong to a thing in the section. */
export interface Tag {
  lines: string[];
  of: Rectangle;
  tone?: string;
  /** In its top left corner, and not over it. */
  inside?: boolean;
}

const [LINE, LETTER] = [11, 5.6];

/** Each tag over its thing, or under it, or further off; one with no room at all is left to the list. */
export function placed(tags: readonly Tag[]): (Tag & Rectangle)[] {
  const done: (Tag & Rectangle)[] = [];
  const things = tags.filter(({ inside }) => !inside).map(({ of }) => of);
  for (const tag of tags) {
    const { of, lines, inside } = tag;
    const [width, height] = [LETTER * Math.max(...lines.map(({ length }) => length)) + 2, LINE * lines.length];
    const x = Math.min(Math.max(inside ? of.x + 2 : of.x + (of.width - width) / 2, LEFT), WIDTH - width);
    const [over, under] = [of.y - height - 6, of.y + of.height + 5];
    const ys = inside
      ? [of.y + of.height - height - 1, of.y + 1, under - 4]
      : [over, under, over - height - 2, under + height + 2];
    const spot = ys
      .map((y) => ({ x, y, width, height }))
      .find((one) => one.y >= TOP && one.y + height <= HEIGHT && ![...done, ...things].some((to) => meet(one, to)));
    if (spot) done.push({ ...tag, ...spot });
  }
  return done;
}

export function Tags({ tags }: { tags: readonly (Tag & Rectangle)[] }): VNode {
  return (
    <g class="tags" aria-hidden="true">
      {tags.map(({ lines, x, y, width, tone }, at) => (
        <text key={at} class={tone} y={y - 2} text-anchor="middle">
          {lines.map((words, line) => (
            <tspan key={line} x={x + width / 2} dy={LINE}>
              {words}
            </tspan>
          ))}
        </text>
      ))}
    </g>
  );
}

interface IsothermProps {
  frame: Frame;
  lines: readonly Isotherm[];
  /** Where no figure may stand. */
  taken: readonly Rectangle[];
  stale: boolean;
}

/** Each line has its figure once, as low as there is room. */
export function Isotherms({ frame, lines, taken, stale }: IsothermProps): VNode {
  const used = [...taken];
  const drawn = lines.map(({ temperature, critical, points }, at) => {
    const spots = points.map(([x, depth]) => [across(frame, x), downTo(frame, depth)]);
    const words = `${figure(temperature)} °C${critical ? ", dries" : ""}`;
    const width = 5 * words.length;
    const spot = spots
      .map(([x, y]) => ({ x: x - width / 2, y: y - 5, width, height: 10 }))
      .filter(({ x, y }) => x > LEFT && x + width < WIDTH && y > TOP && y + 12 < HEIGHT)
      .sort((a, b) => b.y - a.y)
      .find((one) => !used.some((other) => meet(one, other)));
    if (spot) used.push(spot);
    return (
      <g key={at}>
        <path d={`M${spots.join("L")}`} stroke-dasharray={critical ? "4 2" : undefined} />
        {spot && !stale && (
          <text x={spot.x + width / 2} y={spot.y + 8} text-anchor="middle">
            {words}
          </text>
        )}
      </g>
    );
  });
  return (
    <g class={stale ? "isotherms stale" : "isotherms"} aria-hidden="true">
      {drawn}
    </g>
  );
}
