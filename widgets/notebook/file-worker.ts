/** Reads and writes notebooks. It holds none of the mathematics, and Stop does not end it. */
import { decodeDetected } from '../../engine/formats/encoding.ts';
import { checkUnpackedSize } from '../../engine/formats/mn/archive.ts';
import { foreignLanguage, writeIpynb } from '../../engine/formats/notebook/ipynb.ts';
import { openNotebook } from '../../engine/formats/notebook/open.ts';
import { writeScript } from '../../engine/formats/notebook/script.ts';
import { savedOutputs } from '../../engine/matlab/session/saved-outputs.ts';
import { serve } from '../worker/serve.ts';
import type { FileService, OrRefusal } from './file-protocol.ts';

type Decode = (bytes: Uint8Array) => string;

class NeedsDetector extends Error {}

function decodeUnicode(bytes: Uint8Array): string {
  return decodeDetected(bytes, () => {
    throw new NeedsDetector();
  });
}

/** The detector of old encodings is loaded only for a file that turns out to need it. */
async function reading<Answer>(
  blob: Blob,
  read: (bytes: Uint8Array, decode: Decode) => Answer,
): Promise<OrRefusal<Answer>> {
  try {
    checkUnpackedSize(blob.size);
    const bytes = new Uint8Array(await blob.arrayBuffer());
    try {
      return read(bytes, decodeUnicode);
    } catch (error) {
      if (!(error instanceof NeedsDetector)) throw error;
      const { analyse } = await import('chardet');
      return read(bytes, (text) => decodeDetected(text, () => analyse));
    }
  } catch (error) {
    return { refusal: (error as Error).message };
  }
}

serve<FileService>({
  open: ({ name, blob }) =>
    reading(blob, (bytes, decode) => {
      const notebook = openNotebook(name, bytes, decode);
      return { notebook, foreign: foreignLanguage(notebook) };
    }),
  readText: ({ blob }) => reading(blob, (bytes, decode) => ({ text: decode(bytes) })),
  write: ({ notebook, form }) => (form === 'ipynb' ? writeIpynb(notebook) : writeScript(notebook)),
  record: ({ result, count }) => savedOutputs(result, count),
});
