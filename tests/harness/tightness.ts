import type { ReasonReport } from '../../solver-worker/audit/event-judge.ts';
import { hasRepeats } from '../../solver-worker/audit/instance.ts';

/** Counts, by kind of reason, the atoms that could have been left out. B is not counted. */
export class Tightness {
  private readonly kinds = new Map<string, { atoms: number; droppable: number; example: string }>();

  constructor(private readonly name: string) {}

  readonly hear = ({ event, reason, instance, atoms, droppable }: ReasonReport) => {
    if (hasRepeats(instance)) return;
    const key = `${event.type} ${reason.kind}`;
    const tally = this.kinds.get(key) ?? { atoms: 0, droppable: 0, example: '' };
    this.kinds.set(key, tally);
    tally.atoms += atoms.filter(({ variable }) => variable < instance.domains.length).length;
    tally.droppable += droppable.length;
    if (droppable.length === 0) return;
    const show = (list) => list.map((a) => `v${a.variable} ${a.relation} ${a.value}`).join(', ');
    const loss =
      event.type === 'prune'
        ? `v${event.variable} loses ${JSON.stringify(event.removed)}`
        : event.type;
    const call = JSON.stringify(instance).replace(/\{"variable":(\d+)\}/g, 'v$1');
    const example = `${call}: ${loss} since ${show(atoms)}; no need of ${show(droppable)}`;
    if (tally.example === '' || example.length < tally.example.length) tally.example = example;
  };

  get share() {
    return this.total('droppable') / Math.max(this.total('atoms'), 1);
  }

  describe() {
    const lines = [...this.kinds].map(
      ([kind, { atoms, droppable, example }]) => `  ${kind}: ${droppable} of ${atoms}  ${example}`,
    );
    const counts = `${this.total('droppable')} of ${this.total('atoms')}`;
    return [`${this.name}: ${counts} atoms could be dropped`, ...lines].join('\n');
  }

  private total(field: 'atoms' | 'droppable') {
    return [...this.kinds.values()].reduce((sum, tally) => sum + tally[field], 0);
  }
}
