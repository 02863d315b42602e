/** Circuits that have no x of their own, laid side by side in their order. Lengths are mm. */
import { figure, refuse } from "../../findings";
import type { Circuit } from "../circuit/build";
import type { Label } from "../../inputs/labels";
import { centreDistance } from "../../inputs/words/gap";
import { OVERLAP_ALLOWED } from "../laying/layout";

/** The label that sets a circuit's distance from the next. A lone cable or duct has no other use for `spacing`. */
export function spacedBy({ input, installation: { layout } }: Circuit): Label | undefined {
  if (input["circuit spacing"] !== undefined) return "circuit spacing";
  return input.spacing !== undefined && layout.unitWidth === layout.diameter ? "spacing" : undefined;
}

/** Between the surfaces of a circuit's own cables, which its neighbours keep too if nothing else is given. */
function ownGap({ installation: { layout } }: Circuit): number {
  return layout.unitWidth === layout.diameter ? 0 : layout.spacing - layout.diameter;
}

/** Between the centres of two neighbours. Of two spacings, the closer counts. */
function pitch(pair: [Circuit, Circuit]): number {
  const [a, b] = pair.map(({ installation }) => installation.layout);
  const least = (a.unitWidth + b.unitWidth) / 2;
  let closest = Infinity;
  for (const circuit of pair) {
    const label = spacedBy(circuit);
    if (!label) continue;
    const mm = centreDistance(circuit.input[label] as number | string, least, Math.max(a.diameter, b.diameter));
    if (
      mm > 0 &&
      mm < least * OVERLAP_ALLOWED &&
      a.sites[0].depth - b.sites[0].depth < least &&
      b.sites[0].depth - a.sites[0].depth < least
    )
      refuse(
        label,
        `is ${figure(mm)} mm between centres, but two of the circuits need ${figure(least)} mm, so they overlap`,
      );
    closest = Math.min(closest, mm === 0 || mm >= least * OVERLAP_ALLOWED ? Math.max(mm, least) : mm);
  }
  return closest < Infinity ? closest : least + Math.min(ownGap(pair[0]), ownGap(pair[1]));
}

/** From a row's middle to that of its outermost circuit: it may be several, or have several cables a phase. */
const halfWidth = ({ installation: { layout } }: Circuit): number => ((layout.units - 1) * layout.unitSpacing) / 2;

/** The x of each circuit's middle, with the whole about 0. */
export function inOrder(circuits: readonly Circuit[]): number[] {
  const xs = [halfWidth(circuits[0])];
  for (let at = 1; at < circuits.length; at++) {
    const [last, next] = [circuits[at - 1], circuits[at]];
    xs.push(xs[at - 1] + halfWidth(last) + pitch([last, next]) + halfWidth(next));
  }
  const middle = (xs[xs.length - 1] + halfWidth(circuits[xs.length - 1])) / 2;
  return xs.map((x) => x - middle);
}
