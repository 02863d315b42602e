/** Rows that are not power cables: other cables and lines, and rows that name no cable at all. */
import { attempt, type Finding } from "../../findings";
import { headsKindsOfLine } from "../../inputs/words/line-words";
import {
  descriptionIn,
  hintsAtOverhead,
  isPartOfName,
  isSheathed,
  kindIn,
  kindWordIn,
  saysUnderground,
} from "../cable-text";
import { type Cell, isEmptyOrZero, plainText } from "../cell";
import { parseNumber, startsWithNumber } from "../number-text";
import { bareNumberIn } from "../plan/cell-tests";
import type { Plan } from "../plan/plan";
import { isErrorText, isPlaceholder, saysSpare } from "../stand-ins";
import { wireGaugeArea } from "../trade-sizes";
import { namesNoCable, notPowerCable, type OtherKind } from "./findings";
import type { RowReading } from "./row-reader";

/** mm². Larger cores carry power, however many there are. */
const LARGEST_CONTROL_CORE = 6;
const MOST_POWER_CORES = 5;
const MOST_TEXTS = 2000;
const PAIRS = /^\s*\d+\s*(p|prs?|pairs?|t|tr|triads?|triples?|quads?)\b/i;
/** Text that tries to give a cable, however badly. */
const LIKE_A_CABLE = /\d\s*(c|cores?|\/c)?\s*[x×х*g]\s*\d|\d\s*(mm|sq|awg|kcm|mcm|kv|c\b|core)/i;

const SIGNATURE =
  /^\W*((prepared|checked|approved|reviewed|verified|designed|drawn|issued|compiled)(\s+by\b|\s*:|\s*$)|sign(ed|ature)\b|(date|notes?|legend)\s*:|geprüft|erstellt|разраб|проверил|утвердил)/i;

const isWording = (cell: Cell): boolean => typeof cell === "string" && /\p{L}/u.test(cell) && !isErrorText(cell);

const isFigure = (cell: Cell): boolean =>
  typeof cell === "number"
    ? cell !== 0
    : typeof cell === "string" && startsWithNumber(cell) && bareNumberIn(cell) !== 0;

/** Where else a row's cable may come from. */
export interface OtherSources {
  /** The rows share a cable, so one that names none still has one. */
  isShared: boolean;
  /** The columns that a catalogue is joined on, each with a test of whether it has a key. */
  catalogues: { column: number; has(key: Cell): boolean }[];
}

export class RowsAside {
  private readonly kinds: number[];
  private readonly names: number[];
  /** Those of `kinds` that are surely about the cable, and not about its load. */
  private readonly ofCable: number[];
  /** Where a word may hint at an overhead line. */
  private readonly hinting: number[];
  /** A row with anything in one of these says for itself where it lies. */
  private readonly places: number[];
  private readonly cores: number[];
  private readonly sizes: number[];
  private readonly loads: number[];
  /** A row with a figure in one of these is a circuit, with or without a cable. */
  private readonly duties: number[];
  private readonly hasOneName: boolean;
  private readonly powerNames = new Map<Cell, boolean>();
  private readonly words = new Map<Cell, OtherKind | undefined>();
  private readonly hints = new Map<Cell, boolean>();

  constructor(
    private readonly plan: Plan,
    private readonly others: OtherSources,
  ) {
    const indices = (...labels: string[]): number[] =>
      plan.columns.filter(({ input }) => labels.includes(input?.name ?? "")).map(({ index }) => index);
    const kinds = plan.columns
      .filter(
        ({ use, heading }) =>
          use === "kind" || (plan.wide && (use === "none" || use === "circuit name") && headsKindsOfLine(heading)),
      )
      .map(({ index }) => index);
    this.names = [...indices("designation"), ...others.catalogues.map(({ column }) => column)];
    this.kinds = [...kinds, ...this.names, ...indices("installation", "mounting", "insulation")];
    this.ofCable = this.kinds.filter(
      (index) => this.names.includes(index) || /cable/i.test(plan.columns[index].heading),
    );
    this.hinting = [...kinds, ...this.names, ...indices("conductor")];
    this.places = indices("installation", "reference method", "depth", "cover");
    this.hasOneName = this.names.length === 1 && !plan.columns.some(({ holdsNames }) => holdsNames);
    this.cores = indices("cores");
    this.sizes = indices("area");
    this.loads = indices("load", "active power", "apparent power");
    this.duties = [...this.loads, ...indices("depth", "cover", "length")];
  }

