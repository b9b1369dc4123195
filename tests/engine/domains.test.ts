import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Engine } from '../../solver-worker/engine/engine.ts';
import { IntegerOverflow, MAX_INT, MIN_INT } from '../../solver-worker/engine/limits.ts';
import { ON_CHANGE, ON_FIX, ON_MAX, ON_MIN } from '../../solver-worker/engine/propagator.ts';
import { rangesOf, valuesOf } from '../../solver-worker/engine/ranges.ts';
import { Probe } from './probe.ts';

const near = fc.noBias(fc.integer({ min: -50, max: 50 }));
const operation = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(fc.constant('remove'), near) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('removeRange'), near, fc.nat(40)) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('removeWord'), near, fc.noBias(fc.integer())) },
  { weight: 2, arbitrary: fc.tuple(fc.constantFrom('setMin', 'setMax', 'fix'), near) },
  { weight: 4, arbitrary: fc.tuple(fc.constantFrom('push', 'pop')) },
);

/** The engine's answer to an operation, and the values that it should keep. */
function perform(engine, x, [name, value, extra]) {
  switch (name) {
    case 'remove':
      return [engine.remove(x, value), (v) => v !== value];
    case 'removeRange':
      return [engine.removeRange(x, value, value + extra), (v) => v < value || v > value + extra];
    case 'removeWord':
      return [
        engine.removeWord(x, value, extra),
        (v) => v < value || v > value + 31 || ((extra >>> (v - value)) & 1) === 0,
      ];
    case 'setMin':
      return [engine.setMin(x, value), (v) => v >= value];
    case 'setMax':
      return [engine.setMax(x, value), (v) => v <= value];
    default:
      return [engine.fix(x, value), (v) => v === value];
  }
}

function expectSameDomain(engine, x, values, origin) {
  const [min, max] = [values[0], values.at(-1)];
  const probes = [-53, -33, -32, -7, -1, 0, 1, 12, 31, 32, 49].map((v) => v + origin);
  const observe = (v) => [
    engine.contains(x, v),
    Math.min(engine.next(x, v), max + 1),
    Math.max(engine.previous(x, v), min - 1),
    engine.intersects(x, v, v + 2),
    engine.word(x, v),
  ];
  const predict = (v) => [
    values.includes(v),
    values.find((w) => w > v) ?? max + 1,
    values.findLast((w) => w < v) ?? min - 1,
    values.some((w) => w >= v && w <= v + 2),
    values.reduce((word, w) => (w >= v && w < v + 32 ? word | (1 << (w - v)) : word), 0),
  ];
  const actual = [engine.ranges(x), engine.size(x), engine.hasHoles(x), probes.map(observe)];
  const expected = [
    rangesOf(values),
    values.length,
    max - min >= values.length,
    probes.map(predict),
  ];
  expect(JSON.stringify(actual)).toBe(JSON.stringify(expected));
}

describe.each([
  { name: 'one word', domain: [[-9, 20]], origin: 0 },
  { name: 'several words', domain: [[-45, 45]], origin: 0 },
  { name: 'at the least value', domain: [[MIN_INT + 1, MIN_INT + 70]], origin: MIN_INT + 40 },
  { name: 'near the limit', domain: [[MAX_INT - 150, MAX_INT - 55]], origin: MAX_INT - 100 },
  {
    name: 'wide',
    domain: [
      [-1e9, -1e9],
      [-45, 45],
      [2e9, 2e9],
    ],
    origin: 0,
  },
])('a domain: $name', ({ domain, origin }) => {
  it('behaves as a set, raises the right events, and is restored', () => {
    const behaves = (operations) => {
      const engine = new Engine();
      const x = engine.addVariable(domain);
      const probes = [ON_FIX, ON_MIN, ON_MAX, ON_CHANGE].map((on) => new Probe(engine, [x], on));
      for (const probe of probes) engine.post(probe);
      engine.propagate();
      const saved = [];
      let values = valuesOf(domain);
      for (const [name, value, extra] of operations) {
        if (name === 'push') {
          engine.pushLevel();
          saved.push(values);
        } else if (name === 'pop') {
          if (saved.length > 0) engine.popLevel();
          values = saved.pop() ?? values;
        } else {
          const [succeeded, keeps] = perform(engine, x, [name, value + origin, extra]);
          const before = values;
          expect(succeeded).toBe(values.some(keeps));
          if (succeeded) values = values.filter(keeps);
          for (const probe of probes) probe.runs = 0;
          engine.propagate();
          const changed = values.length < before.length;
          const expected = [
            changed && values.length === 1,
            values[0] > before[0],
            values.at(-1) < before.at(-1),
            changed,
          ];
          expect(probes.map(({ runs }) => runs).join()).toBe(expected.map(Number).join());
        }
        expectSameDomain(engine, x, values, origin);
      }
    };
    const operations = fc.array(operation, { maxLength: 40, size: 'max' });
    fc.assert(fc.property(operations, behaves), { seed: 1, numRuns: 120 });
  });
});

describe('an unbounded variable', () => {
  const unbounded = () => {
    const engine = new Engine();
    return [engine, engine.addVariable([[-Infinity, Infinity]])] as const;
  };

  it('has every value within the limits, and no finite bound', () => {
    const [engine, x] = unbounded();
    engine.removeRange(x, MIN_INT + 1, MAX_INT - 2);
    expect(engine.size(x)).toBe(3);
    expect([engine.lower(x), engine.upper(x)]).toEqual([-Infinity, Infinity]);
  });

  it('overflows when it needs a value past the limit', () => {
    const [engine, x] = unbounded();
    expect(() => engine.setMin(x, 2 ** 40)).toThrow(IntegerOverflow);
    expect(() => engine.fix(x, -(2 ** 31))).toThrow(IntegerOverflow);
  });

  it('simply fails when no value at all would do', () => {
    const [engine, x] = unbounded();
    engine.setMin(x, 5);
    expect(engine.removeRange(x, 0, Infinity)).toBe(false);
  });
});
