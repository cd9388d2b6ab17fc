import {closeBrackets, closeBracketsKeymap} from '@codemirror/autocomplete'
import {defaultKeymap, history, historyKeymap, indentWithTab, isolateHistory} from '@codemirror/commands'
import {bracketMatching} from '@codemirror/language'
import {setDiagnostics} from '@codemirror/lint'
import {searchKeymap} from '@codemirror/search'
import {EditorState, StateEffect, StateField} from '@codemirror/state'
import {Decoration, type DecorationSet, EditorView, highlightActiveLine, keymap, lineNumbers} from '@codemirror/view'
import type {HighlightToken} from 'micromark-typst'
import type {Problem} from './protocol.js'

export const look = [
  EditorView.lineWrapping,
  EditorView.theme({
    '&': {height: '100%'},
    '&.cm-focused': {outline: 'none'},
    '.cm-scroller': {font: 'var(--mono)'},
    '.cm-content': {padding: '0.75rem 0.25rem', caretColor: 'var(--text)'},
    '.cm-gutters': {border: 'none', paddingLeft: '0.5rem', color: 'var(--muted)', background: 'var(--paper)'},
    '.cm-activeLine': {background: 'transparent'},
    '&.cm-focused .cm-activeLine': {background: 'color-mix(in srgb, var(--accent) 8%, transparent)'},
    '.cm-tooltip, .cm-panels': {borderColor: 'var(--rule)', color: 'var(--text)', background: 'var(--surface)'},
    '.cm-textfield, .cm-button': {color: 'var(--text)', background: 'var(--paper)'}
  })
]

const setColours = StateEffect.define<DecorationSet>()
const colours = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, {changes, effects}) => effects.find((effect) => effect.is(setColours))?.value ?? old.map(changes),
  provide: (field) => EditorView.decorations.from(field)
})

/** The source, in CodeMirror. */
export class Editor {
  private readonly view: EditorView

  constructor(parent: HTMLElement, onChange: () => void) {
    const extensions = [
      look,
      colours,
      lineNumbers(),
      highlightActiveLine(),
      history(),
      bracketMatching(),
      closeBrackets(),
      EditorState.languageData.of(() => [{closeBrackets: {brackets: ['(', '[', '{']}, commentTokens: {line: '//'}}]),
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...searchKeymap, indentWithTab]),
      EditorView.contentAttributes.of({'aria-label': 'Source', tabindex: '0'}),
      EditorView.updateListener.of(({docChanged}) => docChanged && queueMicrotask(onChange))
    ]
    this.view = new EditorView({parent, extensions})
  }

  get text(): string {
    return this.view.state.doc.toString()
  }

  /** Undo brings the old text back. */
  replace(text: string): void {
    const changes = {from: 0, to: this.view.state.doc.length, insert: text}
    this.view.dispatch({changes, selection: {anchor: 0}, scrollIntoView: true, annotations: isolateHistory.of('full')})
  }

  colour(tokens: readonly HighlightToken[]): void {
    const marks = tokens
      .filter(({start, end, tags}) => start < end && tags.length > 0)
      .map(({start, end, tags}) =>
        Decoration.mark({class: tags.map((tag) => `tag-${tag}`).join(' ')}).range(start, end)
      )
    this.view.dispatch({effects: setColours.of(Decoration.set(marks, true))})
  }

  underline(problems: readonly Problem[]): void {
    this.view.dispatch(setDiagnostics(this.view.state, problems))
  }

  lineOf(offset: number): number {
    return this.view.state.doc.lineAt(offset).number
  }

  select(from: number, to: number): void {
    const [anchor, head] = [from, to].map((offset) => Math.min(offset, this.view.state.doc.length))
    this.view.dispatch({selection: {anchor, head}, effects: EditorView.scrollIntoView(anchor, {y: 'center'})})
    this.view.focus()
  }
}
