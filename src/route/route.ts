/** A circuit along its segments. It carries what its worst segment does. */
import { defineFailure, defineNote, defineWarning, figure, type Finding, InputError, quoted } from "../findings";
import { isOverloaded } from "./overload";

/** One part of a route, as it was rated in its own cross-section. */
export interface Segment {
  name: string | undefined;
  /** A a phase; undefined if it could not be rated. */
  rating: number | undefined;
  load: number | undefined;
}

export interface Route {
  name: string;
  segments: readonly Segment[];
}

export interface RouteRating {
  rating: number | InputError;
  /** One for each segment. */
  findings: Finding[];
}

interface Governed {
  rating: number;
  segment: string | undefined;
}

/** The label that names a segment is `section`. */
const named = (segment: string | undefined): string =>
  segment ? `section ${quoted(segment)}` : "a section with no name";
const setBy = ({ rating, segment }: Governed): string =>
  `The route's rating is ${figure(rating)} A, set by ${named(segment)}.`;

const routeNotRated = defineWarning(
  "route-not-rated",
  ({ segment }: Pick<Governed, "segment">) => `The route has no rating, as ${named(segment)} has none.`,
  "section",
);
const routeRating = defineNote("route-rating", setBy, "section");
const routeOverloaded = defineFailure(
  "route-overloaded",
  (data: Governed) => `${setBy(data)} The load is more than that.`,
  "load",
);

export function rateRoute({ segments }: Route): RouteRating {
  const worst = segments.reduce((least, one) => ((one.rating ?? -1) < (least.rating ?? -1) ? one : least));
  const { rating, name: segment } = worst;
  if (rating === undefined) {
    const finding = routeNotRated({ segment });
    return {
      rating: new InputError("section", { ...finding, severity: "error" }),
      findings: segments.map(() => finding),
    };
  }
  // The worst segment's own findings say that it is overloaded.
  const kindFor = (one: Segment): typeof routeRating =>
    one !== worst && isOverloaded(one.load, rating) ? routeOverloaded : routeRating;
  return { rating, findings: segments.map((one) => kindFor(one)({ rating, segment })) };
}
