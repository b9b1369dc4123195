import type { Generator } from '../../compiler/source/loops.ts';
import { withoutComments } from '../../compiler/source/mask.ts';
import type { Piece } from '../../compiler/source/pieces.ts';
import { textOf } from '../../compiler/source/syntax.ts';
import type { SourceFile } from '../../run.ts';
import type { Member } from '../report.ts';
import type { Conjunct } from './conjuncts.ts';
import { applyEdits } from './edits.ts';
import { type Guarded, spanOf } from './switched-model.ts';

/** A guarded piece in one turn of its loops. */
export interface Instance extends Guarded {
  /** For each loop variable, what `reify_shown` reported. */
  readonly values: readonly string[];
}

const MAX_QUOTED = 120;

/** The text on one line, without its comments. */
export function quote(file: SourceFile, { start, end }: Piece, most = MAX_QUOTED): string {
  const line = withoutComments(file)
    .slice(start, end)
    .replace(/\s*\n\s*/g, ' ');
  return line.length > most ? `${line.slice(0, most - 1)}…` : line;
}

interface Turn {
  readonly name: string;
  /** For people. */
  readonly shown: string;
  /** As a generator, which may end in a condition. */
  readonly pinned: string;
  readonly condition?: string;
}

function turnOf(name: string, source: string, value: string): Turn {
  const [kind, place, element] = value.split('\t');
  if (kind === 'set') return { name, shown: place, pinned: `${name} = ${place}` };
  if (kind === 'var set')
    return { name, shown: place, pinned: `${name} in ${source}`, condition: `${name} = ${place}` };
  const anywhere = `array1d(${source})[${place}]`;
  if (kind === 'grid') return { name, shown: element ?? anywhere, pinned: `${name} = ${anywhere}` };
  const array = /^\w+$/.test(source) ? source : `(${source})`;
  // A list may be indexed by an enum, for which its index as a number will not do.
  const index = `to_enum(enum_of(index_set(${source})), ${place})`;
  return { name, shown: element ?? `${array}[${place}]`, pinned: `${name} = ${array}[${index}]` };
}

function turnsOf({ item, around, values }: Instance): Map<Generator, Turn[]> {
  const turns = new Map<Generator, Turn[]>();
  let next = 0;
  for (const generator of around.flatMap(({ generators }) => generators)) {
    if (generator.isAssignment) continue;
    const source = quote(item.file, generator.source, Infinity);
    const named = (name: string): string => (name === '_' ? `turn${next + 1}` : name);
    turns.set(
      generator,
      generator.names.map((name) => turnOf(named(textOf(name)), source, values[next++])),
    );
  }
  return turns;
}

/** The instance in the user's terms. */
export function describeInstance(instance: Instance): Omit<Member, 'key'> {
  const { item, piece } = instance;
  return {
    span: spanOf(instance),
    text: quote(item.file, piece),
    name: item.name,
    bindings: [...turnsOf(instance).values()].flat().map(({ name, shown }) => `${name} = ${shown}`),
  };
}

/** MiniZinc that says what the instance says, and no more. */
export function writeInstance(instance: Instance): string {
  const { item, around, piece } = instance;
  const { text } = item.file;
  const turns = turnsOf(instance);
  const pin = (generator: Generator): string => {
    const pinned = turns.get(generator);
    if (pinned === undefined) return quote(item.file, generator, Infinity);
    const own = generator.condition && quote(item.file, generator.condition, Infinity);
    const written = pinned.map((turn, i) => {
      const conditions = [turn.condition, i === pinned.length - 1 && own].filter(Boolean);
      const all = conditions.length > 1 ? `(${conditions.join(') /\\ (')})` : conditions[0];
      return all ? `${turn.pinned} where ${all}` : turn.pinned;
    });
    return written.join(', ');
  };
  let inner: Conjunct = piece;
  let written = text.slice(piece.start, piece.end);
  for (const branch of around.toReversed()) {
    if (branch.kind === 'loop') {
      written = `forall(${branch.generators.map(pin).join(', ')})(${written})`;
    } else if (branch.kind === 'frame') {
      const arms = branch.children.map((arm) => ({
        ...arm,
        text: arm === inner ? written : 'true',
      }));
      written = applyEdits(text, arms, branch);
    }
    inner = branch;
  }
  return written;
}
