import type { Editor, EditorOptions, Place } from './editor.ts';
import { highlight } from './highlight.ts';

/**
 * A place to type code. It starts as a text area over coloured text, which weighs nothing, and turns into
 * the real editor when the reader enters it. If the editor cannot be loaded, the text area carries on.
 */
export class CodeField {
  readonly element = document.createElement('div');
  readonly #colours = document.createElement('pre');
  readonly #area = document.createElement('textarea');
  readonly #options: EditorOptions;
  #editor?: Editor;
  #loading?: Promise<void>;
  /** Settles when the reader is not dragging a selection or composing a character. */
  #atRest: Promise<unknown> = Promise.resolve();

  constructor(options: EditorOptions) {
    this.#options = options;
    this.element.className = 'code-field';
    this.#colours.className = this.#area.className = 'sym-code';
    this.#colours.ariaHidden = 'true';
    Object.assign(this.#area, {
      rows: 1,
      spellcheck: false,
      autocapitalize: 'off',
      placeholder: options.placeholder,
    });
    this.#area.setAttribute('aria-label', options.label);
    this.#colours.textContent = '\n';
    this.element.append(this.#colours, this.#area);
    this.#listen();
  }

  get value(): string {
    return this.#editor?.text() ?? this.#area.value;
  }

  set value(code: string) {
    this.#editor?.setText(code);
    this.#area.value = code;
    this.#paint();
  }

  focus(): void {
    (this.#editor ?? this.#area).focus();
  }

  /** Puts code at the cursor, and selects its first `#` field. */
  async insertTemplate(code: string): Promise<void> {
    await this.#upgrade();
    if (this.#editor) return this.#editor.insertTemplate(code);
    this.#area.setRangeText(code);
    this.#area.dispatchEvent(new Event('input'));
  }

  /** Underlines the word at a place until the code is next edited. Without a place, clears the mark. */
  async markError(place?: Place): Promise<void> {
    if (place) await this.#upgrade();
    this.#editor?.markError(place);
  }

  #listen(): void {
    const area = this.#area;
    const waitFor = (target: EventTarget, ...types: string[]) => {
      this.#atRest = new Promise((resolve) => {
        for (const type of types) target.addEventListener(type, () => setTimeout(resolve), { once: true });
      });
    };
    area.addEventListener('pointerdown', () => waitFor(window, 'pointerup', 'pointercancel'));
    area.addEventListener('compositionstart', () => waitFor(area, 'compositionend'));
    area.addEventListener('focus', () => this.#upgrade());
    area.addEventListener('input', () => {
      this.#paint();
      this.#options.onEdit?.();
    });
    area.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' || event.isComposing || event.altKey) return;
      if (!(event.shiftKey || event.ctrlKey || event.metaKey || this.#options.prompt?.isWhole(area.value)))
        return;
      event.preventDefault();
      this.#options.onRun();
    });
  }

  #paint(): void {
    if (!this.#editor) this.#colours.innerHTML = highlight(this.#area.value, this.#options.language()).html;
  }

  #upgrade(): Promise<void> {
    this.#loading ??= this.#swapInEditor().catch(() => {});
    return this.#loading;
  }

  async #swapInEditor(): Promise<void> {
    const { createEditor } = await import('./editor.ts');
    await this.#atRest;
    const { value, selectionStart, selectionEnd } = this.#area;
    const hadFocus = this.#area.matches(':focus');
    this.#editor = createEditor(this.element, value, [selectionStart, selectionEnd], this.#options);
    this.#colours.remove();
    if (hadFocus) this.#editor.focus();
    this.#area.remove();
  }
}
