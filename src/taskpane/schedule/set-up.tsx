import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { CIRCUIT_LABELS } from "../../inputs/labels";
import { attempt, InputError } from "../../findings";
import { GoTo } from "../audit/go-to";
import { Message } from "../components/message";
import { Section } from "../components/section";
import { counted } from "../components/typed";
import { readTyped } from "../components/read-typed";
import { placeText } from "../insert/insert";
import { usePane } from "../shell/context";
import type { TabProps } from "../workbook";
import { Columns } from "./columns";
import { contentsOf } from "./contents";
import type { Own, Unrated } from "./look";
import { Names } from "./names";
import { Questions } from "./questions";
import { rate } from "./rate";
import { NO_SETTINGS, type Settings, siteOf } from "./settings";
import { type Survey, survey } from "./survey";

interface Props extends TabProps {
  found: Unrated;
  own?: Own;
  /** The sheet is being read again, so `found` may be out of date. */
  busy: boolean;
  onDone: () => void;
}

/** Of the ways to bond single cores, this gives the lowest rating, so it is the one to start from. */
const OPENING: Settings = { ...NO_SETTINGS, site: { bonding: "both ends" } };

function standing({ lacking, ready, names }: Survey, circuits: number): string {
  if (lacking.size > 0) return `Still needed: ${[...lacking.keys()].join(", ")}`;
  const unread = names.filter(({ read }) => read instanceof InputError).length;
  if (unread > 0) return `${counted(unread, "name")} cannot be read`;
  return ready === 0 ? "No row can be read" : ready < circuits ? "Ready" : "Nothing is missing";
}

export default function SetUp({ workbook, found, own, busy, onDone }: Props): VNode {
  const { act } = usePane();
  const { grid, place, table, merged } = found;
  const [settings, setSettings] = useState(own?.settings ?? OPENING);
  const change = (part: keyof Settings) => (key: string, text: string) =>
    setSettings((old) => ({ ...old, [part]: { ...old[part], [key]: text } }));
  const contents = useMemo(() => attempt(() => contentsOf(found, settings.columns)), [found, settings.columns]);
  // What the user added to the site's sheet is kept, whether or not a row needs it.
  const kept = useMemo(() => (own ? (Object.keys(siteOf(own.settings)) as Survey["asked"]) : []), [own]);
  const surveyed = useMemo(
    () => (contents instanceof InputError ? contents : attempt(() => survey(grid, contents, settings, kept))),
    [contents, settings],
  );
  const good =
    surveyed instanceof InputError || contents instanceof InputError ? undefined : { ...contents, ...surveyed };
  const { faults } = readTyped(CIRCUIT_LABELS, settings.site);
  const wrong = good?.asked.find((label) => faults[label]);

  async function write({ inputs }: Survey): Promise<string> {
    const said = await rate(workbook, found, inputs, own);
    onDone();
    return said;
  }

  return (
    <>
      <div class="summary">
        <div class="card plain">
          <div role="status" aria-label="Schedule">
            <h2>
              {good ? counted(good.circuits, "circuit") : "A table"} in{" "}
              <GoTo workbook={workbook} place={place} text={table?.name ?? placeText(place)} />
            </h2>
            <p class="muted">
              {wrong ? `Check ${wrong}` : good ? standing(good, good.circuits) : "It cannot be read yet"}
            </p>
          </div>
          <button
            type="button"
            class="primary"
            disabled={!good?.ready || wrong !== undefined || busy}
            onClick={() => good && act(() => write(good))}
          >
            Rate<span class="visually-hidden"> the schedule</span>
          </button>
        </div>
      </div>
      {surveyed instanceof InputError && <Message kind="error">{surveyed.message}</Message>}
      {good?.setAside && <p class="muted">{good.setAside}</p>}
      {merged && (
        <Message kind="warning">
          Some of its cells are merged. A value merged down several circuits counts for the first alone: unmerge it and
          fill it down.
        </Message>
      )}
      <div>
        {good && good.asked.length > 0 && (
          <Section title="What the schedule does not say" open>
            <Questions survey={good} site={settings.site} faults={faults} onText={change("site")} />
          </Section>
        )}
        {good && good.names.length > 0 && (
          <Names {...good} column={good.key} meant={settings.names} onText={change("names")} />
        )}
        <Columns
          grid={grid}
          readings={contents instanceof InputError ? undefined : contents.readings}
          choices={settings.columns}
          onChoice={change("columns")}
        />
      </div>
    </>
  );
}
