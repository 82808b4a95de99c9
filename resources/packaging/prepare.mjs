// npm's `prepare` step: builds Kindred, also in the bare clone that `npm install --global <git URL>` makes.
import { execFileSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, readdirSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const { npm_config_global_prefix: prefix, npm_execpath: npmProgram, npm_package_name: name } = process.env;

function npm(...words) {
  const env = { ...process.env, npm_config_global: 'false', npm_config_location: 'project' };
  execFileSync(process.execPath, [npmProgram, ...words], { env, stdio: 'inherit' });
}

/**
 * npm runs `npm install` in its temporary clone, and passes --global on by mistake. That moves the folder which is being
 * installed aside, and leaves a link to the clone, which is about to be deleted.
 */
function undoLinkToClone() {
  const modules = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules');
  const installed = join(modules, name);
  if (!lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  if (realpathSync(installed) !== realpathSync('.')) return;
  rmSync(installed);
  const aside = readdirSync(modules).find((entry) => entry.startsWith(`.${name}-`));
  if (aside) renameSync(join(modules, aside), installed);
  else mkdirSync(installed);
}

// npm sets this while it installs in a clone, and runs this script again when it packs that clone.
if (process.env._PACOTE_NO_PREPARE_ && process.env.npm_config_global === 'true') undoLinkToClone();
else {
  if (!existsSync('node_modules/electron-vite')) {
    npm('ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--prefix', '.');
    // Its script fetches the Node that the build runs on.
    npm('rebuild', 'node', '--prefix', '.');
  }
  npm('run', 'build', '--prefix', '.');
}
