/** A ventilated tunnel from its inputs, and how a circuit's cables lie in its air. Lengths are mm. */
import { defineWarning, figure, refuse, type Warn } from "../../findings";
import { Resolved } from "../../inputs/resolved/resolved";
import { AIR_CONSTANTS, dissipation, FREE_CLEARANCE, type Mounting } from "../../standards/iec60287-2-1/air";
import type { Point } from "../../standards/iec60287-2-1/buried";
import {
  airAt,
  CONVECTION,
  LEAST_TUNNEL_RE,
  radiationFactor,
  rectangularSoil,
  roundSoil,
  TREFOIL_VIEW,
  viewFactor,
} from "../../standards/iec60287-2-3/tunnel";
import { APART } from "../../standards/iec60364-5-52/groups";
import type { Cable } from "../../cable/types";
import type { Installation } from "../laying/build";
import { centres, isTouchingTrefoil, type Layout } from "../laying/layout";
import { distance } from "../laying/neighbours";
import { missing } from "../../inputs/resolved/missing";

interface Bore {
  round: boolean;
  width: number;
  height: number;
}

/** How the cable that cools worst lies among the others. */
interface Cooling {
  arrangement: keyof typeof CONVECTION;
  /** The part of its view that other cables fill. */
  Cf: number;
  /** Whose constants hold in slow air. */
  mounting: Mounting;
}

export interface Tunnel extends Bore, Cooling {
  /** To its axis. */
  depth: number;
  /** m. */
  length: number;
  /** m/s. */
  speed: number;
  /** °C. */
  inlet: number;
  /** The hydraulic diameter, m, and the area, m². */
  Dt: number;
  At: number;
  Te: number;
  Kr: number;
  h: number;
}

const WHY = "for a tunnel";
/** The standard's Te for a rectangle is a square's. From this ratio of the sides, a warning says so. */
const OBLONG = 3;

function boreOf(input: Resolved): Bore {
  const { "tunnel diameter": diameter, "tunnel width": width, "tunnel height": height } = input;
  if ((width ?? height) === undefined) {
    const size = diameter ?? missing("tunnel diameter", `${WHY}, or its width and height`);
    return { round: true, width: size, height: size };
  }
  if (diameter !== undefined) refuse("tunnel diameter", "is given with a width or height; wanted one shape");
  return {
    round: false,
    width: width ?? missing("tunnel width", WHY),
    height: height ?? missing("tunnel height", WHY),
  };
}

/** The part of one cable's view that the others fill, leaving out those that lie behind a nearer one. */
function viewOf(cable: Point, all: Point[], De: number): number {
  const seen: { bearing: number; half: number }[] = [];
  let view = 0;
  for (const other of all.filter((one) => one !== cable).sort((a, b) => distance(cable, a) - distance(cable, b))) {
    const s = Math.max(distance(cable, other) / De, 1);
    const bearing = Math.atan2(other.depth - cable.depth, other.x - cable.x);
    if (seen.some((near) => Math.cos(near.bearing - bearing) > Math.cos(near.half))) continue;
    seen.push({ bearing, half: Math.asin(0.5 / s) });
    view += viewFactor(s);
  }
  return view;
}

/** Beyond this a cable is walled in by others, and the air does not reach it as the method has it. */
const MOST_VIEW = 0.7;

const crowdedInTunnel = defineWarning(
  "crowded-in-tunnel",
  () => "The rating may be high: more cables lie close than the three cables together that IEC 60287-2-3 covers.",
);

