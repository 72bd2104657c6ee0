/** The pages under content/, as text and front matter, without Astro. */
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { z } from 'astro/zod';
import { parse } from 'yaml';
import { frontMatter } from '../front-matter.ts';
import { pageId } from '../navigation/outline.ts';
import { messageOf, type Problem } from './problem.ts';

export interface SourcePage {
  readonly path: string;
  readonly id: string;
  /** The front matter is blanked, not cut, so that lines keep their numbers. */
  readonly body: string;
  readonly also: readonly string[];
  /** The functions that a reference page describes. */
  readonly functions: readonly string[];
  readonly related: readonly string[];
  readonly problems: readonly Problem[];
}

const FRONT_MATTER = /^---\r?\n([\s\S]*?)\r?\n---/;
const INDEXES = ['reference', 'reference/a-to-z'];
const schema = frontMatter.extend({ title: z.string(), description: z.string() });

export function readPages(folder: string): SourcePage[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.mdx'))
    .sort()
    .map((name) => readPage(join(folder, name), pageId(name.replaceAll(sep, '/'))));
}

function readPage(path: string, id: string): SourcePage {
  const text = readFileSync(path, 'utf8');
  const body = text.replace(FRONT_MATTER, (block) => block.replace(/[^\n]/g, ''));
  try {
    const { also, related, category } = schema.parse(parse(FRONT_MATTER.exec(text)?.[1] ?? '{}'));
    const isEntry = id.startsWith('reference/') && !INDEXES.includes(id);
    if (isEntry !== Boolean(category)) throw new Error('A reference page, and no other, has a category.');
    const functions = isEntry ? [id.slice('reference/'.length), ...also] : [];
    return { path, id, body, also, functions, related, problems: [] };
  } catch (error) {
    const reason = error instanceof z.ZodError ? z.prettifyError(error) : messageOf(error);
    return {
      path,
      id,
      body,
      also: [],
      functions: [],
      related: [],
      problems: [{ line: 1, message: `Front matter: ${reason}` }],
    };
  }
}

/** Every address that a page answers to. */
export function addressesOf({ id, also }: SourcePage): string[] {
  return [id === 'index' ? '/' : `/${id}/`, ...also.map((name) => `/reference/${name}/`)];
}
