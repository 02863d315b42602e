/** What the planning of losses starts from. */
import type { Warn } from "../../findings";
import { Resolved } from "../../inputs/resolved/resolved";
import type { Edition } from "../../standards/iec60287-1-1/editions";
import type { Cable } from "../../cable/types";
import type { Installation } from "../laying/build";

export interface LossFacts {
  input: Resolved;
  cable: Cable;
  installation: Installation;
  edition: Edition;
  /** 0 for d.c. */
  omega: number;
  warn: Warn;
}
