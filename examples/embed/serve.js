// Bundles main.ts and serves this folder on loopback: node examples/embed/serve.js
import { context } from 'esbuild';

const bundler = await context({
  absWorkingDir: import.meta.dirname,
  entryPoints: ['main.ts'],
  outdir: '.',
  bundle: true,
  format: 'esm',
  write: false,
  // Takes the sources of this checkout, so that nothing has to be built first. An application leaves this out.
  conditions: ['@emfkit/source'],
});
const { port } = await bundler.serve({ host: '127.0.0.1', servedir: import.meta.dirname });
// The server is a process of its own, which could outlive this one.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => bundler.dispose());
console.log(`Open http://127.0.0.1:${port}/ and stop with Ctrl+C.`);
