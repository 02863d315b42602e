import { buildCircuit } from "../../cross-section/circuit/build";
import { phaseCurrent } from "../../cross-section/solver/solution";
import { rate } from "../../cross-section/solver/solve";
import { unfolded } from "../../inputs/resolved/unfold";
import "./circuit.css";
import type { VNode } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { losses, temperatureDrops } from "../../study/results/breakdown";
import type { Label } from "../../inputs/labels";
import { lazy } from "../components/lazy";
import { Message, Findings } from "../components/message";
import { Section } from "../components/section";
import type { Texts } from "../components/typed";
import { usePane } from "../shell/context";
import { type TabProps, WorkbookError } from "../workbook";
import type { CellResult } from "./cell-result";
import { type Draft, draftOf, textsOf, withCable } from "./form";
import type * as Editing from "./editing";
import { InputGroups } from "./input-groups";
import { Bars, Drawings, total } from "./pictures";
import { type Rated, ratedOf } from "./rated";
import type { Outcome } from "./read-form";
import { OPENING, Start } from "./start";
import { Summary } from "./summary";
import type { Finding } from "../../findings";

const DailyCycle = lazy(() => import("./daily-cycle"));
const History = lazy(() => import("./history"));
const CellView = lazy(() => import("./cell-view"));
const Emergency = lazy(() => import("./emergency"));

const UNFETCHED =
  "Part of the pane could not be fetched, so the form is as it was. Check the connection, then try again.";

/** The opening example is whole and has no findings, so start-up loads neither the readers nor the checks. */
function openingOutcome(): Outcome {
  const { input: whole } = unfolded(OPENING);
  const rated = rate(buildCircuit(whole));
  const duty = { rated, rating: phaseCurrent(rated), load: undefined, loaded: undefined };
  return { input: OPENING, whole, faults: {}, rated: ratedOf(OPENING, duty, []) };
}

function Breakdown({ rated }: { rated: Rated | undefined }): VNode {
  const [heat, drops] = rated ? [losses(rated.solution), temperatureDrops(rated.solution)] : [[], []];
  const note = (text: string): VNode => <p class="muted">{rated ? text : "There is no rating yet."}</p>;
  return (
    <>
      <Section title="Losses" open>
        {note(`${total(heat).toFixed(1)} W/m in the hottest cable, at the rating.`)}
        {rated && <Bars portions={heat} unit="W/m" />}
      </Section>
      <Section title="Temperature drop" open>
        {note(
          `From ${rated?.solution.governing.conductorTemperature.toFixed(1)} °C at the conductor to ${rated?.solution.circuit.installation.ambient} °C.`,
        )}
        {rated && <Bars portions={drops} unit="K" cascade />}
      </Section>
    </>
  );
}

export default function CircuitTab({ workbook, request }: TabProps): VNode {
  const { act } = usePane();
  const [draft, setDraft] = useState(() => draftOf(textsOf(OPENING)));
  const [editing, setEditing] = useState<typeof Editing>();
  const [cell, setCell] = useState<CellResult>();
  const { texts } = draft;
  const { input, whole, faults, rated, refusal } = useMemo(
    () => editing?.outcomeOf(texts) ?? openingOutcome(),
    [texts, editing],
  );
  const drawn = useRef(rated);
  drawn.current = rated ?? drawn.current;
  /** Changes keep their order, and none is made until it can be rated. */
  function change(next: (old: Draft, tools: typeof Editing) => Draft): void {
    const apply = (tools: typeof Editing): void => {
      setEditing(tools);
      setDraft((old) => next(old, tools));
    };
    if (editing) apply(editing);
    else import("./editing").then(apply, () => act(() => Promise.reject(new WorkbookError(UNFETCHED))));
  }
  const form = {
    input,
    whole,
    faults,
    texts,
    onText: (label: Label, text: string) => change((old, { edited }) => edited(old, label, text)),
  };

  function load(next: Texts, findings?: Finding[]): void {
    change(() => draftOf(next, findings));
    setCell(undefined);
  }
  async function readSelection(): Promise<string> {
    const { placeText } = await import("../insert/insert");
    const { place, circuit, result } = await (await import("./from-selection")).readSelection(workbook);
    if (circuit) load(circuit.texts, circuit.findings);
    else setCell(result);
    return `Read the ${circuit ? "circuit" : "result"} in ${placeText(place)}.`;
  }
  useEffect(() => {
    if (request?.cable) load(withCable(texts, request.cable));
    else if (request?.selection) act(readSelection);
  }, [request]);

  return (
    <div class="circuit" onFocusIn={() => editing ?? change((old) => old)}>
      {cell && (
        <CellView
          cell={cell}
          onAlone={load}
          onSelection={() => act(readSelection)}
          onChange={setCell}
          workbook={workbook}
        />
      )}
      <div class="stack" hidden={cell !== undefined}>
        <Summary rated={rated} problem={refusal ? "See why" : `Check ${Object.keys(faults)[0]}`} />
        <Start texts={texts} onTexts={load} onSelection={() => act(readSelection)} />
        {drawn.current && <Drawings circuit={drawn.current.solution.circuit} stale={!rated} />}
        <div class="findings stack tight" tabIndex={-1}>
          {refusal && <Message kind="error">{refusal}</Message>}
          <Findings findings={[...draft.findings, ...(rated?.findings ?? [])]} />
        </div>
        <div>
          <InputGroups {...form} />
          <Breakdown rated={rated} />
          <Section title="Daily cycle">
            <DailyCycle rated={rated} workbook={workbook} />
          </Section>
          <Section title="Emergency rating">
            <Emergency rated={rated} form={form} />
          </Section>
          <Section title="Load history">
            <History rated={rated} form={form} workbook={workbook} />
          </Section>
        </div>
      </div>
    </div>
  );
}
