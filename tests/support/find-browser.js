import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const COMMANDS = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser']
const SYSTEM_FONTS = '/etc/fonts'

function installedBrowsers({ PATH = '', PROGRAMFILES, LOCALAPPDATA, ...env }) {
  const windowsFolders = [PROGRAMFILES, env['PROGRAMFILES(X86)'], LOCALAPPDATA].filter(Boolean)
  return [
    ...PATH.split(delimiter).flatMap((folder) => COMMANDS.map((name) => join(folder, name))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...windowsFolders.map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe')),
  ]
}

/** The Chromium inside @sparticuz/chromium, with the libraries and fonts that a bare Linux lacks. */
async function packagedBrowser(env) {
  const { default: chromium } = await import('@sparticuz/chromium')
  const executablePath = await chromium.executablePath()
  // The package unpacks its libraries only on AWS Lambda, and does not export the means to.
  const folder = join(import.meta.dirname, '../../node_modules/@sparticuz/chromium')
  const { inflate } = await import(join(folder, 'build/esm/lambdafs.js'))
  const libraries = join(await inflate(join(folder, 'bin/al2023.tar.br')), 'lib')
  // The machine's own fonts come first, so that text measures as it does in an installed browser.
  const fonts = existsSync(SYSTEM_FONTS)
    ? SYSTEM_FONTS
    : await inflate(join(folder, 'bin/fonts.tar.br'))
  const LD_LIBRARY_PATH = [env.LD_LIBRARY_PATH, libraries].filter(Boolean).join(delimiter)
  return { executablePath, env: { FONTCONFIG_PATH: fonts, ...env, LD_LIBRARY_PATH } }
}

/** Returns Playwright's launch options for the first browser that this machine has. */
export async function findBrowser(env = process.env, { platform, arch } = process) {
  if (env.CHROME_BIN) {
    if (existsSync(env.CHROME_BIN)) return { executablePath: env.CHROME_BIN }
    throw new Error(`CHROME_BIN is ${env.CHROME_BIN}, which does not exist. Correct or unset it.`)
  }
  const hasPackaged = platform === 'linux' && arch === 'x64'
  if (hasPackaged && env.PREFER_PACKAGED_BROWSER) return packagedBrowser(env)
  const executablePath = installedBrowsers(env).find((path) => existsSync(path))
  if (executablePath) return { executablePath }
  if (hasPackaged) return packagedBrowser(env)
  throw new Error(
    'The tests need a browser. Install Google Chrome or Chromium, or set CHROME_BIN to one.',
  )
}
