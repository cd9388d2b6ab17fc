// The entry of the highlighter, which is loaded when a document first has code in some language.

export {bundledGrammars} from './bundled.js'
export {defaultTheme} from './default-theme.js'
export {Scope} from './scopes.js'
export {SublimeGrammar} from './sublime.js'
export {SublimeSyntax} from './sublime-syntax.js'
export {readTmTheme} from './tm-theme.js'
export {tokenize} from './tokenize.js'
export {tokenizeTypst} from './typst.js'
