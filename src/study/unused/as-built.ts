/** A built circuit's situation: what its inputs state, with what building it has settled. */
import type { Layer } from "../../cable/types";
import type { Circuit } from "../../cross-section/circuit/build";
import { columnsOf } from "../../cross-section/laying/layout";
import { Stated } from "../../inputs/resolved/stated";
import type { Purposes, Situation } from "../../inputs/situation";

// prettier-ignore
export class AsBuilt extends Stated {
  constructor(private readonly circuit: Circuit, purposes: Purposes) {
    super(circuit.input, purposes);
  }

  override get isBuilt(): boolean { return true; }
  override get construction(): string { return this.circuit.cable.construction; }

  override has(part: string): boolean {
    const { parts, thermal } = this.circuit.cable;
    if (part === "fillers") return thermal.filler !== undefined;
    for (const { name } of parts) if (name === part) return true;
    return false;
  }

  zoneOf(layer: string): string | undefined {
    const zone = this.circuit.cable.parts.find((part): part is Layer => part.name === layer)?.zone;
    return zone === "T2 inner" || zone === "T2 outer" ? "T2" : zone;
  }

  get coresShareT1(): boolean { return this.circuit.cable.thermal.shared !== undefined; }

  override get fillers(): Situation["fillers"] {
    const { conductor, thermal: { shared, filler } } = this.circuit.cable;
    if (shared) return conductor.sector || !shared.belted ? "no term" : "counted";
    return filler ? "counted" : "none";
  }

  override get countsSegments(): boolean {
    const { cable, edition, input } = this.circuit;
    const isTabulated = cable.conductor.metal === "aluminium" && !edition.laterCoefficients;
    return isTabulated || input["conductor type"] === "Milliken peripheral";
  }

  override get hasSoil(): boolean { return this.circuit.installation.ground !== undefined; }
  override get inBank(): boolean { return this.circuit.installation.ground?.bank !== undefined; }
  override get formation(): string { return this.circuit.installation.layout.formation; }
  override get cablesPerDuct(): number { return this.circuit.installation.duct?.cables ?? 1; }
  override get placedBy(): Situation["placedBy"] { return this.circuit.placedBy; }
  override get placedByX(): boolean { return this.circuit.installation.air?.arrangement?.placed === true; }

  override get columns(): number {
    const { layout } = this.circuit.installation;
    return layout.standsFor ?? columnsOf(layout);
  }
  override get sideBySide(): number { return this.circuit.installation.air?.arrangement?.circuits ?? this.columns; }
  override get tiers(): number {
    const { air, layout } = this.circuit.installation;
    return (air?.arrangement ?? layout).tiers;
  }
  override get cablesInLayout(): number | undefined {
    const { custom, sites } = this.circuit.installation.layout;
    return custom ? sites.length : undefined;
  }

  override get sheathLoss(): Situation["sheathLoss"] {
    const { steelWire, circulation } = this.circuit.losses;
    if (steelWire) return "steel wire";
    return !circulation ? "none" : circulation.rule.fraction === 0 ? "eddy only" : "circulating";
  }
  override get eddyLoss(): Situation["eddyLoss"] {
    const method = this.circuit.losses.circulation?.eddy?.method;
    return !method ? "none" : method === "trefoil" || method === "alone" ? "other" : "in a row";
  }
  override get pipeLoss(): boolean { return this.circuit.losses.pipe !== undefined; }
}
