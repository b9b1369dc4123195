import { withoutComments } from '../../compiler/source/mask.ts';
import {
  childOf,
  findAll,
  nameOf,
  type Node,
  syntaxOfText,
  textOf,
} from '../../compiler/source/syntax.ts';
import type { SourceFile } from '../../run.ts';
import { applyEdits, type Edit } from './edits.ts';
import { type Instance, quote, writeInstance } from './instances.ts';
import type { DeclarationItem, Item } from './outline.ts';

/** A model with some instances as its only constraints. */
export class Excerpt {
  /** The declarations that it keeps. */
  readonly declarations: readonly DeclarationItem[];
  /** Those of them that the constraints lead to, through definitions too. */
  readonly mentioned: ReadonlySet<DeclarationItem>;
  private readonly constraints = new Map<Item, string[]>();

  /**
   * @param granted Files that stay as they are.
   * @param isLean Whether to leave out the objective, and the variables that nothing mentions.
   */
  constructor(
    private readonly items: readonly Item[],
    instances: readonly Instance[],
    granted: readonly SourceFile[],
    private readonly isLean: boolean,
  ) {
    for (const instance of instances) {
      const { item } = instance;
      const text = `constraint ${writeInstance(instance)}`;
      if (!this.constraints.get(item)?.push(text)) this.constraints.set(item, [text]);
    }
    const texts = [...this.constraints.values()].flat().concat(granted.map(({ text }) => text));
    this.mentioned = reach(
      items,
      texts.flatMap((text) => namesIn(syntaxOfText(text).top)),
    );
    const all = items.filter((item) => item.kind === 'declaration');
    const needed = isLean ? reach(items, wordsOfUnnamed(items)) : new Set(all);
    this.declarations = all.filter((item) => this.mentioned.has(item) || needed.has(item));
  }

  /** @param hasSwitches Whether to put each domain under a B, which reports its declaration's index. */
  rewrite(file: SourceFile, hasSwitches: boolean): SourceFile {
    const indices = new Map(this.declarations.map((item, index) => [item, index]));
    const edits = this.items.flatMap((item): Edit | Edit[] => {
      if (item.file !== file || item.kind === 'other') return [];
      const { start, end } = item;
      if (item.kind === 'solve') {
        const goal = this.isLean ? 'satisfy' : file.text.slice(item.goal.start, end);
        return { start, end, text: `solve ${goal}` };
      }
      const index = item.kind === 'declaration' ? indices.get(item) : undefined;
      if (index !== undefined) return hasSwitches ? relax(this.declarations[index], index) : [];
      const constraints = this.constraints.get(item);
      return constraints ? { start, end, text: constraints.join(';\n') } : removal(item);
    });
    // Comments on one line may have been taken by the removal before.
    const apart = edits.map((edit, i) => ({
      ...edit,
      start: Math.max(edit.start, edits[i - 1]?.end ?? 0),
    }));
    return { name: file.name, text: applyEdits(file.text, apart).replace(/\n{3,}/g, '\n\n') };
  }
}

function namesIn(nodes: readonly Node[]): string[] {
  return findAll(nodes, 'Name').map(nameOf);
}

/** Whatever stays in an excerpt must find its variables declared. */
function wordsOfUnnamed(items: readonly Item[]): string[] {
  return items.flatMap(({ kind, node }) => (kind === 'other' ? namesIn([node]) : []));
}

/** The declarations that the words name, and those that they and the predicates called name in turn. */
function reach(items: readonly Item[], words: readonly string[]): Set<DeclarationItem> {
  const named = new Map<string, Item[]>();
  for (const item of items) {
    const isNamed = item.kind === 'declaration' || item.node.kind === 'Definition';
    const name = isNamed && nameOf(childOf(item.node, 'Name') as Node);
    if (name) named.set(name, [...(named.get(name) ?? []), item]);
  }
  const found = new Set<DeclarationItem>();
  const seen = new Set(words);
  for (const word of seen) {
    for (const item of named.get(word) ?? []) {
      if (item.kind === 'declaration') found.add(item);
      for (const next of namesIn([item.node])) seen.add(next);
    }
  }
  return found;
}

/** Takes the semicolon too, and the item's line with its comments if nothing else stands there. */
function removal({ file, start, end }: Item): Edit {
  const { text } = file;
  const [closing] = /^(?:\s*;)?/.exec(withoutComments(file).slice(end)) ?? [''];
  const [rest] = /^[ \t]*(?:%.*)?\n?/.exec(text.slice(end + closing.length)) ?? [''];
  const after = closing + rest;
  const before = text.slice(0, start);
  const lineStart = before.lastIndexOf('\n') + 1;
  if (before.slice(lineStart).trim() !== '')
    return { start, end: end + after.replace(/\n$/, '').length, text: '' };
  const heading = /(?:^|\n)((?:[ \t]*%.*\n)*[ \t]*)$/.exec(before.slice(-1000))?.[1] ?? '';
  return { start: start - heading.length, end: end + after.length, text: '' };
}

function relax(declaration: DeclarationItem, index: number): Edit[] {
  const { file, domain, name, isArray, end } = declaration;
  if (domain === null) return [];
  const set = `(${quote(file, domain, Infinity)})`;
  const holds = isArray
    ? `forall(reify_e in array1d(${textOf(name)}))(reify_e in ${set})`
    : `${textOf(name)} in ${set}`;
  const b = `reify_switch(${index}, [show(${set})])`;
  const guarded = `if reify_is_enum(${set}) then ${holds} else ${b} -> ${holds} endif`;
  return [
    { ...domain, text: `enum_of(${set})` },
    { start: end, end, text: `; constraint ${guarded}` },
  ];
}
