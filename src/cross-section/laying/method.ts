/** What a reference method of IEC 60364-5-52, or a tray, lays under the other inputs, once the cable is known. */
import { defineNote, defineWarning, figure, type Finding, refuse, type Warn } from "../../findings";
import { bundleDiameter, THIN_CABLE } from "../../standards/iec60287-2-1/ducts";
import type { Cable } from "../../cable/types";
import { Draft } from "../../inputs/resolved/draft";
import type { CircuitInput } from "../../inputs/labels";
import { CONDUIT_NOTE, saysConduit } from "../../inputs/words/installation-phrases";
import { isEnclosing, type Method, methodIn } from "../../inputs/words/methods";
import { phraseOf } from "../../inputs/words/phrase";
import { sourceOf, SUPPLIED } from "../../inputs/resolved/supplied";
import { hasDucts, isOnTray } from "../../inputs/resolved/kinds";

/**
 * The tables name no conduit, so the part of its bore that is filled is this project's choice, made to meet them.
 * Single cores get more room, unless they are so thin that the duct's formula already flatters them. A multicore
 * PVC cable gets less, as the formula flatters a cable that runs cool.
 */
const FILL = { usual: 0.4, singleCores: 0.3, pvc: 0.55 };
/** Bore ÷ outside. */
const BORE = 0.85;
/** The least bore (mm) of a conduit, and the duct of method D1 (recalled). */
const SMALLEST = { conduit: 16, duct: 100 };

const ductAssumed = defineNote(
  "method-duct-assumed",
  ({
    method,
    duct,
    kind,
    bore,
    flattered,
  }: {
    method: Method;
    duct?: string;
    kind: string;
    bore: number;
    flattered: boolean;
  }) =>
    `Method ${method} is rated in a ${duct} ${kind} of ${figure(bore)} mm bore${flattered ? "; for PVC insulation its table may allow some 10 % less" : ""}.`,
  "reference method",
);

function supplyDuct(draft: Draft, cable: Cable, method: Method, source: string): Finding | undefined {
  const { formation } = draft.input;
  const own = cable.cores ? 1 : formation === "trefoil" ? 3 : formation === "two" ? 2 : 1;
  draft.supply("cables per duct", own, source);
  draft.supply("duct", "PVC", source);
  const { "duct inner diameter": bore, "duct outer diameter": outside, "cables per duct": cables = own } = draft.input;
  if (bore !== undefined && outside !== undefined) return undefined;
  const kind = method === "D1" ? "duct" : "conduit";
  const roomy = own > 1 && bundleDiameter(own) * cable.diameter >= THIN_CABLE;
  const cool = cable.cores && cables === 1 && cable.insulation === "PVC";
  const fill = roomy ? FILL.singleCores : cool ? FILL.pvc : FILL.usual;
  const filled = Math.max(Math.ceil(cable.trueDiameter * Math.sqrt(cables / fill)), SMALLEST[kind]);
  const inner = bore ?? (outside === undefined ? filled : Math.floor(outside * BORE));
  const assumed = `${source} (size assumed)`;
  draft.supply("duct inner diameter", inner, assumed);
  draft.supply("duct outer diameter", Math.ceil(inner / BORE), assumed);
  const flattered = kind === "conduit" && cable.insulation === "PVC";
  return ductAssumed({ method, duct: draft.input.duct, kind, bore: inner, flattered });
}

const spacedMethodInTrefoil = defineWarning(
  "spaced-method-in-trefoil",
  () => "Method G is for spaced cables, but they are rated in trefoil.",
  "formation",
);

const trefoilAssumed = defineNote(
  "trefoil-assumed",
  () => "The single cores are taken to lie in trefoil.",
  "formation",
);

function supplyFormation(draft: Draft, method: Method | undefined, source: string): Finding | undefined {
  const { formation, system, phases } = draft.input;
  const pair = system === "dc" || phases === 1;
  draft.supply("formation", pair ? "two" : method === "G" ? "flat" : "trefoil", source);
  if (method === "G") {
    if (draft.input.formation === "trefoil") return spacedMethodInTrefoil();
    draft.supply("spacing", "1 D clear", source);
  }
  const open = method !== "G" && method !== "D1" && !isEnclosing(method);
  return open && formation === undefined && !pair ? trefoilAssumed() : undefined;
}

const methodUnused = defineWarning(
  "method-unused",
  ({ method, installation }: { method: string | undefined; installation: string | undefined }) =>
    `Method ${method} is not used, as installation is ${installation}.`,
  "reference method",
);

/** The inputs with what the laying assumes of this cable; the same object if there is nothing to add. */
export function supplyLaying(input: CircuitInput, cable: Cable, warn: Warn): CircuitInput {
  const given = input["reference method"];
  const wide = (input.designation ?? input.conditions) !== undefined;
  if (wide && saysConduit(phraseOf(input, "installation")) && !input[SUPPLIED]?.findings.includes(CONDUIT_NOTE))
    warn(CONDUIT_NOTE);
  if (given === "A1" || given === "A2")
    refuse("reference method", `is ${given}, in an insulated wall, for which no method is known here. Use its table`);
  const method = methodIn(input);
  // What was given in so many words is named among the unused inputs.
  if (!method && sourceOf(input, "reference method"))
    warn(methodUnused({ method: given, installation: input.installation }));
  const bundled = input.formation === undefined && input["cables per duct"] === 3 && hasDucts(input.installation);
  if (!method && (cable.cores || !(bundled || isOnTray(input.installation)))) return input;
  const draft = new Draft(input);
  if (bundled && !method) {
    draft.supply("formation", "trefoil", "three cables in a duct");
    return draft.input;
  }
  const source = method ? `reference method ${method}` : "usual on a tray";
  const enclosed = isEnclosing(method);
  if (enclosed) draft.own().installation = "ducts in air";
  if (enclosed || (method === "C" && input.installation !== "solid tray")) draft.supply("mounting", "clipped", source);
  const findings = [
    cable.cores ? undefined : supplyFormation(draft, method, source),
    method && (enclosed || method === "D1") ? supplyDuct(draft, cable, method, source) : undefined,
  ];
  for (const finding of findings) if (finding) warn(finding);
  return draft.input;
}
