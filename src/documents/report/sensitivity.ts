/** Which uncertain inputs move the rating most. */
import { sensitivity } from "../../study/assess/sensitivity";
import { finish } from "../../numerics/work";
import { attempt, InputError } from "../../findings";
import { drawTornado } from "../../explain/dimensioned/tornado";
import type { Subject } from "../subject";
import { framedFigure } from "./figures";
import { type Content, markup } from "./markup";
import { tenths } from "./verdict";
import { sentencesOf } from "../../sentences";

const CAPTION =
  "The rating (A) with one input at a time made lower (−) or higher (+). The changes are round figures, not tolerances from a standard.";

export function sensitivitySection({ study }: Subject): Content {
  const found = attempt(() => finish(sensitivity(study)));
  if (found instanceof InputError || found.inputs.length === 0) return false;
  const { rating, inputs, findings } = found;
  const [{ label, change, worst }] = inputs;
  const { load } = study;
  const decisive = inputs.filter((one) => load !== undefined && load <= rating && rating + one.worst < load);
  const sentences = [
    `The rating depends most on ${label}: a change of ${change.replace("±", "")} ${worst < 0 ? "lowers" : "raises"} it by ${tenths(Math.abs(worst), "A")}, or ${tenths((100 * Math.abs(worst)) / rating, "%")}.`,
    decisive.length > 0 &&
      `The rating would fall below the load with the stated change in ${decisive.map((one) => one.label).join(", or ")}.`,
    ...sentencesOf(findings),
  ];
  return markup`<div class="whole chart"><h2>What matters most</h2><p>${sentences.filter(Boolean).join(" ")}</p>
${framedFigure(drawTornado(rating, inputs, load), CAPTION)}</div>`;
}
