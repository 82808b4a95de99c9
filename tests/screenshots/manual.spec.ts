// Follows docs/walk-through.md and saves its pictures: npm run screenshots
import { expect, test } from '../support/screens';
import { button, heading, openTab, sidebar } from '../support/window';

test.use({ deviceScaleFactor: 1.5 });

test('the pictures of the manual', async ({ page, app }) => {
  test.setTimeout(300_000);
  async function save(name) {
    await expect.poll(() => app.call('job.list'), { timeout: 120_000 }).toEqual([]);
    await expect(page.getByRole('progressbar').or(page.locator('[aria-busy="true"]'))).toHaveCount(0);
    await expect(page.getByRole('button', { name: 'Dismiss' })).toHaveCount(0);
    await page.mouse.move(0, 500);
    await page.screenshot({ path: `docs/images/${name}.png`, animations: 'disabled' });
  }

  await page.goto(app.url);
  await button(page, /Concrete strength/).click();
  await expect(page.getByRole('heading', { name: /5 of 8 predictors/ })).toBeVisible();
  await button(page, 'age').first().click();
  await expect(page.getByRole('complementary').getByRole('img').first()).toBeVisible();
  await save('details');
  await page.keyboard.press('Escape');

  await openTab(page, 'Data');
  await page.getByRole('searchbox').fill('age');
  await heading(page, 'age').click();
  await button(page, 'Take the logarithm').click();
  await openTab(page, 'Set-up');
  await button(page, /^Run\b/)
    .last()
    .click();
  await expect(page.getByRole('heading', { name: /7 of 8 predictors/ })).toBeVisible();
  await save('groups');

  await openTab(page, 'Network');
  await expect(page.getByRole('listbox', { name: /^Network of/ })).toBeVisible();
  await save('network');

  await button(sidebar(page), /^Compare/).click();
  await button(page, 'Compare the three approaches').click();
  await expect(page.getByRole('row', { name: /^Approach/ })).toBeVisible({ timeout: 120_000 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await save('compare');
});
