import type { Piece } from '../../compiler/source/mask.ts';
import type { SourceFile } from '../../run.ts';
import { type Conjunct, readConjuncts } from './conjuncts.ts';
import { extentOf, indexOf, readTokens, splitAt, type Token, wordsIn } from './tokens.ts';

/** What stands between two semicolons. */
export type Item = ConstraintItem | DeclarationItem | SolveItem | OtherItem;

interface Placed extends Piece {
  readonly file: SourceFile;
  readonly tokens: readonly Token[];
}

export interface ConstraintItem extends Placed {
  readonly kind: 'constraint';
  /** From `constraint :: "name"`. */
  readonly name: string | null;
  readonly body: Conjunct;
}

/** Of a variable, or of an array of them. */
export interface DeclarationItem extends Placed {
  readonly kind: 'declaration';
  readonly name: Token;
  readonly isArray: boolean;
  /** Whether its type rules out any integer. */
  readonly isBounded: boolean;
  /** The set after `var`, if the type has no more to it than that. */
  readonly domain: Piece | null;
}

export interface SolveItem extends Placed {
  readonly kind: 'solve';
  /** `satisfy`, `minimize` or `maximize`, and what follows it. */
  readonly goal: readonly Token[];
}

export interface OtherItem extends Placed {
  readonly kind: 'output' | 'other';
}

const GOALS = ['satisfy', 'minimize', 'maximize'];
const DEFINITIONS = ['include', 'predicate', 'function', 'test', 'annotation', 'enum', 'type'];
const COMPOUND_TYPES = ['set', 'opt', 'tuple', 'record', 'array'];

/** The items of a model's files. One whose brackets do not balance has none: it will not compile. */
export function readOutline(models: readonly SourceFile[]): Item[] {
  const placed = models.flatMap((file) =>
    splitAt(readTokens(file.text) ?? [], ';').map((tokens): Placed => ({
      file,
      tokens,
      ...extentOf(tokens),
    })),
  );
  const aliases = new Set(
    placed.flatMap(({ tokens: [keyword, name] }) => (keyword.text === 'type' ? name?.text : [])),
  );
  return placed.map((item) => readItem(item, aliases) ?? { ...item, kind: 'other' });
}

function readItem(item: Placed, aliases: ReadonlySet<string>): Item | null {
  const { tokens } = item;
  const keyword = tokens[0].text;
  if (keyword === 'constraint') return readConstraint(item, aliases);
  if (keyword === 'output') return { ...item, kind: 'output' };
  if (keyword !== 'solve')
    return DEFINITIONS.includes(keyword) ? null : readDeclaration(item, aliases);
  const goal = tokens.findLastIndex(({ text }) => GOALS.includes(text));
  return goal < 0 ? null : { ...item, kind: 'solve', goal: tokens.slice(goal) };
}

function readConstraint(item: Placed, aliases: ReadonlySet<string>): ConstraintItem | null {
  const [, colons, name] = item.tokens;
  const isNamed = colons?.text === '::';
  const body = item.tokens.slice(isNamed ? 3 : 1);
  if (body.length === 0) return null;
  return {
    ...item,
    kind: 'constraint',
    name: isNamed ? item.file.text.slice(name.start + 1, name.end - 1) : null,
    body: readConjuncts(body, aliases),
  };
}

function readDeclaration(item: Placed, aliases: ReadonlySet<string>): DeclarationItem | null {
  const colon = indexOf(item.tokens, ':');
  const [name, after] = item.tokens.slice(colon + 1);
  // A function may be declared without its keyword.
  if (colon <= 0 || name === undefined || after?.text === '(') return null;
  const type = item.tokens.slice(0, colon);
  const isArray = ['array', 'list'].includes(type[0].text);
  const element = isArray ? type.slice(indexOf(type, 'of') + 1) : type;
  const words = wordsIn(element);
  const isAliased = words.some((word) => aliases.has(word));
  if (!isAliased && !words.includes('var') && !words.includes('any')) return null;
  const isBounded = words.some((word) => !['var', 'any', 'opt', 'int', 'bool'].includes(word));
  const [first, ...set] = element;
  const isPlain =
    isBounded && !isAliased && first.text === 'var' && !COMPOUND_TYPES.includes(set[0].text);
  const domain = isPlain ? extentOf(set) : null;
  return { ...item, kind: 'declaration', name, isArray, isBounded, domain };
}
