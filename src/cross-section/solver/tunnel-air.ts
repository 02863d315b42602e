/**
 * A tunnel as a heating matrix, which follows the temperatures. IEC 60287-2-3 turns the three resistances between like
 * cables, the air and the wall into a star. Here each cable's heat is split between air and wall instead, which is the
 * same network and holds for unlike cables too.
 */
import {
  airAt,
  CONVECTION,
  flowCapacity,
  forcedConvection,
  naturalConvection,
  radiation,
  STILL_AIR,
  wallConvection,
} from "../../standards/iec60287-2-3/tunnel";
import type { Heating } from "../laying/heating";
import { cablesIn } from "../laying/layout";
import type { Member, TunnelState } from "./member";
import { type Body, heatOf } from "./body";
import type { Tunnel } from "../heat/tunnel";

/** Tas jumps where the air turns still. A cable that has crossed that line this often stays on its hotter side. */
const MOST_CHANGES = 4;

const stateOf = (member: Member): TunnelState => member.tunnel as TunnelState;

/** The part of a cable's heat that goes to the air, if air and wall are equally warm. */
const toAir = ({ Tst, Tas }: TunnelState): number => Tst / (Tst + Tas);

/** Gives what sets `heating` and each cable's outside rise, before every pass, and gives how far (K) the air moved. */
export function tunnelPass(members: readonly Member[], bodies: readonly Body[], heating: Heating): () => number {
  const { tunnel, installation } = members[0].circuit;
  const { Dt, At, Te, speed, length, inlet } = tunnel as Tunnel;
  const { ambient } = installation;
  const changes = members.map(() => 0);
  let [air, wall] = [inlet, inlet];

  function cool(member: Member, at: number): void {
    const { Kr, h, arrangement } = member.circuit.tunnel as Tunnel;
    const De = member.circuit.cable.diameter / 1000;
    const { k, nu } = airAt(air);
    const Re = (speed * De) / nu;
    const still = Re <= STILL_AIR || changes[at] >= MOST_CHANGES;
    if (member.tunnel && member.tunnel.still !== still) changes[at]++;
    const surface = Math.max(...member.states.map((state) => state.surfaceTemperature));
    const Tst = radiation(De, Kr, surface, wall);
    const Tas = still ? naturalConvection(De, h, Tst, surface - air) : forcedConvection(k, CONVECTION[arrangement], Re);
    member.tunnel = { atInlet: false, air, wall, outlet: air, surface, Tst, Tas, each: 0, still };
  }

  return () => {
    members.forEach(cool);
    const properties = airAt(air);
    // From air to wall, directly and by way of the cables' surfaces.
    let G = 1 / wallConvection(properties, (speed * Dt) / properties.nu);
    for (const member of members)
      G += cablesIn(member.circuit.installation.layout) / (stateOf(member).Tst + stateOf(member).Tas);
    const R = 1 / G + Te;
    const direct = bodies.map(({ member }) => toAir(stateOf(member)));
    // With what the wall gives back to the air.
    const whole = direct.map((a) => a + ((1 - a) * Te) / R);
    let [endless, toWall] = [0, 0];
    bodies.forEach((body, j) => {
      endless += R * whole[j] * heatOf(body);
      toWall += (1 - direct[j]) * heatOf(body);
    });
    const entering = inlet - ambient;
    const atOutlet = Math.exp(-length / (R * flowCapacity(properties, speed, At)));
    const atInlet = entering > endless;
    const left = atInlet ? 1 : atOutlet;
    const airRise = (part: number): number => endless + (entering - endless) * part;
    const moved = Math.abs(ambient + airRise(left) - air);
    air = ambient + airRise(left);
    wall = ambient + ((airRise(left) + toWall / G) * Te) / R;
    for (const member of members) Object.assign(stateOf(member), { atInlet, outlet: ambient + airRise(atOutlet) });
    bodies.forEach(({ member, site, state }, i) => {
      bodies.forEach(({ site: { count } }, j) => {
        const byAir = whole[i] * whole[j] * R * (1 - left);
        heating[i][j] = count * (byAir + ((1 - direct[i]) * (1 - direct[j]) * Te) / (R * G));
      });
      stateOf(member).each = heating[i][i] / site.count;
      heating[i][i] += direct[i] * stateOf(member).Tas;
      state.fixedRise = state.outsideRise = whole[i] * left * entering;
    });
    return moved;
  };
}
