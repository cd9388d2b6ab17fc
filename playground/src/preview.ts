// A link can bring anyone's document, so it is shown in a frame with no origin, that loads nothing and runs only our script.
import stylesheet from 'rehype-typst-layout/style.css'
import theme from 'rehype-typst-layout/theme.css'
import {type Click, runFrame, type ToFrame} from './frame.js'

const fonts: [family: string, file: string, descriptors: FontFaceDescriptors][] = [
  ['Libertinus Serif', 'LibertinusSerif_400Regular.ttf', {}],
  ['Libertinus Serif', 'LibertinusSerif_400Regular_Italic.ttf', {style: 'italic'}],
  ['Libertinus Serif', 'LibertinusSerif_700Bold.ttf', {weight: '700'}],
  ['STIX Two Math', 'stix-two-math-latin-400-normal.woff', {}]
]
const desk = 'html:has(.typst-page){background:#e4e7eb}.typst-page{background-color:#fff}'

/** Gives a function that shows HTML in the frame. */
export function createPreview(frame: HTMLIFrameElement, onClick: (click: Click) => void): (html: string) => void {
  const nonce = crypto.getRandomValues(new Uint32Array(4)).join('')
  const policy = `default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'; script-src 'nonce-${nonce}'`
  const loaded = new Promise((resolve) => frame.addEventListener('load', resolve))
  const send = (message: ToFrame): Promise<void> => loaded.then(() => frame.contentWindow?.postMessage(message, '*'))
  frame.srcdoc = `<!doctype html><html lang="en"><meta http-equiv="Content-Security-Policy" content="${policy}">
<title>Preview</title><style>${theme}${stylesheet}${desk}</style><body><script nonce="${nonce}">(${runFrame})()</script>`
  addEventListener('message', ({source, data}: MessageEvent<Click>) => source === frame.contentWindow && onClick(data))
  for (const [family, file, descriptors] of fonts) {
    fetch(`assets/${file}`).then(async (response) => send({family, bytes: await response.arrayBuffer(), descriptors}))
  }
  return (html) => void send({html})
}

/**
 * Where a click lies in the source. The text around it is looked for, with less and less context, in the source of
 * its element. Laid-out pages name no source, so there the whole document is searched.
 */
export function locate({range: [from, to], before, after}: Click, source: string): number | undefined {
  const within = source.slice(from, to).replace(/\s/g, ' ')
  for (const reach of [24, 12, 6, 3]) {
    const [left, right] = [before.slice(-reach), after.slice(0, reach)].map((text) => text.replace(/\s/g, ' '))
    const found = (left + right).trim() ? within.indexOf(left + right) : -1
    if (found >= 0) return (from ?? 0) + found + left.length
  }
  return from
}
