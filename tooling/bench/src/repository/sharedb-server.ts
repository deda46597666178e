/** The process of ShareDB's server: `sharedb-server.js DATABASE`. */
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { Duplex } from 'node:stream';
import ShareDB from 'sharedb';
import { WebSocketServer } from 'ws';
import { runSQL } from './stores.js';

const require = createRequire(import.meta.url);
const PostgresDB = require('sharedb-postgres') as new (options: { connectionString: string }) => ShareDB.DB;

const connectionString = process.argv[2];
await runSQL(connectionString, readFileSync(require.resolve('sharedb-postgres/structure.sql'), 'utf8'));
const backend = new ShareDB({ db: new PostgresDB({ connectionString }) });
const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
server.on('connection', (socket) => {
  const stream = new Duplex({
    objectMode: true,
    read() {},
    write(message, _, done) {
      socket.send(JSON.stringify(message));
      done();
    },
  });
  socket.on('message', (data: Buffer) => stream.push(JSON.parse(data.toString())));
  backend.listen(stream);
});
await once(server, 'listening');
process.on('disconnect', () => process.exit());
process.send?.(`ws://127.0.0.1:${(server.address() as AddressInfo).port}/`);
