/** The form as it is edited. What came with a cable is not left behind when the cable's size or name changes. */
import { CIRCUIT_LABELS, type CircuitInput, type Label, PART_LABELS } from "../../inputs/labels";
import { cableSheet } from "../../designation/complete";
import { attempt, defineNote, InputError } from "../../findings";
import { textOf, type Texts } from "../components/typed";
import { readTyped } from "../components/read-typed";
import { type Draft, only } from "./form";

/** These hold for one size alone. The conductor's diameter is then the standard's, and the others are computed. */
const isOfOneSize = (label: Label): boolean =>
  /^(conductor (inner |minor )?|overall |crest |trough )diameter$|^diameter over|^(R0|R|Wd|Qc|T[1-4]|lambda\d)$/.test(
    label,
  ) || ["armour wires", "armour lay", "reduced core area"].includes(label);

/** These step with the size in a product standard. */
const isLayer = (label: Label): boolean =>
  PART_LABELS.includes(label) && /thickness$|^armour wire diameter$/.test(label);

/** The layers of the standard cable of this kind and area, if there is one. */
function standardLayers(cable: Texts, area: string | undefined): CircuitInput | undefined {
  const kind = only({ ...cable, area }, (label) => !isOfOneSize(label) && !isLayer(label));
  const sheet = attempt(() => cableSheet({ cores: 1, ...readTyped(CIRCUIT_LABELS, kind).values }));
  return sheet instanceof InputError ? undefined : sheet.values;
}

/** Each change is a label with its new text, which is empty where the value is now computed. */
const followArea = defineNote(
  "follow-the-area",
  ({ changes }: { changes: [Label, string][] }) => {
    const each = changes.map(([label, text]) => `${label} (${text ? `${text} mm, the standard one` : "computed"})`);
    return `These follow the area: ${each.join(", ")}.`;
  },
  "area",
);

function resized({ texts, source }: Draft, area: string): Draft {
  const next = { ...texts, ...source, designation: texts.designation, area };
  const areaOf = (text?: string): unknown => readTyped(CIRCUIT_LABELS, { area: text }).values.area;
  if (areaOf(area) === areaOf(source.area) || areaOf(area) === undefined) return { texts: next, source, findings: [] };
  const [was, now] = [source.area, area].map((size) => standardLayers(next, size));
  const changes = (Object.keys(source) as Label[]).flatMap((label): [Label, string][] => {
    const value = now?.[label];
    if (label === "conductor diameter" && value !== undefined) return [[label, textOf(value)]];
    if (isOfOneSize(label)) return [[label, ""]];
    return isLayer(label) && was && value !== undefined && value !== was[label] ? [[label, textOf(value)]] : [];
  });
  return {
    texts: { ...next, ...Object.fromEntries(changes) },
    source,
    findings: changes.length > 0 ? [followArea({ changes })] : [],
  };
}

/** A name describes a whole cable, and the last cable's layers would override it. They return if it is cleared. */
function renamed({ texts, source }: Draft, designation: string): Draft {
  const own = only(texts, (label) => !(label in source));
  const isOld = designation.trim() === (source.designation ?? "");
  return { texts: { ...own, ...(isOld && source), designation }, source, findings: [] };
}

export function edited(draft: Draft, label: Label, text: string): Draft {
  const { texts, source } = draft;
  if (label === "designation") return renamed(draft, text);
  const isRenamed = (texts.designation?.trim() ?? "") !== (source.designation ?? "");
  if (label === "area" && !isRenamed) return resized(draft, text);
  return { texts: { ...texts, [label]: text }, source: only(source, (own) => own !== label), findings: [] };
}
