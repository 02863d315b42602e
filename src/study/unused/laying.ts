/** When the labels of an installation count. */
import type { Circuit } from "../../cross-section/circuit/build";
import type { Label } from "../../inputs/labels";
import { methodIn } from "../../inputs/words/methods";
import { isBunched, isOnTray } from "../../inputs/resolved/kinds";
import { columnsOf } from "../../cross-section/laying/layout";
import { type Rule, rule } from "./rule";

const installedAs = ({ installation }: Circuit): string => `installation is ${installation.kind}`;
const knownT4 = ({ known }: Circuit): string | false => known.T4 !== undefined && "T4 is given";

/** These need the ground even where T4 is given. */
const NEED_GROUND: readonly string[] = ["heat sources", "load factor"];

const sideBySide = ({ installation: { layout, air } }: Circuit): number =>
  air?.arrangement?.circuits ?? layout.standsFor ?? columnsOf(layout);

/** The one mounting that a tray or a bunch tells apart. */
function mountingOnSupport({ input, installation }: Circuit): string | false {
  if (isBunched(input)) return input.mounting !== "clipped" && "the cables are bunched";
  const { kind } = installation;
  return isOnTray(kind) && (kind === "solid tray" || input.mounting !== "vertical") && `installation is ${kind}`;
}

export const LAYING_RULES: readonly Rule[] = [
  rule(
    // prettier-ignore
    ["cover", "soil diffusivity", "soil density", "soil moisture", "drying", "dry resistivity", "critical temperature"],
    (circuit) =>
      (circuit.installation.air !== undefined || circuit.installation.kind === "tunnel") && installedAs(circuit),
  ),
  rule(["depth", "soil resistivity"], (circuit) => circuit.installation.air !== undefined && installedAs(circuit)),
  rule(
    ["dry resistivity", "critical temperature"],
    ({ installation }) => !installation.drying && "drying is not given",
  ),
  rule(["dry resistivity"], ({ installation }) => installation.drying?.mode === "avoid" && "drying is avoided"),
  rule(
    // prettier-ignore
    ["duct", "duct capacity", "duct outer diameter", "duct inner diameter", "duct resistivity", "duct filling", "cables per duct", "duct U", "duct V", "duct Y"],
    (circuit) => !circuit.installation.duct && installedAs(circuit),
  ),
  rule(
    ["bank width", "bank height", "bank resistivity", "bank depth"],
    (circuit) => !circuit.installation.ground?.bank && (knownT4(circuit) || installedAs(circuit)),
  ),
  rule(["mounting", "solar radiation", "absorption"], (circuit) => !circuit.installation.air && installedAs(circuit)),
  rule(
    ["solar radiation", "absorption"],
    ({ installation }) => installation.kind === "trough" && "a trough counts the sun by its perimeter",
  ),
  rule(["mounting"], mountingOnSupport),
  rule(
    ["mounting"],
    ({ input, installation: { layout } }) => layout.tiers > 1 && input.mounting === "vertical" && "tiers is given",
  ),
  rule(["reference method"], (circuit) => !methodIn(circuit.input) && installedAs(circuit)),
  rule(
    ["trays"],
    (circuit) => (!isOnTray(circuit.installation.kind) || isBunched(circuit.input)) && installedAs(circuit),
  ),
  rule(
    ["tier spacing"],
    ({ installation: { layout, air } }) => (air?.arrangement ?? layout).tiers === 1 && "there is only one tier or tray",
  ),
  rule(["absorption"], ({ installation }) => !installation.air?.sun && "no solar radiation is given"),
  rule(["trough perimeter"], (circuit) => circuit.installation.kind !== "trough" && installedAs(circuit)),
  rule(
    // prettier-ignore
    ["bank width", "bank height", "bank resistivity", "bank depth", "mounting", "duct resistivity", "duct filling", "duct U", "duct V", "duct Y"],
    (circuit, asked) => !asked.includes("transient") && knownT4(circuit),
  ),
  rule(
    ["depth", "cover", "soil resistivity"],
    (circuit, asked) =>
      !asked.includes("transient") &&
      !NEED_GROUND.some((label) => circuit.input[label as Label] !== undefined) &&
      knownT4(circuit),
  ),
  rule(
    // prettier-ignore
    ["formation", "spacing", "second spacing", "circuits", "circuit spacing", "tiers", "tier spacing", "phase order", "eddy method", "section lengths", "section spacings", "transposed"],
    ({ installation }) => installation.layout.custom && "the layout places the cables, along the whole route",
  ),
  rule(
    ["cables per phase"],
    ({ installation: { layout }, input }) =>
      layout.custom && layout.sites.length !== 3 * (input["cables per phase"] ?? 1) && "the layout lists every cable",
  ),
  rule(
    ["formation"],
    ({ cable, input }) => cable.cores !== undefined && input.formation !== "single" && "the cable is multicore",
  ),
  rule(["circuit spacing"], (circuit) => {
    if (isBunched(circuit.input)) return "the cables are bunched";
    if (circuit.installation.air?.arrangement?.placed) return "x places each circuit";
    return (
      sideBySide(circuit) === 1 &&
      `there is only one circuit${circuit.installation.layout.tiers > 1 ? " in each tier" : ""}`
    );
  }),
  rule(["spacing"], (circuit) => {
    const {
      installation: { layout, duct },
      input,
    } = circuit;
    if (layout.formation !== "single" && (duct?.cables ?? 1) === 1) return false;
    if (isBunched(input)) return "the cables are bunched";
    if ((layout.standsFor ?? columnsOf(layout)) > 1)
      return input["circuit spacing"] !== undefined && "circuit spacing is given";
    return duct && duct.cables > 1 ? "the cables share one duct" : "one cable is rated; give circuits for several";
  }),
  rule(["second spacing"], ({ installation }) => installation.layout.formation !== "flat" && "formation is not flat"),
];
