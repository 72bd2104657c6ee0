import { defineConfig } from '@playwright/test';
import { findChromium } from './chromium.ts';

const port = Number(process.env.TEST_PORT ?? 4329);
const baseURL = `http://127.0.0.1:${port}${`/${process.env.BASE_PATH ?? ''}/`.replace(/\/+/g, '/')}`;

export default defineConfig({
  testMatch: '*.spec.ts',
  outputDir: '../../test-results',
  reporter: 'list',
  forbidOnly: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  use: { baseURL, launchOptions: { executablePath: findChromium() } },
  webServer: { command: `npm run serve -- --port ${port}`, cwd: '../..', url: baseURL },
});
