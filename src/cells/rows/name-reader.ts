/** Puts a row's designation together from its name, or from its type, its size, its class and whether it is armoured. */
import { type Finding, InputError, attempt, refuse } from "../../findings";
import type { Value } from "../../inputs/spec";
import { Memo } from "../../numerics/memo";
import { descriptionIn, isCoresAndSize, isPartOfName, kindIn, statesArea, statesInsulation } from "../cable-text";
import { type Cell, isEmptyOrZero, plainText, show } from "../cell";
import { bareNumberIn } from "../plan/cell-tests";
import type { PlannedColumn } from "../plan/column";
import type { Plan } from "../plan/plan";
import { type NamedInput, readCell } from "../read-value";
import { keyOf } from "../spelling";
import { isErrorText, isNotApplicable, isPlaceholder } from "../stand-ins";
import type { CellReader, LabelReader, RowContext } from "./cell-reader";
import { notPartOfName, outranked } from "./findings";

interface Part {
  column: PlannedColumn;
  text: string;
}

interface Composed {
  name: string | undefined;
  findings: Finding[];
}

/** What a row has apart from its name. */
interface Besides {
  hasArea: boolean;
  hasInsulation: boolean;
}

/** What a cable is for, under a heading such as Cable type. */
const SERVICE = /^\W*((e?[lmh]v|[lh]t|ac|dc|power|pwr|lighting|feeder|cable|underground|ug|cs|new|existing)\W*)+$/i;
const MOST_NAMES = 500;
const SAYS_PER_PHASE = /(\/|per)\s*ph(ase)?\b/i;

const labelOf = ({ column }: Part): string => (column.input as NamedInput).name;
/** A class of voltage and a yes under Armour only add to a name. */
const isAddition = (part: Part): boolean => /^(voltage|armour)$/.test(labelOf(part));
const isSized = (part: Part): boolean =>
  statesArea(part.text) || (labelOf(part) !== "designation" && isCoresAndSize(part.text));
const isUnderstood = ({ text }: Part): boolean =>
  isPartOfName(text) || kindIn(text) !== undefined || descriptionIn(text) !== undefined;

/** Whether two names with a size each could be of one cable. */
function agree(one: string, other: string): boolean {
  const [a, b] = [descriptionIn(one), descriptionIn(other)];
  const facts = ["area", "cores", "metal", "insulation"] as const;
  return a !== undefined && b !== undefined && facts.every((fact) => (a[fact] ?? b[fact]) === (b[fact] ?? a[fact]));
}

export class NameReader implements LabelReader {
  /** The columns of names, and the readers of those that may hold a part of one, in the table's order. */
  private readonly sources: { column: PlannedColumn; reader: CellReader | undefined }[];
  private readonly sizes: PlannedColumn[];
  private readonly insulations: PlannedColumn[];
  private readonly hasRuns: boolean;
  private readonly byCell = new Map<Cell, Composed | InputError>();
  private readonly composed = new Memo<Composed | InputError>();

  constructor(plan: Plan, readers: readonly CellReader[]) {
    const withLabel = (label: string): PlannedColumn[] => plan.columns.filter(({ input }) => input?.name === label);
    const mayAdd = ({ input }: CellReader): boolean =>
      input.spec.mayHoldName === true || (plan.extendsNames && /^(voltage|armour)$/.test(input.name));
    this.sources = [
      ...withLabel("designation").map((column) => ({ column, reader: undefined })),
      ...readers.filter(mayAdd).map((reader) => ({ column: reader.column, reader })),
    ].sort((a, b) => a.column.index - b.column.index);
    this.sizes = withLabel("area");
    this.insulations = withLabel("insulation");
    this.hasRuns = withLabel("cables per phase").length > 0;
  }

  read(row: RowContext): Value | undefined {
    const composed = this.sources.length === 1 ? this.composeLone(row) : this.composeParts(row);
    if (composed instanceof InputError) throw composed;
    for (const finding of composed.findings) row.report(finding);
    return composed.name;
  }

  /** Most schedules have one column of names, and repeat a few dozen of them. */
  private composeLone(row: RowContext): Composed | InputError {
    const [{ column, reader }] = this.sources;
    if (reader) return this.composeParts(row);
    const cell = row.cells[column.index];
    let composed = this.byCell.get(cell);
    if (!composed) {
      if (this.byCell.size >= MOST_NAMES) this.byCell.clear();
      this.byCell.set(cell, (composed = this.composeParts(row)));
    }
    return composed;
  }

