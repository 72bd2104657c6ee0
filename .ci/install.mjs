// Installs the packages if any is missing or outdated. It runs before they exist, so it uses only Node.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const readJson = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {});

const { dependencies, devDependencies } = readJson('package.json');
const missing = Object.entries({ ...dependencies, ...devDependencies }).filter(
  ([name, version]) => readJson(`node_modules/${name}/package.json`).version !== version,
);

if (missing.length > 0) {
  console.log(`Installing ${missing.length} missing packages with npm ci. This takes about a minute.`);
  const command = 'npm ci --include=dev --no-audit --no-fund --loglevel=error';
  process.exit(spawnSync(command, { shell: true, stdio: 'inherit' }).status ?? 1);
}
