/** The answer, in words and figures, at the head of a page. */
import { counted } from "../../audit/finding";
import { hottest } from "../../cross-section/solver/solution";
import { isOverloaded, overloaded } from "../../route/overload";
import type { Study } from "../../study/rating/study";
import { attempt, figure, type Finding, InputError } from "../../findings";
import type { Step } from "../../explain/step";
import { type Content, type Markup, markup } from "./markup";
import { valueOf } from "./steps";
import { countWarnings } from "../../sentences";

export type Tone = "good" | "warning" | "bad" | "plain";
export type Tile = [caption: string, value: Content];

export function banner(tone: Tone, verdict: Content, sentence: string, tiles: Tile[], more?: Content): Markup {
  const figures = tiles.map(([caption, value]) => markup`<div><dt>${caption}</dt><dd>${value}</dd></div>`);
  return markup`<div class="verdict ${tone}"><p><strong>${verdict}</strong>${sentence}</p>${tiles.length > 0 && markup`<dl class="tiles">${figures}</dl>`}${more}</div>`;
}

export const tenths = (value: number, unit = ""): string => `${value.toFixed(1)}${unit && `\u00a0${unit}`}`;

/** None where it was not solved for, as for cables in parallel. */
function temperatureTile(study: Study): Tile[] {
  const loaded = attempt(() => study.loaded);
  if (!loaded) return [];
  return [["Conductor at the load", loaded instanceof InputError ? "no steady state" : tenths(hottest(loaded), "°C")]];
}

/** The load as a bar, with a mark at the rating. */
function gauge(share: number): Markup {
  const [bar, mark] = [share, 1].map((part) => ((100 * part) / Math.max(share, 1)).toFixed(1));
  return markup`<div class="gauge"><i style="width:${bar}%"></i><b style="width:${mark}%"></b></div>`;
}

/** An overload is the verdict itself where `isOver`, and is then not counted. */
function qualified(findings: readonly Finding[], isOver = false): string {
  const count = countWarnings(findings.filter((finding) => !(isOver && overloaded.is(finding))));
  return count > 0 ? `, with ${counted(count, "warning")}` : "";
}

const OTHER_RESULTS = {
  I_cyclic: "Cyclic rating",
  I2: "Emergency rating",
  dU_pc: "Voltage drop",
  U_sheath: "Sheath voltage",
};

/** Those that are among the steps: the phase's, where that differs from a conductor's. */
function otherTiles(steps: readonly Step[]): Tile[] {
  return Object.entries(OTHER_RESULTS).flatMap(([name, caption]): Tile[] => {
    const step = steps.filter(({ symbol }) => symbol === name || symbol === `${name}_phase`).at(-1);
    return step ? [[caption, valueOf(step.value, step.unit)]] : [];
  });
}

export function ratingVerdict(study: Study, findings: readonly Finding[], steps: readonly Step[]): Markup {
  const { load, rating } = study;
  const over = isOverloaded(study.load, study.rating);
  const warnings = qualified(findings, over);
  const rated: Tile = [
    study.input["load factor"] ? "Rating, as a daily peak" : "Continuous rating",
    valueOf(rating, "A"),
  ];
  const limit: Tile = ["Conductor's limit", valueOf(study.rated.circuit.limit, "°C")];
  if (load === undefined) {
    const sentence = "No load is given, so the rating is not judged against one.";
    return banner(warnings ? "warning" : "plain", `Rated at ${figure(rating)} A${warnings}`, sentence, [
      rated,
      limit,
      ...otherTiles(steps),
    ]);
  }
  const tiles: Tile[] = [
    rated,
    ["Load", valueOf(load, "A")],
    ["Load ÷ rating", tenths((100 * load) / rating, "%")],
    ...temperatureTile(study),
    limit,
    ...otherTiles(steps),
  ];
  const gap = tenths(Math.abs(rating - load), "A");
  const others = study.crossSection.circuits.length > 1 ? ", with the other circuits at their loads" : "";
  return banner(
    over ? "bad" : warnings ? "warning" : "good",
    `${over ? "Overloaded" : "The load is within the rating"}${warnings}`,
    over ? `The load exceeds the rating by ${gap}${others}.` : `The margin is ${gap} a phase${others}.`,
    tiles,
    gauge(load / rating),
  );
}

/** For a result that is not judged against a load. `limit` (°C) judges a temperature. */
export function plainVerdict(answer: Step | undefined, findings: readonly Finding[], limit?: number): Content {
  if (!answer) return false;
  const warnings = qualified(findings);
  const verdict = markup`${limit === undefined ? `${answer.quantity}:` : "The conductor reaches"} ${valueOf(answer.value, answer.unit)}${warnings}`;
  if (limit === undefined) return banner(warnings ? "warning" : "plain", verdict, "", []);
  const over = Number(tenths(answer.value as number)) > limit;
  const sentence = `That is ${over ? "over" : "within"} its limit of ${limit} °C.`;
  return banner(over ? "bad" : warnings ? "warning" : "good", verdict, sentence, []);
}
