/** What the search box knows about each function. */
import { href, namesOn, pagesIn } from '../../navigation/pages.ts';
import type { Findable } from '../../search/functions.ts';

export function GET(): Response {
  const functions = pagesIn('reference')
    .filter(({ data }) => data.category)
    .map((page): Findable => {
      const { description = '', mupad = [], keywords = [] } = page.data;
      return { address: href(page.id), names: namesOn(page), description, mupad, keywords };
    });
  return Response.json(functions);
}
