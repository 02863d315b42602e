/** An installation under the field method. */
import type { Heating } from "../laying/heating";
import { fieldHeating, type Laid, ownSites } from "./trench";

function ownHeating(laid: Laid): Heating | undefined {
  const own = ownSites(laid);
  const rows = fieldHeating(laid.group ?? [laid])?.slice(...own);
  return rows?.map((row) => row.slice(...own));
}

/** Its heating is solved when first read, by when its heat sources and the rest of its group lie in the field too. */
export function layInField(laid: Laid): void {
  let heating: Heating | undefined;
  Object.defineProperty(laid, "heating", { enumerable: true, get: () => (heating ??= ownHeating(laid)) });
}
