import type { Compilation, Program } from '../compiler/compiler.ts';
import { findUnread } from '../compiler/diagnostics/unread.ts';
import { readProgram } from '../compiler/read-program.ts';
import { isChecker, kindOf } from '../compiler/source/file-kinds.ts';
import { cleanFile, mainModel, withIncluded } from '../compiler/source/files.ts';
import { spanAt } from '../compiler/source/source-map.ts';
import { isLeftOpen, syntaxOfText, textOf } from '../compiler/source/syntax.ts';
import { type Diagnostic, ModelError } from '../diagnostic.ts';
import type { FlatModel } from '../flatzinc/model.ts';
import type { Settings, SourceFile } from '../run.ts';
import { type CompileRequest, type Member, type Query } from './report.ts';
import type { Conjunct } from './source/conjuncts.ts';
import { describeInstance, type Instance, quote } from './source/instances.ts';
import { type Item, readOutline } from './source/outline.ts';
import { SwitchedModel } from './source/switched-model.ts';
import SWITCHES from './source/switches.mzn?raw';
import { readSwitches, type Switch } from './switches.ts';

/** Work that also yields whatever it needs compiled, and is then given the compilation. */
export type CompilingWork<Result> = Generator<
  CompileRequest | undefined,
  Result,
  Compilation | undefined
>;

export interface Subject {
  readonly files: readonly SourceFile[];
  /** As for the compiler. */
  readonly models?: readonly string[];
  readonly settings: Settings;
  readonly query: Query;
}

/** A model whose constraints are all under Bs. */
export interface Switched {
  readonly program: Program;
  readonly flat: FlatModel;
  readonly switches: readonly Switch[];
  /** Parallel to `switches`. */
  readonly instances: readonly Instance[];
  readonly warnings: readonly Diagnostic[];
}

const UNDEFINED = /^Undefined result/;
const CONDITION_FILE = 'why-not.mzn';
const SWITCHES_FILE = { name: 'reify-switches.mzn', text: SWITCHES };

/** The files that a query is about, with its moves and its condition written out as constraints. */
export class Case {
  readonly items: readonly Item[];
  readonly settings: Settings;
  /** What is taken for granted. */
  readonly granted: SourceFile[] = [];

  private readonly files: readonly SourceFile[];
  private readonly roots: readonly SourceFile[];
  private readonly moves: SourceFile;
  /** The moves, one to a line of that file. */
  private readonly written: readonly string[];
  private readonly unread: Diagnostic | null;

  constructor({ files, models, settings, query }: Subject) {
    // Which constraints can hold together is the same under every setting.
    this.settings = {
      ...settings,
      strategy: 'strong',
      watches: true,
      halfReify: false,
      engine: 'fast',
    };
    this.files = files.filter(({ name }) => !isChecker(name)).map(cleanFile);
    const main = mainModel(this.files);
    if (main === undefined)
      throw new ModelError('Only a MiniZinc model can be explained: add a .mzn file.');
    this.roots = models ? this.files.filter(({ name }) => models.includes(name)) : [main];
    this.written = query.moves ?? [];
    const moves = this.written.map((move) => `constraint ${move}; % a move by hand\n`);
    this.moves = { name: this.freeName('moves.mzn'), text: moves.join('') };
    const sources = withIncluded(this.roots, this.files).filter((f) => kindOf(f.name) === 'mzn');
    this.items = readOutline([...sources, this.moves]);
    this.unread = findUnread([...sources, this.moves], 'to explain the model');
    const conditions = [query.whyNot, this.betterThan(query.betterThan)];
    const text = conditions.map((c) => (c === undefined ? '' : asConstraint(c))).join('');
    if (text !== '') this.granted.push({ name: this.freeName(CONDITION_FILE), text });
  }

  /** The model with its files rewritten. Errors in the rest keep their places. */
  request(rewrite: (file: SourceFile) => SourceFile): CompileRequest {
    const added = [rewrite(this.moves), ...this.granted, SWITCHES_FILE];
    return {
      files: [...this.files.map(rewrite), ...added],
      settings: this.settings,
      options: { models: [...this.roots, ...added].map(({ name }) => name) },
    };
  }

  /** The same as files to open, with the moves and the condition at the end of the model. */
  standalone(rewrite: (file: SourceFile) => SourceFile): SourceFile[] {
    const granted = this.granted.map(({ text }) => `% Taken for granted:\n${text}`);
    const added = [rewrite(this.moves).text, ...granted].join('');
    return this.files.map((file) => {
      const { name, text } = rewrite(file);
      if (file !== this.roots[0] || added === '') return { name, text };
      const closing = isLeftOpen(syntaxOfText(text)) ? ';' : '';
      return { name, text: `${text.trimEnd()}\n${closing}\n${added}` };
    });
  }

