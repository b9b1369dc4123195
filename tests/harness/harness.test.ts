import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { allDifferent } from '../../solver-worker/constraints/all-different/index.ts';
import { ON_CHANGE, ON_FIX, Propagator } from '../../solver-worker/engine/propagator.ts';
import { auditGlobal, terms } from './index.ts';

const COMPLETE = {
  posting: 'domain',
  negation: 'domain',
  entailment: 'complete',
  disentailment: 'complete',
} as const;

/** Audits all_different after `sabotage` has replaced some of its parts. */
function audit(sabotage, claims = {}) {
  const create = (engine, call) => {
    const x = call.variables(0);
    const sound = allDifferent(engine, x, 'strong');
    return { ...sound, ...sabotage({ engine, x, sound }) };
  };
  const spec = {
    name: 'broken',
    definition: { predicate: 'broken', name: 'broken', create },
    instances: fc.tuple(terms({ min: 1, max: 4, repeats: false })),
    holds: ([x]) => new Set(x).size === x.length,
    claims: { strong: claims },
    runs: 300,
  };
  return auditGlobal(spec, 'strong');
}

/** The check with another `run`. */
const altered = (check, run) => ({
  run: (watches) => run(check, watches),
  explain: (why) => check.explain(why),
});

/** A reason that rests on the whole domains of some variables. */
const reading = (variables) => ({
  explain(why) {
    for (const x of variables) why.domain(x);
    return why.given();
  },
});

class Adhoc extends Propagator {
  constructor(engine, scope, events, run) {
    super(engine, scope, 0);
    Object.assign(this, { events, run });
  }
  attach() {
    this.wakeOn(this.events);
  }
  propagate() {
    return this.run();
  }
}

/** Removes each fixed value from the others, giving `reasonFor(fixed, other)` as its reason. */
function removeFixed(engine, x, reasonFor = (fixed) => [fixed], skip = () => false) {
  return new Adhoc(engine, x, ON_FIX, () =>
    x.every((fixed, i) => {
      if (!engine.isFixed(fixed) || skip(i)) return true;
      return x.every((other, j) => {
        return i === j || engine.remove(other, engine.min(fixed), reading(reasonFor(fixed, other)));
      });
    }),
  );
}

/** Copies x[0]'s minimum to an auxiliary and back, each time for a reason of one variable. */
function throughAuxiliary(engine, x, firstReason) {
  const copy = engine.addAuxiliary(1, 4, 'copy');
  return new Adhoc(engine, [...x, copy], ON_FIX, () => {
    if (x.length < 2 || !engine.isFixed(x[0])) return true;
    engine.fix(copy, engine.min(x[0]), {
      ...reading(firstReason),
      recall: (past) => past.bounds(x[0]),
    });
    return engine.remove(x[1], engine.min(copy), reading([copy]));
  });
}

/** As `removeFixed`, with sound reasons for a trace and with `learnt(fixed, other)` laid over them. */
const learning =
  (learnt) =>
  ({ engine, x, sound }) => {
    const remove = (fixed, other) =>
      engine.remove(other, engine.min(fixed), {
        ...reading([fixed]),
        ...learnt(fixed, other, engine),
      });
    const run = () =>
      x.every(
        (fixed, i) => !engine.isFixed(fixed) || x.every((y, j) => i === j || remove(fixed, y)),
      );
    return { post: () => [new Adhoc(engine, x, ON_FIX, run), ...sound.post()] };
  };

/** Two different values cannot both be the least, so x[1] lies above x[0] if it cannot lie below. */
const lifting =
  (recall) =>
  ({ engine, x, sound }) => {
    const [a, b] = x;
    const reason = { ...reading([a, b]), recall: (past) => recall(past, a, b) };
    const run = () =>
      x.length < 2 || engine.min(b) < engine.max(a) || engine.setMin(b, engine.min(a) + 1, reason);
    return { post: () => [new Adhoc(engine, x, ON_CHANGE, run), ...sound.post()] };
  };

