/** What a circuit's rating takes for granted of its neighbours, and what it does to them. */
import type { Circuit } from "../../cross-section/circuit/build";
import { driesSoil, isOverLimit, type Solution } from "../../cross-section/solver/solution";
import { defineNote, defineWarning, type Finding, listed } from "../../findings";
import type { Study } from "./study";

interface Neighbours {
  circuits: string[];
}

const named = (circuits: readonly Circuit[]): Neighbours => ({ circuits: circuits.map(({ name = "" }) => name) });

const atFullRating = defineNote(
  "neighbours-at-full-rating",
  ({ circuits }: Neighbours) => `No load is given for ${listed(circuits)}, so the full rating is taken there.`,
  "load",
);
const sharedRating = defineNote(
  "shared-rating",
  ({ circuits }: Neighbours) =>
    `No load is given for ${listed(circuits)}, so their ratings are what they may all carry at once.`,
  "load",
);
const overheatsNeighbour = defineWarning(
  "overheats-neighbour",
  ({ circuits }: Neighbours) =>
    `At this rating ${listed(circuits)} ${circuits.length > 1 ? "are each" : "is"} over its limit.`,
);
const driesNeighbour = defineWarning(
  "dries-neighbour",
  ({ circuits }: Neighbours) =>
    `At this rating ${listed(circuits)} ${circuits.length > 1 ? "dry their" : "dries its"} soil.`,
);

export function neighbourFindings({ crossSection, index, solutions, load }: Study): Finding[] {
  const { unloaded } = crossSection;
  if (crossSection.isShare(index)) return [sharedRating(named(unloaded))];
  // A circuit that is taken at its full rating is at its limit already.
  const loaded = solutions.filter(({ circuit }, at) => at !== index && circuit.input.load !== undefined);
  const where = (test: (other: Solution) => boolean, kind: (data: Neighbours) => Finding): Finding[] => {
    const circuits = loaded.filter(test).map(({ circuit }) => circuit);
    return circuits.length > 0 ? [kind(named(circuits))] : [];
  };
  const findings = where(isOverLimit, overheatsNeighbour).concat(where(driesSoil, driesNeighbour));
  if (load !== undefined && unloaded.length > 0) findings.push(atFullRating(named(unloaded)));
  return findings;
}
