import { expect, test } from '@playwright/test';
import { withoutMonaco } from './support/editor.ts';
import { expectAccessible, move, openModel, stepUntil } from './support/stage.ts';

const drawn = (page, selector) => page.locator(`.drawing ${selector}`);
const caption = (page) => page.locator('.drawing');

test.beforeEach(withoutMonaco);

test('cumulative draws its witnesses, then the overloaded time', async ({ page }) => {
  await openModel(
    page,
    `include "cumulative.mzn";
    array[1..2] of var 0..3: s; var bool: B;
    constraint B <-> cumulative(s, [3, 2], [2, 2], 3);`,
  );
  await stepUntil(page, /fixpoint/i);
  await expect(caption(page)).toHaveAccessibleName(/can be overloaded/);
  await expect(drawn(page, 'rect.possible')).toHaveCount(2);
  await expect(drawn(page, 'rect.placed')).toHaveCount(2);
  await expect(drawn(page, '.watch')).toHaveCount(4);

  await move(page, 'Fix to', 's[1]', 1);
  await move(page, 'Fix to', 's[2]', 2);
  await expect(caption(page)).toHaveAccessibleName(/no place left/);
  await expect(drawn(page, '.load-least[data-tone="false"]')).toHaveCount(2);
  await expect(drawn(page, '.watch')).toHaveCount(0);
});

test('diffn draws three dimensions on two chosen axes', async ({ page }) => {
  await openModel(
    page,
    `include "diffn_k.mzn";
    var 0..2: z; var bool: B;
    constraint B <-> diffn_k([| 0, 0, 0 | 0, 0, z |], [| 2, 1, 2 | 2, 1, 1 |]);`,
  );
  await stepUntil(page, /fixpoint/i);
  await expect(caption(page)).toHaveAccessibleName(/a packing/);
  await move(page, 'Fix to', 'z', 2);
  await expect(caption(page)).toHaveAccessibleName(/no two regions meet/);

  const places = async () =>
    new Set(
      await drawn(page, '.box-core').evaluateAll((all) => all.map((box) => box.getAttribute('y'))),
    ).size;
  await expect(drawn(page, '.box-core[data-tone="true"]')).toHaveCount(2);
  await expect.poll(places).toBe(1);
  await page.getByRole('combobox', { name: 'Up', exact: true }).selectOption('axis 3');
  await expect.poll(places).toBe(2);
  await expectAccessible(page, '.figure');
});

test('circuit draws a circuit, then the nodes that no arc leaves', async ({ page }) => {
  await openModel(
    page,
    `include "circuit.mzn";
    array[1..4] of var 1..4: x; var bool: B; constraint B <-> circuit(x);`,
  );
  await stepUntil(page, /fixpoint/i);
  await expect(drawn(page, '.arc')).toHaveCount(16);
  await expect(drawn(page, '.arc[data-tone="watched"]')).toHaveCount(4);

  await move(page, 'Fix to', 'x[1]', 2);
  await move(page, 'Fix to', 'x[2]', 1);
  await expect(caption(page)).toHaveAccessibleName(/no arc leaves/);
  await expect(drawn(page, '.node[data-tone="false"]')).toHaveCount(2);
});
