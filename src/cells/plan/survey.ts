/**
 * A plan depends on its header and on the answers to the few questions that it asks of the cells and of the call. So a
 * formula that is copied down a sheet asks those again, and makes a new plan only if an answer differs.
 *
 * The planner asks through Cells, one for each column. Cells hands each question to the Survey, which notes it with its
 * answer. The answer comes from the Evidence, which is one call's table, and which counts each column's cells in Votes.
 */
import type { Work } from "../../numerics/work";
import type { CellTest } from "../headings/header-rows";
import { type Body, Votes } from "./votes";

/** What a plan may be asked about. */
export class Evidence {
  private readonly votes: Votes[] = [];

  constructor(
    private readonly body: Body,
    /** Whether the call has a label from anywhere but this table. */
    readonly elsewhere: (label: string) => boolean,
  ) {}

  of(column: number): Votes {
    return (this.votes[column] ??= new Votes(this.body, column));
  }
}

type Answer = boolean | number;
type Question<A extends Answer = Answer> = (evidence: Evidence) => A;

/** Puts questions for a plan that is being made, and notes the answers. */
export class Survey {
  readonly asked: [Question, Answer][] = [];

  constructor(private evidence: Evidence | undefined) {}

  ask<A extends Answer>(question: Question<A>): A {
    const answer = question(this.evidence as Evidence);
    this.asked.push([question, answer]);
    return answer;
  }

  isGivenElsewhere(label: string): boolean {
    return this.ask((evidence) => evidence.elsewhere(label));
  }

  /** A kept plan must not keep a large range in memory. */
  close(): void {
    this.evidence = undefined;
  }
}

const always: CellTest = () => true;

/** The questions that may be put to one column's cells. */
export class Cells {
  constructor(
    private readonly survey: Survey,
    readonly index: number,
  ) {}

  /** Whether half of the votes or more pass a test: a tie passes, and a column with no votes does not. */
  most(test: CellTest): boolean {
    return this.survey.ask((evidence) => evidence.of(this.index).share(test) >= 0.5);
  }

  /** Whether more of the votes pass one test than another. */
  more(test: CellTest, other: CellTest): boolean {
    return this.survey.ask((evidence) => evidence.of(this.index).share(test) > evidence.of(this.index).share(other));
  }

  share(test: CellTest): number {
    return this.survey.ask((evidence) => evidence.of(this.index).share(test));
  }

  some(test: CellTest): boolean {
    return this.survey.ask((evidence) => evidence.of(this.index).some(test));
  }

  isBlank(): boolean {
    return !this.some(always);
  }

  holdsOnlyPlaceholders(): boolean {
    return this.survey.ask((evidence) => evidence.of(this.index).holdsOnlyPlaceholders);
  }

  /** Whether more than a part `least` of the votes are for a value that stands in another row too. */
  repeats(least = 0): boolean {
    return this.survey.ask((evidence) => evidence.of(this.index).repeated > least);
  }
}

interface Branch<Plan> {
  question?: Question;
  next?: Map<Answer, Branch<Plan>>;
  plan?: Plan;
}

const MOST_PLANS = 64;
const QUESTIONS_A_STEP = 128;

/** The plans that one header has led to, as a tree of questions. */
export class PlanTree<Plan> {
  private root: Branch<Plan> = {};
  private size = 0;

  *planFor(evidence: Evidence, make: (survey: Survey) => Work<Plan>): Work<Plan> {
    let branch: Branch<Plan> | undefined = this.root;
    for (let asked = 1; branch?.question; asked++) {
      if (asked % QUESTIONS_A_STEP === 0) yield 0;
      branch = branch.next?.get(branch.question(evidence));
    }
    if (branch?.plan) return branch.plan;
    const survey = new Survey(evidence);
    const plan = yield* make(survey);
    survey.close();
    this.keep(survey, plan);
    return plan;
  }

  private keep({ asked }: Survey, plan: Plan): void {
    if (++this.size > MOST_PLANS) [this.root, this.size] = [{}, 1];
    let branch = this.root;
    for (const [question, answer] of asked) {
      branch.question ??= question;
      branch.next ??= new Map();
      const next: Branch<Plan> = branch.next.get(answer) ?? {};
      branch.next.set(answer, next);
      branch = next;
    }
    branch.plan = plan;
  }
}