function coolingOf(layout: Layout, warn: Warn): Cooling {
  const cables = centres(layout);
  const De = layout.diameter;
  if (cables.length === 1) return { arrangement: "single", Cf: 0, mounting: "single" };
  const s = Math.min(...cables.flatMap((a, i) => cables.slice(0, i).map((b) => distance(a, b)))) / De;
  const inRow = cables.every(({ depth }) => depth === cables[0].depth) || cables.every(({ x }) => x === cables[0].x);
  const trefoil = isTouchingTrefoil(layout) || (!inRow && s < 1.01);
  const Cf = trefoil && cables.length === 3 ? TREFOIL_VIEW : Math.max(...cables.map((one) => viewOf(one, cables, De)));
  if (Cf > MOST_VIEW) refuse("The cables", "are packed too closely for IEC 60287-2-3, which is for a row or a trefoil");
  // Circuits on racks well apart fill some of the view, which Kr counts, but do not shelter each other from the air.
  const { units, tiers, unitSpacing, unitWidth, tierSpacing, unitHeight, custom } = layout;
  const clear = Math.min(
    units > tiers ? unitSpacing - unitWidth : Infinity,
    tiers > 1 ? tierSpacing - unitHeight : Infinity,
  );
  if ((Cf > 0.45 && (custom || clear < APART * De)) || (!trefoil && cables.length > 3 && s < 1 + FREE_CLEARANCE))
    warn(crowdedInTunnel());
  if (trefoil) return { arrangement: "trefoil", Cf, mounting: "trefoil" };
  // The cables are taken to lie one above another, as they usually do in a tunnel. That cools worse than a row.
  const mounting = `${cables.length === 2 ? "two" : "three"} ${s < 1.98 ? "touching" : "spaced"} vertical` as const;
  return { arrangement: s > 2 + 1e-9 ? "spaced" : "close", Cf, mounting };
}

function checkRoom({ round, width, height }: Bore, layout: Layout): void {
  const cables = centres(layout);
  const extent = (key: keyof Point): number =>
    Math.max(...cables.map((one) => one[key])) - Math.min(...cables.map((one) => one[key])) + layout.diameter;
  // A row may as well be a column.
  const need = [extent("x"), extent("depth")].sort((a, b) => b - a);
  if (need[0] > Math.max(width, height) || need[1] > Math.min(width, height))
    refuse(
      round ? "tunnel diameter" : "tunnel width",
      `is ${width} mm, but the cables take ${figure(need[0])} by ${figure(need[1])} mm`,
    );
}

const oblongTunnel = defineWarning(
  "oblong-tunnel",
  () =>
    "The rating is less certain: the formula for the soil round a rectangular tunnel is for one that is about square, and well covered.",
  "tunnel width",
);

const bareMetalInTunnel = defineWarning(
  "bare-metal-in-tunnel",
  () => "The rating may be too high: bare metal radiates less than the covering that the tunnel's method takes.",
  "oversheath",
);

export function buildTunnel(input: Resolved, cable: Cable, { layout, depth }: Installation, warn: Warn): Tunnel {
  if (input.T4 !== undefined) refuse("T4", "is given, but a tunnel's depends on its air and must be computed");
  if (input.cover !== undefined) refuse("cover", "is given, but a tunnel is placed by the depth to its axis");
  const bore = boreOf(input);
  const { round, width, height } = bore;
  const length = input["tunnel length"] ?? missing("tunnel length", WHY);
  const speed = input["air speed"] ?? missing("air speed", WHY);
  const inlet = input["inlet temperature"] ?? missing("inlet temperature", WHY);
  const rho = input["soil resistivity"] ?? missing("soil resistivity", WHY);
  const At = (round ? Math.PI / 4 : 1) * width * height * 1e-6;
  const Dt = (2e-3 * width * height) / (width + height);
  if (depth <= height / 2)
    refuse("depth", `is ${depth} mm to the axis, which leaves a tunnel ${height} mm high above the ground`);
  if (!round && (Math.max(width / height, height / width) >= OBLONG || depth < Math.sqrt(width * height) * 0.6))
    warn(oblongTunnel());
  const Te = round ? roundSoil(rho, depth / 1000, Dt) : rectangularSoil(rho, depth / 1000, At);
  if (Te <= 0) refuse("depth", `is ${depth} mm, too shallow for the formula of a tunnel ${width} mm wide`);
  // Warm air is the more viscous.
  const slowest = (LEAST_TUNNEL_RE * airAt(90).nu) / Dt;
  if (speed < slowest)
    refuse("air speed", `is ${speed} m/s; IEC 60287-2-3 is for a turbulent flow, and this tunnel's would be laminar`);
  checkRoom(bore, layout);
  if (cable.parts[cable.parts.length - 1].metal !== undefined) warn(bareMetalInTunnel());
  const cooling = coolingOf(layout, warn);
  const h = dissipation(AIR_CONSTANTS[cooling.mounting], cable.diameter);
  const air = { depth, length, speed, inlet, Dt, At, Te, Kr: radiationFactor(cooling.Cf), h };
  return Object.assign(air, bore, cooling);
}
