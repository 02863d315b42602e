import { figure, isNote } from "../../findings";

export { RATING_HEADERS } from "../../cells/headings/own-results";

export function overload(load: number | undefined, rating: number): string[] {
  // A load typed from a rounded rating is not an overload.
  return load !== undefined && load > rating * (1 + 1e-6)
    ? [`Overloaded: ${figure(load)} A against a rating of ${figure(rating)} A.`]
    : [];
}

/** Warnings, then notes, as one text. A cell holds 32,767 characters at most. */
export function statusOf(remarks: readonly string[]): string {
  if (remarks.length === 0) return "OK";
  const distinct = [...new Set(remarks)];
  const warnings = distinct.filter((remark) => !isNote(remark));
  return [...(warnings.length > 0 ? warnings : ["OK."]), ...distinct.filter(isNote)].join(" ").slice(0, 4000);
}

/** Whether a Status holds no warning: it is "OK", with or without notes. */
export const isOk = (status: string): boolean => status === "OK" || status.startsWith("OK. ");
