import { defineFailure, figure, type Finding } from "../../findings";

export { RATING_HEADERS } from "../../cells/headings/own-results";

export const overloaded = defineFailure(
  "overloaded",
  ({ load, rating }: { load: number; rating: number }) =>
    `Overloaded: ${figure(load)} A against a rating of ${figure(rating)} A.`,
  "load",
);

export function overload(load: number | undefined, rating: number): Finding[] {
  // A load typed from a rounded rating is not an overload.
  return load !== undefined && load > rating * (1 + 1e-6) ? [overloaded({ load, rating })] : [];
}
