import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

/** Inside the engine, a folder imports only from those before it. */
const LAYERS = `number special poly expr functions print evaluate algebra matrix solve calculus transforms ode
  plot formats mupad teach matlab index.ts cli`.split(/\s+/);

function sourcesUnder(folder: string) {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`)
    .map((path) => ({ path, text: readFileSync(path, 'utf8') }));
}

function importsOf({ path, text }: { path: string; text: string }) {
  return ts.preProcessFile(text).importedFiles.map(({ fileName, pos }) => ({
    from: path,
    to: fileName.startsWith('.') ? posix.join(posix.dirname(path), fileName) : fileName,
    isType: /\b(import|export) type\s[^;]*$/.test(text.slice(0, pos)),
  }));
}

const engine = sourcesUnder('engine');
const engineImports = engine.flatMap(importsOf);
const widgetImports = sourcesUnder('widgets').flatMap(importsOf);
const layerOf = (path: string) => LAYERS.indexOf(path.split('/')[1]);

test('every part of the engine has its place in the order', () => {
  expect(engine.map(({ path }) => path).filter((path) => layerOf(path) < 0)).toEqual([]);
});

test('a layer imports only from those below it', () => {
  const inner = engineImports.filter(({ to }) => to.startsWith('engine/'));
  expect(inner.length).toBeGreaterThan(100);
  expect(inner.filter(({ from, to }) => layerOf(to) > layerOf(from))).toEqual([]);
});

test('the engine knows nothing of the widgets or the site, and only its command line knows Node', () => {
  expect(engineImports.filter(({ to }) => /^(widgets|site|test)\//.test(to))).toEqual([]);
  expect(
    engineImports.filter(({ from, to }) => to.startsWith('node:') && !from.startsWith('engine/cli/')),
  ).toEqual([]);
});

/** These only draw figures, and may run in a page. */
const DRAWING = /^engine\/plot\/(draw\/|svg\/|plotly\/|(figure|label|formula-label|tex-symbols|values)\.ts)/;

test('the code that draws figures holds none of the mathematics', () => {
  expect(engineImports.filter(({ from, to }) => DRAWING.test(from) && !DRAWING.test(to))).toEqual([]);
});

test('widgets import the code of the engine in their workers only, and nothing of the site', () => {
  const engineCode = widgetImports.filter(({ to, isType }) => to.startsWith('engine/') && !isType);
  const mayHoldEngine = /-(worker|service)\.ts$|vite\.config\.ts$/;
  expect(engineCode.length).toBeGreaterThan(0);
  // The reference's calling forms are plain data, which the editor shows.
  const mayRunInPage = (path: string) =>
    DRAWING.test(path) ||
    path === 'engine/matlab/builtins/help/entries.ts' ||
    path === 'engine/teach/defaults.ts';
  expect(engineCode.filter(({ from, to }) => !mayHoldEngine.test(from) && !mayRunInPage(to))).toEqual([]);
  expect(widgetImports.filter(({ to }) => to.startsWith('site/'))).toEqual([]);
});
