/** The thread of `FileThread`. */
import { parentPort, workerData } from 'node:worker_threads';
import { RepositoryError } from '@emfkit/repository';
import { errorOf, type Refusal, refusalOf } from '@emfkit/repository/internal';
import type { CommitRequest } from '../commits/round.js';
import { connectTo } from '../database/open-database.js';
import type { FromThread, Setup, ToThread } from './file-thread.js';
import { FileWork } from './file-work.js';

const { location, hasHook } = workerData as Setup;
const send = (message: FromThread): void => parentPort?.postMessage(message);
let answer: (veto: Refusal | null) => void;

async function ask(request: CommitRequest): Promise<void> {
  send({ request });
  const veto = await new Promise<Refusal | null>((resolve) => (answer = resolve));
  if (veto !== null) throw errorOf(veto);
}

const work = new FileWork(await connectTo(location, true), hasHook ? ask : undefined);

parentPort?.on('message', (message: ToThread) => {
  if ('veto' in message) return answer(message.veto);
  work[message.job](message.args as never).then(
    (result) => send({ result }),
    (error: Error) => send(error instanceof RepositoryError ? { refusal: refusalOf(error) } : { bug: error }),
  );
});
