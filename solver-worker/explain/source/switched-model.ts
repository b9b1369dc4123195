import type { Generator } from '../../compiler/source/loops.ts';
import { spanAt } from '../../compiler/source/source-map.ts';
import { textOf } from '../../compiler/source/syntax.ts';
import type { Span } from '../../diagnostic.ts';
import type { SourceFile } from '../../run.ts';
import type { Branch, Conjunct } from './conjuncts.ts';
import { applyEdits, type Edit, insertion, offsetBefore } from './edits.ts';
import type { ConstraintItem, Item } from './outline.ts';

/** A piece of a constraint that has a B of its own for each turn of the loops around it. */
export interface Guarded {
  readonly item: ConstraintItem;
  /** From the outermost in. */
  readonly around: readonly Branch[];
  readonly piece: Conjunct;
}

/** A model in which each piece c of a constraint has become `B -> c`. Every line keeps its number. */
export class SwitchedModel {
  /** By the number that a switch reports. */
  readonly guarded: Guarded[] = [];
  private readonly edits = new Map<string, Edit[]>();

  /** @param whole The branches that are not to be cut up. */
  constructor(
    items: readonly Item[],
    private readonly whole: ReadonlySet<Conjunct>,
  ) {
    for (const item of items) {
      if (item.kind === 'constraint') this.guard({ item, around: [], piece: item.body }, []);
    }
  }

  rewrite({ name, text }: SourceFile): SourceFile {
    return { name, text: applyEdits(text, this.edits.get(name) ?? []) };
  }

  /** The offsets in the user's file of a span in the rewritten one. */
  locate(file: SourceFile, span: Span): [start: number, end: number] {
    const lines = this.rewrite(file).text.split('\n');
    const offset = (line: number, column: number): number =>
      offsetBefore(
        this.edits.get(file.name) ?? [],
        lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, column - 1),
      );
    return [offset(span.line, span.column), offset(span.endLine, span.endColumn)];
  }

  /** The innermost branch around that offset, unless it lies in a guarded piece. */
  branchAt(file: SourceFile, offset: number): Branch | undefined {
    const covers = ({ start, end }: Conjunct): boolean => start <= offset && offset < end;
    const here = this.guarded.filter(({ item }) => item.file === file && covers(item.body));
    if (here.some(({ piece }) => covers(piece))) return undefined;
    const covering = here.flatMap(({ around }) => around.filter(covers));
    return covering.sort((a, b) => a.end - a.start - (b.end - b.start)).at(0);
  }

  /** @param values The MiniZinc that shows each loop variable so far. */
  private guard(place: Guarded, values: readonly string[]): void {
    const { item, around, piece } = place;
    const { file } = item;
    const edits = this.edits.get(file.name) ?? [];
    this.edits.set(file.name, edits);
    if (piece.kind === 'leaf' || this.whole.has(piece)) {
      const b = `reify_switch(${this.guarded.push(place) - 1}, [${values.join()}])`;
      edits.push(insertion(piece.start, `(${b} -> (`), insertion(piece.end, '))'));
      return;
    }
    const shown = [...values];
    const header = piece.generators.flatMap((generator) => overPlaces(generator, file, shown));
    const isHeaderFirst = header.length > 0 && header[0].start < piece.children[0].start;
    if (isHeaderFirst) edits.push(...header);
    for (const child of piece.children)
      this.guard({ item, around: [...around, piece], piece: child }, shown);
    if (!isHeaderFirst) edits.push(...header);
  }
}

export function spanOf({ item, piece }: Guarded): Span {
  return spanAt(item.file, piece.start, piece.end);
}

/** Makes a generator run over places, which tell apart even the elements of an array of variables. */
function overPlaces(generator: Generator, file: SourceFile, shown: string[]): Edit[] {
  const { start, names, source, isAssignment } = generator;
  if (isAssignment) return [];
  const all = `reify_all${shown.length}`;
  const loops = names.map(textOf).map((name) => {
    const place = `reify_place${shown.length}`;
    shown.push(`reify_shown(${all}, ${place})`);
    const binding = name === '_' ? '' : `, ${name} = reify_at(${all}, ${place})`;
    return `, ${place} in reify_places(${all})${binding}`;
  });
  const lineEnds = file.text.slice(start, source.start).replace(/[^\n]/g, '');
  return [
    { start, end: source.start, text: `${all} = ${lineEnds}(` },
    insertion(source.end, `)${loops.join('')}`),
  ];
}
