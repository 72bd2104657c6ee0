/** Fields such as `#f` in a template. Tab selects the next; after the last it moves the focus on, as ever. */
import type { EditorView, KeyBinding } from '@codemirror/view';

const FIELD = /#[a-z]\w*/gi;

function selectField(view: EditorView, from: number, direction: -1 | 1): boolean {
  const fields = [...view.state.doc.toString().matchAll(FIELD)].map(({ index, 0: name }) => ({
    anchor: index,
    head: index + name.length,
  }));
  const selection =
    direction > 0 ? fields.find(({ anchor }) => anchor >= from) : fields.findLast(({ head }) => head <= from);
  if (selection) view.dispatch({ selection, scrollIntoView: true });
  return selection !== undefined;
}

export const FIELD_KEYS: readonly KeyBinding[] = [
  { key: 'Tab', run: (view) => selectField(view, view.state.selection.main.to, 1) },
  { key: 'Shift-Tab', run: (view) => selectField(view, view.state.selection.main.from, -1) },
];

/** Puts a template in place of the selection. Selected code goes into its first field. */
export function insertTemplate(view: EditorView, template: string): void {
  const { from, to } = view.state.selection.main;
  const selected = view.state.sliceDoc(from, to);
  const code = /^(#\w+)?$/.test(selected) ? template : template.replace(/#\w+/, () => selected);
  view.dispatch(view.state.replaceSelection(code), { userEvent: 'input' });
  if (code.includes('#')) selectField(view, from, 1);
}
