import { isNote, note } from "../../findings";
import type { Explanation } from "../../explain/step";

/** A row's Status knows of other rows. Whatever it says that the steps' warnings do not is added to them. */
export function withStatus(explanation: Explanation, status: string): Explanation {
  const { warnings } = explanation;
  const longestFirst = [...warnings].sort((a, b) => b.length - a.length);
  const rest = longestFirst.reduce((text, warning) => text.replace(warning, ""), status.replace(/^OK(\.|$)/, ""));
  const [doubts, ...notes] = rest.split(note("")).map((text) => text.trim());
  const more = [doubts, ...notes.filter(Boolean).map(note)].filter(Boolean);
  const all = [...warnings, ...more];
  return { ...explanation, warnings: [...all.filter((one) => !isNote(one)), ...all.filter(isNote)] };
}
