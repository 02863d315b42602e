/** The drawings of a report, with their captions. */
import type { Circuit } from "../../cross-section/circuit/build";
import { isotherms } from "../../cross-section/ground-temperatures/isotherms";
import { centres } from "../../cross-section/laying/layout";
import type { Solution } from "../../cross-section/solver/solution";
import { attempt, figure, InputError } from "../../findings";
import { drawNamedCable } from "../../explain/dimensioned/cable";
import type { Tag } from "../../explain/dimensioned/overlays";
import { drawTrench, type TrenchOptions } from "../../explain/dimensioned/trench";
import { drawInstallation } from "../../explain/drawing";
import { finish } from "../../numerics/work";
import type { Subject, ReportedTrench } from "../subject";
import { capital, Markup, markup } from "./markup";

const HALF_PAGE = [330, 230] as const;
const WHOLE_PAGE = [680, 280] as const;

export const framedFigure = (svg: string, caption: string): Markup =>
  markup`<figure>${new Markup(svg)}<figcaption>${caption}</figcaption></figure>`;

export function cableFigure(circuit: Circuit): Markup {
  return framedFigure(drawNamedCable(circuit), `${circuit.input.designation ?? "The cable"}. To scale, in mm.`);
}

/** How a circuit is laid, in a few words. */
export function layingText({ input, installation: { kind, layout, duct, air } }: Circuit): string {
  const { formation, touching, units, unitSpacing, spacing, custom, tiers, tierSpacing, standsFor } = layout;
  const formed = !custom && formation !== "single";
  const parts = [
    kind === "air" ? "in air" : kind,
    formed && `${formation === "two" ? "two cables" : formation} ${touching ? "touching" : `at ${figure(spacing)} mm`}`,
    !custom && units > tiers && `${units / tiers} abreast at ${figure(unitSpacing)} mm centres`,
    tiers > 1 && `${tiers} tiers at ${figure(tierSpacing)} mm`,
    (standsFor ?? 1) > 1 && `one of ${standsFor} side by side`,
    duct && `ducts Ø\u00a0${figure(duct.outer)}/${figure(duct.inner)} mm`,
    input.mounting !== undefined && air && `mounted as "${air.mounting}"`,
    input["tunnel diameter"] && kind === "tunnel" && `tunnel Ø\u00a0${figure(input["tunnel diameter"])} mm`,
    air?.sun && "in the sun",
  ];
  return capital(parts.filter(Boolean).join(", "));
}

/** The names of the circuits that `shown` picks, of those that lie in the section. */
function tagsOver(
  { crossSection: { circuits }, names }: ReportedTrench,
  marked?: number,
  shown = (at: number) => at >= 0,
): Tag[] {
  return circuits.flatMap(({ installation: { layout }, angle }, at) => {
    if (angle !== circuits[0].angle || !shown(at)) return [];
    const axes = centres(layout);
    const xs = axes.map(({ x }) => x);
    const depth = Math.min(...axes.map((axis) => axis.depth)) - layout.diameter / 2;
    return { words: names[at], marked: at === marked, x: (Math.min(...xs) + Math.max(...xs)) / 2, depth };
  });
}

const isInGround = ({ installation: { ground, air }, tunnel }: Circuit): boolean => !!ground && !air && !tunnel;

/** Whether one steady section holds all the heat that the rating counts, as isotherms need. */
function isPlane({ circuit: { angle, sources = [], input, installation } }: Solution): boolean {
  const hasSources = installation.field ? sources.some((source) => source.angle !== 0) : sources.length > 0;
  return angle === 0 && !hasSources && (input["load factor"] ?? 1) === 1 && input.T4 === undefined;
}

/** With the isotherms of `heated`, which is `when`; undefined where they cannot be drawn. */
function heatedFigure(heated: readonly Solution[], when: string, options: Partial<TrenchOptions>): Markup | undefined {
  if (!heated.every(isPlane)) return undefined;
  const circuits = heated.map(({ circuit }) => circuit);
  const svg = attempt(() =>
    drawTrench(circuits, { ...options, size: WHOLE_PAGE, isotherms: (window) => finish(isotherms(heated, window)) }),
  );
  const method = circuits[0].installation.field
    ? ""
    : " They come from a field solution; the rating comes from the standard's formulas.";
  return svg instanceof InputError
    ? undefined
    : framedFigure(svg, `To scale, in mm, with the isotherms ${when}.${method}`);
}

/** Undefined for circuits that lie together off the ground. */
export function trenchFigure(trench: ReportedTrench, marked?: number): Markup | undefined {
  const { circuits, loaded } = trench.crossSection;
  if (!circuits.every(isInGround)) return undefined;
  const options = { size: WHOLE_PAGE, tags: tagsOver(trench, marked), names: trench.names };
  const heated = loaded instanceof InputError ? undefined : heatedFigure(loaded, "at the circuits' loads", options);
  return heated ?? framedFigure(drawTrench(circuits, options), "To scale, in mm.");
}

/** The ground round a circuit that lies alone, at its rating. */
export function groundFigure({ study: { rated } }: Subject): Markup | undefined {
  return isInGround(rated.circuit) ? heatedFigure([rated], "at the rating", {}) : undefined;
}

/** The circuit among any others. */
export function installationFigure({ study, trench, cables }: Subject): Markup {
  const { circuit } = study.rated;
  const caption = layingText(circuit);
  if (!isInGround(circuit)) return framedFigure(drawInstallation(circuit), `${caption}.`);
  const { sites, diameter } = circuit.installation.layout;
  const tags = trench
    ? tagsOver(trench, study.index, (at) => at === study.index)
    : cables?.map(({ phase }, at) => ({ words: phase, x: sites[at].x, depth: sites[at].depth - diameter / 2 }));
  const svg = drawTrench(trench?.crossSection.circuits ?? [circuit], { size: HALF_PAGE, tags, names: trench?.names });
  return framedFigure(svg, `${caption}. To scale, in mm.`);
}
