import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { test as base, expect, type Locator } from '@playwright/test';

export const DIFFERENTIATION = 'guide/calculus/differentiation/';

/** Opens a page with this body and the one script tag, served from a second loopback origin. */
type Embed = (body: string, headers?: Record<string, string>) => Promise<void>;

export const test = base.extend<{ embed: Embed }>({
  async page({ page }, use) {
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await use(page);
    expect(errors).toEqual([]);
  },
  async embed({ page, baseURL }, use) {
    const server = createServer();
    await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
    await use(async (body, headers) => {
      server.on('request', (_, response) => {
        response.writeHead(200, { 'Content-Type': 'text/html; charset=utf-8', ...headers });
        response.end(`<!doctype html><html lang="en"><title>Course</title>
          <script type="module" src="${baseURL}widgets/symbook.js"></script><body>${body}`);
      });
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    });
    server.closeAllConnections();
    server.close();
  },
});

export function button(widget: Locator, name: string): Locator {
  return widget.getByRole('button', { name, exact: true });
}

/** Replaces a widget's code from the keyboard, and runs it. */
export async function enter(widget: Locator, code: string): Promise<void> {
  const { keyboard } = widget.page();
  await widget.getByRole('textbox').click();
  await expect(widget.locator('.cm-content')).toBeFocused();
  await keyboard.press('ControlOrMeta+a');
  await keyboard.insertText(code);
  await keyboard.press('Shift+Enter');
}

/** Waits until the last result that a widget shows is this one. */
export async function expectResult(widget: Locator, text: string): Promise<void> {
  await expect(widget.locator('.sym-output:visible').last()).toHaveAttribute('data-text', text);
}
