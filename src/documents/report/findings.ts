/** What a result rests on that the user did not give, and what there is to say of it. */
import type { Finding } from "../../findings";
import type { Step } from "../../explain/step";
import { capital, type Content, Markup, markup } from "./markup";
import { valueOf } from "./steps";
import { linesOf } from "../../sentences";

export const isAssumed = ({ input, source }: Step): boolean => input === true && source !== "given";

export function findingList(findings: readonly Finding[]): Markup {
  const lines = linesOf(findings);
  const items = [
    lines.map(
      ({ severity, text }) =>
        severity !== "note" && markup`<li class="warning"><span class="flag">Warning:</span> ${text}</li>`,
    ),
    lines.map(({ severity, text }) => severity === "note" && markup`<li>${text}</li>`),
  ];
  return lines.length > 0 ? markup`<ul>${items}</ul>` : markup`<p>None.</p>`;
}

/** Inputs gathered by where they come from, which takes a third of a table's room. */
export function bySource(inputs: readonly Step[]): Markup {
  const groups = new Map<string, Content[]>(inputs.every(isAssumed) ? [] : [["given", []]]);
  for (const { source, quantity, value, unit } of inputs) {
    const group = groups.get(source) ?? [];
    const name = quantity.replace(/^[A-Z](?=[a-z]{2})/, (letter) => letter.toLowerCase());
    groups.set(source, [
      ...group,
      markup`${group.length > 0 && "; "}${name}${/\d$/.test(name) && " ="} ${valueOf(value, unit)}`,
    ]);
  }
  const items = [...groups].map(([source, values]) => markup`<li><b>${capital(source)}:</b> ${values}.</li>`);
  return inputs.length > 0 ? markup`<ul class="assumed">${items}</ul>` : markup`<p>None.</p>`;
}
