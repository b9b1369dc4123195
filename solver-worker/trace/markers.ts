import type { Marker } from './frame.ts';
import type { StepTable } from './step-table.ts';

/** Marks of one kind that are closer than this share of the trace would only hide each other. */
const RESOLUTION = 1 / 150;

/** The timeline's marks within a window, thinned as the trace grows. */
export class Markers {
  private markers: Marker[] = [];
  private scanned: number;
  private hasSearched: boolean;

  constructor(private readonly steps: StepTable) {
    this.scanned = steps.first;
    this.hasSearched = steps.first > 0;
  }

  list(): readonly Marker[] {
    const gap = RESOLUTION * (this.steps.length - this.steps.first);
    const latest = new Map<Marker['kind'], number>();
    const isApart = (step: number, kind: Marker['kind']): boolean => {
      if (step - (latest.get(kind) ?? -Infinity) < gap) return false;
      latest.set(kind, step);
      return true;
    };
    this.markers = this.markers.filter(({ step, kind }) => isApart(step, kind));
    while (this.scanned < this.steps.length) {
      const step = ++this.scanned;
      const kind = this.kindOf(step);
      if (kind !== null && isApart(step, kind)) this.markers.push({ step, kind });
    }
    return this.markers;
  }

  private kindOf(step: number): Marker['kind'] | null {
    const type = this.steps.type(step);
    if (type === 'move' || type === 'solution' || type === 'fail') return type;
    if (type === 'verdict')
      return this.steps.role(step) === 'entailment' ? 'entailed' : 'disentailed';
    if (type !== 'decision' || this.hasSearched) return null;
    this.hasSearched = true;
    return 'search';
  }
}