/** An auxiliary that equals x[0] once that is fixed, and that nothing reads. */
const copying =
  (recall) =>
  ({ engine, x, sound }) => {
    const copy = engine.addAuxiliary(-9, 9, 'copy');
    const reason = { ...reading(x.slice(0, 1)), recall: (past) => recall(past, x[0]) };
    const run = () =>
      x.length === 0 || !engine.isFixed(x[0]) || engine.fix(copy, engine.min(x[0]), reason);
    return { post: () => [new Adhoc(engine, x, ON_FIX, run), ...sound.post()] };
  };

const SOUND_RECALLS = {
  'a removal': learning((fixed) => ({ recall: (past) => past.bounds(fixed) })),
  'a bound': lifting((past, a, b) => (past.bounds(a), past.bounds(b))),
  'an auxiliary': copying((past, x) => past.bounds(x)),
};

const WRONG_ANTECEDENTS = {
  'a recall that leaves a bound out': learning((fixed) => ({
    recall: (past) => past.atLeast(fixed, past.min(fixed)),
  })),
  'a recall that reads the present domains': learning((fixed, other, engine) => ({
    recall: (past) => (past.bounds(fixed), past.atLeast(other, engine.min(other))),
  })),
  'a recall that is wrong only once the search has gone deeper': learning((fixed, _, engine) => {
    const { level } = engine;
    return { recall: (past) => engine.level > level || past.bounds(fixed) };
  }),
  'a recall that is wrong only in a failure': learning((fixed, other) => ({
    recall: (past) => past.isFixed(other) || past.bounds(fixed),
  })),
  'a reason that is wrong only when hurried': learning((fixed) => ({
    explain: (why) => (why.isHurried ? why.given() : reading([fixed]).explain(why)),
  })),
  'a recalled bound that leaves a variable out': lifting((past, _, b) => past.bounds(b)),
  'a wrong recall for an auxiliary': copying(() => {}),
  'a recall that is wrong only for a weaker bound': copying((past, x) => {
    if (past.value === past.min(x)) past.bounds(x);
  }),
};

