#!/usr/bin/env node
'use strict';
const { existsSync } = require('node:fs');
const { dirname, join, resolve } = require('node:path');

// better-sqlite3 crashes on anything older.
const OLDEST_NODE = 22;

function fail(message) {
  console.error(`kindred: ${message}`);
  process.exit(1);
}

function packagedNode() {
  try {
    const manifest = require.resolve('node/package.json');
    return ['node', 'node.exe'].map((name) => join(dirname(manifest), 'bin', name)).find(existsSync);
  } catch {
    return undefined;
  }
}

function runAgainOnPackagedNode() {
  const node = packagedNode();
  if (!node) {
    fail(
      `Kindred needs Node ${OLDEST_NODE} or newer, and its packaged copy is missing. ` +
        'Install Kindred again with install scripts allowed, or update Node.',
    );
  }
  const child = require('node:child_process').spawn(node, [__filename, ...process.argv.slice(2)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    env: { ...process.env, KINDRED_RELAUNCHED: '1' },
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal));
  child.on('error', (error) => fail(`The packaged Node did not start: ${error.message}`));
  child.on('exit', (code) => process.exit(code ?? 1));
}

function run() {
  if (process.env.KINDRED_RELAUNCHED && process.channel) {
    // Killing the launcher must not leave its child at work.
    process.on('disconnect', () => process.kill(process.pid, 'SIGTERM'));
    process.channel.unref();
  }
  const cli = join(resolve(process.env.KINDRED_OUT ?? join(__dirname, '../../../out')), 'main/cli.js');
  if (!existsSync(cli)) fail('Kindred has not been built. Run “npm run build” first.');
  // Saves parsing the bundles on every start.
  require('node:module').enableCompileCache?.();
  require(cli);
}

if (parseInt(process.versions.node) < OLDEST_NODE) runAgainOnPackagedNode();
else run();
