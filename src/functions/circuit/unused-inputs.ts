/** The inputs of a table's rows that change nothing. One that rows share is named only if none of them uses it. */
import { ASIDE } from "../../cells/headings/vocabulary";
import type { Provenance, Schedule } from "../../cells/schedule";
import type { Circuit } from "../../cross-section/circuit/build";
import type { Label } from "../../inputs/labels";
import { type Purposes, SOMETIMES_UNUSED, type Unused, whyUnused } from "../../study/unused";
import { unusedAsFindings } from "../../study/unused/index";
import { defineWarning, type Finding } from "../../findings";

/** Real schedules fill their columns down over every row, also those in air, of multicore cables or with a load in kVA. */
const FILLED_DOWN = /^installation is|multicore|^no load is given/;

/** A schedule lists its lengths for its own ends. */
const isWatched = (label: string, schedule: Schedule): boolean =>
  schedule.offers(label) && !(ASIDE.has(label) && schedule.varies(label));

interface Watch {
  label: Label;
  /** The places whose value some row has used. */
  used: Set<Provenance>;
  unused: { index: number; reason: string; from: Provenance }[];
  varies: boolean;
  /** Rows may have it from different places. */
  mixed: boolean;
}

export class UnusedInputs {
  private readonly watches: Watch[];

  constructor(
    private readonly schedule: Schedule,
    private readonly purposes: Purposes,
  ) {
    this.watches = SOMETIMES_UNUSED.filter((label) => isWatched(label, schedule)).map((label) => ({
      label,
      used: new Set(),
      unused: [],
      varies: schedule.varies(label),
      mixed: schedule.shared[label] !== undefined || schedule.isJoined(label),
    }));
  }

  /** Call it for each row that is rated, with the circuit built from it and any label that placed it in its trench. */
  check(index: number, circuit: Circuit, placedBy?: Label): void {
    const { schedule } = this;
    for (const watch of this.watches) {
      const { label, used, varies } = watch;
      if ((!varies && used.size > 0) || circuit.input[label] === undefined) continue;
      const reason = label !== placedBy && whyUnused(label, circuit, this.purposes);
      if (reason) watch.unused.push({ index, reason, from: varies ? schedule.provenance(index, label) : "shared" });
      else if (!varies) used.add("shared");
      else if (watch.mixed || used.size === 0) used.add(schedule.provenance(index, label));
    }
  }

  private isFilledDown(label: Label, reason: string): boolean {
    const { schedule } = this;
    return (
      schedule.table.wide && (FILLED_DOWN.test(reason) || (label === "circuit spacing" && schedule.offers("trench")))
    );
  }

  /** After the last row: what to add to the Status of each row, by its index. */
  findings(): Map<number, Finding[]> {
    const byRow = new Map<number, Unused[]>();
    for (const { label, used, unused } of this.watches) {
      for (const { index, reason, from } of unused) {
        const excused = used.has(from) && (from !== "row" || this.isFilledDown(label, reason));
        if (!excused) byRow.set(index, [...(byRow.get(index) ?? []), { label, reason }]);
      }
    }
    return new Map([...byRow].map(([index, unused]) => [index, unusedAsFindings(unused)]));
  }
}

/** The inputs that each known value leaves unused. */
const REPLACES: Readonly<Partial<Record<Label, readonly Label[]>>> = {
  R: ["conductor", "area", "R0"],
  Wd: ["voltage", "insulation", "tan delta"],
  lambda1: ["bonding", "formation", "spacing", "sheath", "sheath thickness", "screen area"],
  lambda2: ["armour"],
  T1: ["area", "insulation", "insulation thickness"],
  T4: ["installation", "formation", "spacing", "circuits", "depth", "soil resistivity"],
};

const knownForEveryRow = defineWarning(
  "known-for-every-row",
  ({ varying }: { varying: string }, label) =>
    `One ${label} is given for every row, so it does not follow their ${varying}.`,
);

/** One known value for every row hides what the rows say of themselves. */
export function overridden(schedule: Schedule): Finding[] {
  return Object.entries(REPLACES).flatMap(([known, labels]) => {
    const unused =
      schedule.shared[known] !== undefined && !schedule.varies(known) && labels.find((label) => schedule.varies(label));
    return unused ? knownForEveryRow({ varying: unused }, { label: known }) : [];
  });
}
