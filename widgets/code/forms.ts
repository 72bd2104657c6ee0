/** Shows a function's calling forms while its arguments are typed. Escape, or leaving the call, puts them away. */
import { type EditorState, type Extension, StateEffect, StateField } from '@codemirror/state';
import { EditorView, keymap, showTooltip, type Tooltip } from '@codemirror/view';
import { siteAddress } from '../shared/site.ts';
import { callingForms, type OpenCall, openCalls } from './calls.ts';

interface Hint extends OpenCall, Tooltip {}

const setHint = StateEffect.define<Hint | null>();

function callsAtCursor({ doc, selection }: EditorState): OpenCall[] {
  const { head } = selection.main;
  const line = doc.lineAt(head);
  return openCalls(doc.sliceString(line.from, head)).map(({ name, from }) => ({
    name,
    from: line.from + from,
  }));
}

const isSame = (a: OpenCall, b: OpenCall | null) => a.name === b?.name && a.from === b.from;

const hint = StateField.define<Hint | null>({
  create: () => null,
  update(shown, { effects, state }) {
    const effect = effects.find((each) => each.is(setHint));
    if (effect) return effect.value;
    return shown && callsAtCursor(state).some((call) => isSame(call, shown)) ? shown : null;
  },
  provide: (field) => showTooltip.from(field),
});

function formsBox(name: string, forms: readonly string[]): HTMLElement {
  const box = Object.assign(document.createElement('div'), { className: 'calling-forms' });
  box.append(Object.assign(document.createElement('div'), { textContent: forms.join('\n') }));
  const href = siteAddress(`reference/${name}`);
  if (href) {
    const link = Object.assign(document.createElement('a'), {
      href,
      textContent: `About ${name}`,
      tabIndex: -1,
    });
    // The box goes when the editor loses the focus, which would be before the click.
    link.addEventListener('mousedown', (event) => event.preventDefault());
    box.append(link);
  }
  return box;
}

async function offer(view: EditorView, above: boolean): Promise<void> {
  const { HELP_ENTRIES } = await import('../../engine/matlab/builtins/help/entries.ts');
  const call = callsAtCursor(view.state).find(({ name }) => callingForms(name, HELP_ENTRIES).length > 0);
  if (!call || !view.hasFocus || isSame(call, view.state.field(hint))) return;
  const forms = callingForms(call.name, HELP_ENTRIES);
  const create = () => ({ dom: formsBox(call.name, forms) });
  view.dispatch({
    effects: [
      setHint.of({ ...call, pos: call.from, above, create }),
      EditorView.announce.of(`Calling forms: ${forms.join('; ')}`),
    ],
  });
}

function dismiss(view: EditorView): boolean {
  const isShown = view.state.field(hint) !== null;
  if (isShown) view.dispatch({ effects: setHint.of(null) });
  return isShown;
}

/** At a prompt they go above, clear of the list of names. In a cell they go below, clear of the code so far. */
export const formsWhileTyping = (isPrompt: boolean): Extension => [
  hint,
  keymap.of([{ key: 'Escape', run: dismiss }]),
  EditorView.focusChangeEffect.of((_, isFocusing) => (isFocusing ? null : setHint.of(null))),
  EditorView.updateListener.of(({ view, transactions }) => {
    const isTyping = transactions.some((each) => each.isUserEvent('input'));
    // Without the list of forms, the editor only lacks its hints.
    if (isTyping && callsAtCursor(view.state).length > 0) offer(view, isPrompt).catch(() => {});
  }),
];
