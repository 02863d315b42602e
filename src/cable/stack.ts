import { figure, refuse } from "../findings";
import type { LayerName } from "../inputs/labels/layers";
import type { Cores, Layer, MetalPart } from "./types";

/** Lays a cable's parts one over another, outward. */
export class Stack {
  readonly parts: (Layer | MetalPart)[] = [];
  /** Whether what is laid now goes on each core of a multicore cable. */
  perCore = false;
  /** What unloaded cores add to every diameter from here outward. */
  unloaded = 0;
  /** Where the next layer's heat path starts, if not at `diameter`: a corrugated sheath's mean outside. */
  private start: number | undefined = undefined;

  /** Whether a diameter over a layer must be one round all the cores, as the laid-up diameter was. */
  private measured = false;

  constructor(public diameter: number) {}

  private push(name: Layer["name"], outer: number, rho: number, sigma: number): Layer {
    const inner = this.start ?? this.diameter;
    const layer: Layer = {
      name,
      metal: undefined,
      inner,
      outer,
      perCore: this.perCore,
      sigma,
      rho,
      zone: "T1",
      weight: 1,
      T: 0,
    };
    this.parts.push(layer);
    this.diameter = outer;
    this.start = undefined;
    return layer;
  }

  /** Adds a layer given by its thickness or by the diameter `over` it; nothing if neither is given. */
  layer(
    name: LayerName,
    thickness: number | undefined,
    over: number | undefined,
    rho: number,
    sigma: number,
  ): Layer | undefined {
    if (over === undefined) return thickness ? this.push(name, this.diameter + 2 * thickness, rho, sigma) : undefined;
    const agrees = (implied: number): boolean =>
      thickness !== undefined && Math.abs(implied - thickness) <= 0.15 + 0.05 * thickness;
    // Where nothing tells the layer from the room of the unloaded cores, it takes that room, with its resistance.
    if (!this.measured && !agrees((over - this.unloaded - this.diameter) / 2)) this.unloaded = 0;
    const under = this.diameter + this.unloaded;
    const implied = (over - under) / 2;
    if (implied <= 0 || implied > 60) {
      refuse(`diameter over ${name}`, `is ${over} mm, but the cable under it is ${figure(under)} mm across`);
    }
    // Data sheets give both, rounded. More than that means that a layer has been left out.
    if (thickness !== undefined && !agrees(implied)) {
      refuse(
        `diameter over ${name}`,
        `makes the layer ${figure(implied)} mm thick, but ${name} thickness is ${thickness} mm`,
      );
    }
    return this.push(name, over - this.unloaded, rho, sigma);
  }

  metal(part: MetalPart | undefined): MetalPart | undefined {
    if (!part) return undefined;
    const meanOutside = part.d + part.thickness;
    const corrugated = part.outer > meanOutside;
    if (corrugated && part.inner > this.diameter) {
      const under = this.parts.findLast((one): one is Layer => one.metal === undefined) as Layer;
      this.push("corrugation", part.inner, under.rho, 0);
    }
    part.perCore = this.perCore;
    this.parts.push(part);
    this.diameter = part.outer;
    this.start = corrugated ? meanOutside : undefined;
    return part;
  }

  /** Goes on from the diameter over the laid-up cores. */
  assemble({ laidUp, trueLaidUp }: Cores, measured: boolean): void {
    this.measured = measured;
    this.diameter = laidUp;
    this.unloaded = trueLaidUp - laidUp;
    this.perCore = false;
    this.start = undefined;
  }
}
