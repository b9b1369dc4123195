import { expect, test } from 'vitest';
import { createStore } from 'zustand';
import { NOTHING_PRINTED, Printer } from '../../app/solve/printer.ts';
import { ModelError } from '../../solver-worker/diagnostic.ts';

const solutionsTo = (length) => Array.from({ length }, (_, i) => ({ assignment: String(i + 1) }));
const nextTurn = () => new Promise(setImmediate);

/** Its clock never rings, so a rest ends only with the search. */
function openPrinter(print = (assignment) => `#${assignment}`) {
  const results = createStore(() => null);
  const store = createStore(() => NOTHING_PRINTED);
  const batches = [];
  const format = async (assignments) => {
    batches.push(assignments);
    return assignments.map(print);
  };
  const printer = new Printer(results, store, format, { now: () => 0, after: () => () => {} });
  return { results, printer, batches, printoutOf: (s) => store.getState().printouts.get(s) };
}

test('only the latest and those in sight are printed, and seldom beside a search', async () => {
  const { results, printer, batches, printoutOf } = openPrinter();
  const solutions = solutionsTo(500);
  for (const length of [1, 100, 500]) {
    results.setState({ id: 1, state: 'searching', solutions: solutions.slice(0, length) });
    await nextTurn();
  }
  printer.show([solutions[40]]);
  expect(batches).toEqual([['1']]);
  results.setState({ state: 'optimal' });
  await nextTurn();
  expect(batches[1]).toEqual(['500', '499', '498', '497', '496', '495', '494', '493', '41']);
  expect(printoutOf(solutions[40])).toEqual({ text: '#41' });
});

test('a solution that cannot be printed does not spoil the others', async () => {
  const { results, printoutOf } = openPrinter((assignment) => {
    if (assignment === '2') throw new ModelError('Division by zero.');
    return assignment;
  });
  const solutions = solutionsTo(3);
  results.setState({ id: 1, state: 'all-solutions', solutions });
  await nextTurn();
  expect(solutions.map(printoutOf)).toEqual([
    { text: '1' },
    { error: 'Division by zero.' },
    { text: '3' },
  ]);
});

test('a batch of an earlier Solve is dropped', async () => {
  const { results, printoutOf } = openPrinter();
  const [earlier, later] = solutionsTo(2);
  results.setState({ id: 1, state: 'searching', solutions: [earlier] });
  results.setState({ id: 2, state: 'searching', solutions: [later] });
  await nextTurn();
  expect([earlier, later].map(printoutOf)).toEqual([undefined, { text: '#2' }]);
});
