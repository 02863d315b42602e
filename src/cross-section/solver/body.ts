import type { Site } from "../laying/layout";
import type { Member } from "./member";
import type { CableState } from "../../cable/state";

/** One site of a circuit, with its cable's state: a row, and a column, of the heating matrix. */
export interface Body {
  member: Member;
  /** Its index among its own circuit's sites. */
  index: number;
  site: Site;
  state: CableState;
}

export const bodiesOf = (members: readonly Member[]): Body[] =>
  members.flatMap((member) =>
    member.circuit.installation.layout.sites.map((site, index) => ({
      member,
      index,
      site,
      state: member.states[index],
    })),
  );

/** W/m from all its cables. There is none yet in the first pass of a rating. */
export const heatOf = ({ site, state }: Body): number => site.count * (state.W || 0);
