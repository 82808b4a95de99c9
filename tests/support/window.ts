/** Simulated, with three planted groups of four that act on `yield`. */
export const PLANTED = 'resources/examples/planted.csv';

const exactly = (name) => ({ name, exact: typeof name === 'string' });

export const button = (within, name) => within.getByRole('button', exactly(name));
export const sidebar = (page) => page.getByRole('navigation');
export const heading = (page, name) =>
  page.getByRole('columnheader').filter({ has: page.getByText(name, { exact: true }) });
export const openTab = (page, name) => page.getByRole('tab', { name }).click();

export async function chooseFromMenu(page, menu, item) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item }).click();
}

export async function chooseOption(page, select, option) {
  await page.getByRole('combobox', exactly(select)).click();
  await page.getByRole('option', { name: option }).click();
}

export async function chooseColumn(page, picker, name) {
  await button(page, picker).click();
  await page.getByRole('combobox', { name: /^Search for the/ }).fill(name);
  await page.keyboard.press('Enter');
}

export async function chooseResponse(page, name) {
  await chooseColumn(page, /^Response:/, name);
  await button(page, `Response: ${name}`).waitFor();
}

export async function chooseTable(page, path) {
  const chooser = page.waitForEvent('filechooser');
  await button(sidebar(page), 'Import a table').click();
  await (await chooser).setFiles(path);
}
