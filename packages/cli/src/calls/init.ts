import { type CallContext, examples } from './call.js';

/** Adds `emfkit init`. */
export function initCall({ program, terminal, finish }: CallContext): void {
  program
    .command('init')
    .description('write a small project to start from: a metamodel, a model and a rule')
    .argument('[folder]', 'where to write it', '.')
    .addHelpText('after', examples('init', 'init shop'))
    .action(async (folder: string) => {
      const { init } = await import('../commands/init.js');
      finish(await init(folder, terminal));
    });
}
