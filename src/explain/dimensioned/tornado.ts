/** The rating's range for each uncertain input, as bars from the rating itself. */
import type { Sensitivity } from "../../study/assess/sensitivity";
import { figure } from "../../findings";
import { n, svg } from "../drawing/svg";
import { FONT, lettered, line, text } from "./lettering";

const [WIDTH, NAMES, FIGURES, TOP, PITCH] = [680, 290, 72, 18, 17];
const [FALL, RISE] = ["#b3412b", "#5b83b0"];

const SMALL = ` font-size="${FONT - 1}" paint-order="stroke" stroke="#fff" stroke-width="3"`;

export function drawTornado(rating: number, inputs: readonly Sensitivity[], load?: number): string {
  const ends = inputs.flatMap(({ low, high }) => [low ?? rating, high ?? rating]);
  const reach = Math.max(...ends.map((end) => Math.abs(end - rating)));
  const half = (WIDTH - NAMES) / 2;
  const across = (amperes: number): number => NAMES + half + ((amperes - rating) / reach) * (half - FIGURES);
  const bottom = TOP + inputs.length * PITCH;
  const bars = inputs.flatMap(({ label, value, unit, change, low, high }, at) => {
    const y = TOP + at * PITCH + 2;
    const sides = [low, high].flatMap((end, side) => (end === undefined ? [] : [{ end, way: "−+"[side] }]));
    // Where both sides move the rating one way, the further one is drawn.
    const drawn = sides.filter(({ end }) => !sides.some((other) => (other.end - rating) / (end - rating) > 1));
    return [
      text([NAMES - 4, y + FONT], `${label} ${figure(value)} ${unit}, ${change}`, "end"),
      ...drawn.flatMap(({ end, way }) => {
        const [from, to] = [across(rating), across(end)].sort((a, b) => a - b);
        const falls = end < rating;
        return [
          `<rect x="${n(from)}" y="${y}" width="${n(to - from)}" height="${PITCH - 4}" fill="${falls ? FALL : RISE}"/>`,
          text([falls ? from - 3 : to + 3, y + FONT], `${end.toFixed(1)} (${way})`, falls ? "end" : "start", SMALL),
        ];
      }),
    ];
  });
  const upright = (amperes: number, more = ""): string =>
    line(
      [
        [across(amperes), TOP - 2],
        [across(amperes), bottom + 2],
      ],
      more,
    );
  const loaded = load !== undefined && Math.abs(load - rating) <= reach;
  return svg(
    [0, 0, WIDTH, bottom + (loaded ? 16 : 4)],
    "The rating with each uncertain input changed",
    lettered([
      ...(loaded
        ? [
            upright(load, ' stroke-dasharray="3 2"'),
            text([across(load), bottom + 13], `Load ${figure(load)} A`, "middle"),
          ]
        : []),
      ...bars,
      upright(rating),
      text([across(rating), TOP - 6], `Rating ${figure(rating)} A`, "middle", ' font-weight="600"'),
    ]),
  );
}
