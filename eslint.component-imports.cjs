// A parser with which the cycle rule follows imports through a component. That rule reads only top-level imports, and
// Svelte's own parser nests them in a script element.
const { parseForESLint } = require('typescript-eslint').parser;

const OUTSIDE_SCRIPTS = /(?:^|<\/script>)[^]*?(?:<script(?:"[^"]*"|[^>"])*>|$)/g;

exports.parseForESLint = (source, options) =>
  parseForESLint(
    source.replace(OUTSIDE_SCRIPTS, (markup) => markup.replace(/./g, ' ')),
    { ...options, filePath: `${options.filePath}.ts` },
  );
