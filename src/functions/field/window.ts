/** The window and the step of IEC_FIELD's grid. */
import type { Window } from "../../cross-section/ground-temperatures/grid";
import { type Given, number } from "../../inputs/spec";
import { refuse } from "../../findings";
import { roundStep } from "../../numerics/round-step";

const ACROSS = [-2e6, 2e6] as const;
const BESIDE = { coordinate: true, otherwise: "as far from the cables as they lie deep" } as const;

export const WINDOW_LABELS = {
  "x from": number("mm", ACROSS, "The grid's first x.", { ...BESIDE, aliases: ["x min", "min x"] }),
  "x to": number("mm", ACROSS, "Its last x.", { ...BESIDE, aliases: ["x max", "max x"] }),
  "depth from": number("mm", [0, 1e6], "Its first depth.", {
    coordinate: true,
    otherwise: "0",
    aliases: ["depth min"],
  }),
  "depth to": number("mm", [10, 1e6], "Its last depth.", { otherwise: "twice the cables'", aliases: ["depth max"] }),
  step: number("mm", [1, 1e5], "Between its points.", { otherwise: "about 50 across", aliases: ["grid step"] }),
};

const USUAL_STEPS = 60;
const MOST_POINTS = 250_000;
/** A worksheet has 16,384 columns. */
const MOST_IN_LINE = 10_000;

const countOf = (from: number, to: number, step: number): number => Math.floor((to - from) / step + 1e-9) + 1;

/** The grid's xs and depths. An edge that is not given lies on a multiple of the step. */
export function gridLines(given: Given<typeof WINDOW_LABELS>, usual: Window): [xs: number[], depths: number[]] {
  // An edge that is given beyond the usual window takes the other with it.
  const [wide, deep] = [usual.right - usual.left, usual.bottom - usual.top];
  const { "x from": from, "x to": to, "depth from": top = usual.top } = given;
  const left = from ?? (to !== undefined && to <= usual.left ? to - wide : usual.left);
  const right = to ?? (left >= usual.right ? left + wide : usual.right);
  const bottom = given["depth to"] ?? (top >= usual.bottom ? top + deep : usual.bottom);
  if (right < left) refuse("x to", `is ${Math.round(right)} mm; wanted at least x from, ${Math.round(left)} mm`);
  if (bottom < top) refuse("depth to", `is ${Math.round(bottom)} mm; wanted at least depth from, ${top} mm`);
  const step = given.step ?? roundStep(Math.max(right - left, bottom - top, USUAL_STEPS) / USUAL_STEPS);
  const outward = (mm: number): number => Math.ceil(mm / step) * step;
  const lines = [
    [from ?? 0 - outward(-left), to ?? outward(right)],
    [top, given["depth to"] ?? outward(bottom)],
  ].map(([first, last]) => ({ first, count: countOf(first, last, step) }));
  const [across, down] = lines.map(({ count }) => count);
  if (across * down > MOST_POINTS || Math.max(across, down) > MOST_IN_LINE)
    refuse(
      "step",
      `of ${step} mm makes ${across} by ${down} points; the limits are ${MOST_POINTS} in all and ${MOST_IN_LINE} in a line`,
    );
  const [xs, depths] = lines.map(({ first, count }) => Array.from({ length: count }, (_, i) => first + i * step));
  return [xs, depths];
}
