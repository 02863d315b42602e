import type { VNode } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { InputError } from "../../findings";
import { VERSION } from "../../version";
import { Message } from "../components/message";
import type { Choice, Clash } from "../insert/insert";
import { OverwriteDialog, type Question } from "../insert/overwrite-dialog";
import { type TabProps, type TabRequest, WorkbookError } from "../workbook";
import { type Pane, PaneContext } from "./context";
import { onExplain } from "./explain";
import { firstTab } from "./first-tab";
import { TabList, TabPanel, TABS } from "./tabs";

interface Notice {
  kind: "done" | "error";
  text: string;
}

/** Good news goes away by itself; a failure stays until it is dismissed or the next action starts. */
const DONE_MS = 8000;

/** The look-ups that are one click from any tab. */
const SHORT_CUTS = [
  { view: "H, N, J", text: "H, N, J" },
  { view: "909-2", text: "909-2 defaults" },
];

function failure(error: unknown): Notice {
  const plain = error instanceof WorkbookError || error instanceof InputError;
  return { kind: "error", text: plain ? error.message : `That did not work. ${String(error)}` };
}

export function App({ workbook }: TabProps): VNode {
  const [current, setCurrent] = useState<string>();
  const [requests, setRequests] = useState<Readonly<Record<string, TabRequest>>>({});
  const [notice, setNotice] = useState<Notice>();
  const [question, setQuestion] = useState<Question>();

  useEffect(() => {
    const timer = notice?.kind === "done" ? setTimeout(() => setNotice(undefined), DONE_MS) : undefined;
    return () => clearTimeout(timer);
  }, [notice]);

  const pane = useMemo((): Pane => {
    // One action at a time, so that a double click inserts once.
    let busy = false;
    const act: Pane["act"] = (action) => {
      if (busy) return;
      busy = true;
      setNotice(undefined);
      void action()
        .then((text): Notice | undefined => (text ? { kind: "done", text } : undefined), failure)
        .then((outcome) => {
          busy = false;
          setNotice(outcome);
        });
    };
    const ask = (clash: Clash): Promise<Choice> =>
      new Promise<Choice>((answer) => setQuestion({ ...clash, answer })).finally(() => setQuestion(undefined));
    const show: Pane["show"] = (tab, request) => {
      setCurrent(tab);
      if (request) setRequests((old) => ({ ...old, [tab]: { ...request } }));
    };
    const insert: Pane["insert"] = (wanted) =>
      act(async () => {
        const [inserting, insertion] = await Promise.all([import("../insert/insert"), wanted]);
        return inserting.insert(workbook, insertion, ask);
      });
    return { act, ask, show, insert };
  }, [workbook]);

  useEffect(() => {
    void firstTab(workbook).then((tab) => setCurrent((chosen) => chosen ?? tab));
    return onExplain(() => pane.show("Audit", { view: "Selected cell" }));
  }, [workbook]);

  const shown = (kind: Notice["kind"]): VNode | false =>
    notice?.kind === kind && (
      <Message kind={kind} onDismiss={() => setNotice(undefined)}>
        {notice.text}
      </Message>
    );

  return (
    <PaneContext.Provider value={pane}>
      <header>
        <h1 class="visually-hidden">IEC Cables</h1>
        <TabList current={current} onChange={setCurrent} />
      </header>
      <main>
        {current === undefined && <p class="loading">Starting…</p>}
        {Object.keys(TABS).map((name) => (
          <TabPanel key={name} name={name} shown={name === current} workbook={workbook} request={requests[name]} />
        ))}
      </main>
      <div class="notice" role="status" aria-label="Last action">
        {shown("done")}
      </div>
      <div class="notice" role="alert" aria-label="Last failure">
        {shown("error")}
      </div>
      <footer>
        {SHORT_CUTS.map(({ view, text }) => (
          <button key={view} type="button" class="link" onClick={() => pane.show("Look up", { view })}>
            {text}
          </button>
        ))}
        <button
          type="button"
          class="link"
          onClick={() => pane.act(async () => (await import("./example")).addExample(workbook))}
        >
          <span class="visually-hidden">Add the </span>
          <span class="sentence">example sheets</span>
        </button>
        <span title="Version">{VERSION}</span>
      </footer>
      {question && <OverwriteDialog {...question} />}
    </PaneContext.Provider>
  );
}
