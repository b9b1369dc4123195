import type { Range } from '../engine/ranges.ts';
import type { Explanation } from '../engine/reason.ts';
import type { ConflictGraph, ConflictNode } from '../learning/observer.ts';
import type { Relation } from '../run.ts';
import type { Atom, Cause, CheckName, Literal, Role, StepEvent } from './events.ts';
import {
  type Evidence,
  evidenceOf,
  fieldNames,
  isOneForEach,
  type Premise,
  premiseOf,
} from './evidence.ts';
import { ListPool, NumberLog, type NumberReader } from './number-log.ts';
import { NONE, type StepTable } from './step-table.ts';

const FACETS: readonly Premise['facet'][] = ['min', 'max', 'bounds', 'domain'];
const RELATIONS: readonly Relation[] = ['=', '!=', '<=', '>='];
/** In place of a relation, for an atom with `through`. */
const RUN_OF_HOLES = 4;

/** In place of a list of premises: there is one for each atom. */
const AS_ATOMS = -2;

/** In place of the number of the nogood that forces a second branch, which is 0 for none. */
const FIRST_BRANCH = -1;

/** What a named field of some evidence can be. */
const [NUMBER, LIST, WORD] = [0, 1, 2];
type Word = string | boolean | null;

/** The part of each event that its row in the step table does not hold, packed into bytes. */
export class EventLog {
  private readonly log = new NumberLog();
  private readonly lists = new ListPool();
  private readonly words: Word[] = [];
  private readonly wordIds = new Map<Word, number>();

  constructor(private readonly steps: StepTable) {}

  get size(): number {
    return this.log.size + this.lists.size;
  }

  /** Returns where the event lies. A pruning may bring the domain that it leaves. */
  write(event: StepEvent, remaining: readonly Range[]): number {
    const { log } = this;
    const at = log.size;
    switch (event.type) {
      case 'prune':
        this.writeRanges(remaining);
        this.writeRanges(event.removed);
        this.writeWord(event.claim?.relation ?? null);
        if (event.claim !== null) log.write(event.claim.value);
        this.writeCause(event.cause);
        break;
      case 'fail':
        this.writeCause(event.cause);
        break;
      case 'fire':
        this.writeWord(event.literal.kind);
        log.write(event.literal.value);
        break;
      case 'check':
        this.writeLiterals(event.watches);
        this.writeEvidence(event.witness);
        break;
      case 'verdict':
        this.writeEvidence(event.witness);
        break;
      case 'post':
        this.writeWord(event.posted);
        this.writeWord(event.stillChecking);
        break;
      case 'watch':
        this.writeLiterals(event.watches);
        break;
      case 'move':
      case 'decision':
        this.writeWord(event.relation);
        log.write(event.value);
        if (event.type === 'move') log.write(event.index);
        else log.write(event.impliedBy ?? (event.branch === 'first' ? FIRST_BRANCH : 0));
        break;
      case 'backtrack':
        this.writeWord(event.restart ?? false);
        log.write(event.skipped ?? 0);
        break;
      case 'learn':
        log.write(event.number);
        this.writeList(packAtoms(event.nogood));
        log.write(event.depth);
        break;
      case 'rewatch':
        log.write(event.number);
        this.writeList(packAtoms([event.from, event.to]));
        break;
      case 'forget':
        log.write(event.numbers === null ? NONE : this.lists.add(event.numbers));
        break;
      case 'solution':
        log.write(event.number);
        log.write(event.objective ?? NaN);
        break;
      case 'done':
        this.writeWord(event.outcome);
    }
    return at;
  }