  private composeParts(row: RowContext): Composed | InputError {
    const cells = this.sources.map(({ column, reader }) => (reader ? reader.partOfName(row) : row.cells[column.index]));
    const size = this.sizes.map(({ index }) => row.cells[index]).find((cell) => !isEmptyOrZero(cell));
    const hasInsulation =
      this.insulations.some(({ index }) => !isEmptyOrZero(row.cells[index])) || row.shared("insulation") !== undefined;
    return this.composed.get([hasInsulation, size, ...cells], () =>
      attempt(() => this.compose(cells, size, hasInsulation)),
    );
  }

  private partsIn(cells: (Cell | undefined)[]): Part[] {
    return this.sources.flatMap(({ column }, at) => {
      const cell = cells[at];
      if (cell === undefined || isEmptyOrZero(cell) || isNotApplicable(cell)) return [];
      if (typeof cell === "object" || isErrorText(cell)) readCell(cell, column.input as NamedInput);
      let text = plainText(cell).trim();
      if (column.input?.name === "area" && /^[\d.,/\s]+$/.test(text)) text += ` ${column.unit ?? "mm2"}`;
      if (SAYS_PER_PHASE.test(column.heading) && !SAYS_PER_PHASE.test(text) && /\d\s*(r|runs?)\b/i.test(text))
        text += " per phase";
      return { column, text };
    });
  }

  /** How much a name says that no other column does. Of several with a size, the fullest is the cable. */
  private fullness({ column, text }: Part, hasClass: boolean): number {
    const { runs = 1, voltage } = descriptionIn(text) ?? {};
    const says = [
      statesInsulation(text),
      !column.isSecond,
      runs > 1 && !this.hasRuns,
      voltage !== undefined && !hasClass,
    ];
    return says.reduce((sum, fact) => 2 * sum + Number(fact), 0);
  }

  private compose(cells: (Cell | undefined)[], size: Cell | undefined, hasInsulation: boolean): Composed {
    const all = this.partsIn(cells);
    const findings: Finding[] = [];
    const hasClass = all.some((part) => labelOf(part) === "voltage");
    const named = this.understood(
      all.filter((part) => !isAddition(part)),
      { hasArea: size !== undefined, hasInsulation },
      findings,
    );
    const [main] = named.filter(isSized).sort((a, b) => this.fullness(b, hasClass) - this.fullness(a, hasClass)) as
      Part[] | [undefined];
    const isKept = (part: Part): boolean => {
      if (!main || part === main) return true;
      const isRepeat = labelOf(part) === "voltage" ? descriptionIn(main.text)?.voltage !== undefined : isSized(part);
      if (!isRepeat) return !keyOf(main.text).includes(keyOf(part.text));
      if (!this.isEcho(part, main))
        findings.push(
          outranked(
            { heading: part.column.heading, first: main.column.heading },
            { label: labelOf(part) === "voltage" ? "voltage" : "designation" },
          ),
        );
      return false;
    };
    const texts = all
      .filter((part) => (isAddition(part) || named.includes(part)) && isKept(part))
      .map(({ text }) => text);
    // An addition alone is no name, but it makes one with the size.
    if (named.length === 0 && texts.length > 0 && size !== undefined)
      texts.unshift(`${plainText(size)}${bareNumberIn(size) === undefined ? "" : " mm2"}`);
    else if (named.length === 0) return { name: undefined, findings };
    return { name: [...new Set(texts)].join(" "), findings };
  }

  private isEcho(part: Part, main: Part): boolean {
    if (labelOf(part) !== "voltage") return keyOf(main.text).includes(keyOf(part.text)) || agree(part.text, main.text);
    return descriptionIn(`4x95 ${part.text}`)?.voltage?.u === descriptionIn(main.text)?.voltage?.u;
  }

  /** Text that is no name is left out where the row gives its cable without it. Otherwise the row's error quotes it. */
  private understood(parts: Part[], { hasArea, hasInsulation }: Besides, findings: Finding[]): Part[] {
    const known = parts.filter(
      (part) => labelOf(part) !== "designation" || (!isPlaceholder(part.text) && isUnderstood(part)),
    );
    const isSizeKnown = hasArea || known.some(isSized);
    const isWhole = isSizeKnown && (hasInsulation || known.some(({ text }) => statesInsulation(text)));
    return parts.filter((part) => {
      const { column, text } = part;
      if (known.includes(part)) return true;
      if (SERVICE.test(text) && isSizeKnown) return false;
      if (!isWhole && isPlaceholder(text)) refuse("designation", `is ${show(text)}; wanted the cable's name`);
      if (isWhole && !column.isSecond) findings.push(notPartOfName({ heading: column.heading, cell: text }));
      return !isWhole;
    });
  }
}
