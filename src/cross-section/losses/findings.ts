/** What there may be to say of the losses in screens, sheaths, armour and steel. */
import { defineNote, defineWarning } from "../../findings";

export const slightField = defineNote(
  "slight-neighbour-field",
  () => "The other circuits' field is left out of the screen loss, which is slight here.",
);

export const steelDuctLoss = defineWarning(
  "steel-duct-loss-left-out",
  () => "The rating is too high: no loss is counted in the steel duct round this a.c. cable. Give lambda2.",
  "duct",
);

export const eddyByFieldMethod = defineWarning(
  "eddy-by-field-method",
  () =>
    "The eddy loss is by the field method, as the tables of IEC 60287-1-2 cover only two equally spaced circuits, m up to 3 and s/c up to 1.",
  "eddy method",
);

export const neighbourFieldLeftOut = defineWarning(
  "neighbour-field-left-out",
  () => "The rating may be high: the circulating loss leaves out the other circuits' field. IEC_PARALLEL counts it.",
);

export const unequalSpacings = defineWarning(
  "unequal-spacings",
  () =>
    "The sheath loss is approximate: unequal spacings are taken at their geometric mean (2.3.3). IEC_PARALLEL takes them as they are.",
  "second spacing",
);

export const steelDuctAsPipe = defineWarning(
  "steel-duct-as-pipe",
  () => "Three cables in a steel duct are rated with the losses of a pipe-type cable (2.1.5, 2.3.11, 2.4.3).",
  "duct",
);

export const steelWiresTooClose = defineWarning(
  "steel-wires-too-close",
  () =>
    "The armour loss is uncertain: the method for steel wires on single cores is meant for spacings of 10 m or more (2.4.2.1).",
  "spacing",
);

export const steelWiresBeyondRange = defineWarning(
  "steel-wires-beyond-range",
  () => "The armour loss is uncertain: the steel's magnetic properties are for wires of 4 to 6 mm (2.4.2.1).",
  "armour wire diameter",
);

export const unbalancedCrossBonding = defineWarning(
  "unbalanced-cross-bonding",
  () =>
    "The rating may be high: unequal section spacings unbalance cross-bonding, and that loss is not counted. IEC_SHARE finds it.",
  "section spacings",
);

export const segmentalByKp = defineWarning(
  "segmental-by-kp",
  () =>
    'The rating may be too high: kp suggests a segmental conductor, whose sheath eddy loss counts (2.3.5). Give conductor type "Milliken".',
  "kp",
);

export const armourLossOverArea = defineNote(
  "armour-loss-over-area",
  () => "The armour loss is approximate over 400 mm², as it neglects uneven conductor current (2.4.2).",
  "area",
);

export const steelTapeOnTwoCores = defineNote(
  "steel-tape-on-two-cores",
  () => "The armour loss is approximate: the formula for three cores under steel tape is applied to two (2.4.2.4).",
  "armour",
);

export const steelAsNotMagnetic = defineWarning(
  "steel-as-not-magnetic",
  ({ part }: { part: string }) =>
    `The rating is too high: the steel ${part} is rated as if it were not magnetic. Give lambda1.`,
);
