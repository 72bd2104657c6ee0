/** Lists the functions that match, above the search box's full-text results. */
import { markup } from '../../widgets/shared/markup.ts';
import { withBase } from '../navigation/outline.ts';
import { type Findable, findFunctions } from './functions.ts';

function item({ address, names, mupad, description }: Findable) {
  const aliases = mupad.length > 0 ? markup` <small>In MuPAD: ${mupad.join(', ')}</small>` : undefined;
  return markup`<li><a href="${address}"><b>${names.join(', ')}</b> <span>${description}${aliases}</span></a></li>`;
}

export async function addFunctionResults(box: HTMLElement): Promise<void> {
  const response = await fetch(withBase(import.meta.env.BASE_URL, '/reference/functions.json'));
  const functions: Findable[] = await response.json();
  const input = box.querySelector('input');
  const list = Object.assign(document.createElement('ul'), {
    className: 'found-functions',
    ariaLabel: 'Functions',
  });
  const status = Object.assign(document.createElement('p'), { className: 'sr-only', role: 'status' });
  box.querySelector('.pagefind-ui__drawer')?.before(list, status);
  function show(): void {
    const found = findFunctions(input?.value ?? '', functions);
    list.innerHTML = markup`${found.map(item)}`.html;
    status.textContent =
      found.length > 0 ? `Functions: ${found.map(({ names }) => names[0]).join(', ')}` : '';
  }
  input?.addEventListener('input', show);
  // The box empties its own input on Clear and on Escape, with no event.
  for (const type of ['click', 'keyup']) {
    box.addEventListener(type, () => input?.value === '' && show());
  }
  show();
}
