/** Name completion. Ctrl+Space opens the list anywhere; at a prompt it also opens by itself, and Tab completes. */
import {
  autocompletion,
  type CompletionSource,
  selectedCompletion,
  startCompletion,
} from '@codemirror/autocomplete';
import type { EditorState, Extension, Text } from '@codemirror/state';
import { type EditorView, keymap } from '@codemirror/view';

export type Completer = (prefix: string) => Promise<readonly string[]>;

const SHORTEST_PREFIX = 2;

function prefixAt({ doc, selection }: EditorState): string {
  const { head } = selection.main;
  return /[a-z]\w*(::\w*)*$/i.exec(doc.sliceString(Math.max(0, head - 64), head))?.[0] ?? '';
}

export function completion(complete: Completer, isPrompt: boolean): Extension {
  const namesFor: Completer = (prefix) => complete(prefix).catch(() => []);
  const source: CompletionSource = async ({ state, pos, explicit }) => {
    const prefix = prefixAt(state);
    if (!explicit && prefix.length < SHORTEST_PREFIX) return null;
    const names = (await namesFor(prefix)).filter((name) => name !== prefix);
    return { from: pos - prefix.length, options: names.map((label) => ({ label })) };
  };
  return [
    // At a prompt nothing is selected at first, so that Enter runs what was typed.
    autocompletion({ override: [source], activateOnTyping: isPrompt, selectOnOpen: !isPrompt, icons: false }),
    isPrompt ? keymap.of([{ key: 'Tab', run: completeOnce(namesFor) }]) : [],
  ];
}

/** The first Tab after a name completes it. A second Tab moves the focus, so the keyboard is never trapped. */
function completeOnce(namesFor: Completer): (view: EditorView) => boolean {
  let lastTried: Text | undefined;

  function insert(view: EditorView, prefix: string, name: string): void {
    const { head } = view.state.selection.main;
    const from = head - prefix.length;
    view.dispatch({ changes: { from, to: head, insert: name }, selection: { anchor: from + name.length } });
    lastTried = view.state.doc;
  }

  return (view) => {
    const { doc, selection } = view.state;
    const prefix = prefixAt(view.state);
    const selected = selectedCompletion(view.state);
    if (selected) {
      insert(view, prefix, selected.label);
      return true;
    }
    if (!prefix || lastTried === doc) return false;
    lastTried = doc;
    namesFor(prefix).then((names) => {
      if (view.state.doc !== doc || !view.state.selection.eq(selection)) return;
      if (names.length === 1) insert(view, prefix, names[0]);
      else startCompletion(view);
    });
    return true;
  };
}
