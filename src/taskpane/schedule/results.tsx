import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { CIRCUIT_LABELS, type Label } from "../../inputs/labels";
import { type Spec, unitOf } from "../../inputs/spec";
import { GoTo } from "../audit/go-to";
import { Message } from "../components/message";
import { Section } from "../components/section";
import { amperes, capitalised, counted, type Texts } from "../components/typed";
import { ReportButtons } from "../report/buttons";
import { usePane } from "../shell/context";
import type { Place, TabProps } from "../workbook";
import type { Own } from "./look";
import type { Outcome, RatedRow, Verdict } from "./outcome";
import { sentencesOf, statusOf } from "../../sentences";

interface Props extends TabProps, Outcome {
  sheet: string;
  own?: Own;
  missed?: Place;
  onSetUp: (own: Own) => void;
}

const TILES: readonly Verdict[] = ["overloaded", "unread", "warned", "OK"];
const PAGE = 50;

function siteInWords(site: Texts): string {
  const parts = Object.entries(site).map(([label, text]) => {
    const spec: Spec = CIRCUIT_LABELS[label as Label];
    return spec.kind === "word" && label !== "conditions" ? text : `${label} ${text} ${unitOf(spec)}`.trim();
  });
  return parts.join(", ");
}

function Row({ workbook, row }: TabProps & { row: RatedRow }): VNode {
  const { act, show } = usePane();
  const { name, verdict, rating, load, temperature, findings } = row;
  async function explain(): Promise<undefined> {
    await workbook.goTo(row.result);
    show("Audit", { view: "Selected cell" });
  }
  const figures = [
    rating !== undefined && `Rated ${amperes(rating)}`,
    load !== undefined && `${load.toFixed(0)} % load`,
    temperature !== undefined && `${temperature.toFixed(0)} °C`,
  ];
  return (
    <li>
      <div class="beside">
        <strong>
          <GoTo workbook={workbook} place={row.source} text={name} />
        </strong>
        <span class={`badge ${verdict}`}>{capitalised(verdict)}</span>
      </div>
      {rating !== undefined && (
        <div class="beside">
          <span>{figures.filter(Boolean).join(" · ")}</span>
          <button type="button" class="link" onClick={() => act(explain)}>
            Steps<span class="visually-hidden"> of {name}</span>
          </button>
        </div>
      )}
      {findings.length > 0 && (
        <p class="muted">{verdict === "OK" ? sentencesOf(findings).join(" ") : statusOf(findings)}</p>
      )}
    </li>
  );
}

/** How a rated schedule stands, the worst circuits first. */
export default function Results({
  workbook,
  sheet,
  rows,
  setAside,
  stated,
  whole,
  own,
  missed,
  onSetUp,
}: Props): VNode {
  const [only, setOnly] = useState<Verdict>();
  const [most, setMost] = useState(PAGE);
  const count = (verdict: Verdict): number => rows.filter((row) => row.verdict === verdict).length;
  const listed = only && count(only) > 0 ? rows.filter(({ verdict }) => verdict === only) : rows;
  return (
    <>
      <h2>
        {counted(rows.length, "circuit")} on {sheet}
      </h2>
      <div class="tiles" role="group" aria-label="Outcome">
        {TILES.map((verdict) => (
          <button
            key={verdict}
            type="button"
            class={verdict}
            disabled={count(verdict) === 0}
            aria-pressed={only === verdict}
            onClick={() => setOnly(only === verdict ? undefined : verdict)}
          >
            <span class="figure">{count(verdict)}</span> {verdict}
          </button>
        ))}
      </div>
      {setAside && <p class="muted">{setAside}</p>}
      {stated.map((said) => (
        <p key={said}>{said}</p>
      ))}
      {missed && (
        <Message kind="warning">
          <GoTo workbook={workbook} place={missed} text={`Row ${missed.row + 1}`} /> lies under the formula's range, and
          is not rated. {own ? "Change how it is read, to take it in." : "Extend the range."}
        </Message>
      )}
      {own && (
        <div class="muted">
          <p>Site: {siteInWords(own.settings.site) || "nothing beyond the rows' own values"}.</p>
          <div class="beside">
            <GoTo workbook={workbook} place={own.site} text="Go to the site's values" />
            <button type="button" class="link" onClick={() => onSetUp(own)}>
              Change how it is read
            </button>
          </div>
        </div>
      )}
      <Section title="Report">
        <ReportButtons of={whole} />
      </Section>
      <ol class="listed" aria-label="Circuits, the worst first">
        {listed.slice(0, most).map((row) => (
          <Row key={row.result.row} workbook={workbook} row={row} />
        ))}
      </ol>
      {listed.length > most && (
        <button type="button" onClick={() => setMost(most + PAGE)}>
          Show more of the {listed.length}
        </button>
      )}
    </>
  );
}
