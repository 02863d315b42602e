import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { GoTo } from "../audit/go-to";
import type { Place, TabProps } from "../workbook";
import { findSchedules } from "./find";

/** The other sheets that hold schedules. They are looked for when the sheet in view changes, not at every edit. */
export function OtherSheets({ workbook, sheet }: TabProps & { sheet: string }): VNode | null {
  const [found, setFound] = useState<Place[]>([]);
  useEffect(() => {
    let stale = false;
    async function search(): Promise<void> {
      const others = (await workbook.sheets()).filter(({ name }) => name !== sheet);
      const places = await findSchedules(workbook, others);
      if (!stale) setFound(places);
    }
    // The workbook cannot be read while a cell is being edited, and the tab works without this list.
    search().catch(() => undefined);
    return () => void (stale = true);
  }, [workbook, sheet]);
  const others = found.filter((place) => place.sheet !== sheet);
  if (others.length === 0) return null;
  return (
    <p class="muted">
      Other sheets that hold schedules:{" "}
      {others.map((place, at) => (
        <span key={place.sheet}>
          {at > 0 && ", "}
          <GoTo workbook={workbook} place={{ ...place, rows: 1, columns: 1 }} text={place.sheet} />
        </span>
      ))}
    </p>
  );
}