  /** Most rows name a power cable that an earlier row has named, and say nothing else of their kind. */
  isPlainlyPower(cells: Cell[]): boolean {
    const { names, kinds, cores } = this;
    if (this.hintIn(cells) !== undefined) return false;
    if (names.length === 0 && !this.plan.hasNames) return this.hasPowerCores(cells);
    if (!this.hasOneName) return false;
    const name = cells[names[0]];
    let isPower = this.powerNames.get(name);
    if (isPower === undefined) {
      if (this.powerNames.size >= MOST_TEXTS) this.powerNames.clear();
      this.powerNames.set(name, (isPower = kindIn(name) === "power cable"));
    }
    if (!isPower) return false;
    for (const index of kinds) if (index !== names[0] && this.wordIn(cells[index])) return false;
    return cores.every((index) => !this.hasControlCores(cells[index], cells, name));
  }

  /** For a row that gives its cable by its dimensions. */
  private hasPowerCores(cells: Cell[]): boolean {
    const size = cells[this.sizes[0]];
    if (typeof size !== "number" || size <= LARGEST_CONTROL_CORE) return false;
    for (const index of this.kinds) if (this.wordIn(cells[index])) return false;
    for (const index of this.cores) if (typeof cells[index] === "string") return false;
    return true;
  }

  /** Why a row is set aside, if it is. `hasTag`: its tag is written like those of the circuits round it. */
  reasonFor(row: RowReading, hasTag: () => boolean): Finding | undefined {
    const { cells } = row;
    if (this.others.catalogues.some((catalogue) => catalogue.has(cells[catalogue.column]))) return undefined;
    const read = this.plan.hasNames ? attempt(() => row.readOne("designation")) : cells[this.names[0]];
    const name = typeof read === "string" ? read : undefined;
    const kind = this.kindOf(cells, name);
    if (kind) return notPowerCable({ kind });
    const word = this.hintIn(cells);
    if (word !== undefined && !this.isLaid(cells, name)) return notPowerCable({ kind: "overhead line", word });
    if (kindIn(name) !== undefined) return undefined;
    if (this.lacksCable(cells) && cells.some((cell) => kindIn(cell) === "busduct"))
      return notPowerCable({ kind: "busduct" });
    return this.namesNoCable(cells, hasTag) ? namesNoCable() : undefined;
  }

  private hintIn(cells: Cell[]): string | undefined {
    for (const index of this.hinting) {
      const cell = cells[index];
      if (typeof cell !== "string" || cell.length > 30) continue;
      let isHint = this.hints.get(cell);
      if (isHint === undefined) {
        if (this.hints.size >= MOST_TEXTS) this.hints.clear();
        this.hints.set(cell, (isHint = hintsAtOverhead(cell)));
      }
      if (isHint) return cell;
    }
    return undefined;
  }

  /** Whether the row itself shows that it is no overhead line. */
  private isLaid(cells: Cell[], name: Cell | undefined): boolean {
    if (isSheathed(name) || this.kinds.some((index) => saysUnderground(cells[index]))) return true;
    return this.places.some((index) => !isEmptyOrZero(cells[index]) && !isPlaceholder(cells[index]));
  }

  private lacksCable(cells: Cell[]): boolean {
    const columns = [...this.names, ...this.sizes];
    return !this.others.isShared && columns.length > 0 && columns.every((index) => isEmptyOrZero(cells[index]));
  }

