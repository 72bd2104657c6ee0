import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect, type Locator, type Page } from '@playwright/test';
import { sampler } from '../support/mn.ts';
import { schemaFaults } from '../support/nbformat.ts';
import { button, expectResult, test } from './fixtures.ts';

const TAG = '<main><h1>Course</h1><sym-notebook></sym-notebook></main>';

async function startNew(page: Page): Promise<Locator> {
  const notebook = page.locator('sym-notebook');
  await button(notebook, 'New MuPAD notebook').click();
  await expect(notebook.locator('.cm-content')).toBeFocused();
  return notebook;
}

function choose(notebook: Locator, name: string, content: Uint8Array): Promise<void> {
  return notebook
    .locator('input[type=file]')
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
}

async function drop(notebook: Locator, name: string, content: Uint8Array): Promise<void> {
  const dataTransfer = await notebook.page().evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(file.bytes)], file.name));
      return transfer;
    },
    { name, bytes: [...content] },
  );
  await notebook.locator('.sym-frame').dispatchEvent('drop', { dataTransfer });
}

async function downloaded(page: Page, control: Locator): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent('download'), control.click()]);
  return readFileSync(await download.path(), 'utf8');
}

test('a reader fills in a template, evaluates, reloads, and finds the work', async ({ page }) => {
  await page.goto('tools/notebook/');
  const notebook = await startNew(page);
  await button(notebook, 'Definite integral').click();
  await expect(notebook.getByRole('textbox', { name: 'MuPAD input' })).toHaveText('int(#f, #x = #a..#b)');
  await page.keyboard.type('exp(-3*x)');
  for (const field of ['x', '0', 'infini']) {
    await page.keyboard.press('Tab');
    await page.keyboard.type(field);
  }
  await page.keyboard.press('Control+Space');
  await notebook.getByRole('option', { name: 'infinity', exact: true }).click();
  await page.keyboard.press('Shift+Enter');
  await expectResult(notebook, '1/3');
  await page.keyboard.type('typed last');
  await page.reload();
  await expect(notebook.getByRole('textbox', { name: 'MuPAD input' }).last()).toHaveValue('typed last');
  await expectResult(notebook, '1/3');
  await expect(notebook.getByRole('alert')).toHaveText('');
});

test('an old notebook opens whole without running, survives a bad file, runs, and is saved', async ({
  page,
  embed,
}) => {
  await embed(TAG);
  const notebook = page.locator('sym-notebook');
  await choose(notebook, 'rod.mn', sampler());
  await expect(notebook.getByRole('heading', { name: 'A swinging rod' })).toBeVisible();
  await expect(notebook.locator('.prose').first()).toContainText('The angle θ0 is small.');
  await expect(notebook.locator('img')).toHaveCount(2);
  await expect(notebook.getByText('not yet recomputed')).toHaveCount(3);
  expect(page.workers()).toHaveLength(1);

  await drop(notebook, 'cut.mn', sampler().subarray(0, 400));
  await expect(notebook.getByRole('alert')).toContainText('Cannot open cut.mn. It is damaged');
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await button(notebook, 'Evaluate all').click();
  await expect(notebook.getByText('not yet recomputed')).toHaveCount(0);
  await expect(button(notebook, 'Evaluate all')).toBeVisible();
  expect(schemaFaults(await downloaded(page, button(notebook, 'Save')))).toEqual([]);
  await notebook.getByText('Export').click();
  expect(await downloaded(page, button(notebook, 'Printable page'))).toContain('<msup>');

  await notebook.getByRole('textbox', { name: 'MuPAD input' }).first().focus();
  await button(notebook, 'Delete').click();
  await expect(notebook.getByText('Out of date')).toHaveCount(2);
  await button(notebook, 'Undo').click();
  await expect(notebook.getByText('Out of date')).toHaveCount(0);
});

