/** When heat sources, the load factor and the labels of a tunnel count. */
import type { Circuit } from "../../cross-section/circuit/build";
import { type Rule, rule } from "./rule";

const installedAs = ({ installation }: Circuit): string => `installation is ${installation.kind}`;
const inTunnel = ({ installation }: Circuit): boolean => installation.kind === "tunnel";

export const HEAT_RULES: readonly Rule[] = [
  rule(["heat sources", "load factor"], (circuit) => !circuit.installation.ground && installedAs(circuit)),
  rule(
    ["tunnel diameter", "tunnel width", "tunnel height", "tunnel length", "air speed", "inlet temperature"],
    (circuit) => !inTunnel(circuit) && installedAs(circuit),
  ),
];
