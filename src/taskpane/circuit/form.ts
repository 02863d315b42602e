/** The Circuit tab's form: its texts, and the cable among them. */
import { Resolved } from "../../inputs/resolved/resolved";
import { CATALOGUE } from "../../study/examples/catalogue";
import { type CircuitInput, type Label, LABEL_GROUPS } from "../../inputs/labels";
import {
  CONDUCTOR_LABELS,
  COVERING_LABELS,
  INSULATION_LABELS,
  MULTICORE_LABELS,
  SCREEN_LABELS,
} from "../../inputs/labels/cable";
import { AIR_LABELS, DUCT_LABELS, GROUND_LABELS, LAYING_LABELS } from "../../inputs/labels/installation";
import { KNOWN_LABELS } from "../../inputs/labels/system";
import type { TableRow, Value } from "../../inputs/spec";
import { textOf, type Texts } from "../components/typed";
import type { Finding } from "../../findings";

export interface Form {
  /** Only what applies. The rest stays in its hidden field, in case the user goes back. */
  input: CircuitInput;
  /** With what a designation or the conditions supply, which decides what applies and what is still needed. */
  whole: Resolved;
  faults: Readonly<Record<string, string | undefined>>;
}

const INSTALLATION = { ...LAYING_LABELS, ...GROUND_LABELS, ...DUCT_LABELS, ...AIR_LABELS };

/** What must not outlive the cable that it was given for. */
const OF_A_CABLE = new Set([
  ...[CONDUCTOR_LABELS, INSULATION_LABELS, SCREEN_LABELS, MULTICORE_LABELS, COVERING_LABELS, KNOWN_LABELS].flatMap(
    Object.keys,
  ),
  ...["designation", "voltage", "voltage to earth", "system", "max temperature", "emergency temperature"],
]);

export const isInstallation = (label: Label): boolean => label in INSTALLATION;

export function only<T extends object>(record: T, keep: (label: Label) => boolean): T {
  return Object.fromEntries(Object.entries(record).filter(([label]) => keep(label as Label))) as T;
}

/** The inputs that are given, in the order of the form. */
export function entriesOf(input: CircuitInput): [Label, Value | TableRow[]][] {
  return LABEL_GROUPS.flatMap(({ labels }) => labels).flatMap((label): [Label, Value | TableRow[]][] => {
    const value = input[label];
    return value === undefined ? [] : [[label, value]];
  });
}

export function textsOf(input: CircuitInput): Texts {
  return Object.fromEntries(entriesOf(input).map(([label, value]) => [label, textOf(value)]));
}

export function sameTexts(a: Texts, b: Texts): boolean {
  return Object.keys({ ...a, ...b }).every((label) => (a[label] ?? "") === (b[label] ?? ""));
}

function replaceCable(texts: Texts, cable: Texts, old: CircuitInput = {}): Texts {
  return { ...only(texts, (label) => !OF_A_CABLE.has(label) && !(label in old)), ...cable };
}

/** The place in the catalogue of the form's cable; -1 if it is none of them, or has been edited. */
export function heldCable(texts: Texts): number {
  return CATALOGUE.findIndex(({ input }) => sameTexts(texts, replaceCable(texts, textsOf(input))));
}

/** Another cable in the same installation. A frequency that came with the old cable goes with it. */
export function withCable(texts: Texts, cable: Texts): Texts {
  return replaceCable(texts, cable, CATALOGUE[heldCable(texts)]?.input);
}

export interface Draft {
  texts: Texts;
  /** The cable as a catalogue, an example or the sheet gave it, less what the user has typed over. */
  source: Texts;
  /** What to say of where the texts came from, or of what the last edit did to others. */
  findings: Finding[];
}

export function draftOf(texts: Texts, findings: Finding[] = []): Draft {
  return { texts, source: only(texts, (label) => OF_A_CABLE.has(label)), findings };
}
