// electron-builder's own .deb target downloads a Ruby toolchain, so this one uses the system's dpkg-deb.
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';

const STAGE = 'dist/deb';

const FILES = {
  'resources/packaging/kindred.desktop': 'usr/share/applications/kindred-desktop.desktop',
  'resources/packaging/kindred-mime.xml': 'usr/share/mime/packages/kindred-desktop.xml',
  'resources/icon.png': 'usr/share/icons/hicolor/512x512/apps/kindred-desktop.png',
  LICENSE: 'usr/share/doc/kindred-desktop/copyright',
};

// SQLite's prebuilt addon needs glibc 2.34.
const DEPENDS = [
  'libc6 (>= 2.34)',
  'libgtk-3-0 | libgtk-3-0t64',
  'libnss3',
  'libasound2t64 | libasound2',
  'libgbm1',
  'shared-mime-info',
];

/** Wraps the packaged app in `appFolder`, and returns the path of the .deb. */
export function buildDeb(appFolder) {
  const { version, description, author } = JSON.parse(readFileSync('package.json', 'utf8'));
  const architecture = process.arch === 'x64' ? 'amd64' : process.arch;
  rmSync(STAGE, { recursive: true, force: true });
  cpSync(appFolder, `${STAGE}/opt/Kindred`, { recursive: true });
  for (const [source, target] of Object.entries(FILES)) cpSync(source, `${STAGE}/${target}`);
  mkdirSync(`${STAGE}/usr/bin`);
  symlinkSync('/opt/Kindred/kindred-desktop', `${STAGE}/usr/bin/kindred-desktop`);

  const fields = {
    Package: 'kindred-desktop',
    Version: version,
    Architecture: architecture,
    Maintainer: author,
    'Installed-Size': parseInt(execFileSync('du', ['-sk', STAGE], { encoding: 'utf8' })),
    Depends: DEPENDS.join(', '),
    Section: 'science',
    Priority: 'optional',
    Description: description,
  };
  mkdirSync(`${STAGE}/DEBIAN`);
  writeFileSync(
    `${STAGE}/DEBIAN/control`,
    Object.entries(fields)
      .map(([name, value]) => `${name}: ${value}\n`)
      .join(''),
  );

  execFileSync('chmod', ['-R', 'u=rwX,go=rX', STAGE]);
  // Chromium's sandbox needs this helper where unprivileged user namespaces are off.
  chmodSync(`${STAGE}/opt/Kindred/chrome-sandbox`, 0o4755);
  const deb = `dist/kindred-desktop_${version}_${architecture}.deb`;
  execFileSync('dpkg-deb', ['--root-owner-group', '-Zxz', '-z1', '--build', STAGE, deb]);
  rmSync(STAGE, { recursive: true });
  return deb;
}
