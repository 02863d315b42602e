import circuits from "./circuits";
import designations from "./designations";
import doubleCircuit from "./double-circuit";
import equipment from "./equipment";
import type { Figure } from "./figure";
import heat from "./heat";
import installations from "./installations";
import paper from "./paper";
import transients from "./transients";

/** Every published figure, by subject: for the tests and docs/verification.md. */
export const PUBLISHED: Readonly<Record<string, readonly Figure[]>> = {
  "Continuous ratings": circuits,
  "Standard cables by name": designations,
  "Paper cables by name": paper,
  "Trays, conduit and reference methods": installations,
  "Heat sources, tunnels and load factor": heat,
  "Double circuits": doubleCircuit,
  "Cyclic ratings and transients": transients,
  "Equipment, lines and short circuits": equipment,
};

function only(regression: boolean): Readonly<Record<string, readonly Figure[]>> {
  const subjects = Object.entries(PUBLISHED).map(
    ([subject, figures]) => [subject, figures.filter((figure) => (figure.regression ?? false) === regression)] as const,
  );
  return Object.fromEntries(subjects.filter(([, figures]) => figures.length > 0));
}

/** The worked examples, held to their own rounding. Only these are on the verification sheet. */
export const VERIFIED = only(false);

/** The tables and catalogues, held within bounds that were set from our own results. */
export const COMPARED = only(true);
