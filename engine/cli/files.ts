/** A script's access to the disk: it reads under its own folder and --out, and writes under --out. */
import {
  lstatSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { decodeAs, decodeDetected } from '../formats/encoding.ts';
import { MathError } from '../number/errors.ts';

const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'It is a folder.',
  ENOTDIR: 'Part of its path is not a folder.',
  EEXIST: 'Part of its path is not a folder.',
  ENOSPC: 'The disk is full.',
  EACCES: 'Permission is denied.',
};

/** Why a file could not be read or written, as a sentence. */
export function reasonFor(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}

export function decode(bytes: Uint8Array, encoding: string | undefined): string {
  if (encoding) return decodeAs(bytes, encoding);
  return decodeDetected(bytes, () => createRequire(import.meta.url)('chardet').analyse);
}

/** Where a path really leads, through links, even if its last parts do not exist yet. */
function realPath(path: string): string {
  if (lstatSync(path, { throwIfNoEntry: false })) return realpathSync(path);
  return join(realPath(dirname(path)), basename(path));
}

function isInside(folder: string, path: string): boolean {
  const route = relative(realPath(resolve(folder)), realPath(path));
  return route.split(sep)[0] !== '..' && !isAbsolute(route);
}

export function readUnder(folders: readonly string[], name: string, encoding?: string): string | undefined {
  try {
    const path = folders
      .map((folder) => resolve(folder, name))
      .filter((candidate) => folders.some((folder) => isInside(folder, candidate)))
      .find((candidate) => statSync(candidate, { throwIfNoEntry: false })?.isFile());
    if (!path) return undefined;
    // A session's files are texts, so each byte of an archive becomes a character, for `openmn` to read.
    return /\.mn$/i.test(path) ? readFileSync(path, 'latin1') : decode(readFileSync(path), encoding);
  } catch (error) {
    throw new MathError(`Cannot read ${name}. ${reasonFor(error)}`);
  }
}

export function writeUnder(folder: string, name: string, text: string): void {
  try {
    const path = resolve(folder, name);
    if (!isInside(folder, path)) throw new Error('A script writes only under the folder given by --out.');
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  } catch (error) {
    throw new MathError(`Cannot write ${name}. ${reasonFor(error)}`);
  }
}

/** The old file stays until the new one is whole. A link is followed, and the file keeps its permissions. */
export function replaceFile(name: string, text: string): void {
  const path = realPath(resolve(name));
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, text, { flush: true, mode: statSync(path, { throwIfNoEntry: false })?.mode });
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}
