/** What a reference method of IEC 60364-5-52, or a tray, lays under the other inputs, once the cable is known. */
import { cableOf } from "../../cable/build";
import type { Cable } from "../../cable/types";
import { attempt, defineNote, defineWarning, figure, InputError, refuse } from "../../findings";
import type { Draft } from "../../inputs/resolved/draft";
import { hasDucts, isOnTray } from "../../inputs/resolved/kinds";
import { conduitAsDucts } from "../../inputs/words/installation-phrases";
import { isEnclosing, type Method, methodIn } from "../../inputs/words/methods";
import { bundleDiameter, THIN_CABLE } from "../../standards/iec60287-2-1/ducts";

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

const ductOfMethod = defineNote(
  "duct-of-method",
  (duct: { method: Method; material: string; kind: string; bore: number; flattered: boolean }) =>
    `Method ${duct.method} is rated in a ${duct.material} ${duct.kind} of ${figure(duct.bore)} mm bore` +
    (duct.flattered ? "; for PVC insulation its table may allow some 10 % less." : "."),
  "reference method",
);
const spacedInTrefoil = defineWarning(
  "method-g-in-trefoil",
  () => "Method G is for spaced cables, but they are rated in trefoil.",
  "formation",
);
const trefoilAssumed = defineNote(
  "trefoil-assumed",
  () => "The single cores are taken to lie in trefoil.",
  "formation",
);
const methodUnused = defineWarning(
  "method-unused",
  ({ method, installation }: { method?: Method; installation?: string }) =>
    `Method ${method} is not used, as installation is ${installation}.`,
  "reference method",
);

function supplyDuct(draft: Draft, cable: Cable, method: Method, source: string): void {
  const { formation } = draft.input;
  const own = cable.cores ? 1 : formation === "trefoil" ? 3 : formation === "two" ? 2 : 1;
  draft.supply("cables per duct", own, source);
  draft.supply("duct", "PVC", source);
  const { "duct inner diameter": bore, "duct outer diameter": outside, "cables per duct": cables = own } = draft.input;
  if (bore !== undefined && outside !== undefined) return;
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
  draft.report(ductOfMethod({ method, material: draft.input.duct as string, kind, bore: inner, flattered }));
}

function supplyFormation(draft: Draft, method: Method | undefined, source: string): void {
  const { formation, system, phases } = draft.input;
  const pair = system === "dc" || phases === 1;
  draft.supply("formation", pair ? "two" : method === "G" ? "flat" : "trefoil", source);
  if (method === "G" && draft.input.formation === "trefoil") draft.report(spacedInTrefoil());
  else if (method === "G") draft.supply("spacing", "1 D clear", source);
  else if (method !== "D1" && !isEnclosing(method) && formation === undefined && !pair) draft.report(trefoilAssumed());
}

function checkMethod({ input, report }: Draft): void {
  const { "reference method": method, installation } = input;
  const wide = (input.designation ?? input.conditions) !== undefined;
  if (wide && input.says("conduit") && !input.origins.findings.some(conduitAsDucts.is)) report(conduitAsDucts());
  if (method === "A1" || method === "A2")
    refuse("reference method", `is ${method}, in an insulated wall, for which no method is known here. Use its table`);
  // What was given in so many words is named among the unused inputs.
  if (!methodIn(input) && input.sourceOf("reference method")) report(methodUnused({ method, installation }));
}

export function supplyLaying(draft: Draft): void {
  checkMethod(draft);
  const { input } = draft;
  const method = methodIn(input);
  const bundled = input.formation === undefined && input["cables per duct"] === 3 && hasDucts(input.installation);
  if (!method && !bundled && !isOnTray(input.installation)) return;
  // Inputs that do not yet make a cable are refused when the circuit is built.
  const cable = attempt(() => cableOf(input));
  if (cable instanceof InputError || (!method && cable.cores)) return;
  if (bundled && !method) return draft.supply("formation", "trefoil", "three cables in a duct");
  const source = method ? `reference method ${method}` : "usual on a tray";
  const enclosed = isEnclosing(method);
  if (enclosed || (method === "C" && input.installation !== "solid tray")) draft.supply("mounting", "clipped", source);
  if (enclosed) draft.set("installation", "ducts in air");
  if (!cable.cores) supplyFormation(draft, method, source);
  if (method && (enclosed || method === "D1")) supplyDuct(draft, cable, method, source);
}
