/** How cables at the user's own coordinates cool in air. */
import { attempt, defineWarning, type Finding, InputError, refuse, sentenceOf, type Warn } from "../../findings";
import { Resolved } from "../../inputs/resolved/resolved";
import { AIR_CONSTANTS, dissipation, FREE_CLEARANCE, type Mounting } from "../../standards/iec60287-2-1/air";
import type { Point } from "../../standards/iec60287-2-1/buried";
import { APART } from "../../standards/iec60364-5-52/groups";
import type { Arrangement, Cooling } from "../laying/arrangement";
import { isOnTray } from "../../inputs/resolved/kinds";
import { surveyLayout } from "./survey";
import { clusters, shapeOf } from "./shapes";

/** From the best cooled to the worst. */
const MOUNTINGS: readonly Mounting[] = [
  "single",
  "two spaced vertical",
  "three spaced vertical",
  "two touching horizontal",
  "three touching horizontal",
  "two touching vertical",
  "trefoil",
  "three touching vertical",
];

/** The worst of the arrangements that the layout's groups of cables make. */
function arrangementOf(points: readonly Point[], diameter: number): Mounting {
  const mountings = clusters(points, (apart) => apart < (1 + FREE_CLEARANCE) * diameter).map((cluster): Mounting => {
    const shape = shapeOf(
      cluster.map((i) => points[i]),
      diameter,
    );
    if (cluster.length > 3 || shape === "other") {
      refuse("layout", `has ${cluster.length} cables close together in air, but a mounting is for up to three`);
    }
    if (cluster.length > 1)
      return shape === "trefoil" ? shape : `${cluster.length === 2 ? "two" : "three"} touching ${shape}`;
    const { x, depth } = points[cluster[0]];
    return points.some((other) => other.depth > depth && Math.abs(other.x - x) < diameter)
      ? "three spaced vertical"
      : "single";
  });
  return MOUNTINGS[Math.max(...mountings.map((mounting) => MOUNTINGS.indexOf(mounting)))];
}

const mountingUnused = defineWarning(
  "mounting-unused",
  ({ given, found }: { given: string; found: Mounting }) =>
    `mounting "${given}" is not used, as the layout is rated as "${found}".`,
  "mounting",
);

const mountingNotInLayout = defineWarning(
  "mounting-not-in-layout",
  ({ given, cause }: { given: string; cause: Finding }) => `mounting is "${given}", but the ${sentenceOf(cause)}`,
  "mounting",
);

const mountingBetterThanLayout = defineWarning(
  "mounting-better-than-layout",
  ({ given, found }: { given: Mounting; found: Mounting }) =>
    `The rating is too high: mounting is "${given}", but the layout lies as "${found}", which carries less.`,
  "mounting",
);

/** A mounting that is named in full is used as it is, and questioned if the layout cools worse. */
function mountingOf(
  given: Exclude<Resolved["mounting"], "ceiling">,
  points: readonly Point[],
  diameter: number,
  warn: Warn,
): Mounting {
  if (given === undefined || given === "clipped" || given === "vertical") {
    const found = arrangementOf(points, diameter);
    if (given === "clipped" && (found === "single" || found === "trefoil")) return `${found} clipped to a wall`;
    if (given && !found.endsWith(given)) warn(mountingUnused({ given, found }));
    return found;
  }
  const found = attempt(() => arrangementOf(points, diameter));
  const cooling = (mounting: Mounting): number => dissipation(AIR_CONSTANTS[mounting], diameter);
  if (found instanceof InputError) warn(mountingNotInLayout({ given, cause: found.finding }));
  else if (cooling(given) > cooling(found)) warn(mountingBetterThanLayout({ given, found }));
  return given;
}

const groupsCoolAlone = defineWarning(
  "groups-cool-alone",
  () => "The rating may be high: each group of cables in air is taken to cool as if alone.",
);

/** A mounting, where the layout is made of small groups that each have one; otherwise how it lies as a whole. */
export function coolingOfLayout(
  input: Resolved,
  points: readonly Point[],
  diameter: number,
  warn: Warn,
): Arrangement | Cooling {
  const { installation, mounting: given } = input;
  const mounting =
    isOnTray(installation) || given === "ceiling"
      ? undefined
      : attempt(() => mountingOf(given, points, diameter, warn));
  if (mounting === undefined || mounting instanceof InputError) return surveyLayout(input, points, diameter, warn);
  const groups = (clearance: number): number => clusters(points, (apart) => apart < (1 + clearance) * diameter).length;
  const stacked = points.some((a) => points.some((b) => b.depth > a.depth + diameter));
  if (points.length > 3 && (stacked || (mounting !== "single" && groups(APART) < groups(FREE_CLEARANCE))))
    warn(groupsCoolAlone());
  return { mounting };
}
