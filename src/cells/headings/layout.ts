/** A table's header and columns under either reading, and what Status should say of them. */
import { note, refuse } from "../../findings";
import { type Cell, type Grid, isEmpty, show } from "../cell";
import { fieldOf, type Labels } from "../labels";
import { keyOf } from "../spelling";
import type { Choices } from "./choices";
import { type Decision, read, type Source, unread } from "./column";
import { Contents, isName } from "./contents";
import { type Header, HeaderFinder } from "./header";
import { Meanings, unitIn } from "./meaning";
import { readNarrow } from "./narrow";
import { ownResults } from "./own-results";
import { namesAmong, settleLoadFactor, settlePlaces, settleSections } from "./beside";
import { isSchedule } from "./released";
import { byHand, type Elsewhere, isUnitsHeading, settle } from "./rivals";
import { ASIDE } from "./vocabulary";
import { type Claim, claimOf } from "./wide";

export interface TableOptions {
  /** Headings, as keys, that mark the header row although they are not labels. */
  keys?: ReadonlySet<string>;
  /** The headings, as keys, that tables are joined on. A join key is never an input, except as a designation. */
  joined?: ReadonlySet<string>;
  /** Whether a heading is one that we write as an output. */
  isResult?: (heading: string) => boolean;
  /** Read every heading that is known, and not only the labels of version 1.0. */
  wide?: boolean;
  choices?: Choices;
  elsewhere?: Elsewhere;
  /** It is joined to a schedule. */
  isLookup?: boolean;
}

export class Layout {
  readonly headerRow: number;
  /** False where no row looks like a header, and the first stands in. */
  readonly found: boolean;
  readonly headerRows: number[];
  readonly decisions: Decision[];
  /** Our own results, which are neither inputs nor someone else's. */
  readonly own: Set<number>;
  /** The headings, by label, that the narrow reading leaves and that would change no rating. `doubts` finds them. */
  readonly dormant = new Map<string, string>();
  private readonly wide: boolean;
  private readonly sources: Source[];
  private joined: ReadonlySet<string> | undefined;

  constructor(
    private readonly grid: Grid,
    private readonly labels: Labels,
    private readonly options: TableOptions,
  ) {
    const { keys, choices, isResult = () => false } = options;
    const isKey = (cell: Cell): boolean =>
      typeof cell === "string" && Boolean(keys?.has(keyOf(cell)) || choices?.has(cell));
    this.joined = options.joined;
    const finder = new HeaderFinder(grid, labels, isKey);
    this.wide = options.wide === true && labels.ofCircuit;
    const found = this.wide ? finder.wideRow() : finder.narrowRow();
    const row = (this.headerRow = Math.max(found, 0));
    this.found = found >= 0;
    const cells = grid[row];
    const broken = cells.findIndex((cell) => typeof cell === "object" && cell !== null);
    if (broken >= 0) refuse(`The heading of column ${broken + 1}`, `is ${show(cells[broken])}`);
    this.own = ownResults(grid, row, isResult).all;
    const header: Header = finder.around(row);
    const units = this.wide ? undefined : finder.narrowUnits(row, this.own);
    this.headerRows = this.wide ? header.rows : units ? [row, row + 1] : [row];
    const firstRow = (this.headerRows.at(-1) as number) + 1;
    const sources = header.headings.map(({ parts, unit }, index): Source => {
      const text = parts.length === 1 ? parts[0] : parts.join(" ");
      const joined = unit ? `${text} (${unit})` : text;
      const heading = /\s\s|[^\S ]/.test(joined) ? joined.replace(/\s+/g, " ") : joined;
      return {
        index,
        heading: heading || `column ${index + 1}`,
        parts,
        unit,
        contents: new Contents(grid, firstRow, index),
      };
    });
    this.sources = this.wide ? sources : sources.filter(({ parts }) => parts.length > 0);
    // With no header, the first circuit would be taken for one and lost.
    if (this.wide && (this.found || !cells.some(isName))) {
      this.decisions = this.claims().filter(({ source, field }) => field ?? source.parts.length > 0);
      return;
    }
    this.decisions = this.sources.map((source) =>
      this.own.has(source.index) || (found < 0 && labels.ofCircuit)
        ? unread(source, "it is a result", { settled: true })
        : readNarrow(source, cells[source.index], units?.[source.index], labels),
    );
  }

