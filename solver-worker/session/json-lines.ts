import type { Var } from '../engine/domains.ts';
import { engineOf, type Run } from '../run.ts';
import type { ModelView, VariableView } from './model-view.ts';
import type { Atom, Cause, Evidence, Literal, StepEvent } from '../trace/events.ts';

/** See docs/trace-format.md. Fields may be added within a version, but none changes its meaning. */
export const TRACE_FORMAT_VERSION = 1;

/** Writes a trace as JSON Lines, with variables by name. Each line ends in its line break. */
export class TraceEncoder {
  /** @param solvedValue A variable's value, asked while a solution's line is written. */
  constructor(
    private readonly model: ModelView,
    private readonly solvedValue: (x: Var) => number,
  ) {}

  header({ settings, moves }: Omit<Run, 'files'>): string {
    const { variables, aliases, constraints, globals, goal, objective } = this.model;
    return line({
      type: 'header',
      format: 'reify-trace',
      version: TRACE_FORMAT_VERSION,
      settings: { ...settings, engine: engineOf(settings) },
      moves,
      goal,
      objective: objective === null ? null : this.name(objective),
      variables: [
        ...variables.map((variable) => this.entry(variable, null)),
        ...aliases.map((alias) => this.entry(alias, alias.sameAs)),
      ],
      constraints: constraints.map(({ label, predicate, span, global }) => ({
        label,
        predicate,
        file: span?.file,
        line: span?.line,
        ...(global !== null && { b: this.name(globals[global].b), mode: globals[global].mode }),
      })),
    });
  }

  step(step: number, event: StepEvent): string {
    return line({ type: event.type, step, ...(event as object), ...this.namedFields(event) });
  }

  private namedFields(event: StepEvent): object {
    switch (event.type) {
      case 'prune':
        return {
          variable: this.name(event.variable),
          cause: this.cause(event.cause),
          claim: undefined,
        };
      case 'fail': {
        const emptied = event.emptied === null ? null : this.name(event.emptied);
        return { cause: this.cause(event.cause), emptied };
      }
      case 'fire':
        return { literal: this.literal(event.literal) };
      case 'check': {
        const witness = { ...this.evidence(event.witness), atoms: undefined };
        return { witness, watches: this.literals(event.watches) };
      }
      case 'verdict': {
        const verdict = event.check === 'entailment' ? 'entailed' : 'disentailed';
        return { verdict, witness: this.evidence(event.witness) };
      }
      case 'watch':
        return { watches: this.literals(event.watches) };
      case 'move':
      case 'decision':
        return { variable: this.name(event.variable) };
      case 'learn':
        return { nogood: event.nogood.map((atom) => this.atom(atom)) };
      case 'rewatch':
        return { from: this.atom(event.from), to: this.atom(event.to) };
      case 'solution':
        return { values: this.values() };
      default:
        return {};
    }
  }

  private entry(
    { name, kind, origin, domain, valueNames }: VariableView,
    sameAs: Var | null,
  ): object {
    return {
      name,
      kind,
      origin,
      domain,
      valueNames: valueNames ?? undefined,
      sameAs: sameAs === null ? undefined : this.name(sameAs),
    };
  }

  private values(): Record<string, number> {
    const { model, solvedValue } = this;
    return Object.fromEntries([
      ...model.variables.flatMap(({ name, origin }, x) =>
        origin === 'declared' ? [[name, solvedValue(x)] as const] : [],
      ),
      ...model.aliases.map(
        ({ name, sameAs, domain }) =>
          [name, sameAs === null ? domain[0][0] : solvedValue(sameAs)] as const,
      ),
    ]);
  }

  private name(x: Var): string {
    return this.model.variables[x].name;
  }

  private cause(cause: Cause): object {
    if (!('reason' in cause)) return cause;
    const number = cause.by === 'nogood' ? cause.reason.number : undefined;
    return { ...cause, number, reason: this.evidence(cause.reason) };
  }

  private evidence({ kind, variables, values, premises, atoms }: Evidence): object {
    return {
      kind,
      variables: variables.map((x) => this.name(x)),
      values,
      premises: premises?.map(({ variable, facet }) => ({ variable: this.name(variable), facet })),
      atoms: atoms.map((atom) => this.atom(atom)),
    };
  }

  private atom(atom: Atom): object {
    return { ...atom, variable: this.name(atom.variable) };
  }

  private literals(literals: readonly Literal[]): object[] {
    return literals.map((literal) => this.literal(literal));
  }

  private literal({ variable, kind, value }: Literal): object {
    const hasValue = kind !== 'unfixed' && kind !== 'unchanged';
    return { variable: this.name(variable), kind, value: hasValue ? value : undefined };
  }
}

function line(record: object): string {
  return `${JSON.stringify(record)}\n`;
}
