// Follows docs/walk-through.md and saves its pictures: npm run screenshots
import { expect, test } from '../support/screens';
import { button, chooseFromMenu, openTab, sidebar } from '../support/window';

test.use({ deviceScaleFactor: 1.5 });

test('the pictures of the manual', async ({ page, app }) => {
  async function save(name) {
    await page.mouse.move(0, 500);
    await page.screenshot({ path: `docs/images/${name}.png`, animations: 'disabled' });
  }
  const networksDrawn = () => expect(page.locator('[aria-busy="true"]')).toHaveCount(0);

  await page.goto(app.url);
  await button(page, /Wheat yield/).click();
  await expect(page.getByRole('heading', { name: /12 of 24 predictors/ })).toBeVisible();
  // Tall enough for the whole plot.
  const usual = page.viewportSize();
  await page.setViewportSize({ ...usual, height: 990 });
  await save('groups');
  await page.setViewportSize(usual);

  await openTab(page, 'Network');
  await expect(page.getByRole('listbox', { name: /^Network of/ })).toBeVisible();
  await networksDrawn();
  await save('network');

  await chooseFromMenu(page, 'Run actions', 'Sweep from here');
  await button(page, 'Run sweep').click();
  await expect(button(sidebar(page), /Sweep · \d+ runs/)).toHaveAttribute('aria-current', 'page');
  await expect.poll(() => app.call('job.list')).toEqual([]);
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await networksDrawn();
  await page.emulateMedia({ colorScheme: 'dark' });
  await save('compare');
});
