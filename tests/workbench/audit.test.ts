import { describe, expect, it } from 'vitest';
import { GLOBALS } from '../../solver-worker/constraints/registry.ts';
import { AUDITABLE, PARTS } from '../../solver-worker/workbench/protocol.ts';
import { explain } from '../../solver-worker/workbench/wording.ts';
import { DEPTH } from '../harness/index.ts';
import { faultyEvent, load, template } from './support.ts';

const sizeOf = ({ variables }) => variables.flatMap(({ values }) => values).length;

describe('the templates', () => {
  it('all_the_same is sound and as strong as can be', () => {
    const { audit } = load(template('all-the-same.ts'));
    for (const aspect of ['soundness', ...PARTS])
      expect(audit('all_the_same', aspect, 'user', DEPTH)).toBeNull();
  });

  it.each([
    ['sum_at_most', 'lost-solution', 'propagate', /prune|fail/, 2, ['room - 1', 'room']],
    ['far_apart', 'wrong-verdict', 'entailed', /verdict/, 3, ['y.min - x.min', 'y.min - x.max']],
    ['occurs', 'slept', 'disentailed', /prune/, 2, ['canBeAtLeast', 'canEqual']],
  ])('%s has one fault: %s', async (name, fault, part, eventType, size, [wrong, right]) => {
    const code = template(`${name.replaceAll('_', '-')}.ts`);
    const workbench = load(code);
    const found = workbench.audit(name, 'soundness');
    expect(found).toMatchObject({ fault, part });
    expect(sizeOf(found)).toBeLessThanOrEqual(size);
    expect(explain(found, true)).toContain(`${part}()`);
    expect((await faultyEvent(workbench, found)).event.type).toMatch(eventType);
    expect(load(code.replace(wrong, right)).audit(name, 'soundness', 'user', DEPTH)).toBeNull();
  });
});

describe('the audit', () => {
  const below = (parts) =>
    load(`defineConstraint({
      name: 'below',
      parameters: { x: 'var', y: 'var' },
      holds: ({ x, y }) => x < y,
      ${parts}
    });`);

  it('finds what is left out sound but weak', () => {
    const { audit } = below('');
    expect(audit('below', 'soundness', 'user', DEPTH)).toBeNull();
    for (const part of PARTS) {
      const fault = part.endsWith('entailed') ? 'missed-verdict' : 'missed-pruning';
      expect(audit('below', part)).toMatchObject({ fault, part });
    }
  });

  it('finds a propagator that accepts a non-solution', async () => {
    const workbench = below('propagate({ x, y }) { x.setMax(y.max); }');
    const found = workbench.audit('below', 'soundness');
    expect(found).toMatchObject({ fault: 'invented-solution', part: 'propagate' });
    expect((await faultyEvent(workbench, found)).event.type).toBe('fixpoint');
  });

  it('finds a propagator that watches too little, and passes one that watches enough', async () => {
    const propagate = (watches) => `propagate({ x, y }, { watch }) {
      x.setMax(y.max - 1); y.setMin(x.min + 1); ${watches} }`;
    const half = below(propagate('watch.canBeAtMost(x, x.min);'));
    const found = half.audit('below', 'soundness');
    expect(found).toMatchObject({ fault: 'missed-wake-up', part: 'propagate', line: 5 });
    expect(found.needsBacktracking).toBe(false);
    expect((await faultyEvent(half, found)).event).toMatchObject({ cause: { by: 'move' } });
    const apart = load(`defineConstraint({
      name: 'apart', parameters: { x: 'var', y: 'var' }, holds: ({ x, y }) => x !== y,
      propagate({ x, y }, { watch }) {
        if (x.isFixed) y.remove(x.min);
        else if (y.isFixed) x.remove(y.min);
        // Of a fixed variable, this is a watch for after backtracking.
        watch.unfixed(x); watch.unfixed(y);
      } });`);
    expect(apart.audit('apart', 'soundness', 'user', DEPTH)).toBeNull();
  });

  // Fixed variables go unwatched here, though backtracking frees them again.
  const forgetful = (extra) =>
    below(`entailed({ x, y }, { watch }) {
      if (!x.isFixed) watch.canBeAtLeast(x, x.max);
      if (!y.isFixed) watch.canBeAtMost(y, y.min);
      ${extra}
      return x.max < y.min;
    }`);

  it('reaches by search a watch that goes stale on backtracking', async () => {
    const workbench = forgetful('watch.canBeAtMost(x, 100);');
    const found = workbench.audit('below', 'soundness');
    expect(found).toMatchObject({ fault: 'slept', part: 'entailed', needsDetour: false });
    expect(found.model).toContain('int_search');
    expect((await faultyEvent(workbench, found)).depth).toBeGreaterThan(0);
  });

  it('says so when no search of a model would show it', () => {
    const found = forgetful('').audit('below', 'soundness');
    expect(found).toMatchObject({ fault: 'slept', needsDetour: true });
  });

  it('reports an exception at its line', () => {
    const { audit } = below(`entailed({ x }) {
      if (x.size === 3) throw new RangeError('three');
      return false;
    }`);
    const found = audit('below', 'soundness');
    expect(found.error).toEqual({ message: 'RangeError: three', line: 6 });
    expect(sizeOf(found)).toBe(3);
  });
});

describe("the gaps in the paper's conditions", () => {
  const builtIn = load('');

  it.each([
    ['increasing', 'disentailed'],
    ['cumulative', 'entailed'],
    ['cumulative', 'disentailed'],
    ['diffn', 'entailed'],
    ['diffn', 'disentailed'],
    ['global_cardinality', 'entailed'],
  ])('%s, %s', async (name, part) => {
    const found = builtIn.audit(name, part, 'paper', 10);
    expect(found).toMatchObject({ fault: 'missed-verdict', part });
    expect((await faultyEvent(builtIn, found, 'paper')).event.type).toBe('fixpoint');
  });

  it.each(['all_different', 'permutation', 'atleast_nvalue'])('strong %s has none', (name) => {
    expect(builtIn.audit(name, 'disentailed', 'strong', 1)).toBeNull();
  });
});

describe('a definition with a plan for the audit', () => {
  const builtIn = load('');
  const names = [...new Set(GLOBALS.filter(({ audit }) => audit).map(({ name }) => name))];

  it('is what each constraint of the paper has', () => {
    expect(names).toEqual(expect.arrayContaining([...AUDITABLE]));
  });

  it('is what the automata, the diagrams and the boxes have', () => {
    expect(names).toEqual(expect.arrayContaining(['regular_nfa', 'mdd', 'mdd_nondet', 'diffn_k']));
  });

  // The harness holds them all to more than this, so a quick run takes one in three.
  it.each(names.filter((_, i) => DEPTH > 1 || i % 3 === 0))('%s is sound', (name) => {
    expect(builtIn.audit(name, 'soundness', 'strong', 1)).toBeNull();
  });

  it.each(names)('a late minimal check of %s opens as a model', async (name) => {
    const found =
      builtIn.audit(name, 'disentailed', 'minimal', 3) ??
      builtIn.audit(name, 'entailed', 'minimal', 3);
    expect(found).toMatchObject({ fault: 'missed-verdict' });
    expect((await faultyEvent(builtIn, found, 'minimal')).event.type).toBe('fixpoint');
  });
});
