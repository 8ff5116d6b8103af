import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';

/** Listens for a moment, and fails as `listen` does when the port cannot be had. Port 0 finds a free one. */
export async function probePort(port = 0, host = '127.0.0.1'): Promise<number> {
  const server = createServer((socket) => socket.destroy()).listen(port, host);
  await once(server, 'listening');
  const found = (server.address() as AddressInfo).port;
  await once(server.close(), 'close');
  return found;
}