  read(step: number): StepEvent {
    const { steps } = this;
    const reader = this.log.readerAt(steps.eventAt(step));
    const type = steps.type(step);
    const constraint = steps.constraint(step);
    const variable = steps.variable(step);
    const role = steps.role(step);
    const word = <T extends Word>(): T => this.words[reader.read()] as T;
    switch (type) {
      case 'prune': {
        readRanges(reader);
        const removed = readRanges(reader);
        const relation = word<Relation | null>();
        const claim = relation && { variable, relation, value: reader.read() };
        return { type, variable, removed, cause: this.readCause(reader, constraint, role), claim };
      }
      case 'fail': {
        const emptied = variable === NONE ? null : variable;
        return { type, cause: this.readCause(reader, constraint, role), emptied };
      }
      case 'fire':
        return {
          type,
          constraint,
          role,
          literal: { variable, kind: word(), value: reader.read() },
        };
      case 'check': {
        const watches = this.readLiterals(reader);
        const witness = this.readEvidence(reader);
        return { type, constraint, check: role as CheckName, witness, watches };
      }
      case 'verdict':
        return { type, constraint, check: role as CheckName, witness: this.readEvidence(reader) };
      case 'post':
        return { type, constraint, posted: word(), stillChecking: word() };
      case 'watch':
        return { type, constraint, role, watches: this.readLiterals(reader) };
      case 'move':
        return { type, variable, relation: word(), value: reader.read(), index: reader.read() };
      case 'decision': {
        const depth = steps.depth(step);
        const [relation, value, impliedBy] = [word<Relation>(), reader.read(), reader.read()];
        const branch = impliedBy === FIRST_BRANCH ? 'first' : 'second';
        return {
          type,
          variable,
          relation,
          value,
          depth,
          branch,
          ...(impliedBy > 0 && { impliedBy }),
        };
      }
      case 'backtrack': {
        const [restart, skipped] = [word<boolean>(), reader.read()];
        const depth = steps.depth(step);
        return { type, depth, ...(restart && { restart }), ...(skipped > 0 && { skipped }) };
      }
      case 'learn':
        return {
          type,
          number: reader.read(),
          nogood: this.readAtoms(reader),
          depth: reader.read(),
        };
      case 'rewatch': {
        const [number, [from, to]] = [reader.read(), this.readAtoms(reader)];
        return { type, number, from, to };
      }
      case 'forget': {
        const at = reader.read();
        return { type, numbers: at === NONE ? null : this.lists.get(at) };
      }
      case 'fixpoint':
        return { type };
      case 'solution': {
        const [number, objective] = [reader.read(), reader.read()];
        return { type, number, objective: Number.isNaN(objective) ? null : objective };
      }
      case 'done':
        return { type, outcome: word() };
      case 'start':
        throw new RangeError('Step 0 has no event.');
    }
  }

  /** Call it just after writing the `learn` event that it belongs to. */
  writeGraph({ nodes, failedBy, failure, resolved, dropped }: ConflictGraph): void {
    const { log } = this;
    this.writeList(packAtoms(nodes.map(({ atom }) => atom)));
    for (const { level, cause, by, antecedents } of nodes) {
      log.write(level);
      this.writeWord(cause);
      log.write(by);
      this.writeList(antecedents);
    }
    log.write(failedBy);
    for (const list of [failure, resolved, dropped]) this.writeList(list);
  }

  /** Of a `learn` step. */
  readGraph(step: number): ConflictGraph {
    const reader = this.log.readerAt(this.steps.eventAt(step));
    const list = (): number[] => this.lists.get(reader.read());
    for (let fields = 3; fields > 0; fields--) reader.read();
    const nodes = this.readAtoms(reader).map((atom) => ({
      atom,
      level: reader.read(),
      cause: this.words[reader.read()] as ConflictNode['cause'],
      by: reader.read(),
      antecedents: list(),
    }));
    return { nodes, failedBy: reader.read(), failure: list(), resolved: list(), dropped: list() };
  }

  /** Of a pruning. `remaining` is empty if it was not written. */
  readChange(step: number): { remaining: Range[]; removed: Range[] } {
    const reader = this.log.readerAt(this.steps.eventAt(step));
    return { remaining: readRanges(reader), removed: readRanges(reader) };
  }

  /** Of a `check` or `watch` step. */
  readWatches(step: number): Literal[] {
    return this.readLiterals(this.log.readerAt(this.steps.eventAt(step)));
  }

  private wordId(word: Word): number {
    let id = this.wordIds.get(word);
    if (id === undefined) this.wordIds.set(word, (id = this.words.push(word) - 1));
    return id;
  }

  private writeWord(word: Word): void {
    this.log.write(this.wordId(word));
  }

  private writeList(list: readonly number[]): void {
    this.log.write(this.lists.add(list));
  }

  private readAtoms(reader: NumberReader): Atom[] {
    return unpackAtoms(this.lists.get(reader.read()));
  }

  private writeRanges(ranges: readonly Range[]): void {
    this.log.write(ranges.length);
    let last = 0;
    for (const [min, max] of ranges) {
      this.log.write(min - last);
      this.log.write(max - min);
      last = max;
    }
  }

