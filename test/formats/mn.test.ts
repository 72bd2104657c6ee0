import fc from 'fast-check';
import { strToU8 } from 'fflate';
import { describe, expect, test } from 'vitest';
import { pictureOf } from '../../engine/formats/mn/plot.ts';
import { readMn } from '../../engine/formats/mn/sheet.ts';
import { readXml } from '../../engine/formats/mn/xml.ts';
import type { InputRegion } from '../../engine/formats/notebook/model.ts';
import { openNotebook } from '../../engine/formats/notebook/open.ts';
import { MathError } from '../../engine/number/errors.ts';
import { parseMarkdown } from '../../widgets/notebook/markdown.ts';
import {
  archive,
  calc,
  curvePlot,
  formula,
  meshPlot,
  message,
  mn,
  PNG,
  paragraph,
  run,
  sampler,
  sheet,
} from '../support/mn.ts';

const sources = (bytes: Uint8Array) => readMn(bytes).regions.map(({ source }) => source);
const text = (...runs: string[]) => sources(mn(paragraph(...runs)))[0];
const outputs = (bytes: Uint8Array) => (readMn(bytes).regions[0] as InputRegion).outputs;

describe('text', () => {
  test('keeps its emphasis, with the spaces outside the marks', () => {
    expect(text(run('a'), run(' b ', 'bold'), run('c', 'italic'), run(' '), run('d', 'both'), run('.'))).toBe(
      'a **b** *c* ***d***.',
    );
    expect(text(run('x'), run('1', 'sub'), run('2', 'super'), run('u', 'under'), run('!', 'bold'))).toBe(
      'x<sub>1</sub><sup>2</sup><u>u</u><b>!</b>',
    );
    expect(text(run('Call '), run('f(a*b)', 'mono'), run(' now', 'red'))).toBe('Call `f(a*b)` now');
  });

  test('maps the font Symbol', () => {
    expect(text(run('qt W', 'greek'), run(' qt '), run('\u00a3\u00a5\u00f2\uf070\u00fe', 'greek'))).toBe(
      'θτ Ω qt ≤∞∫π⎭',
    );
  });

  test('takes large and framed lines for headings, and long framed ones for quotations', () => {
    const long = 'word '.repeat(30).trim();
    const frame = `<frame>${paragraph(run('Box'))}${paragraph(run(long))}</frame>`;
    const body = [paragraph(run('Top', 'title')), paragraph(), paragraph(run('Part', 'section')), frame];
    expect(sources(mn(body))).toEqual([`# Top\n\n## **Part**\n\n## Box\n\n> ${long}`]);
  });

  test('has no headings when all of it is large', () => {
    const lines = Array.from({ length: 12 }, () =>
      paragraph(run('One of many lines in large type', 'title')),
    );
    expect(sources(mn(lines))[0]).toMatch(/^One of many[^#]*$/);
  });

  test('holds formulas and pictures', () => {
    const body = paragraph(
      `<s>${formula('x^2', 'x^2')}</s>`,
      run(' or '),
      formula('a*b'),
      '<s><img name="_sheet0/img7.png"/></s>',
      '<s><img name="_sheet0/img9.jpg"/></s>',
    );
    const members = {
      '_sheet0/img7.png': Buffer.from(PNG, 'base64'),
      '_sheet0/img9.jpg': Uint8Array.of(255, 216, 255),
    };
    expect(readMn(mn(body, members)).regions[0]).toMatchObject({
      source: '$x^2$ or `a*b` ![Picture](attachment:img7.png) ![Picture](attachment:img9.jpg)',
      pictures: { 'img7.png': { 'image/png': PNG }, 'img9.jpg': { 'image/jpeg': '/9j/' } },
    });
    expect(sources(mn(body))[0]).toContain('lacks the picture');
  });

  test('shows as it was typed, whatever Markdown would make of it', () => {
    const character = fc.constantFrom(...'ab1 \t\u2028*_`$#>-+=.)[]()<&;\\!~|:');
    const style = fc.constantFrom('plain', 'plain', 'bold', 'italic', 'both', 'sub', 'mono' as const);
    const runs = fc.array(fc.tuple(fc.string({ unit: character, maxLength: 6 }), style), { maxLength: 5 });
    const entities = { '&lt;': '<', '&gt;': '>', '&amp;': '&', '&quot;': '"' };
    const visible = (html: string) =>
      html.replace(/<[^>]*>/g, '').replace(/&\w+;/g, (entity) => entities[entity as '&lt;']);
    const property = fc.property(runs, (pieces) => {
      const shown = visible(
        parseMarkdown(text(...pieces.map(([content, name]) => run(content, name))) ?? '').html,
      );
      expect(shown.replace(/\s/g, '')).toBe(pieces.map(([content]) => content.replace(/\s/g, '')).join(''));
    });
    fc.assert(property, { seed: 8, numRuns: 150 });
  });

  test('is found inside elements that we do not know, as are inputs', () => {
    const table = `<table><tr><td>${paragraph(run('cell '), `<link href="x">${run('link')}</link>`)}</td><td>${calc('1')}</td></tr></table>`;
    expect(sources(mn(table))).toEqual(['cell link', '1']);
  });
});

describe('inputs', () => {
  test('join their runs, and break at U+2028 and at paragraphs', () => {
    const lines = [
      paragraph(run('a :'), run('= 1: // one\u2028\tb', 'red')),
      paragraph(),
      paragraph(run(' '), run("y'' < 2")),
    ];
    expect(sources(mn([calc(lines), calc([paragraph()]), calc('?solve')]))).toEqual([
      "a := 1: // one\n\tb\n\n y'' < 2",
      '',
      '?solve',
    ]);
  });

  test('have not been run', () => {
    expect(readMn(sampler()).regions.filter((region) => 'count' in region)).toEqual([]);
  });
});

describe('saved results', () => {
  test('may be several in one paragraph, of every kind', () => {
    const first = paragraph(
      formula('`&theta;`', '\\theta'),
      run(' '),
      formula('x +\u2028y'),
      message('_prt', 'one\u2028two'),
    );
    const second = paragraph(message('_txt', 'Warning: odd'), message('_txt', ' [f]'), message('_err', 'no'));
    expect(outputs(mn(calc('f', first, second)))).toMatchObject([
      { data: { 'text/plain': '`&theta;`', 'text/latex': '$\\displaystyle \\theta$' } },
      { data: { 'text/plain': 'x +\ny' } },
      { name: 'stdout', text: 'one\ntwo\n' },
      { name: 'stderr', text: 'Warning: odd [f]\n' },
      { output_type: 'error', evalue: 'no' },
    ]);
  });

  test('include plots; one that cannot be drawn leaves a note', () => {
    const body = calc('plot(x)', paragraph('<plot name="_sheet0/plt4.xvc"/>'));
    const shown = (xvc: string) => JSON.stringify(outputs(mn(body, { '_sheet0/plt4.xvc': xvc })));
    expect(
      shown(
        curvePlot([
          [0, 0],
          [1, 1],
        ]),
      ),
    ).toContain('<svg');
    for (const broken of ['<Canvas>', '<Canvas/>']) expect(shown(broken)).toContain('A plot was saved here');
  });

  test.each([
    ['a graph', (u: number, v: number) => [u, v, Math.sin(u * v)]],
    [
      'a torus',
      (u: number, v: number) => [
        (3 + Math.cos(u)) * Math.cos(v),
        (3 + Math.cos(u)) * Math.sin(v),
        Math.sin(u),
      ],
    ],
  ])('the rows of a mesh are found again: %s', (_, surface) => {
    const turn = (k: number, count: number) => (2 * Math.PI * k) / (count - 1);
    const points = Array.from({ length: 360 }, (_, k) =>
      surface(turn(k % 24, 24), turn(Math.floor(k / 24), 15)),
    );
    const [panel] = pictureOf(readXml(strToU8(meshPlot(points)), 'plot'))?.panels ?? [];
    expect(panel).toMatchObject({
      kind: 'space',
      series: [{ kind: 'surface', z: { length: 15, 0: { length: 24 } } }],
    });
  });
});

describe('a file', () => {
  const open = (bytes: Uint8Array) => () => openNotebook('old.mn', bytes, () => '');

  test('may have been packed again, with a folder, a byte order mark and control characters', () => {
    const xml = `\ufeff${sheet(calc('1')).replace('>1<', '>1\u0001&#x1B;<')}`;
    expect(sources(archive({ 'old\\_sheet0.xml': xml }))).toEqual(['1']);
  });

  test('is refused with the reason', () => {
    expect(open(strToU8('.TH manual'))).toThrow('not a MuPAD notebook');
    expect(open(new Uint8Array())).toThrow('empty');
    expect(open(archive({ 'a.txt': 'a' }))).toThrow('not a MuPAD notebook');
    expect(open(sampler().subarray(0, 900))).toThrow('cut short');
    expect(open(mn('<p>'))).toThrow(/damaged.*_sheet0.xml.*line \d/);
    expect(open(mn(`${'<a>'.repeat(50_000)}${'</a>'.repeat(50_000)}`))).toThrow('nested too deeply');
  });

  test('is refused if it unpacks to too much, or to more than it claims', () => {
    const claiming = (size: number) => {
      const bytes = Buffer.from(mn(paragraph(run('a'.repeat(100_000)))));
      bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02') + 24);
      return open(bytes);
    };
    expect(claiming(101e6)).toThrow('too large');
    expect(claiming(1000)).toThrow('damaged');
  });

  test('never opens altered: a changed byte is harmless, or is refused', () => {
    const good = mn([paragraph(run('text')), calc('12345')]);
    for (let at = 0; at < good.length; at += 3) {
      try {
        expect(sources(good.with(at, good[at] ^ 4))).toEqual(['text', '12345']);
      } catch (error) {
        expect(error).toBeInstanceOf(MathError);
      }
    }
  });

  test('has no entity expanded or fetched', () => {
    const entities =
      '<!DOCTYPE sheet [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;"><!ENTITY c SYSTEM "package.json">]>';
    const xml = sheet(calc(['<p><s>&b; &c;</s></p>']), entities);
    expect(sources(archive({ '_sheet0.xml': xml }))).toEqual(['&b; &c;']);
  });
});
