type Plane = typeof import('./plotly-plane.ts');
export type Plotly = Plane['Plotly'];

function hasWebGl(): boolean {
  const context = document.createElement('canvas').getContext('webgl');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
}

/** Loads Plotly for an element. Undefined if it cannot be fetched, or if 3-D is wanted and there is no WebGL. */
export async function loadPlotly(element: Element, inSpace: boolean): Promise<Plotly | undefined> {
  if (inSpace && !hasWebGl()) return undefined;
  try {
    const [{ Plotly, sheet }] = await Promise.all([
      import('./plotly-plane.ts'),
      inSpace && import('./plotly-space.ts'),
    ]);
    const root = element.getRootNode();
    const sheets = root instanceof ShadowRoot || root instanceof Document ? root.adoptedStyleSheets : [];
    if (!sheets.includes(sheet)) sheets.push(sheet);
    return Plotly;
  } catch {
    return undefined;
  }
}
