import {EditorState} from '@codemirror/state'
import {Decoration, type DecorationSet, EditorView, MatchDecorator, ViewPlugin, type ViewUpdate} from '@codemirror/view'
import {look} from './editor.js'

const matcher = new MatchDecorator({
  regexp: /(<\/?[\w-]+|>)|(?<==)"[^"]*"/g,
  decoration: ([, tag]) => Decoration.mark({class: tag ? 'tag-function' : 'tag-string'})
})

class Colours {
  marks: DecorationSet

  constructor(view: EditorView) {
    this.marks = matcher.createDeco(view)
  }

  update(update: ViewUpdate): void {
    this.marks = matcher.updateDeco(update, this.marks)
  }
}

/** Gives a function that shows HTML as text. */
export function createHtmlView(parent: HTMLElement): (html: string) => void {
  const extensions = [
    look,
    ViewPlugin.fromClass(Colours, {decorations: ({marks}) => marks}),
    EditorState.readOnly.of(true),
    EditorView.contentAttributes.of({'aria-label': 'HTML', tabindex: '0'})
  ]
  const view = new EditorView({parent, extensions})
  return (html) => view.dispatch({changes: {from: 0, to: view.state.doc.length, insert: html}})
}
