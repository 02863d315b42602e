import "./schedule.css";
import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { lazy } from "../components/lazy";
import { Message } from "../components/message";
import { usePane } from "../shell/context";
import { afterEdits, type Place, type TabProps, type Workbook, WorkbookError } from "../workbook";
import { look, type Own, type View } from "./look";
import { OtherSheets } from "./other-sheets";

const Results = lazy(() => import("./results"));
const SetUp = lazy(() => import("./set-up"));

interface Looked {
  view?: View | Error;
  busy: boolean;
  again: () => void;
}

/** The sheet in view, read again whenever a cell is edited or another sheet is shown. */
function useLook(workbook: Workbook, chosen: Place | undefined): Looked {
  const [asked, setAsked] = useState(0);
  const [answer, setAnswer] = useState<{ view: View | Error; asked: number; chosen?: Place }>();
  const sheet = useRef<string>(undefined);
  const again = (): void => setAsked((count) => count + 1);
  useEffect(() => {
    // A selection that cannot be read, such as several blocks, is on the same sheet.
    const moved = (): void => void workbook.selection().then((now) => now.sheet !== sheet.current && again(), Boolean);
    const stops = [afterEdits(workbook, again), workbook.onSelectionChange(moved)];
    return () => stops.forEach((stop) => stop());
  }, [workbook]);
  useEffect(() => {
    let stale = false;
    const show = (view: View | Error | undefined): void => {
      if (stale || !view) return;
      sheet.current = view instanceof Error ? undefined : view.sheet;
      setAnswer({ view, asked, chosen });
    };
    look(workbook, chosen, () => stale).then(show, show);
    return () => void (stale = true);
  }, [workbook, asked, chosen]);
  return { view: answer?.view, busy: answer?.asked !== asked || answer.chosen !== chosen, again };
}

function Nothing({ sheet }: View): VNode {
  const { show } = usePane();
  return (
    <>
      <h2>No schedule was found on {sheet}</h2>
      <p>
        A schedule has a row of headings and a row for each circuit. A column of cables' names is enough, such as{" "}
        <code>NA2XS2Y 1x240 12/20 kV</code> or <code>4C 95 XLPE/SWA/PVC</code>.
      </p>
      <p>
        Go to the sheet that holds yours, or select it with its headings. To try one, add the example sheets below, or{" "}
        <button type="button" class="link" onClick={() => show("Circuit")}>
          rate one circuit
        </button>
        .
      </p>
    </>
  );
}

export default function ScheduleTab({ workbook }: TabProps): VNode {
  const { act } = usePane();
  const [chosen, setChosen] = useState<{ place: Place; own?: Own }>();
  const { view, busy, again } = useLook(workbook, chosen?.place);

  async function takeSelected(): Promise<undefined> {
    const place = await workbook.selection();
    if (place.rows < 2) throw new WorkbookError("Select the schedule with its headings, then try again.");
    setChosen({ place });
  }
  function done(): void {
    setChosen(undefined);
    again();
  }

  const own = view && !(view instanceof Error) && view.sheet === chosen?.place.sheet ? chosen.own : undefined;
  return (
    <div class="schedule stack" aria-busy={busy}>
      {view instanceof Error ? (
        <Message kind="error">{view.message}</Message>
      ) : view?.rated ? (
        <Results
          workbook={workbook}
          sheet={view.sheet}
          {...view.rated}
          onSetUp={(it) => setChosen({ place: it.schedule, own: it })}
        />
      ) : view?.unrated ? (
        <SetUp
          key={`${view.sheet} ${Boolean(own)}`}
          workbook={workbook}
          found={view.unrated}
          own={own}
          busy={busy}
          onDone={done}
        />
      ) : (
        view && <Nothing {...view} />
      )}
      {view && !(view instanceof Error) && <OtherSheets workbook={workbook} sheet={view.sheet} />}
      <div class="beside muted">
        <button type="button" class="link" onClick={() => act(takeSelected)}>
          Use the selected cells
        </button>
        <button type="button" class="link" onClick={done}>
          {busy ? "Reading…" : chosen ? "Cancel" : "Read again"}
        </button>
      </div>
    </div>
  );
}
