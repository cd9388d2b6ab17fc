import {fromHtml} from 'hast-util-from-html'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {compile, failure, html} from '../support/pipeline.js'

async function dropped(source) {
  const file = await compile(source)
  assert.equal([...new Set(file.messages.map((message) => message.ruleId))], ['dangerous-html'], source)
  return String(file)
}

function tagsOf(node) {
  return [node.tagName, ...(node.children ?? []).flatMap(tagsOf)].filter(Boolean)
}

test('scripts and frames are dropped with a warning', async () => {
  for (const call of ['script("f()")', 'elem("SCRIPT")[f()]', 'base(href: "/x")', 'meta(http-equiv: "refresh")']) {
    assert.is(await dropped(`#html.${call}`), '')
  }
  for (const call of ['iframe(src: "/x")', 'object(data: "/x")', 'embed(src: "/x")']) {
    assert.is(await dropped(`a#html.${call}`), '<p>a</p>')
  }
})

test('event handlers are dropped, in any case of letters', async () => {
  assert.is(await dropped('#html.elem("div", attrs: (OnClick: "f()", title: "t"))[a]'), '<div title="t">a</div>')
})

test('a script URL loses its link and keeps its text', async () => {
  for (const url of [
    'javascript:f()',
    ' JaVa\\tScript:f()',
    'vbscript:f',
    'data:text/html,x',
    'data:image/svg+xml,x'
  ]) {
    assert.is(await dropped(`#link("${url}")[a]`), '<p><span>a</span></p>')
    assert.is(await dropped(`#html.a(href: "${url}")[a]`), '<p><a>a</a></p>')
  }
})

test('SVG cannot set a link by animation', async () => {
  const source = '#html.elem("svg", html.elem("set", attrs: (attributeName: "href", to: "javascript:f()")))'
  assert.is(await dropped(source), '<p><svg></svg></p>')
})

test('`allowDangerousHtml` keeps all of it', async () => {
  const source = '#html.script("1 < 2")#link("javascript:f()")[a]'
  const expected = '<script>1 < 2</script>\n<p><a href="javascript:f()">a</a></p>'
  assert.is(await html(source, {allowDangerousHtml: true}), expected)
})

test('text cannot end a raw-text element', async () => {
  assert.match((await failure('#html.style("</STYLE><b>")')).message, 'closing tag')
  const inSvg = await html('#html.elem("svg", html.style("<img src=x>"))')
  assert.equal(tagsOf(fromHtml(inSvg, {fragment: true})), ['p', 'svg', 'style'])
  assert.equal(tagsOf(fromHtml(await html('#html.textarea("</textarea><b>")'), {fragment: true})), ['p', 'textarea'])
})

test('a marker stays inside its attribute', async () => {
  const [list] = fromHtml(await html('#list(marker: "\\"><b>")[a]'), {fragment: true}).children
  assert.is(list.children[0].properties.dataMarker, '"><b>')
})

test('an attribute named after a part of every object is refused', async () => {
  const file = await compile('#html.elem("div", attrs: (constructor: "a", __proto__: "b"))')
  assert.is(String(file), '<div></div>')
  assert.is(file.messages.length, 2)
})

test('`idPrefix` reaches ids and the links to them', async () => {
  assert.is(
    await html('= A <top>\n#link(<top>)[up] #html.span(id: "b")[#link("#b")[here] #link("#site")[there]]', {
      idPrefix: 'x-'
    }),
    '<h2 id="x-top">A</h2>\n<p><a href="#x-top">up</a> <span id="x-b"><a href="#x-b">here</a> <a href="#site">there</a></span></p>'
  )
})

test('output is bounded', async () => {
  const error = await failure('#for _ in range(100) [#("a" * 100)]', {limits: {outputSize: 5000}})
  assert.match(error.message, 'outputSize')
})

test.run()
