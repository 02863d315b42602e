/** An explanation's inputs and working, typeset. */
import { type Box, operator, row, widthOf } from "../../explain/math/boxes";
import { Equations } from "../../explain/math/equation";
import { printedDigits } from "../../explain/math/figures";
import { after } from "../../explain/math/typeset";
import type { Step } from "../../explain/step";
import { capital, type Content, Markup, markup, table } from "./markup";

/** In ems of the equations' 9 pt: a line of the page, and what is left of it beside a step's name. */
const [LINE, BESIDE] = [53, 36];
/** What a result takes, and the start of an equation. */
const [RESULT, OPENING] = [9, 2];
const EQUALS = operator("=");

const math = ({ xml }: Box, kind = ""): Markup => new Markup(`<math${kind && ` class="${kind}"`}>${xml}</math>`);

export function valueOf(value: Step["value"], unit = ""): Markup {
  if (typeof value === "string") return markup`${value}`;
  const [digits, power] = printedDigits(value);
  const tens = power !== 0 && markup` × 10<sup>${String(power).replace("-", "−")}</sup>`;
  return markup`<span class="value">${value < 0 && "−"}${digits}${tens}${unit && `\u00a0${unit}`}</span>`;
}

export class StepWriter {
  private readonly equations: Equations;

  constructor(readonly steps: readonly Step[]) {
    this.equations = new Equations(steps, LINE - OPENING);
  }

  /** Nothing for a word, or where the symbol would only repeat the label. */
  symbol({ symbol, quantity, value }: Step): Content {
    const repeats = symbol.length > 3 && symbol === quantity.replace(/[ -]/g, "_");
    return typeof value === "number" && !repeats && math(this.equations.symbol(symbol));
  }

  table(steps: readonly Step[]): Markup {
    const rows = steps.map((step) => [
      capital(step.quantity).replace(/^K([sp])$/, "k$1"),
      this.symbol(step),
      valueOf(step.value),
      typeof step.value === "number" && step.unit,
      step.source,
    ]);
    return table(["Quantity", "Symbol", "#Value", "Unit", "Source"], rows);
  }

  step(step: Step, number: Content, isAnswer = false): Markup {
    const { symbol, general, numbers, conditions } = this.equations.of(step);
    const left = general.length > 0 ? after(row(symbol, EQUALS), general) : [symbol];
    const right = numbers.length > 0 ? after(EQUALS, numbers) : [];
    const wide = Math.max(widthOf(left), widthOf(right) + (right.length > 0 ? RESULT / 3 : 0)) > BESIDE;
    const captions = [
      conditions.length > 0 &&
        markup`as ${conditions.map((test, at) => markup`${at > 0 && " and "}${math(test, "test")}`)}`,
      step.iterated && "by iteration",
    ];
    const equation = [
      left.map((box) => math(box, "general")),
      wide && right.length > 0 && markup`<span class="break"></span>`,
      right.map((box) => math(box, "numbers")),
      markup`<span class="result">${math(EQUALS)}${valueOf(step.value, step.unit)}</span>`,
      captions.map((caption) => caption && markup`<small>${caption}</small>`),
    ];
    const kinds = ["step", wide && "wide", isAnswer && "answer"].filter(Boolean).join(" ");
    return markup`<div class="${kinds}" data-symbol="${step.symbol}"><span>${number}</span><p>${step.quantity}<span class="source">${step.source}</span></p><div class="equation">${equation}</div></div>\n`;
  }

  working(answer: Step | undefined): Content {
    return this.steps
      .filter(({ input }) => !input)
      .map((step, at) => [step.heading && markup`<h3>${step.heading}</h3>`, this.step(step, at + 1, step === answer)]);
  }
}
