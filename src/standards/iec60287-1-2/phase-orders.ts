/** The orders of the phases of two flat circuits, as users write them. Labels need these, and not the tables. */
export type PhaseOrder = "RSTRST" | "TSRTSR" | "RSTTSR" | "TSRRST";

const ALPHABETS = ["R S T", "A B C", "R Y B", "R W B", "U V W", "L1 L2 L3", "1 2 3"].map((letters) =>
  letters.split(" "),
);

/** Only the time sequence matters (6.1), so STRSTR is RSTRST too. */
function spellings(order: PhaseOrder): string[] {
  const all = ALPHABETS.flatMap((letters) =>
    [0, 1, 2].flatMap((shift) => {
      const cables = [...order].map((phase) => letters[("RST".indexOf(phase) + shift) % 3]);
      return ["", "/"].map((gap) => cables.slice(0, 3).join("") + gap + cables.slice(3).join(""));
    }),
  );
  return all.filter((spelling) => spelling !== order);
}

export const PHASE_ORDERS: Readonly<Record<PhaseOrder, readonly string[]>> = {
  RSTRST: spellings("RSTRST"),
  TSRTSR: spellings("TSRTSR"),
  RSTTSR: spellings("RSTTSR"),
  TSRRST: spellings("TSRRST"),
};