  /** The spellings by which a join or `columns` may name a column. */
  namesOf(index: number): string[] {
    const { heading, parts } = this.sources.find((source) => source.index === index) as Source;
    const cell = this.grid[this.headerRow][index];
    const names = [
      heading,
      parts.join(" "),
      ...(typeof cell === "string" && !isEmpty(cell) ? [cell] : []),
      ...parts.slice(-1),
    ];
    return [...names, heading.replace(/\s*[([].*$/s, "")];
  }

  private isJoined(index: number): boolean {
    const { joined } = this;
    return (
      joined !== undefined &&
      joined.size > 0 &&
      this.namesOf(index)
        .slice(0, -1)
        .some((name) => joined.has(keyOf(name)))
    );
  }

  private claims(): Claim[] {
    const { labels, options } = this;
    const claims = this.sources.map((source): Claim => {
      const passed = (reason: string): Claim => byHand({ ...unread(source, reason, { settled: true }), source });
      const choice = options.choices?.take(this.namesOf(source.index));
      if (choice === "ignore") return passed("columns says to ignore it");
      if (choice) {
        const stated =
          source.unit ??
          unitIn(/[([].*[)\]]/.exec(source.heading)?.[0] ?? source.heading.split(/[\s_]/).slice(1).at(-1) ?? "");
        const unit = choice.unit ?? (choice.spec.kind === "number" ? stated : undefined);
        return byHand({ ...read(source, fieldOf({ ...choice, unit }), unit, "by columns"), source });
      }
      if (this.own.has(source.index)) return passed("it is a result");
      return this.isJoined(source.index) ? passed("a table is joined on it") : claimOf(source, labels);
    });
    const { elsewhere = () => false, isLookup = false } = options;
    settleSections(claims, labels, elsewhere);
    settlePlaces(claims, labels, elsewhere, isLookup);
    settleLoadFactor(claims);
    settle(claims, labels, elsewhere);
    return claims;
  }

  /** The column that a table with this first heading is joined on. */
  columnOf(key: string): number | undefined {
    const isNamed = ({ index, field }: Decision): boolean =>
      (!field || field.name === "trench") &&
      !this.own.has(index) &&
      this.namesOf(index)
        .slice(0, -1)
        .some((name) => keyOf(name) === key);
    return this.decisions.findLast(isNamed)?.index;
  }

  /** Under the wide reading, the heading of a join key that means `label` too and that several rows share. */
  sharedKey(label: string): string | undefined {
    const isKey = (source: Source): boolean =>
      this.isJoined(source.index) && claimOf(source, this.labels).label === label && source.contents.repeats;
    return this.wide ? this.sources.find(isKey)?.heading : undefined;
  }

  /** The column that names the circuits. */
  nameColumn(): number | undefined {
    const isFree = ({ index }: Source): boolean =>
      !this.own.has(index) && !this.decisions.some((one) => one.index === index && one.field);
    return this.labels.ofCircuit ? namesAmong(this.sources.filter(isFree), this.labels)?.index : undefined;
  }

  /** Whether the wide reading knows a heading, which is then no slip of the finger. */
  isKnown(heading: string): boolean {
    return this.labels.ofCircuit && Meanings.of(this.labels).find(heading).length > 0;
  }

  /** What the wide reading would make of each column that the narrow one leaves. */
  private widened(): (Claim | undefined)[] {
    const alone = this.sources.map((source, at) =>
      this.decisions[at].field ? undefined : claimOf(source, this.labels),
    );
    const isRival = (claim?: Claim): boolean =>
      Boolean(claim && (claim.field ?? claim.role ?? isUnitsHeading(claim.heading)));
    return alone.some(isRival) ? this.claims() : alone;
  }

  /** Whether a heading means nothing that a rating rests on. */
  private isAside({ heading }: Source): boolean {
    const meanings = Meanings.of(this.labels)
      .find(heading)
      .filter(({ label }) => label in this.labels.specs);
    return !this.wide && meanings.length > 0 && meanings.every(({ label }) => this.movesNothing(label));
  }

  /** By itself, that is: a place counts only in a trench. */
  private movesNothing(label: string): boolean {
    return ASIDE.has(label) || (isSchedule(this.labels.specs) && /^(x|z|angle)$/.test(label));
  }

  private isDormant({ label = "", source }: Claim): boolean {
    return label === "trench" ? !source.contents.repeats : this.movesNothing(label);
  }

  /** What Status says: each column that looks like an input and is not read, and each that may be misread. */
  doubts(joined: ReadonlySet<string> | undefined, sizedByRow: boolean): string[] {
    this.joined = joined ?? this.joined;
    const { labels, decisions } = this;
    const isRead = (label: string | undefined): boolean =>
      decisions.some((one) => one.label === label || (label === "load" && / power$/.test(one.label ?? "")));
    const wider = this.wide || !labels.ofCircuit ? [] : this.widened();
    let couldWiden = false;
    const doubtsOf = (decision: Decision, at: number): string[] => {
      const { index, heading, doubt, field } = decision;
      const cell = this.grid[this.headerRow][index];
      if (field) return doubt ? [doubt, ...this.askOfFactors(decision)] : this.askOfFactors(decision);
      if (this.own.has(index)) {
        const isInput = labels.narrow.find(cell) && keyOf(cell as string) !== "load(%)";
        return isInput ? [`Column ${show(cell)} follows Status, so it is taken for a result and not read.`] : [];
      }
      const claim = wider.at(at);
      if (this.isJoined(index) || (decision.settled && !doubt) || claim?.source.contents.isBlank) return [];
      // Beside its own size, a row's name for its cable is only a name.
      if (claim?.label === "designation" && (isRead("area") || sizedByRow)) return doubt ? [doubt] : [];
      if (claim?.unitsOf) {
        couldWiden = true;
        return [`Column ${show(heading)} is not read, and may hold the units of ${claim.unitsOf}.`];
      }
      if (claim?.field && this.isDormant(claim)) {
        this.dormant.set(claim.field.name, heading);
        const isStated = claim.label === "stated rating" && !claim.loose;
        return isStated ? [note(`Column ${show(heading)} is not read; to check it, add "columns", "auto".`)] : [];
      }
      if (claim?.field) {
        couldWiden = true;
        const meant = keyOf(heading) === keyOf(claim.label ?? "") ? "." : `; did you mean "${claim.label}"?`;
        return [`Column ${show(heading)} is not read${meant}`];
      }
      if (claim && !claim.role && !doubt && this.isAside(claim.source)) return [];
      if (doubt ?? claim?.doubt) return [(doubt ?? claim?.doubt) as string];
      const { settled, suspect } = claim ?? decision;
      const label = settled ? undefined : suspect && !isRead(suspect) ? suspect : labels.suspected(heading, isRead);
      return label ? [`Column ${show(heading)} is not read; did you mean "${label}"?`] : [];
    };
    const doubts: string[] = [];
    decisions.forEach((decision, at) => doubts.push(...doubtsOf(decision, at)));
    return couldWiden ? [...doubts, 'To read such columns, add "columns", "auto".'] : doubts;
  }

  private askOfFactors({ index, heading, label, unit }: Decision): string[] {
    if (label !== "ambient" || unit) return [];
    const { contents } = this.sources.find((source) => source.index === index) as Source;
    if (!contents.looksLikeFactors) return [];
    return [`Column ${show(heading)} is read as the ambient in °C; is ${show(contents.sample[0])} a derating factor?`];
  }
}
