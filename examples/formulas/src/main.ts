import type { EPackage } from '@emfkit/ecore';
import { connect, type Session } from '@emfkit/repository';
import { evaluate } from './evaluate.js';
import { formulaServices } from './language.js';
import { serveLanguage } from './server.js';

const USAGE = 'Set EMFKIT_URL, and give one of: value TEXT | define NAME TEXT | serve';

/** Stores a text as the formula with a name, which is made if there is none. */
async function define(session: Session, name: string, text: string): Promise<void> {
  const Formula = ((await session.load('plant.ecore')).contents.get(0) as EPackage).getEClass('Formula');
  const plant = await session.load('plant.xmi', { lazy: true });
  const [known] = (await session.find({ type: Formula, where: { name }, limit: 1 })).rows;
  await session.transact(
    () =>
      known ? known.eSet('text', text) : plant.contents.get(0).eList('quantities').add(Formula.create({ name, text })),
    { label: `Define ${name}` },
  );
}

async function main([command, ...args]: string[], url = process.env.EMFKIT_URL): Promise<void> {
  if (url === undefined || args.length !== { serve: 0, value: 1, define: 2 }[command]) throw new Error(USAGE);
  const session = await connect(url);
  if (command === 'serve') return serveLanguage(session);
  try {
    const text = args[args.length - 1];
    const value = await evaluate(await formulaServices(session), text);
    if (command === 'define') await define(session, args[0], text);
    console.log(value);
  } finally {
    await session.close();
  }
}

await main(process.argv.slice(2)).catch(({ message }: Error) => {
  console.error(message);
  process.exitCode = 1;
});
