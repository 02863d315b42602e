/** One cable of a layout, from its own row and the call's arguments. */
import { figure, refuse } from "../../findings";
import type { Phase } from "../../standards/iec60287-1-3/phases";
import { ALPHA_BY_WIRES, hollowAlpha, type SharedCable, type Supply } from "../../standards/iec60287-1-3/sharing";

/** What a row or the call says of a cable. Lengths are mm and resistances Ω/m. */
export type CableTerms = Partial<Record<"x" | "y" | "R" | "dc" | "Rs" | "ds" | "alpha" | "wires" | "di", number>>;

export type Sharing = CableTerms & Record<"R" | "dc" | "f", number> & Omit<Supply, "omega">;

export interface LayoutCable extends SharedCable {
  row: number;
  /** Where α came from, with the figure that gave it. */
  stranding: Pick<CableTerms, "alpha" | "wires" | "di">;
}

/** No conductor metal comes near this resistivity (Ω·m), but Ω/km typed for Ω/m does. */
const IMPLAUSIBLE = 2e-6;

function alphaOf({ alpha, wires, di }: LayoutCable["stranding"], dc: number): number {
  if ([alpha, wires, di].filter(Boolean).length > 1)
    refuse("alpha", "comes from only one of alpha, wires and di; give one");
  if (di)
    return di < dc ? hollowAlpha(di, dc) : refuse("di", `is ${figure(di)} mm; wanted less than dc = ${figure(dc)} mm`);
  return (
    alpha ??
    ALPHA_BY_WIRES[wires ?? 1] ??
    refuse(
      "wires",
      `is ${wires}; wanted one of ${Object.keys(ALPHA_BY_WIRES).join(", ")}, or "compacted", or give alpha`,
    )
  );
}

/** The call's sheath and bore describe the insulated cables, not an earth conductor. */
export function layCable(own: CableTerms, phase: Phase, row: number, call: Sharing): LayoutCable {
  const { x = 0, y = 0, R = call.R, dc = call.dc, ds = call.ds } = own;
  const { Rs = phase === "E" ? 0 : call.Rs } = own;
  if (R * (Math.PI / 4) * dc * dc * 1e-6 > IMPLAUSIBLE) {
    refuse("R", `is ${figure(R)} Ω/m, far too much for dc = ${figure(dc)} mm. Is it in Ω/km?`);
  }
  if (Rs && !ds) refuse("ds", "is needed where Rs is given");
  if (Rs && ds && ds <= dc) refuse("ds", `is ${figure(ds)} mm; wanted more than dc = ${figure(dc)} mm`);
  const { alpha, wires, di } =
    (own.alpha ?? own.wires ?? own.di) ? own : { ...call, di: phase === "E" ? undefined : call.di };
  const stranding = { alpha, wires, di };
  return {
    row,
    phase,
    x,
    y,
    R,
    dc,
    stranding,
    alpha: alphaOf(stranding, dc),
    Rs: Rs || undefined,
    ds: Rs ? ds : undefined,
  };
}
