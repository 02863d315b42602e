import { number, word } from "../spec";
import { labels } from "./label";
import * as unused from "./unused-if";

export const DUTY_LABELS = labels("duty", {
  "loss-load factor": number("", [0.01, 1], "A day's mean of (current ÷ peak current)².", {
    aliases: ["loss factor", "LLF", "mu"],
    unusedIf: [unused.notAsked("cyclic", 'only the results "cyclic factor" and "cyclic rating" take it')],
    released: true,
  }),
  "cyclic method": word(
    { "IEC 60853-2": ["60853-2"], "IEC 60853-1": ["60853-1", "IEC 853-1", "853-1"] },
    "The method of cyclic ratings. IEC 60853-1 neglects the cable's heat capacity; it is for checking older calculations.",
    { default: "IEC 60853-2", unusedIf: [unused.noCycle, unused.cycleInAir], released: true },
  ),
  "emergency hours": number("h", [1 / 6, 10_000], "How long the emergency load lasts.", {
    aliases: ["emergency duration", "emergency time"],
    unusedIf: [unused.notAsked("emergency", 'only the result "emergency rating" takes it')],
    released: true,
  }),
  preload: number("A", [0.001, 100_000], "The steady current before a change of load, or a part of the rating: 70 %.", {
    zero: true,
    part: true,
    aliases: ["initial current", "initial load", "preload current"],
    unusedIf: [unused.notAsked("preload", "no change of load starts from it")],
    released: true,
  }),
  "emergency temperature": number("°C", [30, 250], "The conductor's limit in an emergency.", {
    aliases: ["emergency temp"],
    otherwise: "max temperature",
    unusedIf: [unused.notAsked("emergency limit", "no emergency is rated")],
    released: true,
  }),
  "duct capacity": word(
    { ladder: ["Appendix A"], printed: ["4-23", "equation 4-23"] },
    "Where a duct's heat capacity lies in transients. As printed in equation 4-23 it overrates; that is for audits only.",
    { default: "ladder", unusedIf: [unused.steady, unused.beyondEquation, unused.noDuct], released: true },
  ),
  "fault current": number("kA", [0.01, 300], "The short-circuit current.", {
    aliases: ["short-circuit current", "Isc"],
    unusedIf: [unused.faultUnchecked],
    released: true,
    headings: [{ phrases: "fault level|ik|short circuit|short circuit level|kurzschlussstrom|icc" }],
  }),
  "earth fault current": number("kA", [0.01, 300], "The short-circuit current in the screen.", {
    aliases: ["screen fault current"],
    otherwise: "fault current",
    unusedIf: [unused.faultUnchecked, unused.noScreenOrSheath],
    released: true,
  }),
  "fault duration": number("s", [0.01, 10], "How long the short circuit lasts.", {
    aliases: ["fault time", "short-circuit duration", "clearing time"],
    unusedIf: [unused.faultUnchecked, unused.noFault],
    released: true,
  }),
  "fault temperature": number("°C", [100, 400], "The conductor's limit in a short circuit.", {
    otherwise: "by insulation",
    unusedIf: [unused.faultUnchecked, unused.noFault],
    released: true,
  }),
  "screen fault temperature": number("°C", [100, 400], "The screen's or sheath's limit in a short circuit.", {
    otherwise: "by oversheath",
    unusedIf: [unused.faultUnchecked, unused.noFault, unused.noScreenOrSheath],
    released: true,
  }),
});
