/** A script's access to the disk: it reads under its own folder and --out, and writes under --out. */
import { lstatSync, mkdirSync, readFileSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { decodeAs, decodeDetected } from '../formats/encoding.ts';
import { MathError } from '../number/errors.ts';

const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'It is a folder.',
  ENOTDIR: 'Part of its path is not a folder.',
  EEXIST: 'Part of its path is not a folder.',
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
    return path && decode(readFileSync(path), encoding);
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
