import type { Piece } from '../../compiler/source/mask.ts';
import { areAnnotations, extentOf, indexOf, splitAt, type Token, wordsIn } from './tokens.ts';

/** A constraint, cut up for as long as it only says that all of its pieces hold. */
export type Conjunct = Leaf | Branch;

export interface Leaf extends Piece {
  readonly kind: 'leaf';
}

export interface Branch extends Piece {
  /**
   * `all` adds nothing to its children, as `a /\ b`. A `frame` is an `if` or a `let`, without which
   * they mean something else. A `loop` has one child, its body.
   */
  readonly kind: 'all' | 'frame' | 'loop';
  readonly children: readonly Conjunct[];
  readonly generators: readonly Generator[];
}

/** `i, j in S where c`, or `k = e`. */
export interface Generator extends Piece {
  readonly names: readonly string[];
  readonly isAssignment: boolean;
  readonly source: Piece;
  readonly condition: Piece | null;
}

const LOOSER_THAN_CONJUNCTION = new Set(['<->', '->', '<-', '\\/', 'xor']);
const TRANSPARENT = new Set([
  'redundant_constraint',
  'implied_constraint',
  'symmetry_breaking_constraint',
]);

type Tokens = readonly Token[];

/** @param aliases The names of the model's own types, which may stand for types of variables. */
export function readConjuncts(whole: Tokens, aliases: ReadonlySet<string>): Conjunct {
  function read(tokens: Tokens): Conjunct {
    const extent = extentOf(tokens);
    const branch = branchOf(tokens);
    if (branch === null || branch.parts.some((part) => part.length === 0))
      return { kind: 'leaf', ...extent };
    const { kind, parts, generators = [] } = branch;
    return { kind, ...extent, generators, children: parts.map(read) };
  }

  function branchOf(tokens: Tokens): Cut | null {
    // The body of a `let` reaches as far as it can.
    const local = indexOf(tokens, 'let');
    if (local === 0) return cutLet(tokens, aliases);
    const outer = local < 0 ? tokens : tokens.slice(0, local + 1);
    if (outer.some(({ text }) => LOOSER_THAN_CONJUNCTION.has(text))) return null;
    const parts = splitAt(outer, '/\\');
    if (parts.length < 2) return cutPrimary(tokens);
    parts[parts.length - 1].push(...tokens.slice(outer.length));
    return { kind: 'all', parts };
  }

  return read(whole);
}

interface Cut {
  readonly kind: Branch['kind'];
  readonly parts: readonly Tokens[];
  readonly generators?: readonly Generator[];
}

/** A local variable or constraint restricts the model, and so its `let` stays in one piece. */
function cutLet([, items, keyword, ...body]: Tokens, aliases: ReadonlySet<string>): Cut | null {
  if (items?.inside === undefined || keyword?.text !== 'in') return null;
  const restricts = (word: string): boolean =>
    ['var', 'any', 'constraint'].includes(word) || aliases.has(word);
  return wordsIn(items.inside).some(restricts) ? null : { kind: 'frame', parts: [body] };
}

function cutPrimary(tokens: Tokens): Cut | null {
  const annotated = indexOf(tokens, '::');
  const length = annotated < 0 ? tokens.length : annotated;
  if (length === 0 || length > 3 || !areAnnotations(tokens.slice(length))) return null;
  const [head, ...calls] = tokens.slice(0, length);
  if (calls.some(({ text }) => text !== '(')) return null;
  const [first, second] = calls.map(({ inside = [] }) => inside);
  if (length === 3) return head.text === 'forall' ? cutLoop(first, second) : null;
  if (length === 2) {
    if (TRANSPARENT.has(head.text)) return { kind: 'all', parts: [first] };
    const isOnList = head.text === 'forall' && first.length === 1 && first[0].text === '[';
    return isOnList ? cutList(first[0].inside ?? []) : null;
  }
  if (head.text === '(') return { kind: 'all', parts: [head.inside ?? []] };
  return head.text === 'if' ? cutChoice(head.inside ?? []) : null;
}

function cutChoice(tokens: Tokens): Cut {
  const arms = splitAt(tokens, 'elseif', 'else');
  return { kind: 'frame', parts: arms.map((arm) => arm.slice(indexOf(arm, 'then') + 1)) };
}

function cutList(tokens: Tokens): Cut | null {
  const bar = indexOf(tokens, '|');
  // Neither a matrix nor a list with indices.
  if (tokens.length === 0 || bar === 0 || indexOf(tokens, ':') >= 0) return null;
  if (bar < 0) return { kind: 'all', parts: splitAt(tokens, ',') };
  return cutLoop(tokens.slice(bar + 1), tokens.slice(0, bar));
}

function cutLoop(header: Tokens, body: Tokens): Cut | null {
  const generators: Generator[] = [];
  let names: Token[] = [];
  for (const [name, operator, ...rest] of splitAt(header, ',')) {
    if (name.inside !== undefined) return null;
    names.push(name);
    if (operator === undefined) continue;
    const [source, condition] = splitAt(rest, 'where');
    if (!['in', '='].includes(operator.text) || source === undefined) return null;
    generators.push({
      ...extentOf([...names, ...rest]),
      names: names.map(({ text }) => text),
      isAssignment: operator.text === '=',
      source: extentOf(source),
      condition: condition ? extentOf(condition) : null,
    });
    names = [];
  }
  return names.length === 0 ? { kind: 'loop', parts: [body], generators } : null;
}
