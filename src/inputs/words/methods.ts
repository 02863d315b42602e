/** The reference methods of IEC 60364-5-52. */
import type { INSTALLATION_WORDS } from "./installation-words";

type Kind = keyof typeof INSTALLATION_WORDS;

const ENCLOSED: readonly Kind[] = ["ducts in air", "bunched"];
const FREE: readonly Kind[] = ["air", "tray", "solid tray", "ladder", "bunched"];

/** The installations that each method may stand beside. The first is the one that it sets. */
export const METHODS = {
  A1: ENCLOSED,
  A2: ENCLOSED,
  B1: ENCLOSED,
  B2: ENCLOSED,
  C: ["air", "solid tray", "bunched"],
  D1: ["ducts", "duct bank"],
  D2: ["buried", "backfill"],
  E: FREE,
  F: FREE,
  G: FREE,
} satisfies Record<string, readonly Kind[]>;

export type Method = keyof typeof METHODS;

/** BS 7671 does not split these. Ducts are the worse reading of D, and the cable itself settles A and B. */
const UNSPLIT: Readonly<Record<string, Method | undefined>> = { A: "A2", B: "B2", D: "D1" };

export function methodOf(code: string): Method {
  const upper = code.toUpperCase();
  return UNSPLIT[upper] ?? (upper as Method);
}

export const METHOD_WORDS = Object.fromEntries(
  Object.keys(METHODS).map((method): [string, readonly string[]] => [method, []]),
) as Record<Method, readonly string[]>;

/** The method, if it agrees with the installation. */
export function methodIn(input: { installation?: Kind; "reference method"?: Method }): Method | undefined {
  const { installation, "reference method": method } = input;
  const kinds: readonly (Kind | undefined)[] | undefined = method && METHODS[method];
  return kinds?.includes(installation) ? method : undefined;
}

/** In a conduit or in trunking on a wall. */
export const isEnclosing = (method: Method | undefined): boolean => method === "B1" || method === "B2";
