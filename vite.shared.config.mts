import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Plugin, UserConfig } from 'vite';

const KERNELS = resolve('src-main/engine/kernels');
const ASSEMBLY = join(KERNELS, 'assembly');
const COMPILER_FLAGS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert'];

/** The kernels as WebAssembly. Compiling takes seconds, so the result is kept under a hash of all that shapes it. */
async function compileKernels(sources: string[]): Promise<Buffer> {
  const hash = createHash('sha256').update(COMPILER_FLAGS.join(' '));
  for (const file of [...sources, resolve('node_modules/assemblyscript/package.json')]) hash.update(readFileSync(file));
  const cached = resolve('node_modules/.cache/kindred', `kernels-${hash.digest('hex').slice(0, 16)}.wasm`);
  if (!existsSync(cached)) {
    const { main } = await import('assemblyscript/asc');
    const draft = `${cached}.${process.pid}`;
    mkdirSync(dirname(cached), { recursive: true });
    const entry = ['index.ts', '--baseDir', ASSEMBLY, '--outFile', draft];
    const { error, stderr } = await main([...entry, ...COMPILER_FLAGS], {
      writeFile: (_name, contents) => writeFileSync(draft, contents),
    });
    if (error) throw new Error(`The kernels do not compile.\n${stderr.toString()}`);
    renameSync(draft, cached);
  }
  return readFileSync(cached);
}

/** Supplies the module that kernels/compiled.d.ts declares. */
function kernels(): Plugin {
  const id = '\0compiled-kernels';
  return {
    name: 'kindred:kernels',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^\.\/compiled$/ },
      handler: (_source, importer) => (importer && resolve(dirname(importer)) === KERNELS ? id : null),
    },
    load: {
      filter: { id: /compiled-kernels$/ },
      async handler() {
        const binary = await compileKernels(readdirSync(ASSEMBLY).map((name) => join(ASSEMBLY, name)));
        return `export const binary = new Uint8Array([${binary.join(',')}]);`;
      },
    },
  };
}

/** What the build and the tests have in common. */
export const shared = {
  resolve: {
    alias: {
      '@shared': resolve('src-shared'),
      '@main': resolve('src-main'),
      '@renderer': resolve('src-renderer'),
    },
  },
  plugins: [kernels()],
} satisfies UserConfig;
