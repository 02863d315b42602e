/** The rows of a schedule that are no power cables. They are not errors, and are counted apart from its circuits. */
import { counted } from "../audit/finding";
import { notPowerCable, type Schedule } from "../cells/schedule";
import { listed } from "../findings";

/** One sentence for all the parts of a schedule; undefined if no row is set aside. */
export function setAsideSummary(parts: readonly Schedule[]): string | undefined {
  const kinds = new Map<string, number>();
  let unnamed = 0;
  for (const schedule of parts) {
    for (let row = schedule.offset; row < schedule.grid.length; row++) {
      const why = schedule.setAside(row);
      if (why && notPowerCable.is(why)) kinds.set(why.data.kind, (kinds.get(why.data.kind) ?? 0) + 1);
      else if (why) unnamed++;
    }
  }
  const counts = [...kinds].map(([kind, count]) =>
    kind === "equipment" ? `${counted(count, "item")} of equipment` : counted(count, kind),
  );
  if (unnamed > 0) counts.push(`${counted(unnamed, "row")} with no cable`);
  return counts.length > 0 ? `Set aside: ${listed(counts)}.` : undefined;
}
