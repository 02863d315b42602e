/** A circuit's situation as far as its inputs state it. What only the built circuit can settle is left open. */
import type { Purpose, Purposes, Situation } from "../situation";
import { methodIn } from "../words/methods";
import { hasBank, hasDucts, isBunched, isFactored, isInAir, isOnTray } from "./kinds";
import { loadPhaseFactor } from "./power";
import type { Resolved } from "./resolved";

const isSet = (word: string | undefined): boolean => word !== undefined && word !== "none";

/** Every fact is worked out when it is asked for, as a label asks for few. */
// prettier-ignore
export class Stated implements Situation {
  /** With no `purposes`, any result may yet be asked for. */
  constructor(protected readonly input: Resolved, private readonly purposes?: Purposes) {}

  get isBuilt(): boolean { return false; }
  value(label: string): unknown { return this.input.get(label); }
  isSupplied(label: string): boolean { return this.input.sourceOf(label) !== undefined; }
  asks(purpose: Purpose): boolean { return this.purposes?.includes(purpose) ?? true; }

  get dc(): boolean { return this.input.system === "dc"; }
  get singlePhase(): boolean { return loadPhaseFactor(this.input) === 1; }
  get multicore(): boolean { return (this.input.cores ?? 1) > 1; }
  get construction(): string | undefined { return undefined; }
  get fillers(): Situation["fillers"] { return "counted"; }
  get countsSegments(): boolean { return true; }

  has(part: string): boolean {
    const { input } = this;
    if (part === "screen") return Boolean(input["screen wires"] || input["screen area"] || input["screen thickness"]);
    if (part === "sheath" || part === "armour") return isSet(input[part]);
    if (part === "pipe") return this.multicore && input.construction === "pipe";
    return Boolean(input.get(`${part} thickness`) ?? input.get(`diameter over ${part}`));
  }

  get surroundings(): Situation["surroundings"] {
    const { installation } = this.input;
    return installation === "tunnel" ? installation : isInAir(installation) ? "air" : "ground";
  }
  get hasSoil(): boolean { return this.surroundings === "ground"; }
  get inBank(): boolean { return hasBank(this.input.installation); }
  get inDucts(): boolean { return hasDucts(this.input.installation); }
  get onTray(): boolean { return isOnTray(this.input.installation); }
  get bunched(): boolean { return isBunched(this.input); }
  get byMethod(): boolean { return methodIn(this.input) !== undefined; }

  get formation(): string | undefined {
    const { formation } = this.input;
    return this.multicore ? "single" : formation === "flat transposed" ? "flat" : formation;
  }
  get cablesPerDuct(): number { return this.inDucts ? (this.input["cables per duct"] ?? 1) : 1; }
  get columns(): number { return (this.input.circuits ?? 1) * (this.input["cables per phase"] ?? 1); }
  get sideBySide(): number { return this.columns; }
  get tiers(): number { return (this.onTray ? this.input.trays : this.input.tiers) ?? 1; }
  get factored(): boolean { return isFactored(this.input); }
  get placedByX(): boolean { return false; }
  get placedBy(): Situation["placedBy"] { return undefined; }
  get cablesInLayout(): number | undefined { return undefined; }

  get sheathLoss(): Situation["sheathLoss"] {
    return this.has("screen") || this.has("sheath") || this.has("armour") ? "circulating" : "none";
  }
  get eddyLoss(): Situation["eddyLoss"] {
    return this.formation === "flat" || this.formation === "two" ? "in a row" : "other";
  }
  get pipeLoss(): boolean { return this.has("pipe") || (this.inDucts && this.input.duct === "steel" && !this.multicore); }
}
