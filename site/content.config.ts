import { defineCollection } from 'astro:content';
import { docsSchema } from '@astrojs/starlight/schema';
import { glob } from 'astro/loaders';
import { frontMatter } from './front-matter.ts';
import { pageId } from './navigation/outline.ts';

export const collections = {
  docs: defineCollection({
    loader: glob({ base: './content', pattern: '**/*.mdx', generateId: ({ entry }) => pageId(entry) }),
    schema: docsSchema({ extend: frontMatter }),
  }),
};
