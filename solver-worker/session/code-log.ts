import type { CodeListener } from '../engine/observer.ts';
import type { TraceEvent } from '../trace/events.ts';

/** What workbench code did for one step. */
export interface CodeActivity {
  readonly lines: readonly number[];
  readonly printed: readonly string[];
}

const MOST_TEXTS_A_STEP = 50;
const MOST_TEXTS = 50_000;
const PAGE_STEPS = 4096;
const INFERENCES: readonly TraceEvent['type'][] = ['prune', 'fail', 'watch', 'check', 'verdict'];

/**
 * The lines that workbench code reached and what it printed, by step. They go with the next step of
 * their run, or else with its last. Those of a run without a step go with the step that follows it.
 */
export class CodeLog implements CodeListener {
  private readonly texts = new Map<number, string[]>();
  private textCount = 0;
  /** For each step, its place in `lineSets`: millions of steps have few different sets. */
  private readonly pages = new Map<number, Uint32Array>();
  private readonly lineSets: (readonly number[])[] = [[]];
  private readonly places = new Map<string, number>();

  private readonly newLines = new Set<number>();
  private readonly newTexts: string[] = [];
  /** The latest step of the run that is under way. */
  private stepOfRun: number | null = null;

  at(step: number): CodeActivity {
    return { lines: this.linesAt(step), printed: this.texts.get(step) ?? [] };
  }

  linesAt(step: number): readonly number[] {
    return this.lineSets[this.pages.get(Math.floor(step / PAGE_STEPS))?.[step % PAGE_STEPS] ?? 0];
  }

  reached(line: number): void {
    this.newLines.add(line);
  }

  printed(text: string): void {
    if (this.newTexts.length <= MOST_TEXTS_A_STEP) this.newTexts.push(text);
  }

  stepped(step: number, type: TraceEvent['type']): void {
    // Another's watch fires in the midst of a run.
    if (type === 'fire') return;
    const isOfRun = INFERENCES.includes(type);
    if (!isOfRun) this.endRun();
    this.file(step);
    if (isOfRun) this.stepOfRun = step;
  }

  endRun(): void {
    if (this.stepOfRun !== null) this.file(this.stepOfRun);
    this.stepOfRun = null;
  }

  /** Puts what has no step yet with this one. */
  file(step: number): void {
    if (this.newLines.size > 0) this.fileLines(step);
    if (this.newTexts.length > 0) this.fileTexts(step);
  }

  forgetBefore(step: number): void {
    for (const page of this.pages.keys()) {
      if ((page + 1) * PAGE_STEPS <= step) this.pages.delete(page);
    }
  }

  private fileLines(step: number): void {
    for (const line of this.linesAt(step)) this.newLines.add(line);
    const lines = [...this.newLines].sort((a, b) => a - b);
    this.newLines.clear();
    const key = lines.join();
    const place = this.places.get(key) ?? this.lineSets.push(lines) - 1;
    this.places.set(key, place);
    const number = Math.floor(step / PAGE_STEPS);
    const page = this.pages.get(number) ?? new Uint32Array(PAGE_STEPS);
    this.pages.set(number, page);
    page[step % PAGE_STEPS] = place;
  }

  /** Once it is full, the earliest steps lose theirs. */
  private fileTexts(step: number): void {
    const earlier = this.texts.get(step) ?? [];
    const texts = [...earlier, ...this.newTexts.splice(0)];
    if (texts.length > MOST_TEXTS_A_STEP) texts.splice(MOST_TEXTS_A_STEP, Infinity, '…');
    this.texts.set(step, texts);
    if ((this.textCount += texts.length - earlier.length) <= MOST_TEXTS) return;
    for (const [earliest, { length }] of this.texts) {
      this.texts.delete(earliest);
      if ((this.textCount -= length) <= MOST_TEXTS / 2) return;
    }
  }
}
