import {readFileSync} from 'node:fs'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import createWabt from 'wabt'
import {failure, repr} from '../support/pipeline.js'

const source = readFileSync(new URL('plugin.wat', import.meta.url), 'utf8')
const {buffer} = (await createWabt()).parseWat('plugin.wat', source).toBinary({})
const options = {files: () => buffer}
const start = 'let p = plugin("plugin.wasm");'

test('a function takes bytes and gives bytes', async () => {
  assert.is(await repr(`${start} str(p.join(bytes("ab"), bytes("ç")))`, options), '"abç"')
})

test('a transition leaves the original as it is', async () => {
  const code = `${start} let q = plugin.transition(p.step); let r = plugin.transition(q.step);`
  assert.is(await repr(`${code} (r, q, p).map(it => str(it.count()))`, options), '("2", "1", "0")')
  assert.is(await repr(`${code} (q == plugin.transition(p.step), q == r)`, options), '(true, false)')
})

test('what one document does to a plugin does not reach the next', async () => {
  const code = `${start} let _ = p.step(); str(p.count())`
  assert.equal([await repr(code, options), await repr(code, options)], ['"1"', '"1"'])
})

test('each fault is an error on the call', async () => {
  const faults = {
    'p.refuse()': 'refused',
    'p.trap()': 'crashed',
    'p.overreach()': 'outside its memory',
    'p.join()': 'takes 2'
  }
  for (const [call, problem] of Object.entries(faults)) {
    const {excerpt, reason} = await failure(`#{${start} ${call}}`, options)
    assert.is(excerpt, call)
    assert.match(reason, problem)
  }
  assert.match((await failure('#plugin(bytes("text"))')).reason, 'not valid WebAssembly')
})

test('plugins can be turned off', async () => {
  assert.match((await failure(`#{${start}}`, {...options, plugins: false})).reason, 'turned off')
})

test.run()
