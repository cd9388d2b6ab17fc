import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {failure, html, repr} from '../support/pipeline.js'

const whole = 'caf\u00e9'
const split = 'cafe\u0301'

for (const [given, asked] of [
  [whole, split],
  [split, whole]
]) {
  const direction = given === whole ? 'composed, then decomposed' : 'decomposed, then composed'

  test(`a variable and a module's member are found: ${direction}`, async () => {
    const files = {'/lib.typ': `#let ${given} = 1`}
    assert.is(await repr(`let ${given} = 1; ${asked} += 1; (() => ${asked})()`), '2')
    assert.is(await repr(`import "lib.typ"; lib.${asked}`, {files}), '1')
    assert.is(await repr(`import "lib.typ": ${asked}; ${asked}`, {files}), '1')
    assert.is(await repr(`import "lib.typ": *; ${asked}`, {files}), '1')
  })

  test(`a key is found where it would be an error: ${direction}`, async () => {
    const start = `let d = (${given}: 1);`
    assert.is(await repr(`${start} let (${asked},) = d; (d.${asked}, d.at("${asked}"), ${asked})`), '(1, 1, 1)')
    assert.is(await repr(`${start} d.${asked} += 1; (d.remove("${asked}"), d)`), '(2, (:))')
    assert.is(await repr(`${start} "${asked}" in d`), 'false')
    assert.is((await failure(`#{${start} d.cafe}`)).excerpt, 'cafe')
  })

  test(`a label and a work are found: ${direction}`, async () => {
    assert.match(await html(`#set heading(numbering: "1")\n= A <${given}>\n@${asked}`), `href="#`)
    const files = {'/works.bib': `@book{${given}, title={Menu}}`}
    assert.match(await html(`@${asked} #bibliography("works.bib")`, {files}), 'Menu')
  })
}

test.run()
