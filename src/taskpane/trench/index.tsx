import "./trench.css";
import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Segments } from "../components/field";
import { Lines, Message } from "../components/message";
import { usePane } from "../shell/context";
import type { TabProps } from "../workbook";
import { added, withCircuitOf } from "./add";
import { trenchInsertion } from "./cells";
import { ItemForm, SharedForm } from "./forms";
import { Headline } from "./headline";
import { faultIn, refusalOf, statusesOf } from "./messages";
import {
  type Item,
  type Kind,
  KINDS,
  type List,
  LISTS,
  nameOf,
  OPENING,
  readTrench,
  removed,
  type Trench,
} from "./model";
import { Picture } from "./picture";
import { type Outcome, rateTrench } from "./solve";
import { Things } from "./things";
import { useWork } from "./use-work";
import { type Line, linesOf } from "../../sentences";
import type { Finding } from "../../findings";

const FIRST: Item = { list: "rows", index: 0 };
/** The field that a new thing cannot do without. */
const WANTED: Readonly<Partial<Record<List, string>>> = { "heat sources": "heat", "soil regions": "resistivity" };

export default function TrenchTab({ workbook, request }: TabProps): VNode {
  const { act, insert } = usePane();
  const [trenches, setTrenches] = useState(OPENING);
  const [kind, setKind] = useState<Kind>("circuits");
  const [chosen, setChosen] = useState(FIRST);
  /** Where each trench was read from. Forms start afresh with each. */
  const [origins, setOrigins] = useState<Partial<Record<Kind, { findings: Finding[]; count: number }>>>({});
  const [undo, setUndo] = useState<{ name: string; before: Trench; after: Trench }>();
  const [tab, wanted] = [useRef<HTMLDivElement>(null), useRef<string | undefined>(undefined)];
  const trench = trenches[kind];
  const selected = trench[chosen.list][chosen.index] ? chosen : trench.rows.length > 0 ? FIRST : undefined;
  const reading = useMemo(() => readTrench(trench), [trench]);
  const fault = faultIn(trench, reading);
  const [last, isCurrent] = useWork(useMemo(() => (fault ? undefined : () => rateTrench(reading)), [reading]));
  const current = isCurrent ? last : undefined;
  const refusal = fault?.message ?? (current?.refusal && refusalOf(trench, current.refusal));
  const outcome: Outcome | undefined = refusal ? { refusal } : current?.rows && current;
  const rows = outcome?.rows;
  const statuses = rows ? statusesOf(trench, rows) : [];

  const change = (next: (old: Trench) => Trench): void => setTrenches((old) => ({ ...old, [kind]: next(old[kind]) }));
  const select = ({ list, index }: Item): void => setChosen({ list, index });
  function load(next: Trench, item: Item): void {
    setTrenches((old) => ({ ...old, [next.kind]: next }));
    setKind(next.kind);
    select(item);
  }
  function add(list: List): void {
    load(added(trench, list, selected?.list === "rows" ? selected.index : undefined), {
      list,
      index: trench[list].length,
    });
    wanted.current = WANTED[list] && `[data-label="${WANTED[list]}"] input`;
  }
  function remove(item: Item): void {
    const after = removed(trench, item);
    setUndo({ name: nameOf(trench, item), before: trench, after });
    load(after, { list: item.list, index: Math.max(item.index - 1, 0) });
    wanted.current = ".undo";
  }
  async function readSelection(): Promise<string> {
    const read = await (await import("./from-selection")).readSelection(workbook);
    const { kind: own } = read.trench;
    load(read.trench, { list: "rows", index: read.index });
    setOrigins((old) => ({ ...old, [own]: { findings: read.findings, count: (old[own]?.count ?? 0) + 1 } }));
    return `Read the ${own} of ${read.address}.`;
  }
  function reveal(): void {
    if (fault?.item) select(fault.item);
    tab.current?.querySelector<HTMLElement>(".messages")?.focus();
  }
  useEffect(() => {
    const { circuits } = trenches;
    if (request?.cable) load(withCircuitOf(circuits, request.cable), { list: "rows", index: circuits.rows.length });
    else if (request?.selection) act(readSelection);
  }, [request]);
  useLayoutEffect(() => {
    if (wanted.current) tab.current?.querySelector<HTMLElement>(wanted.current)?.focus();
    wanted.current = undefined;
  });

  const nouns = {
    rows: kind === "circuits" ? "circuit" : "cable",
    "heat sources": "heat source",
    "soil regions": "soil region",
  };
  const common = { trench, reading, onChange: change };
  const key = `${kind} ${origins[kind]?.count}`;
  const ofSheet = linesOf(origins[kind]?.findings ?? []).map((line) =>
    line.severity === "note" ? line : { ...line, text: `In the sheet: ${line.text}` },
  );
  const isOver = ({ severity }: Line): boolean => severity === "failure";
  return (
    <div class="trench stack" ref={tab}>
      <Headline
        trench={trench}
        outcome={outcome}
        index={selected?.list === "rows" ? selected.index : 0}
        onInsert={() => outcome?.rows && insert(trenchInsertion(reading, outcome.result))}
        onWhy={reveal}
      />
      <div class="kinds">
        <Segments label="What the trench holds" choices={KINDS} value={kind} onPick={setKind} />
        <button type="button" class="link" onClick={() => act(readSelection)}>
          Use selection
        </button>
      </div>
      <Picture
        {...common}
        rows={rows}
        isRefused={Boolean(refusal)}
        selected={selected}
        onSelect={select}
        onRemove={remove}
      />
      <div class="stack tight">
        <Things trench={trench} reading={reading} rows={rows} selected={selected} onSelect={select} />
        <div class="actions">
          {LISTS.map((list) => (
            <button key={list} type="button" aria-label={`Add a ${nouns[list]}`} onClick={() => add(list)}>
              + {nouns[list]}
            </button>
          ))}
          {undo?.after === trench && (
            <button type="button" class="link undo" onClick={() => load(undo.before, chosen)}>
              Put {undo.name} back
            </button>
          )}
        </div>
      </div>
      {selected && (
        <ItemForm
          key={`${key} ${selected.list} ${selected.index} ${trench[selected.list].length}`}
          {...common}
          item={selected}
          onRemove={() => remove(selected)}
        />
      )}
      <div class="messages stack tight" tabIndex={-1}>
        {refusal && <Message kind="error">{refusal}</Message>}
        <Lines lines={[...statuses.filter(isOver), ...ofSheet, ...statuses.filter((line) => !isOver(line))]} />
      </div>
      <SharedForm key={key} {...common} />
    </div>
  );
}
