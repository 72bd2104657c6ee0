import { html, nothing, type TemplateResult } from 'lit';

const PATHS = {
  run: 'M4.5 2.5v11l9-5.5z',
  stop: 'M3.5 3.5h9v9h-9z',
  edit: 'M2.5 13.5l.8-3.2 7.7-7.8 2.5 2.5-7.8 7.7zM9.5 4l2.5 2.5',
  done: 'M2.5 8.5l3.8 3.8 7.2-8.3',
  up: 'M8 13.5v-11M3.5 7L8 2.5 12.5 7',
  down: 'M8 2.5v11M3.5 9L8 13.5 12.5 9',
  remove: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9',
  undo: 'M5.5 2.5l-3 3 3 3M2.5 5.5h7a4 4 0 0 1 0 8H6',
  add: 'M8 3v10M3 8h10',
  back: 'M10 3L5 8l5 5',
  close: 'M4 4l8 8M12 4l-8 8',
};

export function icon(name: keyof typeof PATHS): TemplateResult {
  return html`<svg class="icon ${name}" viewBox="0 0 16 16" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;
}

/** A button that cannot act stays in the order of Tab, so that it does not drop the keyboard's focus. */
export function iconButton(
  name: keyof typeof PATHS,
  label: string,
  act: () => void,
  canAct = true,
): TemplateResult {
  return html`<button type="button" class="button square" title=${label} aria-label=${label}
    aria-disabled=${canAct ? nothing : 'true'} @click=${() => canAct && act()}>${icon(name)}</button>`;
}
