/**
 * Chooses among the encodings older than Unicode. The detector's statistics are meant for pages of prose,
 * while a script may hold three foreign words. So it is shown only those words, and its
 * ranking decides among the readings that look least like gibberish.
 */

/** chardet's `analyse`: encodings by name, the likeliest first. */
export type Detector = (
  bytes: Uint8Array,
) => readonly { readonly name: string; readonly confidence: number }[];

/** The detector gives this confidence to every encoding that it merely cannot rule out. */
const NO_OPINION = 10;

/** Preferred whenever it reads well: on a few words the detector cannot tell it from its Latin neighbours. */
const COMMONEST = 'windows-1252';

/** Tried when the detector has too little to go on. Those whose wrong readings are easiest to spot come first. */
const COMMON = ['windows-1251', 'windows-1253', 'shift_jis', 'gb18030'];

/** The Windows code pages that people really use, for the standard ones that the detector may name. */
const WINDOWS_FORMS: Record<string, string> = {
  'ISO-8859-2': 'windows-1250',
  'ISO-8859-7': 'windows-1253',
  'ISO-8859-9': 'windows-1254',
};
const UNLIKELY = /^(utf|ascii|iso-2022|iso-8859-[568]|koi8|euc-jp|windows-(874|125[5-8]))/i;

/** What real text seldom has, and a wrong decoding often. */
const ODDITIES = [
  /[\u0080-\u009f\u00ad\p{Co}\ufffd\uff61-\uff9f¤¦¨¬¯¶¸¢£¥¼½¾ÐðÞþ]/gu,
  /(?<=[À-ÖØ-öø-ɏ]{2})[À-ÖØ-öø-ɏ]/gu,
  /[a-z](?=[\p{sc=Cyrillic}\p{sc=Greek}])|(?<=[\p{sc=Cyrillic}\p{sc=Greek}])[a-z]/giu,
  /[a-z](\p{sc=Han}+|[¹³¿])[a-z]/giu,
  /\p{Ll}(?=\P{ASCII})\p{Lu}|(?=\P{ASCII})\p{Ll}\p{Lu}/gu,
  /(?=\P{ASCII})\p{L}[ƒ†‡ˆ‰‹›‚„‘“•˜™©®±µ·¹§«»]\p{L}/gu,
  /[бвгджзклмнпстфхцчшщ]й|(?<![б-джзк-нп-тф-щ])[ъыь]|[бф]{2}|(?<!\p{L})(?:мб|нб|фп|фз|кб[йф])/giu,
  /(?<!\p{L})[А-Я]{2}[а-я]{2}/gu,
  /[ЂЃѓЉЊЌЋЏђљњќћџЅѕ]|ς\p{L}|[ΐΰϊϋΪΫ]/gu,
];

function oddness(text: string): number {
  return ODDITIES.reduce((sum, pattern) => sum + (text.match(pattern)?.length ?? 0), 0);
}

/** The words that hold bytes outside ASCII, with a space after each. */
function foreignWords(bytes: Uint8Array): Uint8Array {
  const kept: number[] = [];
  for (let start = 0, end = 0; end <= bytes.length; end++) {
    if (bytes[end] > 0x40) continue;
    const word = bytes.subarray(start, end);
    if (word.some((byte) => byte > 0x7f)) for (const byte of [...word, 0x20]) kept.push(byte);
    start = end + 1;
  }
  return Uint8Array.from(kept);
}

/**
 * Whether the words are all everyday simplified Chinese, whose bytes keep to a narrow range. Big5 soon leaves
 * that range, and Korean does not reach its upper part. The detector confuses the three on a few words.
 */
function isEverydayChinese(words: Uint8Array): boolean {
  const text = Array.from(words, (byte) => String.fromCharCode(byte)).join('');
  const pairs = text.match(/[\x80-\xff][\s\S]/g) ?? [];
  return (
    pairs.every((pair) => /[\xa1-\xa6\xb0-\xd7][\xa1-\xfe]/.test(pair)) &&
    pairs.some((pair) => pair >= '\xc9')
  );
}

export function likeliestText(
  bytes: Uint8Array,
  detect: Detector,
  decode: (encoding: string) => string | undefined,
): string | undefined {
  const words = foreignWords(bytes);
  const ranked = detect(words)
    .filter(({ confidence }) => confidence > NO_OPINION)
    .map(({ name }) => WINDOWS_FORMS[name] ?? name)
    .filter((name) => !UNLIKELY.test(name));
  return [...new Set([COMMONEST, ...(isEverydayChinese(words) ? ['gb18030'] : []), ...ranked, ...COMMON])]
    .flatMap((encoding) => decode(encoding) ?? [])
    .map((text) => ({ text, oddness: oddness(text) }))
    .sort((a, b) => a.oddness - b.oddness)[0]?.text;
}
