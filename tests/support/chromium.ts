import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from '@playwright/test';

const PACKED = resolve('node_modules/@sparticuz/chromium/bin');
const UNPACKED = resolve('node_modules/.cache/kindred-chromium');

/** Unpacks the Chromium that an npm package carries, with the libraries and fonts that a bare Linux lacks. */
function unpackChromium() {
  const partial = `${UNPACKED}.${process.pid}`;
  const unpacked = (name) => brotliDecompressSync(readFileSync(`${PACKED}/${name}.br`));
  mkdirSync(`${partial}/fonts`, { recursive: true });
  writeFileSync(`${partial}/chromium`, unpacked('chromium'), { mode: 0o755 });
  for (const [archive, folder] of [
    ['swiftshader', '.'],
    ['al2023', '.'],
    ['fonts', 'fonts'],
  ]) {
    execFileSync('tar', ['-x', '--no-same-owner', '-C', `${partial}/${folder}`], { input: unpacked(`${archive}.tar`) });
  }
  writeFileSync(
    `${partial}/fonts/fonts.conf`,
    `<fontconfig><dir>${UNPACKED}/fonts</dir><cachedir>${UNPACKED}/font-cache</cachedir></fontconfig>`,
  );
  try {
    renameSync(partial, UNPACKED);
  } catch {
    // Another test worker was quicker.
    rmSync(partial, { recursive: true });
  }
}

/** Launch options for Playwright's own Chromium if it is installed, or else for the packaged one. */
export function chromiumOptions() {
  if (existsSync(chromium.executablePath())) return { executablePath: chromium.executablePath() };
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    execFileSync(process.execPath, ['node_modules/playwright/cli.js', 'install', 'chromium'], { stdio: 'inherit' });
    return {};
  }
  if (!existsSync(UNPACKED)) unpackChromium();
  const hasLibraries = !execFileSync('ldd', [`${UNPACKED}/chromium`], { encoding: 'utf8' }).includes('not found');
  const env = {
    ...process.env,
    ...(!hasLibraries && { LD_LIBRARY_PATH: `${UNPACKED}/lib` }),
    ...(!existsSync('/usr/share/fonts') && { FONTCONFIG_PATH: `${UNPACKED}/fonts` }),
  };
  return { executablePath: `${UNPACKED}/chromium`, args: ['--disable-gpu', '--font-render-hinting=none'], env };
}