  private writeCause(cause: Cause): void {
    this.writeWord(cause.by);
    if (cause.by === 'cycle') this.writeList(cause.constraints);
    if ('reason' in cause) this.writeEvidence(cause.reason);
  }

  private readCause(reader: NumberReader, constraint: number, role: Role): Cause {
    const by = this.words[reader.read()] as Cause['by'];
    if (by === 'cycle') {
      return { by, constraints: this.lists.get(reader.read()), reason: this.readEvidence(reader) };
    }
    if (by === 'nogood') return { by, reason: this.readEvidence(reader) as Evidence<'nogood'> };
    if (by !== 'constraint') return { by };
    return { by, constraint, role, reason: this.readEvidence(reader) };
  }

  private writeEvidence(evidence: Evidence): void {
    const { log, lists } = this;
    const names = fieldNames(evidence);
    this.writeWord(evidence.kind);
    this.writeList(packAtoms(evidence.atoms));
    this.writePremises(evidence);
    log.write(names.length);
    for (const name of names) {
      const value: unknown = evidence[name as keyof Evidence];
      const type = typeof value === 'number' ? NUMBER : Array.isArray(value) ? LIST : WORD;
      log.write(3 * this.wordId(name) + type);
      if (type === WORD) this.writeWord(value as Word);
      else log.write(type === LIST ? lists.add(value as number[]) : (value as number));
    }
  }

  private writePremises({ atoms, premises }: Evidence): void {
    if (premises === undefined) return this.log.write(NONE);
    if (isOneForEach(premises, atoms)) return this.log.write(AS_ATOMS);
    const facets = premises.map(({ variable, facet }) => 4 * variable + FACETS.indexOf(facet));
    this.writeList(facets);
  }

  private readPremises(at: number, atoms: readonly Atom[]): Premise[] | undefined {
    if (at === NONE) return undefined;
    if (at === AS_ATOMS) return atoms.map(premiseOf);
    return this.lists.get(at).map((code) => ({ variable: code >> 2, facet: FACETS[code & 3] }));
  }

  private readEvidence(reader: NumberReader): Evidence {
    const { words, lists } = this;
    const explanation: Record<string, unknown> = { kind: words[reader.read()] };
    const atoms = this.readAtoms(reader);
    const premises = this.readPremises(reader.read(), atoms);
    for (let left = reader.read(); left > 0; left--) {
      const [field, packed] = [reader.read(), reader.read()];
      const type = field % 3;
      const value = type === NUMBER ? packed : type === LIST ? lists.get(packed) : words[packed];
      explanation[words[(field - type) / 3] as string] = value;
    }
    return evidenceOf(explanation as Explanation, atoms, premises);
  }

  /** As three lists, because a witness that moves mostly keeps its variables and their kinds. */
  private writeLiterals(literals: readonly Literal[]): void {
    this.writeList(literals.map(({ variable }) => variable));
    this.writeList(literals.map(({ kind }) => this.wordId(kind)));
    this.writeList(literals.map(({ value }) => value));
  }

  private readLiterals(reader: NumberReader): Literal[] {
    const variables = this.lists.get(reader.read());
    const kinds = this.lists.get(reader.read());
    const values = this.lists.get(reader.read());
    return variables.map((variable, i) => ({
      variable,
      kind: this.words[kinds[i]] as Literal['kind'],
      value: values[i],
    }));
  }
}

function readRanges(reader: NumberReader): Range[] {
  let last = 0;
  return Array.from({ length: reader.read() }, (): Range => {
    const min = last + reader.read();
    last = min + reader.read();
    return [min, last];
  });
}

function packAtoms(atoms: readonly Atom[]): number[] {
  const packed: number[] = [];
  for (const { variable, relation, value, through } of atoms) {
    if (through === undefined) packed.push(8 * variable + RELATIONS.indexOf(relation), value);
    else packed.push(8 * variable + RUN_OF_HOLES, value, through);
  }
  return packed;
}

function unpackAtoms(packed: readonly number[]): Atom[] {
  const atoms: Atom[] = [];
  for (let at = 0; at < packed.length;) {
    const [code, value] = [packed[at++], packed[at++]];
    const variable = code >> 3;
    if ((code & 7) !== RUN_OF_HOLES) atoms.push({ variable, relation: RELATIONS[code & 7], value });
    else atoms.push({ variable, relation: '!=', value, through: packed[at++] });
  }
  return atoms;
}
