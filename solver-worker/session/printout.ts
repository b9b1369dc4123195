const MOST_LINES_A_STEP = 50;
const MOST_LINES = 50_000;

/** What workbench code printed, by the step that it was working towards. */
export class Printout {
  private readonly bySteps = new Map<number, string[]>();
  private size = 0;

  at(step: number): readonly string[] {
    return this.bySteps.get(step) ?? [];
  }

  /** Once it is full, the earliest steps lose theirs. */
  add(step: number, text: string): void {
    const lines = this.bySteps.get(step) ?? [];
    if (lines.length > MOST_LINES_A_STEP) return;
    lines.push(lines.length < MOST_LINES_A_STEP ? text : '…');
    this.bySteps.set(step, lines);
    if (++this.size <= MOST_LINES) return;
    for (const [earliest, { length }] of this.bySteps) {
      this.bySteps.delete(earliest);
      if ((this.size -= length) <= MOST_LINES / 2) return;
    }
  }
}
