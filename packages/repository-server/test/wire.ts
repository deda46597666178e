import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { WebSocket, WebSocketServer } from 'ws';
import { onCleanup } from './harness.js';

/** One connection through a wire, with the messages that it is holding back. */
interface Line {
  readonly client: WebSocket;
  readonly server: WebSocket;
  readonly up: string[];
  readonly down: string[];
  last?: string;
}

/** Stands between a session and its server, and delays, cuts and repeats what they say. */
export class Wire {
  isHeld = false;
  /** A line that was cut stays among them, since what the client had sent may still arrive. */
  readonly lines: Line[] = [];
  url = '';
  /** All that has been said, in each direction. */
  readonly heard = { up: [] as string[], down: [] as string[] };

  static async to(target: string) {
    const wire = new Wire();
    const listener = new WebSocketServer({ host: '127.0.0.1', port: 0 });
    await once(listener, 'listening');
    wire.url = target.replace(/:\d+/, `:${(listener.address() as AddressInfo).port}`);
    listener.on('connection', (client, { url, headers }) => {
      const server = new WebSocket(
        new URL(url!, target.replace('http', 'ws')),
        headers['sec-websocket-protocol']!.split(/, */),
      );
      const line: Line = { client, server, up: [], down: [] };
      wire.lines.push(line);
      for (const [socket, queue] of [
        [client, line.up],
        [server, line.down],
      ] as const) {
        socket.on('message', (data) => wire.heard[socket === client ? 'up' : 'down'].push(data.toString()));
        socket.on('message', (data) => (queue.push(data.toString()), wire.isHeld || wire.pass(line)));
        socket.on('error', () => {});
      }
      server.on('open', () => wire.isHeld || wire.pass(line));
      server.on('close', () => (wire.pass(line), client.close()));
    });
    onCleanup(() => {
      for (const { client, server } of wire.lines) for (const socket of [client, server]) socket.terminate();
      listener.close();
    });
    return wire;
  }

  get line() {
    return this.lines.at(-1)!;
  }

  pass(line = this.line, up = Infinity, down = Infinity) {
    if (line.server.readyState === WebSocket.OPEN)
      for (const text of line.up.splice(0, up)) line.server.send((line.last = text));
    for (const text of line.down.splice(0, down)) line.client.send(text);
  }

  /** Lets all pass from now on. */
  release() {
    this.isHeld = false;
    for (const line of this.lines) this.pass(line);
  }

  cut() {
    this.line.client.terminate();
  }

  repeat(line = this.line) {
    if (line.last?.includes('"method":"commit"')) line.server.send(line.last);
  }
}
