/** The circuits of a trench, and the cables of a layout, side by side. */
import { hottest } from "../../cross-section/solver/solution";
import { attempt, figure, InputError } from "../../findings";
import { isOverloaded } from "../../route/overload";
import { studyIn } from "../../study/rating/study";
import { finish } from "../../numerics/work";
import type { Subject, ReportedTrench } from "../subject";
import { layingText, trenchFigure } from "./figures";
import { type Content, type Markup, markup, table } from "./markup";
import { valueOf } from "./steps";
import { tenths } from "./verdict";

export const flagged = (content: Content, isBad: boolean): Content =>
  isBad ? markup`<span class="bad flag">${content}</span>` : content;

export function trenchSection(trench: ReportedTrench, marked?: number): Markup {
  const { crossSection } = trench;
  const { loaded } = crossSection;
  const rows = crossSection.circuits.map((circuit, at): Content[] => {
    const study = attempt(() => finish(studyIn(crossSection, at)));
    const { load } = circuit.input;
    const rated = study instanceof InputError ? undefined : study;
    const theta = loaded instanceof InputError ? undefined : hottest(loaded[at]);
    return [
      at === marked ? markup`<b>${trench.names[at]}</b>` : trench.names[at],
      layingText(circuit),
      rated ? tenths(rated.rating) : flagged("none", true),
      load !== undefined && tenths(load),
      rated &&
        load !== undefined &&
        flagged(tenths((100 * load) / rated.rating), isOverloaded(rated.load, rated.rating)),
      theta !== undefined && flagged(tenths(theta), theta > circuit.limit + 0.05),
      figure(circuit.limit),
    ];
  });
  const headings = ["Circuit", "Laid", "#Rating (A)", "#Load (A)", "#Load (%)", "#Conductor (°C)", "#Limit (°C)"];
  return markup`<p class="lead">Each rating is with the other circuits at their loads. The temperatures are with all at their loads.</p>
${trenchFigure(trench, marked)}${table(headings, rows)}`;
}

export function layoutTable({ study: { rated }, cables = [] }: Subject): Markup {
  const rows = cables.map(({ name, phase }, at): Content[] => {
    const state = rated.states[at];
    return [
      state === rated.governing ? markup`<b>${name}</b> (governs)` : name,
      phase,
      tenths(state.current * rated.circuit.scale),
      tenths(100 * state.share),
      phase !== "N" && valueOf(state.lambda1),
      tenths(state.conductorTemperature),
    ];
  });
  return table(["Cable", "Phase", "#Current (A)", "#Share (%)", "#Sheath loss factor", "#Conductor (°C)"], rows);
}
