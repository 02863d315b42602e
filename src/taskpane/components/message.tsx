import type { ComponentChildren, VNode } from "preact";
import { type Line, linesOf } from "../../sentences";
import type { Finding, Severity } from "../../findings";

export type MessageKind = "done" | "note" | "warning" | "error";

const RING = "M8 1.5a6.5 6.5 0 1 0 0 13a6.5 6.5 0 0 0 0-13";

/** The shapes differ, so that colour is not the only sign. */
const ICONS: Readonly<Record<MessageKind, [name: string, path: string]>> = {
  done: ["Done", `${RING}M5.2 8.2l2 2l3.6-4`],
  note: ["Note", `${RING}M8 7.5v3.6M8 5v.1`],
  warning: ["Warning", "M8 2l6.5 11.5h-13zM8 6.5v3.2M8 11.6v.1"],
  error: ["Error", `${RING}M5.7 5.7l4.6 4.6M10.3 5.7l-4.6 4.6`],
};

interface Props {
  kind: MessageKind;
  children: ComponentChildren;
  onDismiss?: () => void;
}

export function Message({ kind, children, onDismiss }: Props): VNode {
  const [name, path] = ICONS[kind];
  return (
    <div class={`message ${kind}`}>
      <svg width="16" height="16" role="img" aria-label={name}>
        <path d={path} />
      </svg>
      <div>{children}</div>
      {onDismiss && (
        <button type="button" class="link" onClick={onDismiss}>
          Dismiss
        </button>
      )}
    </div>
  );
}

const KINDS: Readonly<Record<Severity, MessageKind>> = {
  error: "error",
  failure: "error",
  warning: "warning",
  note: "note",
};

/** Warnings, then notes. */
export function Lines({ lines }: { lines: readonly Line[] }): VNode {
  const notesLast = lines.toSorted((a, b) => Number(a.severity === "note") - Number(b.severity === "note"));
  return (
    <>
      {notesLast.map(({ severity, text }) => (
        <Message key={text} kind={KINDS[severity]}>
          {text}
        </Message>
      ))}
    </>
  );
}

export const Findings = ({ findings }: { findings: readonly Finding[] }): VNode => <Lines lines={linesOf(findings)} />;
