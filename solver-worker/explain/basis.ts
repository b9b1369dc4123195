import type { Compilation } from '../compiler/compiler.ts';
import { readProgram } from '../compiler/read-program.ts';
import { spanAt } from '../compiler/source/source-map.ts';
import { childOf } from '../compiler/source/syntax.ts';
import type { Case, CompilingWork } from './case.ts';
import type { DeclaredDomain, Basis } from './report.ts';
import { Core, FIRST_EFFORT } from './sets/core.ts';
import { Excerpt } from './source/excerpt.ts';
import { type Instance, quote } from './source/instances.ts';
import type { DeclarationItem } from './source/outline.ts';
import { Switchboard } from './switchboard.ts';
import { type Posting, readSwitches } from './switches.ts';

/** Without its bounds a model can unroll for ever. In milliseconds. */
const COMPILE_TIME = 5000;
const LEAST_EFFORT = 10_000;
const PROOF_EFFORT = 10 * FIRST_EFFORT;

/**
 * The declared domains that a conflict needs, by the same means as the conflict: it is compiled on
 * its own, with unbounded variables, and each domain as a constraint under a B.
 */
export function* findBasis(
  subject: Case,
  instances: readonly Instance[],
  posting: Posting,
): CompilingWork<Basis> {
  const excerptOf = (isLean: boolean): Excerpt =>
    new Excerpt(subject.items, instances, subject.granted, isLean);
  const [lean, full] = [excerptOf(true), excerptOf(false)];
  // A definition or the objective can restrict the conflict's variables without being mentioned.
  for (const excerpt of [lean, full]) {
    const needed = yield* neededDomains(subject, excerpt, posting);
    if (needed === 'costly') break;
    if (needed === null) continue;
    return { ...needed, files: subject.standalone((file) => excerpt.rewrite(file, false)) };
  }
  return {
    domains: full.declarations
      .filter((item) => item.isBounded && (full.mentioned.has(item) || isDefined(item)))
      .map((item) => describe(item)),
    areMinimal: false,
    files: subject.standalone((file) => full.rewrite(file, false)),
  };
}

/** Null unless the excerpt is shown to be unsatisfiable. */
function* neededDomains(
  subject: Case,
  excerpt: Excerpt,
  posting: Posting,
): CompilingWork<Omit<Basis, 'files'> | 'costly' | null> {
  const request = subject.request((file) => excerpt.rewrite(file, true));
  const options = { ...request.options, timeLimit: COMPILE_TIME };
  const { program, diagnostics } = (yield { ...request, options }) as Compilation;
  if (program === null)
    return diagnostics.some(({ cause }) => cause?.kind === 'limit') ? 'costly' : null;
  const flat = readProgram(program);
  const switches = readSwitches(flat);
  const board = new Switchboard(flat, switches, posting);
  const answer = yield* board.check([...switches.keys()], PROOF_EFFORT);
  if (answer.kind !== 'unsatisfiable') return answer.kind === 'unknown' ? 'costly' : null;
  // Without bounds, a search for a proof that is not there can go on for ever.
  const core = new Core(answer.core, LEAST_EFFORT + 4 * board.spent);
  yield* core.shrinkOnce(board);

  const values = new Map(core.members.map((i) => [switches[i].guarded, switches[i].values[0]]));
  // A compilation that finds the inconsistency by itself reports no B, not even of those it relaxed.
  const relaxed = new Set(flat.declarations?.map(({ args }) => args[0]));
  const hasEnums = subject.items.some(({ node }) => node.kind === 'Enum');
  // The type of an enum, a set or a record cannot be widened, so nothing clears it.
  const isUntried = (item: DeclarationItem, index: number): boolean =>
    item.isBounded &&
    excerpt.mentioned.has(item) &&
    (item.domain === null || (hasEnums && !relaxed.has(index)));
  return {
    domains: excerpt.declarations.flatMap((item, index) =>
      values.has(index) || isUntried(item, index) ? describe(item, values.get(index)) : [],
    ),
    areMinimal: core.isMinimal && !excerpt.declarations.some(isUntried),
  };
}

function isDefined({ node }: DeclarationItem): boolean {
  return childOf(node, 'Value') !== undefined;
}

function describe({ file, start, name }: DeclarationItem, values?: string): DeclaredDomain {
  const text = quote(file, { start, end: name.end });
  const isNews = values !== undefined && !text.replaceAll(' ', '').includes(values);
  const shown = isNews ? quote({ ...file, text: values }, { start: 0, end: values.length }) : null;
  return { span: spanAt(file, start, name.end), text, values: shown };
}
