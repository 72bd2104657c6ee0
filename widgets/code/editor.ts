/** The real editor, on CodeMirror. It is loaded only when a reader starts to edit. */
import { defaultKeymap, history, historyKeymap, insertNewlineAndIndent } from '@codemirror/commands';
import { bracketMatching, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { type Extension, StateEffect, StateField, type Text } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  EditorView,
  type KeyBinding,
  keymap,
  placeholder,
} from '@codemirror/view';
import { tagHighlighter, tags } from '@lezer/highlight';
import { type Completer, completion } from './completion.ts';
import { formsWhileTyping } from './forms.ts';
import { FIELD_KEYS, insertTemplate } from './template-fields.ts';
import { type Language, nextToken, type TokenState } from './tokens.ts';

/** What makes an editor a command line. */
interface Prompt {
  /** Whether Enter should run this code, rather than start its next line. */
  readonly isWhole: (code: string) => boolean;
  /** The command before (-1) or after (1) the one shown, if there is one. */
  readonly recall: (direction: -1 | 1, shown: string) => string | undefined;
}

export interface EditorOptions {
  readonly label: string;
  readonly placeholder: string;
  readonly language: () => Language;
  readonly complete: Completer;
  readonly onRun: () => void;
  readonly onEdit?: () => void;
  readonly prompt?: Prompt;
  /** Whether Tab goes to the next `#` field. */
  readonly hasFields?: boolean;
  /** An arrow key has gone past the first line (-1) or the last (1). */
  readonly onLeave?: (direction: -1 | 1) => void;
}

export interface Place {
  readonly line: number;
  readonly column: number;
}

export interface Editor {
  text(): string;
  setText(text: string): void;
  focus(): void;
  insertTemplate(code: string): void;
  markError(place?: Place): void;
}

export function createEditor(
  parent: HTMLElement,
  text: string,
  [anchor, head]: readonly [number, number],
  options: EditorOptions,
): Editor {
  const view = new EditorView({
    parent,
    doc: text,
    selection: { anchor, head },
    extensions: extensions(options),
  });
  return {
    text: () => view.state.doc.toString(),
    setText: (replacement) => replaceAll(view, replacement),
    focus: () => view.focus(),
    insertTemplate: (code) => insertTemplate(view, code),
    markError: (place) => view.dispatch({ effects: setError.of(place) }),
  };
}

/** Tab indents nothing, so that it can move the focus on. */
function extensions(options: EditorOptions): Extension {
  const run = () => {
    options.onRun();
    return true;
  };
  return [
    completion(options.complete, options.prompt !== undefined),
    options.language() === 'matlab' ? formsWhileTyping(options.prompt !== undefined) : [],
    keymap.of([
      { key: 'Shift-Enter', run },
      { key: 'Mod-Enter', run },
      ...(options.prompt ? promptKeys(options.prompt, run) : []),
      ...(options.hasFields ? FIELD_KEYS : []),
      ...(options.onLeave ? leavingKeys(options.onLeave) : []),
      ...historyKeymap,
      ...defaultKeymap,
    ]),
    history(),
    colouring(options.language),
    bracketMatching(),
    errorMark,
    options.placeholder ? placeholder(options.placeholder) : [],
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': options.label }),
    EditorView.updateListener.of(({ transactions }) => {
      if (transactions.some((each) => each.docChanged && !each.isUserEvent('set'))) options.onEdit?.();
    }),
  ];
}

function replaceAll(view: EditorView, text: string): void {
  const insert = view.state.toText(text);
  const changes = { from: 0, to: view.state.doc.length, insert };
  view.dispatch({ changes, selection: { anchor: insert.length }, userEvent: 'set' });
}

function promptKeys({ isWhole, recall }: Prompt, run: () => boolean): KeyBinding[] {
  const step = (direction: -1 | 1) => (view: EditorView) => {
    const { doc, selection } = view.state;
    const isAtEdge = doc.lineAt(selection.main.head).number === (direction < 0 ? 1 : doc.lines);
    const command = isAtEdge ? recall(direction, doc.toString()) : undefined;
    if (command !== undefined) replaceAll(view, command);
    return command !== undefined;
  };
  return [
    { key: 'Enter', run: (view) => isWhole(view.state.doc.toString()) && run() },
    { key: 'Alt-Enter', run: insertNewlineAndIndent },
    { key: 'ArrowUp', run: step(-1) },
    { key: 'ArrowDown', run: step(1) },
  ];
}

function leavingKeys(leave: (direction: -1 | 1) => void): KeyBinding[] {
  const step = (direction: -1 | 1) => (view: EditorView) => {
    const { doc, selection } = view.state;
    const isAtEdge =
      view.moveToLineBoundary(selection.main, direction > 0).head === (direction > 0 ? doc.length : 0);
    if (isAtEdge) leave(direction);
    return isAtEdge;
  };
  return [
    { key: 'ArrowUp', run: step(-1) },
    { key: 'ArrowDown', run: step(1) },
  ];
}

function colouring(language: () => Language): Extension {
  const { comment, string, number, keyword } = tags;
  const tokenTable = { comment, string, number, keyword, call: tags.function(tags.variableName) };
  const parser = StreamLanguage.define<TokenState>({
    tokenTable,
    languageData: { commentTokens: { line: language() === 'mupad' ? '//' : '%' } },
    startState: () => ({ inBlockComment: false }),
    token(stream, state) {
      const { kind, text } = nextToken(stream.string, stream.pos, language(), state);
      stream.pos += text.length;
      return kind === 'plain' ? null : kind;
    },
  });
  const classes = Object.entries(tokenTable).map(([kind, tag]) => ({ tag, class: `sym-${kind}` }));
  return [parser, syntaxHighlighting(tagHighlighter(classes))];
}

const setError = StateEffect.define<Place | undefined>();

const errorMark = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, docChanged, newDoc }) {
    const effect = effects.find((each) => each.is(setError));
    if (effect?.value) return marksAt(newDoc, effect.value);
    return effect || docChanged ? Decoration.none : marks;
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** Flags the line, and underlines the word at the place, or the line's last character if the place is past it. */
function marksAt(doc: Text, place: Place): DecorationSet {
  const line = doc.line(Math.max(1, Math.min(place.line, doc.lines)));
  const start = Math.max(0, Math.min(place.column, line.length) - 1);
  const word = /^(\w+|.)/u.exec(line.text.slice(start))?.[0];
  const from = line.from + start;
  const underline = word ? [Decoration.mark({ class: 'error-place' }).range(from, from + word.length)] : [];
  return Decoration.set([Decoration.line({ class: 'error-line' }).range(line.from), ...underline], true);
}
