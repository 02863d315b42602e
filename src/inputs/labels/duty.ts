import { number, word } from "../spec";

export const DUTY_LABELS = {
  "loss-load factor": number("", [0.01, 1], "A day's mean of (current ÷ peak current)².", {
    aliases: ["loss factor", "LLF", "mu"],
  }),
  "cyclic method": word(
    { "IEC 60853-2": ["60853-2"], "IEC 60853-1": ["60853-1", "IEC 853-1", "853-1"] },
    "The method of cyclic ratings. IEC 60853-1 neglects the cable's heat capacity; it is for checking older calculations.",
    { default: "IEC 60853-2" },
  ),
  "emergency hours": number("h", [1 / 6, 10_000], "How long the emergency load lasts.", {
    aliases: ["emergency duration", "emergency time"],
  }),
  preload: number("A", [0.001, 100_000], "The steady current before a change of load, or a part of the rating: 70 %.", {
    zero: true,
    part: true,
    aliases: ["initial current", "initial load", "preload current"],
  }),
  "emergency temperature": number("°C", [30, 250], "The conductor's limit in an emergency.", {
    aliases: ["emergency temp"],
    otherwise: "max temperature",
  }),
  "duct capacity": word(
    { ladder: ["Appendix A"], printed: ["4-23", "equation 4-23"] },
    "Where a duct's heat capacity lies in transients. As printed in equation 4-23 it overrates; that is for audits only.",
    { default: "ladder" },
  ),
  "fault current": number("kA", [0.01, 300], "The short-circuit current.", {
    aliases: ["short-circuit current", "Isc"],
  }),
  "earth fault current": number("kA", [0.01, 300], "The short-circuit current in the screen.", {
    aliases: ["screen fault current"],
    otherwise: "fault current",
  }),
  "fault duration": number("s", [0.01, 10], "How long the short circuit lasts.", {
    aliases: ["fault time", "short-circuit duration", "clearing time"],
  }),
  "fault temperature": number("°C", [100, 400], "The conductor's limit in a short circuit.", {
    otherwise: "by insulation",
  }),
  "screen fault temperature": number("°C", [100, 400], "The screen's or sheath's limit in a short circuit.", {
    otherwise: "by oversheath",
  }),
};
