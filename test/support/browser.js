// Chromium for the browser tests. It is found on the PATH, or at `CHROMIUM_PATH`.
import {existsSync} from 'node:fs'
import {delimiter, join} from 'node:path'
import {chromium} from 'playwright-core'
import {stylesheet, theme} from 'rehype-typst-layout'

const names = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe']
const quiet = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update']

function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const candidates = names.flatMap((name) => folders.map((folder) => join(folder, name)))
  const path = process.env.CHROMIUM_PATH ?? candidates.find((candidate) => existsSync(candidate))
  if (!path) throw new Error('Install Chromium, or set CHROMIUM_PATH to it.')
  return path
}

export const launchBrowser = () => chromium.launch({executablePath: findChromium(), args: quiet})

/** A whole page around a fragment, with the stylesheet and the theme. */
export const wholePage = (fragment) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title><style>${theme}${stylesheet}</style><main>${fragment}</main>`

/**
 * Gives a uvu suite one browser. The result opens HTML in a tab, `show(html, {width, colorScheme})`, and gives
 * Playwright's page. The tabs close after each test.
 */
export function useBrowser(test) {
  let browser
  test.before(async () => {
    browser = await launchBrowser()
  })
  test.after.each(() => Promise.all(browser.contexts().map((context) => context.close())))
  test.after(() => browser?.close())
  return async (html, {width = 1200, colorScheme = 'light'} = {}) => {
    const page = await browser.newPage({viewport: {width, height: 900}, colorScheme})
    await page.setContent(html)
    return page
  }
}