  private wordIn(cell: Cell): OtherKind | undefined {
    if (typeof cell !== "string" || cell.length > 30) return undefined;
    if (!this.words.has(cell)) this.words.set(cell, kindWordIn(cell));
    return this.words.get(cell);
  }

  private kindOf(cells: Cell[], name: Cell | undefined): OtherKind | undefined {
    if (this.cores.some((index) => this.hasControlCores(cells[index], cells, name))) return "control cable";
    const named = kindIn(name);
    const wordUnder = (columns: number[]): OtherKind | undefined =>
      columns.map((index) => this.wordIn(cells[index])).find(Boolean);
    const [word, area] = [wordUnder(this.kinds), this.areaOf(cells, name)];
    if (word === "overhead line" || (word === "control cable" && wordUnder(this.ofCable))) return word;
    // Under Type or Service, a word may be of what the cable feeds: a transformer, a control panel.
    const isOfLoad = word === "control cable" ? (area ?? 0) > LARGEST_CONTROL_CORE : named === "power cable" || area;
    const kind = (isOfLoad ? undefined : word) ?? (named === "power cable" ? undefined : named);
    if (kind !== "control cable" && kind !== "earth conductor") return kind;
    // A load shows that a cable of few cores carries power, whatever it is called.
    const description = descriptionIn(name);
    const isRateable =
      name === undefined || (description !== undefined && (description.cores ?? 1) <= MOST_POWER_CORES);
    return isRateable && this.loads.some((index) => isFigure(cells[index])) ? undefined : kind;
  }

  /** mm², as far as it is plain. */
  private areaOf(cells: Cell[], name: Cell | undefined): number | undefined {
    const size = this.sizes.map((index) => cells[index]).find((one) => !isEmptyOrZero(one));
    const text = plainText(size ?? null);
    return descriptionIn(name)?.area ?? wireGaugeArea(text) ?? parseNumber(text)?.readings[0];
  }

  private hasControlCores(cell: Cell, cells: Cell[], name: Cell | undefined): boolean {
    if (typeof cell === "string" && PAIRS.test(cell)) return true;
    const isMany = parseInt(plainText(cell), 10) > MOST_POWER_CORES + 1;
    return isMany && (this.areaOf(cells, name) ?? Infinity) <= LARGEST_CONTROL_CORE;
  }

  /** A spare way, a board's name, a signature line. A circuit whose cable is missing is an error, and is not one of these. */
  private namesNoCable(cells: Cell[], hasTag: () => boolean): boolean {
    const columns = [...this.names, ...this.sizes];
    const texts = columns.map((index) => cells[index]).filter((cell) => !isEmptyOrZero(cell));
    if (texts.length > 0 && texts.every(saysSpare)) return true;
    if (columns.length === 0 || (this.others.isShared && texts.length === 0)) return false;
    const isAttempt = (cell: Cell): boolean =>
      typeof cell !== "string" || isErrorText(cell) || isPartOfName(cell) || LIKE_A_CABLE.test(cell) || isFigure(cell);
    if (texts.some(isAttempt) || cells.length === 1) return false;
    if (cells.some(saysSpare) && texts.every(isPlaceholder)) return true;
    if (cells.some((cell) => typeof cell === "string" && SIGNATURE.test(cell))) return !this.hasDuty(cells);
    // Words under Cable beside a tag are a name that is mistyped.
    if (texts.length > 0)
      return !texts.some(isPlaceholder) && !cells.some(isFigure) && isEmptyOrZero(cells[this.plan.tagColumn ?? -1]);
    // Figures with no word beside them are sums.
    if (this.plan.tagColumn !== undefined && !cells.some(isWording) && isEmptyOrZero(cells[this.plan.tagColumn]))
      return true;
    return !this.hasDuty(cells) && !hasTag();
  }

  private hasDuty(cells: Cell[]): boolean {
    return this.duties.some((index) => isFigure(cells[index]));
  }
}
