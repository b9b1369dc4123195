import { expect, test } from '@playwright/test';
import { withoutMonaco } from './support/editor.ts';
import {
  button,
  currentStep,
  expectAccessible,
  expectDomain,
  move,
  openModel,
  settled,
  stepUntil,
} from './support/stage.ts';

const drawn = (page, selector) => page.locator(`.drawing ${selector}`);

test.beforeEach(withoutMonaco);

// One page serves them all, so that the compiler starts once.
test('a problem is drawn in its own shape, and takes moves by mouse and keyboard', async ({
  page,
}) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const reading = page.getByRole('application').getByRole('status');

  await test.step('a sudoku shows its candidates, clues and blocks, and lights the running row', async () => {
    await openModel(
      page,

      `include "all_different.mzn"; array[1..4, 1..4] of var 1..4: x;
    constraint x[1,1] = 1 /\\ x[1,2] = 2 /\\ x[1,3] = 3;
    constraint forall(i in 1..4)(all_different(x[i,..]));
    constraint forall(a, b in 0..1)(all_different([x[2*a+i, 2*b+j] | i, j in 1..2]));`,
    );
    await expect(drawn(page, '.candidates text')).toHaveText(Array(16).fill(['12', '34']).flat());
    await expect(drawn(page, '.blocks path')).toHaveCount(4);
    await stepUntil(page, /x\[1,4\] loses.*becomes 4/);
    await expect(drawn(page, '.values .given')).toHaveText(['1', '2', '3']);
    await expect(drawn(page, '.values .deduced')).toHaveText(['4']);
    await expect(drawn(page, '.squares [data-tone]')).toHaveCount(4);
    await expect(page.getByRole('radio', { checked: true })).toHaveText('row i = 1');
    await press('g', 'ArrowDown', 'End', 'ArrowLeft');
    await expect(reading).toHaveText('x[2,3]: 1..4');
    await expectAccessible(page, '.stage');
  });

  await test.step('two machines make one Gantt chart', async () => {
    await openModel(
      page,

      `include "disjunctive.mzn"; array[1..2, 1..2] of var 0..9: s; var 0..9: end;
    constraint forall(j in 1..2)(s[j,1] + 2 <= s[j,2] /\\ s[j,2] + 2 <= end);
    constraint forall(m in 1..2)(disjunctive(s[..,m], [2, 2])); solve minimize end;`,
    );
    await expect(drawn(page, '.headings text')).toHaveText(['m = 1', 'm = 2']);
    await expect(drawn(page, '.precedences path')).toHaveCount(2);
    await expect(drawn(page, '.aim text')).toHaveText('0 ≤ end ≤ 9');
    await press('g', 'ArrowDown');
    await expect(reading).toHaveText('s[2,1]: 0..9');
    await button(page, 'Run to the end').click();
    await expect(drawn(page, '.aim text')).toHaveText('end = 6');
    await expect(drawn(page, '.certain rect')).toHaveCount(4);
  });

  await test.step('queens stand on a board that takes moves, and their offsets fold', async () => {
    await openModel(
      page,

      `include "all_different.mzn"; array[1..5] of var 1..5: q; constraint all_different(q);
    constraint all_different([q[i] + i | i in 1..5]) /\\ all_different([q[i] - i | i in 1..5]);`,
    );
    await expect(page.locator('.domain-row')).toHaveCount(5);
    await drawn(page, '.chequers rect').first().click();
    await button(page, 'Fix to 1').click();
    await expectDomain(page, 'q[2]', '3..5');
    await settled(page);
    await expect(drawn(page, '.piece.chosen')).toHaveCount(1);
    await button(page, 'Step back').click();
    await expect(currentStep(page)).toHaveText(/^q\[\d\] loses \d, by all_different\(\[q\[i\] - i/);
    await expect(drawn(page, '.crosses path')).toHaveCount(1);
    await press('g', 'ArrowDown', 'ArrowRight', 'ArrowRight', 'Enter');
    await button(page, 'Remove 3').press('Enter');
    await expect(reading).toHaveText('q[2] = 3, removed');
    await expectAccessible(page, '.stage');
  });

  await test.step('a colouring is a graph with the domains on its nodes', async () => {
    await openModel(
      page,

      `enum Colour = {Red, Green, Blue}; var Colour: a; var Colour: b; var Colour: c;
    constraint a != b /\\ b != c /\\ a != c;`,
    );
    await expect(drawn(page, '.edges line')).toHaveCount(3);
    await move(page, 'Fix to', 'a', 'Red');
    await expect(drawn(page, '.values .only')).toHaveText(['R']);
    await expect(drawn(page, '.values .gone')).toHaveText(['G', 'B', 'R', 'R']);
    await button(page, 'Step back').click();
    await expect(drawn(page, '.running line')).toHaveCount(1);
    await press('u');
    await expect(drawn(page, '.values .gone')).toHaveCount(0);
    await press('g', 'End', '=');
    await expect(drawn(page, '.values .only')).toHaveText(['B']);
  });
});
