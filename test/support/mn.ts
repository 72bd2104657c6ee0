/** Makes MuPAD notebooks for tests, as the program wrote them. */
import { strToU8, zipSync } from 'fflate';

const STYLES = {
  plain: '',
  bold: 'bold="1"',
  italic: 'italic="1"',
  both: 'bold="1" italic="1"',
  under: 'underline="1"',
  sub: 'valign="Sub"',
  super: 'valign="Super"',
  red: 'color="#ff0000"',
  title: 'size="20"',
  section: 'size="14" bold="1"',
  greek: 'family="Symbol"',
  mono: 'family="Generic Monospace"',
};
const idOf = (style: string) => `_S${Object.keys(STYLES).indexOf(style)}`;

/** A picture of one pixel. */
export const PNG =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';

export function escapeXml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function run(text: string, style: keyof typeof STYLES = 'plain'): string {
  return `<s style="${idOf(style)}">${escapeXml(text)}</s>`;
}

export function paragraph(...runs: string[]): string {
  return `<p style="_P0" textStyle="_S0">\n${runs.join('\n  ')}\n</p>`;
}

export function formula(expr: string, tex?: string): string {
  const forms = `expr="${escapeXml(expr)}"${tex ? ` tex="${escapeXml(tex)}"` : ''}`;
  return `<math xmlns="http://www.mupad.de/xml/MathEditContent" muType="_res" ${forms}><plus sgn="7f3a"><num>0</num></plus></math>`;
}

export function message(type: string, text: string): string {
  return `<s muType="${type}" style="_S0">${escapeXml(text)}</s>`;
}

/** `input` is a line of code, or its paragraphs. */
export function calc(input: string | string[], ...output: string[]): string {
  const lines = typeof input === 'string' ? paragraph(run(input)) : input.join('');
  const step =
    output.length > 0 ? `<cStep><muOp name="eval"/><muOut id="1">${output.join('')}</muOut></cStep>` : '';
  return `<calc style="_C0"><muIn id="1"><muLang>${lines}</muLang></muIn>\n${step}</calc>`;
}

export function sheet(body: string, prologue = ''): string {
  const styles = Object.entries(STYLES).map(([name, attributes]) => {
    const usual = `${attributes.includes('size') ? '' : 'size="11"'} ${attributes.includes('family') ? '' : 'family="Generic Serif"'}`;
    return `<textStyle id="${idOf(name)}" ${usual} ${attributes}/>`;
  });
  return `<?xml version="1.0" encoding="UTF-8"?>${prologue}
    <sheet version="2"><title></title><styles>${styles.join('')}<paraStyle id="_P0"/></styles><body>${body}</body></sheet>`;
}

export function archive(members: Record<string, string | Uint8Array>): Uint8Array {
  const packed = Object.entries(members).map(([name, content]) =>
    typeof content === 'string' ? [name, strToU8(content)] : [name, [content, { level: 0 }]],
  );
  return zipSync(Object.fromEntries(packed));
}

export function mn(body: string | string[], others: Record<string, string | Uint8Array> = {}): Uint8Array {
  return archive({
    '_sheet0.xml': sheet([body].flat().join('\n')),
    '_mimetype.txt': 'application/x-mupad-notebook+zip\n',
    '_content.xml': '<content><sheet name="_sheet0.xml" main="1"/></content>',
    '_settings.xml': '<settings><textStyle id="_S0" bold="1"/></settings>',
    ...others,
  });
}

export function curvePlot(points: number[][]): string {
  return `<?xml version="1.0"?><!DOCTYPE Canvas SYSTEM "muplotml.dtd">
    <Canvas><Scene2d><CoordinateSystem2d><Group2d><Obj2d Type="Function2d" LineColor="#0000FF">
    <Expr Opt="Function">x^2</Expr><Img2d><Poly2d>${points.map((point) => `<P2>${point.join(' ')}</P2>`).join('')}</Poly2d></Img2d>
    </Obj2d></Group2d></CoordinateSystem2d></Scene2d></Canvas>`;
}

export function meshPlot(points: number[][]): string {
  return `<Canvas><Scene3d><CoordinateSystem3d><Obj3d Type="Function3d"><Img3d>
    <Mesh3d>${points.map((point) => `<P3>${point.join(' ')}</P3>`).join('')}</Mesh3d>
    </Img3d></Obj3d></CoordinateSystem3d></Scene3d></Canvas>`;
}

/** One of everything. */
export function sampler(): Uint8Array {
  const parabola = Array.from({ length: 41 }, (_, k) => [k / 10 - 2, (k / 10 - 2) ** 2]);
  return mn(
    [
      paragraph(run('A swinging rod', 'title')),
      paragraph(
        run('The '),
        run('angle ', 'bold'),
        run('q', 'greek'),
        run('0', 'sub'),
        run(' is '),
        run('small', 'italic'),
        run('.'),
      ),
      paragraph(`<s style="_S0"><img name="_sheet0/img3.png"/></s>`),
      calc('k := w -> w^3: // a rule\u2028k(2)', paragraph(formula('8', '8'))),
      calc('1 +* 2', paragraph(message('_txt', 'Error: Invalid input. [line 1, col 4]'))),
      `<frame style="_F0">${paragraph(run('Energy'))}</frame>`,
      calc(
        'diff(k(x), x)',
        paragraph(
          formula('3*x^2', '3\\, x^2'),
          '<plot name="_sheet0/plt1.xvc" widthMM="120" heightMM="80"/>',
        ),
      ),
      calc([paragraph()]),
    ],
    { '_sheet0/img3.png': Buffer.from(PNG, 'base64'), '_sheet0/plt1.xvc': curvePlot(parabola) },
  );
}
