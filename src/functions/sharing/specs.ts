/** The arguments, options and layout columns of IEC_SHARE. */
import { type Filled, number, text, word } from "../../inputs/spec";
import { BONDING_WORDS } from "../../inputs/words/words";
import { type Arguments, range } from "../runtime/declaration";
import { PHASE } from "./phases";

const R = number("Ω/m", [1e-6, 0.02], "The conductor's a.c. resistance at its working temperature.");
const dc = number("mm", [1, 150], "The conductor's diameter.");
const Rs = number(
  "Ω/m",
  [1e-6, 0.02],
  "The sheath's resistance at its working temperature. Blank or 0 means no sheath.",
  { zero: true, optional: true },
);
const ds = number("mm", [2, 300], "The sheath's mean diameter.", { zero: true, optional: true });

const STRANDING = {
  alpha: number("", [0.3, 1], "The conductor's geometric mean radius over its radius.", {
    otherwise: "0.779, as for a solid or compacted conductor",
  }),
  wires: number("", [1, 1000], "The conductor's number of wires, which gives alpha.", {
    integer: true,
    aliases: ["strands"],
    named: { solid: 1, compacted: 1 },
  }),
  di: number("mm", [1, 100], "The inner diameter of a hollow conductor, which gives alpha."),
};

export const COLUMNS = {
  x: number("mm", [-1e6, 1e6], "The position of the cable's axis across the route.", { coordinate: true }),
  y: number("mm", [-1e6, 1e6], "The height or depth of the cable's axis.", {
    coordinate: true,
    aliases: ["depth", "height"],
  }),
  phase: PHASE,
  R,
  dc,
  Rs: {
    ...Rs,
    help: 'The sheath\'s resistance; "none" means no sheath. An earth conductor has none unless it is given here.',
  },
  ds,
  ...STRANDING,
  cable: text("The cable's name, the same in every section.", { otherwise: "its place among the cables of its phase" }),
  section: text("The section of the route. A blank continues the section above."),
  length: number("m", [0.01, 1e6], "The section's length.", {
    aliases: ["section length"],
    otherwise: "equal sections",
  }),
  "sheath loop": text("The loop that this length of sheath belongs to.", {
    aliases: ["loop"],
    otherwise: "by bonding",
  }),
};

export const SHARE_PARAMETERS = {
  layout: range("A table with the columns x, y and phase, and a row for each cable in each section.", COLUMNS),
  current: number("A", [0.001, 1e6], "The total current in one phase."),
  R,
  dc,
  Rs,
  ds,
  f: number("Hz", [1, 1000], "The frequency."),
};

export const SHARE_OPTIONS = {
  ...STRANDING,
  bonding: word(BONDING_WORDS, "How the sheaths are bonded.", { default: "both ends" }),
  rotation: word(
    { forward: ["positive", "RST"], reverse: ["reversed", "negative", "RTS"] },
    "The phase rotation. In forward rotation S lags R.",
    { default: "forward" },
  ),
};

export type ShareCall = Arguments<typeof SHARE_PARAMETERS> & Filled<typeof SHARE_OPTIONS>;