  keyOf({ item, piece, values }: Instance): string {
    return [item.file === this.moves ? '' : item.file.name, piece.start, ...values].join('\n');
  }

  describe(instance: Instance): Member {
    const member = { ...describeInstance(instance), key: this.keyOf(instance) };
    return instance.item.file === this.moves ? { ...member, span: null } : member;
  }

  /** Puts every constraint under a B. Throws a `ModelError` if the model does not compile. */
  *switched(): CompilingWork<Switched> {
    if (this.unread) {
      yield* this.refuseAsWritten();
      throw new ModelError(this.unread.message, this.unread.span);
    }
    const constraints = this.items.filter((item) => item.kind === 'constraint');
    const moves = constraints.filter(({ file }) => file === this.moves);
    const whole = new Set<Conjunct>(moves.map(({ body }) => body));
    for (;;) {
      const model = new SwitchedModel(this.items, whole);
      const compilation = yield this.request((file) => model.rewrite(file));
      const { program, diagnostics } = compilation as Compilation;
      const known = whole.size;
      const warnings = diagnostics.map(({ severity, message, span, cause }): Diagnostic => {
        const file = this.files.find(({ name }) => name === span?.file);
        if (!span || !file) return { severity, message };
        const [start, end] = model.locate(file, span);
        // An undefined value in a loop's head makes all of the loop false, and none of its Bs.
        const branch = model.branchAt(file, start);
        const fails = severity === 'error' || cause !== undefined || UNDEFINED.test(message);
        if (branch !== undefined && fails) whole.add(branch);
        return { severity, message, span: spanAt(file, start, end) };
      });
      if (whole.size > known) continue;
      if (program === null) yield* this.refuseAsWritten();
      const flat = program && readProgram(program);
      // The compiler gives only so many warnings, and reports no B once it has met an inconsistency.
      if (!flat?.declarations?.length)
        for (const { body } of constraints) if (body.kind !== 'leaf') whole.add(body);
      if (whole.size > known) continue;
      if (program === null || flat === null) throw unswitchable(warnings);
      const switches = readSwitches(flat);
      const instances = switches.map(({ guarded, values }) => ({
        ...model.guarded[guarded],
        values,
      }));
      return { program, flat, switches, instances, warnings };
    }
  }

  /** Throws the compiler's first error in the model as the user wrote it, if it has one. */
  private *refuseAsWritten(): CompilingWork<void> {
    const { diagnostics } = (yield this.request((file) => file)) as Compilation;
    const error = diagnostics.find(({ severity }) => severity === 'error');
    if (error === undefined) return;
    const { message, span } = error;
    if (span?.file === this.granted.at(0)?.name && span !== undefined)
      throw new ModelError(`The condition cannot be read. ${message}`);
    if (span?.file !== this.moves.name) throw new ModelError(message, span);
    const text = this.written[span.line - 1];
    throw new ModelError(
      `The move ${text} is on a variable that the model has no name for. Undo it, and ask again.`,
    );
  }

  private betterThan(best: number | undefined): string | undefined {
    if (best === undefined) return undefined;
    const solve = this.items.find((item) => item.kind === 'solve');
    const [goal, objective] = solve?.goal.children ?? [];
    if (!solve || !objective) throw new ModelError('The model has no objective.');
    const text = quote(solve.file, objective, Infinity);
    const operand = objective.kind === 'Name' ? text : `(${text})`;
    return `${operand} ${goal.kind === 'minimize' ? '<' : '>'} ${best}`;
  }

  private freeName(wanted: string): string {
    return this.files.some(({ name }) => name === wanted) ? this.freeName(`_${wanted}`) : wanted;
  }
}

function asConstraint(condition: string): string {
  const { text } = cleanFile({ name: CONDITION_FILE, text: condition });
  const isItem = syntaxOfText(text).top[0]?.kind === 'Constraint';
  const whole = `${isItem ? '' : 'constraint '}${text}`;
  const { top, errors } = syntaxOfText(whole);
  const [item, ...others] = top.filter(({ kind }) => kind !== 'Semicolon');
  const isFollowed = top.slice(1, -1).some(({ kind }) => kind === 'Semicolon');
  if (item.children.length === 0 || isFollowed)
    throw new ModelError('Give one condition, such as x[2] = 5 /\\ B.');
  // The compiler has the better words for an error.
  return errors.length > 0 || others.length > 0 ? `${whole}\n;\n` : `${textOf(item)};\n`;
}

function unswitchable(diagnostics: readonly Diagnostic[]): ModelError {
  const error = diagnostics.find(({ severity }) => severity === 'error');
  return new ModelError(
    `${error?.message}\nExplain puts each constraint under a B, where it must reify and bounds no variable.`,
    error?.span,
  );
}
