export type ToFrame =
  | {readonly html: string}
  | {readonly family: string; readonly bytes: ArrayBuffer; readonly descriptors: FontFaceDescriptors}

export interface Click {
  /** The source of the nearest element that has one. */
  readonly range: readonly number[]
  /** The text around the click. */
  readonly before: string
  readonly after: string
}

/** The only script of the preview. It is sent there as text, so it can use nothing from outside itself. */
export function runFrame(): void {
  const main = document.body.appendChild(document.createElement('main'))

  function fitPages(): void {
    const pages = [...main.querySelectorAll<HTMLElement>('.typst-page')]
    main.style.zoom = '1'
    const widest = pages.reduce((most, page) => Math.max(most, page.offsetWidth), 1)
    main.style.zoom = String(Math.min(1, (document.documentElement.clientWidth - 32) / widest))
  }

  addEventListener('resize', fitPages)
  addEventListener('message', ({source, data}: MessageEvent<ToFrame>) => {
    if (source !== parent) return
    if ('html' in data) {
      main.innerHTML = data.html
      fitPages()
    } else document.fonts.add(new FontFace(data.family, data.bytes, data.descriptors))
  })

  addEventListener('click', (event) => {
    if (!(event.target instanceof Element)) return
    const href = event.target.closest('a')?.getAttribute('href')
    // A link must not take the preview away.
    if (typeof href === 'string') event.preventDefault()
    if (href?.startsWith('#')) document.getElementById(decodeURIComponent(href.slice(1)))?.scrollIntoView()
    const selection = getSelection()
    if (!selection?.isCollapsed) return
    const {anchorNode, anchorOffset} = selection
    const text = anchorNode instanceof Text && event.target.contains(anchorNode) ? anchorNode.data : ''
    const range = event.target.closest('[data-source]')?.getAttribute('data-source')?.split(' ').map(Number) ?? []
    const click: Click = {range, before: text.slice(0, anchorOffset), after: text.slice(anchorOffset)}
    parent.postMessage(click, '*')
  })
}