const SABOTAGES = {
  'an entailment check that looks at bounds the wrong way': [
    'wrong-verdict',
    ({ engine, x, sound }) => ({
      entailment: () =>
        altered(
          sound.entailment(),
          (check, watches) =>
            check.run(watches) || new Set(x.map((y) => engine.min(y))).size === x.length,
        ),
    }),
  ],
  'a disentailment check that waits too long': [
    'missed-verdict',
    ({ engine, x, sound }) => ({
      disentailment: () =>
        altered(sound.disentailment(), (check, watches) => {
          for (const y of x) watches.unchanged(y);
          return check.run(watches) && x.some((y) => engine.isFixed(y));
        }),
    }),
    COMPLETE,
  ],
  'a check that watches half its witness': [
    'slept',
    ({ sound }) => ({
      entailment: () =>
        altered(sound.entailment(), (check, watches) => {
          const verdict = check.run(watches);
          watches.count = Math.min(watches.count, 1);
          return verdict;
        }),
    }),
  ],
  'a watch that never moves': [
    'impossible-watch',
    ({ sound }) => ({
      entailment() {
        let first = null;
        return altered(sound.entailment(), (check, watches) => {
          const verdict = check.run(watches);
          first ??= watches.entries.slice();
          watches.entries.set(first);
          return verdict;
        });
      },
    }),
  ],
  'a check that prunes': [
    'check-pruned',
    ({ engine, x, sound }) => ({
      entailment: () =>
        altered(sound.entailment(), (check, watches) => {
          if (x.length > 0 && engine.size(x[0]) > 2)
            engine.remove(x[0], engine.max(x[0]), reading(x));
          return check.run(watches);
        }),
    }),
  ],
  'a proof that leaves a variable out': [
    'wrong-reason',
    ({ x, sound }) => ({
      entailment() {
        const check = sound.entailment();
        const { explain } = reading(x.slice(1));
        return { run: (watches) => check.run(watches), explain };
      },
    }),
  ],
  'a reason that blames the pruned variable': [
    'wrong-reason',
    ({ engine, x, sound }) => ({
      post: () => [removeFixed(engine, x, (_, other) => [other]), ...sound.post()],
    }),
  ],
  'a reason with an atom that is not true': [
    'wrong-reason',
    ({ engine, x, sound }) => ({
      entailment() {
        const check = sound.entailment();
        const explain = (why) => {
          why.atLeast(x[0], engine.min(x[0]) + 1);
          return check.explain(why);
        };
        return { run: (watches) => check.run(watches), explain };
      },
    }),
  ],
  'a wrong reason behind an auxiliary': [
    'wrong-reason',
    ({ engine, x, sound }) => ({ post: () => [throughAuxiliary(engine, x, []), ...sound.post()] }),
  ],
  'a propagator that orders its variables': [
    'lost-solution',
    ({ engine, x, sound }) => {
      const order = () => x.length < 2 || engine.setMin(x[1], engine.min(x[0]) + 1, reading(x));
      return { post: () => [new Adhoc(engine, x, ON_CHANGE, order), ...sound.post()] };
    },
  ],
  'a negation that does nothing': [
    ['invented-solution', 'weaker-than-check'],
    () => ({ negate: () => ({ formula: 'true', propagators: [] }) }),
  ],
  'a propagator weaker than claimed': [
    'missed-pruning',
    ({ engine, x }) => ({ post: () => [removeFixed(engine, x)] }),
    COMPLETE,
  ],
  'a propagator weaker than the check that it stops': [
    'weaker-than-check',
    ({ engine, x }) => ({ post: () => [removeFixed(engine, x)] }),
  ],
  'a propagator that is not woken by all it reads': [
    'not-a-fixpoint',
    ({ engine, x, sound }) => ({
      post() {
        const [fixedValues, matching] = sound.post();
        matching.attach = () =>
          x.forEach((y) => engine.scheduler.subscribe(matching.id, y, ON_FIX));
        return [fixedValues, matching];
      },
    }),
  ],
  'state that backtracking does not restore': [
    ['not-a-fixpoint', 'invented-solution'],
    ({ engine, x }) => {
      const done = new Set();
      const skip = (i) => done.has(i) || !done.add(i);
      return {
        post: () => [removeFixed(engine, x, undefined, skip)],
        disentailment: () => allDifferent(engine, x, 'paper').disentailment(),
      };
    },
  ],
  'a propagator that prunes more when traced': [
    'runs-differ',
    ({ engine, sound }) => ({
      post() {
        const [fixedValues, matching] = sound.post();
        const propagate = matching.propagate.bind(matching);
        matching.propagate = () => engine.observer === null || propagate();
        return [fixedValues, matching];
      },
    }),
  ],
  'domains that backtracking does not restore': [
    'not-restored',
    ({ engine }) => {
      engine.popLevel = () => {};
      return {};
    },
  ],
  'a check that throws': [
    'exception',
    ({ x, sound }) => ({ entailment: () => altered(sound.entailment(), () => x[-1].length) }),
  ],
  'a propagator that wakes itself for ever': [
    'endless',
    ({ engine, x }) => ({
      post() {
        const restless = new Adhoc(engine, x, 0, () => (engine.scheduler.wake(restless.id), true));
        return [restless];
      },
    }),
  ],
};

describe('the harness', () => {
  it('passes a sound constraint, and reasons that go through an auxiliary', () => {
    const post = ({ engine, x, sound }) => ({
      post: () => [throughAuxiliary(engine, x, x.slice(0, 1)), ...sound.post()],
    });
    expect(audit(post, COMPLETE)?.text).toBeUndefined();
  });

  it.each(Object.entries(SABOTAGES))('catches %s', (_, [kinds, sabotage, claims]) => {
    const found = audit(sabotage, claims);
    expect([kinds].flat(), found?.text).toContain(found?.finding.fault.kind);
  });

  it.each(Object.entries(SOUND_RECALLS))('passes a sound recall for %s', (_, sabotage) => {
    expect(audit(sabotage)?.finding?.fault).toBeUndefined();
  });

  it.each(Object.entries(WRONG_ANTECEDENTS))('catches %s', (_, sabotage) => {
    const found = audit(sabotage);
    expect(found?.finding?.fault.kind, found?.text).toBe('wrong-antecedents');
  });

  it('shrinks the case, and prints it with its seed', () => {
    const found = audit(SABOTAGES['a check that watches half its witness'][1]);
    expect(found.trial.instance.args[0].length).toBeLessThan(4);
    expect(found.trial.actions.length).toBeLessThan(2);
    expect(found.text).toMatch(/^slept in broken\(\[.+\]\)\n[^]*HARNESS_SEED=\d+/);
  });
});
