// Makes this system's installers in dist/: npm run package [-- TARGET...]
import { build } from 'electron-builder';
import { buildDeb } from './deb.mjs';

const TARGETS = { linux: ['deb', 'AppImage'], darwin: ['dmg'], win32: ['nsis'] }[process.platform] ?? [];
const PLATFORM = { linux: 'linux', darwin: 'mac', win32: 'win' }[process.platform];

const named = process.argv.slice(2);
const unknown = named.filter((target) => !TARGETS.includes(target));
if (unknown.length > 0) {
  console.error(`This system can make ${TARGETS.join(' and ')}, not ${unknown.join(' or ')}.`);
  process.exit(2);
}

const make = (target, options) =>
  build({ config: 'electron-builder.config.cjs', publish: 'never', [PLATFORM]: [target], ...options });

async function packageForLinux(targets) {
  const app = process.arch === 'x64' ? 'dist/linux-unpacked' : `dist/linux-${process.arch}-unpacked`;
  await make('dir');
  if (targets.includes('deb')) console.log(`Made ${buildDeb(app)}`);
  if (!targets.includes('AppImage')) return;
  try {
    await make('AppImage', { prepackaged: app });
  } catch (error) {
    if (named.includes('AppImage')) throw error;
    console.warn(
      `No AppImage was made. Its tools are downloaded on first use, which needs a network: ${error.message}`,
    );
  }
}

if (PLATFORM === 'linux') await packageForLinux(named.length > 0 ? named : TARGETS);
else await make(TARGETS[0]);
