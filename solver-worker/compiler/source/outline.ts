import type { Span } from '../../diagnostic.ts';
import type { SourceFile } from '../../run.ts';
import type { Outline } from '../compiler.ts';
import { findDeclarations, findEnumSets } from './declarations.ts';
import { readLoop } from './loops.ts';
import { keyOf, spanAt } from './source-map.ts';
import { childOf, findAll, itemsOf, type Node, syntaxOf, textOf } from './syntax.ts';

const spanOf = ({ file, start, end }: Node): Span => spanAt(file, start, end);

/** @param hasPaths Without them, nothing leads to a call, a loop or a predicate. */
export function outlineOf(models: readonly SourceFile[], hasPaths: boolean): Outline {
  const enums = findEnumSets(models);
  const items = hasPaths ? itemsOf(models) : [];
  const calls = findAll(items, 'Call').map((call) => [
    keyOf(spanOf(call)),
    childOf(call, 'Arguments')?.children.map(spanOf),
  ]);
  const loops = findAll(items, 'Comprehension', 'GeneratorCall').flatMap((loop) =>
    (readLoop(loop)?.generators ?? []).flatMap(({ names, source, isAssignment }) => {
      const owner = !isAssignment && enums.get(loop.file.text.slice(source.start, source.end));
      return owner ? names.map((name) => [keyOf(spanOf(name)), owner]) : [];
    }),
  );
  return {
    variables: findDeclarations(models).map(({ name, item }) => ({
      name,
      span: spanOf(item.children[1]),
    })),
    predicates: items.filter(definesBoolean).map(spanOf),
    argumentsOfCall: Object.fromEntries(calls),
    enumOfLoop: Object.fromEntries(loops),
    comments: models.map((file) => syntaxOf(file).comments),
  };
}

function definesBoolean(item: Node): boolean {
  if (item.kind !== 'Definition') return false;
  const result = childOf(item, 'Type')?.children.map(textOf).join(' ');
  return childOf(item, 'predicate') !== undefined || result === 'var bool';
}
