import type { Var } from '../engine/domains.ts';
import type { Engine } from '../engine/engine.ts';
import { type Range, subtractRanges } from '../engine/ranges.ts';
import type { Cell } from '../engine/trail.ts';
import type { Activation } from './activation.ts';
import { idOf, listed } from './user-variables.ts';

/** Any value, restored on backtracking: the trail holds its place among those of this branch. */
class Reversible<T> {
  private readonly versions: { readonly value: T; readonly level: number }[];
  private readonly current: Cell;

  constructor(
    private readonly engine: Engine,
    value: T,
  ) {
    this.versions = [{ value, level: 0 }];
    this.current = engine.trail.allocate(1, 0);
  }

  get(): T {
    return this.versions[this.engine.trail.get(this.current)].value;
  }

  set(value: T): void {
    const { trail, level } = this.engine;
    const at = trail.get(this.current);
    const next = this.versions[at].level === level ? at : at + 1;
    this.versions[next] = { value, level };
    trail.set(this.current, next);
  }
}

export function setupTools(activation: Activation): Reify.SetupTools {
  return {
    cell: (initial) => cellOf(activation, initial),
    track(variables) {
      if (!Array.isArray(variables)) throw new Error('track takes an array of variables.');
      const ids = variables.map((x) => idOf(x, 'tracked'));
      return trackerOf(activation, ids);
    },
  };
}

function cellOf<T>(activation: Activation, initial: T): Reify.Cell<T> {
  const reversible = new Reversible(activation.engine, initial);
  return Object.seal({
    get value(): T {
      activation.readState();
      return reversible.get();
    },
    set value(value: T) {
      reversible.set(value);
    },
    [Symbol.toPrimitive](): never {
      throw new Error('This is a cell: use its value.');
    },
  });
}

function trackerOf(activation: Activation, variables: readonly Var[]): Reify.Tracker {
  const { engine } = activation;
  const look = (x: Var): { size: number; values: readonly Range[] } => ({
    size: engine.size(x),
    values: engine.ranges(x),
  });
  const seen = variables.map((x) => new Reversible(engine, look(x)));
  return {
    changes() {
      activation.readState();
      const changes: Reify.Change[] = [];
      variables.forEach((x, index) => {
        const { size, values } = seen[index].get();
        if (size === engine.size(x)) return;
        const now = look(x);
        seen[index].set(now);
        changes.push({
          index,
          oldMin: values[0][0],
          oldMax: values[values.length - 1][1],
          oldSize: size,
          removed: () => listed(subtractRanges(values, now.values), 'This change'),
        });
      });
      return changes;
    },
  };
}
