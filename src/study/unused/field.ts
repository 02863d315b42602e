/** When the field method's labels count. */
import { type Rule, rule } from "./rule";

export const FIELD_RULES: readonly Rule[] = [
  rule(["thermal method", "soil regions", "surface transfer"], ({ installation, input }) => {
    const asked = input["thermal method"] === "field" || (input["soil regions"] ?? input["surface transfer"]);
    if (installation.field || !asked) return false;
    return input.T4 === undefined ? `installation is ${installation.kind}` : "T4 is given";
  }),
];
