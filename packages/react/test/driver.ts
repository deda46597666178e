import type { Browser } from '@emfkit/browser';

/** Opens the fixture. `run` evaluates code there, with the hooks, the components and the library as globals. */
export async function openPage(open: Browser['open'], code?: string) {
  const tab = await open(new URL('fixtures/page.ts', import.meta.url));
  const { page } = tab;
  const run = (text: string) => page.evaluate(`(async () => { ${text} })()`);
  if (code !== undefined) await run(code);
  return {
    tab,
    page,
    run,
    sees: (text: string) => page.getByText(text, { exact: true }).first().waitFor(),
    rendersOf: (edit: string) => run(`return rendersOf(() => ${edit})`),
  };
}
