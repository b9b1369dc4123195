import type {
  Atom,
  Evidence,
  ExplanationKind,
  Families,
  Program,
  Var,
} from '../../solver-worker/api.ts';
import { phrases as allDifferentPhrases } from './phrases/first/all-different.ts';
import { phrases as builtinsPhrases } from './phrases/first/builtins.ts';
import { phrases as reificationPhrases } from './phrases/first/generic.ts';
import { phrases as nvaluePhrases } from './phrases/first/nvalue.ts';
import { listOf, type Phrases, type Wording } from './wording.ts';

/** all_different is negated through nvalue. */
type FurtherFamily = Exclude<
  keyof Families,
  'all-different' | 'builtins' | 'reification' | 'nvalue'
>;
type FurtherKind = { [Family in FurtherFamily]: keyof Families[Family] }[FurtherFamily];

const FIRST_PHRASES: Phrases<Exclude<ExplanationKind, FurtherKind>> = {
  given: ({ read, atoms }, say) => {
    const facts = read.flatMap((x) => factOf(x, atoms, say) ?? []);
    return facts.length === 0 ? 'the constraint alone requires it' : listOf(facts);
  },
  nogood: ({ atoms }, say) =>
    atoms.length === 0
      ? 'the nogood alone requires it'
      : `${listOf(atoms.map((atom) => say.fact(atom)))} ${atoms.length === 1 ? 'holds' : 'hold'}`,
  cycle: ({ members }, say) => `${say.names(members)} cannot each lie beyond the one before`,
  ...allDifferentPhrases,
  ...builtinsPhrases,
  ...reificationPhrases,
  ...nvaluePhrases,
};

const PHRASES = FIRST_PHRASES as Phrases<ExplanationKind>;

/** A call in FlatZinc. The `reify_declared_` predicates only carry names. */
const FURTHER_GLOBAL = /\b(fzn|reify)_(?!all_different_int|declared_)\w+\s*[(%/]/;

/** Downloads the words for a program's globals, before it runs. Without a program, all of them. */
export async function loadPhrases(program?: Program): Promise<void> {
  if (program !== undefined && !FURTHER_GLOBAL.test(program.flatZinc)) return;
  Object.assign(PHRASES, ...(await import('./further-phrases.ts')).FURTHER_PHRASES);
}

export function phraseOf<Kind extends ExplanationKind>(
  evidence: Evidence<Kind>,
  say: Wording,
): string {
  return PHRASES[evidence.kind](evidence, say);
}

/** What the atoms say of one variable, if anything. */
function factOf(x: Var, atoms: readonly Atom[], say: Wording): string | null {
  const own = atoms.filter(({ variable }) => variable === x);
  const [value, min, max] = (['=', '>=', '<='] as const).map((wanted) => {
    const atom = own.find(({ relation }) => relation === wanted);
    return atom && say.value(x, atom.value);
  });
  const holes = own
    .filter(({ relation }) => relation === '!=')
    .map(({ value, through = value }) =>
      through === value ? say.value(x, value) : say.ranges(x, [[value, through]]),
    );
  const name = say.operand(x);
  if (value !== undefined) return `${name} is ${value}`;
  const but = holes.length === 0 ? '' : ` but is not ${listOf(holes, 'or')}`;
  if (min !== undefined && max !== undefined) return `${name} lies in ${min}..${max}${but}`;
  if (min !== undefined) return `${name} is at least ${min}${but}`;
  if (max !== undefined) return `${name} is at most ${max}${but}`;
  return holes.length === 0 ? null : `${name} cannot be ${listOf(holes, 'or')}`;
}
