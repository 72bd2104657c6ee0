/** The font Symbol shows Greek letters and signs in the places of other characters. These are in Adobe's order. */
const FROM_SPACE =
  ' !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼';
const FROM_A0 =
  ' ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪ ⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭';

/** Windows also puts the font's characters here, in Unicode's private area. */
const PRIVATE_START = 0xf000;

function symbolAt(character: string): string {
  const code = character.charCodeAt(0) % PRIVATE_START;
  return FROM_SPACE[code - 0x20] ?? FROM_A0[code - 0xa0] ?? character;
}

/** The text as it was seen in a font of this family. */
export function shownIn(family: string, text: string): string {
  const isSymbol = /^(standard )?symbol/i.test(family.trim());
  return text.replace(isSymbol ? /[!-~\u00a1-\u00fe\uf020-\uf0fe]/g : /[\uf020-\uf0fe]/g, symbolAt);
}
