import type { CableShare, SharedRoute } from "../../study/clauses/share";
import type { LayoutCable, Sharing } from "../../study/clauses/shared-cable";
import type { Explanation } from "../step";
import type { Working } from "../working";

const METHOD = "IEC 60287-1-3 4.1";
const SOLVED = `${METHOD}, the loop equations solved together`;
const SECOND_HAND = "IEC 60287-1-3 (second-hand)";

const OWN_TERMS = [
  ["R", "The conductor's a.c. resistance", "Ω/m"],
  ["dc", "The conductor's diameter", "mm"],
  ["Rs", "The sheath's resistance at its working temperature", "Ω/m"],
  ["ds", "The sheath's mean diameter", "mm"],
] as const;

/** The position, and whatever differs from the call's own arguments, which these symbols then hide. */
function cableInputs(working: Working, cable: LayoutCable, call: Sharing): void {
  working.input(["x", "Position across the route", "mm"], cable.x);
  working.input(["y", "Height or depth", "mm"], cable.y);
  for (const quantity of OWN_TERMS) {
    const [name] = quantity;
    if (cable[name] && cable[name] !== call[name]) working.input(quantity, cable[name]);
  }
  const { alpha, wires, di } = cable.stranding;
  const quantity = ["α", "Geometric mean radius over radius", ""] as const;
  if (di) {
    working.input(["di", "Inner diameter of the conductor", "mm"], di);
    working.step(["a", "Inner over outer diameter", ""], SECOND_HAND, "di/dc");
    working.step(quantity, SECOND_HAND, "EXP(-(1-3*a^2)/(4*(1-a^2))-a^4*LN(1/a)/(1-a^2)^2)", cable.alpha);
  } else {
    working.input(quantity, cable.alpha, alpha ? "given" : wires ? `${SECOND_HAND}, ${wires} wires` : "default");
  }
}

/** `uniform`: the cable has one R and one Rs all along, so that formulas can state its losses. */
function cableResults(working: Working, solved: CableShare, uniform: boolean): void {
  working.result(["Ic", "Conductor current", "A"], solved.current, SOLVED);
  working.result(["φ", "Angle of the current from that of phase R", "°"], solved.angle, SOLVED);
  working.step(["share", "Share of the phase current", "%"], METHOD, "100*Ic/current");
  if (solved.sheathVoltage > 0) {
    working.result(["Us", "Standing voltage of the open sheath", "V/km"], 1000 * solved.sheathVoltage, SOLVED);
  }
  if (solved.sheathCurrent === 0) return;
  working.result(["Is", "Sheath current, r.m.s. along the cable", "A"], solved.sheathCurrent, SOLVED);
  if (solved.lambda1 === undefined) return;
  const quantity = ["λ1'", "Circulating-current loss factor", ""] as const;
  if (uniform) working.step(quantity, METHOD, "Is^2*Rs/(Ic^2*R)", solved.lambda1);
  else working.result(quantity, solved.lambda1, `${METHOD}, summed over the sections`);
}

export function explainShare(
  working: Working,
  call: Sharing,
  { names, segments }: SharedRoute,
  shares: CableShare[],
): Explanation {
  const several = segments.length > 1;
  if (several) {
    segments.forEach(({ length }, k) =>
      working.input([`l_${k + 1}`, `Length of section ${k + 1}, in proportion`, ""], length),
    );
  }
  shares.forEach((solved, i) => {
    const own = working.within(`_${i + 1}`, `cable ${names[i].cable} (${names[i].phase})`);
    segments.forEach(({ cables, loops }, k) => {
      const here = several ? own.within(`_${k + 1}`, `section ${k + 1}`) : own;
      cableInputs(here, cables[i], call);
      if (loops) here.input(["loop", "Cable on which this sheath's loop starts", ""], names[loops[i]].cable);
    });
    cableResults(own, solved, !several);
  });
  return working.finish("Current sharing between parallel cables");
}
