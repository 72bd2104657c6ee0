/** Makes sure that there is a Chromium: one already here, Playwright's own, or Debian's package. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findChromium } from './chromium.ts';

function run(announcement: string, command: string, timeout?: number): void {
  console.log(announcement);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  spawnSync(command, { shell: true, stdio: 'inherit', env, timeout });
}

/** On Linux a downloaded browser may lack its system libraries, so it is tried as well as found. */
function works(): boolean {
  const path = findChromium();
  return path !== undefined && (process.platform !== 'linux' || spawnSync(path, ['--version']).status === 0);
}

if (!works())
  run("No Chromium was found. Downloading Playwright's.", 'playwright install chromium --no-shell', 180_000);
if (!works() && process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
  run(
    "Installing Debian's chromium package.",
    'apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium',
  );
}
if (!works()) {
  console.error('The browser tests need Chromium. Install it, or set CHROMIUM_PATH to a copy.');
  process.exit(1);
}
console.log(`Browser tests use ${findChromium()}.`);
