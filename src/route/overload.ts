import { defineFailure, figure } from "../findings";

/** Both are A a phase. A load that is typed from a rounded rating is not an overload. */
export const isOverloaded = (load: number | undefined, rating: number): load is number =>
  load !== undefined && load > rating * (1 + 1e-6);

export const overloaded = defineFailure(
  "overloaded",
  ({ load, rating }: { load: number; rating: number }) =>
    `Overloaded: ${figure(load)} A against a rating of ${figure(rating)} A.`,
  "load",
);
