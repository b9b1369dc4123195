import type { Var } from '../engine/domains.ts';
import type { Run } from '../run.ts';
import type { ModelView } from './model-view.ts';
import type { Cause, Evidence, Literal, StepEvent } from '../trace/events.ts';

/** See docs/trace-format.md. Fields may be added within a version, but none changes its meaning. */
export const TRACE_FORMAT_VERSION = 1;

/** Writes a trace as JSON Lines, with variables by name. Each line ends in its line break. */
export class TraceEncoder {
  constructor(private readonly model: ModelView) {}

  header({ settings, moves }: Omit<Run, 'files'>): string {
    const { variables, constraints, globals, goal, objective } = this.model;
    return line({
      type: 'header',
      format: 'reify-trace',
      version: TRACE_FORMAT_VERSION,
      settings,
      moves,
      goal,
      objective: objective === null ? null : this.name(objective),
      variables: variables.map(({ name, kind, origin, domain, valueNames }) => ({
        name,
        kind,
        origin,
        domain,
        valueNames: valueNames ?? undefined,
      })),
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
      case 'check':
        return { witness: this.evidence(event.witness), watches: this.literals(event.watches) };
      case 'verdict': {
        const verdict = event.check === 'entailment' ? 'entailed' : 'disentailed';
        return { verdict, witness: this.evidence(event.witness) };
      }
      case 'watch':
        return { watches: this.literals(event.watches) };
      case 'move':
      case 'decision':
        return { variable: this.name(event.variable) };
      default:
        return {};
    }
  }

  private name(x: Var): string {
    return this.model.variables[x].name;
  }

  private cause(cause: Cause): object {
    return 'reason' in cause ? { ...cause, reason: this.evidence(cause.reason) } : cause;
  }

  private evidence({ kind, variables, values, premises, atoms }: Evidence): object {
    return {
      kind,
      variables: variables.map((x) => this.name(x)),
      values,
      premises: premises?.map(({ variable, facet }) => ({ variable: this.name(variable), facet })),
      atoms: atoms.map((atom) => ({ ...atom, variable: this.name(atom.variable) })),
    };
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
