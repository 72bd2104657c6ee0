import { z } from 'astro/zod';
import { CATEGORIES } from './navigation/outline.ts';

/** What a page's front matter may hold besides Starlight's own fields. */
export const frontMatter = z.object({
  /** Makes the page a function's reference entry, and places it in the index. */
  category: z.enum(Object.keys(CATEGORIES)).optional(),
  /** More functions that this entry describes. Each gets the page at its own address. */
  also: z.array(z.string()).default([]),
  /** What MuPAD calls these functions, where that differs. */
  mupad: z.array(z.string()).default([]),
  /** What a reader might search for, beyond the words of the description. */
  keywords: z.array(z.string()).default([]),
  /** Functions to link to at the foot of the page. */
  related: z.array(z.string()).default([]),
});
