/**
 * Installs the tarball of `npm pack` in an empty project, and uses it as its users would.
 * It rebuilds dist/ and takes a while, so it has its own npm script and stays out of the unit tests.
 */
import assert from 'node:assert/strict';
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, before, test } from 'node:test';

const project = mkdtempSync(join(tmpdir(), 'symbook-'));
const shell = (command: string) => execSync(command, { cwd: project, encoding: 'utf8' });
const node = (...args: string[]) => execFileSync(process.execPath, args, { cwd: project, encoding: 'utf8' });

before(() => {
  execSync(`npm pack --silent --pack-destination "${project}"`);
  const [tarball] = readdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  shell(`npm install --silent --prefer-offline --no-audit --no-fund ./${tarball}`);
});
after(() => rmSync(project, { recursive: true }));

test('the command runs', () => {
  assert.equal(shell('npx --no -- symbook -e "syms x; diff(x^2)"'), 'ans =\n2*x\n');
  assert.equal(
    shell('npx --no -- symbook --version').trim(),
    JSON.parse(readFileSync('package.json', 'utf8')).version,
  );
});

test('the command finds its detector of encodings', () => {
  writeFileSync(join(project, 'old.m'), Buffer.from("disp('équation')", 'latin1'));
  assert.equal(shell('npx --no -- symbook old.m'), 'équation\n');
});

test('the library runs, and its types catch a mistake', () => {
  const program = (type: string) => `import { createSession } from 'symbook';
    const text: ${type} = createSession({ dialect: 'current' }).run('sym(6)/4').text;
    console.log(text);`;
  const compiler = resolve('node_modules/typescript/bin/tsc');
  const typeCheck = () => node(compiler, '--strict', '--noEmit', '--module', 'nodenext', 'use.ts');
  writeFileSync(join(project, 'use.ts'), program('string'));
  typeCheck();
  assert.match(node('use.ts'), /^ans =\n3\/2\n/);
  writeFileSync(join(project, 'use.ts'), program('number'));
  assert.throws(typeCheck, { stdout: /'string' is not assignable to type 'number'/ });
});

test('the widgets are there, with their fonts', () => {
  const entry = createRequire(join(project, 'use.ts')).resolve('symbook/widgets/symbook.js');
  assert.ok(existsSync(join(entry, '../fonts/KaTeX_Main-Regular.woff2')));
});

// A released name may never go, so each of these lists may only grow.
const EXPORTS = ['createSession'];
const FLAGS = '--dialect --encoding --help --json --out --save --time-limit --version';
const ELEMENTS = {
  'sym-cell': 'autorun dialect language session; sym-result',
  'sym-console': 'dialect; sym-result',
  'sym-eigen-explorer': 'matrix perturbation range; sym-change',
  'sym-exercise': 'answer check; sym-check',
  'sym-funtool': 'a domain f g; sym-change',
  'sym-notebook': 'src; sym-change',
  'sym-plot': 'domain f kind n; sym-change',
  'sym-rsums': 'domain f n rule; sym-change',
  'sym-taylortool': 'a domain f n; sym-change',
};

type Named = readonly { readonly name: string }[];
interface Manifest {
  readonly modules: { declarations: { tagName?: string; attributes: Named; events: Named }[] }[];
}

test('the exports, flags, attributes and events are the promised ones', () => {
  const exported = node('-e', "import('symbook').then((all) => console.log(Object.keys(all).join()))");
  assert.deepEqual(exported.trim().split(','), EXPORTS);

  const flags = new Set(shell('npx --no -- symbook --help').match(/--[a-z-]+/g));
  assert.equal([...flags].sort().join(' '), FLAGS);

  const path = join(project, 'node_modules/symbook/dist/widgets/custom-elements.json');
  const { modules }: Manifest = JSON.parse(readFileSync(path, 'utf8'));
  const list = (items: Named) =>
    items
      .map(({ name }) => name)
      .sort()
      .join(' ');
  const elements = modules
    .flatMap(({ declarations }) => declarations)
    .filter(({ tagName }) => tagName)
    .map(({ tagName, attributes, events }) => [tagName, `${list(attributes)}; ${list(events)}`]);
  assert.deepEqual(Object.fromEntries(elements), ELEMENTS);
});