test('Stop ends an endless input, and the keyboard reaches it', async ({ page, embed }) => {
  await embed(TAG);
  const notebook = await startNew(page);
  await page.keyboard.insertText('while TRUE do x end_while');
  await page.keyboard.press('Shift+Enter');
  await expect(notebook.locator('.cm-content').nth(1)).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(button(notebook, 'Insert input')).toBeFocused();
  await button(notebook, 'Stop').press('Enter');
  await expect(notebook.getByText('Stopped.')).toBeVisible();
  await page.keyboard.press('Escape');
  await page.keyboard.insertText('6*7');
  await page.keyboard.press('Shift+Enter');
  await expectResult(notebook, '42');
});

test('a notebook from src can run no script, and fetches nothing', async ({ page, embed }) => {
  const hostile = `<script>document.title='x'</script><img src="/seen" onerror="document.title='x'"><style>*{display:none}</style>
    <iframe src="/seen"></iframe><form action="/seen"><button>Go</button></form>\n\n[link](javascript:void(0)) $\\href{javascript:1}{a}$`;
  const drawing = `<svg xmlns="http://www.w3.org/2000/svg" onload="top.document.title='x'"><image href="/seen"/></svg>`;
  const outputs = [
    { 'text/html': hostile },
    { 'image/svg+xml': drawing },
    { 'application/javascript': "document.title='x'" },
  ];
  const cells = [
    { cell_type: 'markdown', source: hostile },
    {
      cell_type: 'code',
      source: '1',
      outputs: outputs.map((data) => ({ output_type: 'display_data', data })),
    },
  ];
  const requests: string[] = [];
  page.on('request', (request) => requests.push(new URL(request.url()).pathname));
  await page.route('**/lesson.ipynb', (route) => route.fulfill({ json: { nbformat: 4, cells } }));
  await embed('<sym-notebook src="lesson.ipynb"></sym-notebook>');
  const sheet = page.locator('.sheet');
  await expect(sheet.getByText('cannot be shown here')).toBeVisible();
  await expect(sheet.locator('.prose :is(script, style, iframe, form, [onerror], [href])')).toHaveCount(0);
  expect([await page.title(), requests.includes('/seen')]).toEqual(['Course', false]);
});

test('a notebook stored in version 1 reopens, and two tabs keep both their changes', async ({
  page,
  embed,
  context,
}) => {
  await embed(TAG);
  await expect(page.getByText('Samples')).toBeVisible();
  await page.evaluate(
    async ({ label, notebook }) => {
      const opening = indexedDB.open('symbook-notebooks');
      await new Promise((resolve) => opening.addEventListener('success', resolve));
      const objects = opening.result.transaction('notebooks', 'readwrite').objectStore('notebooks');
      objects.put(label, `label/${label.id}`);
      objects.put(notebook, `notebook/${label.id}`);
      await new Promise((resolve) => objects.transaction.addEventListener('complete', resolve));
    },
    JSON.parse(readFileSync('test/browser/stored-notebook-1.json', 'utf8')),
  );

  const tabs = [page, await context.newPage()];
  for (const tab of tabs) {
    await tab.goto(page.url());
    await tab.getByRole('button', { name: /^Last term/ }).click();
    await expectResult(tab.locator('sym-notebook'), '8');
  }
  for (const [index, tab] of tabs.entries()) {
    await tab.getByRole('button', { name: 'Edit text' }).press('Enter');
    await tab.getByRole('textbox', { name: 'Text' }).fill(`From tab ${index}`);
    await expect(tab.getByText('Kept in this browser')).toHaveAttribute('aria-busy', 'false');
  }
  await expect(tabs[1].getByRole('alert')).toContainText('goes on in a copy');
  await page.reload();
  await expect(page.locator('.prose')).toHaveText('From tab 0');
  await page.getByRole('button', { name: 'All notebooks' }).click();
  await expect(page.getByRole('list', { name: 'Recent' }).locator('b')).toHaveText([
    'Last term (copy)',
    'Last term',
  ]);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test('when storage is blocked, the reader is told and can download', async ({ page, embed }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Blocked', 'SecurityError');
    };
  });
  await embed(TAG);
  const notebook = await startNew(page);
  await page.keyboard.insertText('precious');
  await expect(notebook.getByRole('alert')).toContainText('storage is blocked');
  expect(await downloaded(page, button(notebook, 'Download'))).toContain('precious');
});
