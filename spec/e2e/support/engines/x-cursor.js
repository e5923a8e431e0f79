// No driver tells which cursor is on the screen. The X server's XFIXES extension does.

import { createHash } from 'node:crypto';
import { connect } from 'node:net';

const QUERY_EXTENSION = 98;
const XFIXES_QUERY_VERSION = 0;
const XFIXES_GET_CURSOR_IMAGE = 4;

/** Two opcodes, the length in words, and the body. */
const request = (major, minor, body = []) =>
  Buffer.from([major, minor, 1 + body.length / 4, 0, ...body]);

/** A hash of the picture that a display shows as its cursor. */
export async function readCursor(display) {
  const socket = connect(`/tmp/.X11-unix/X${display}`);
  const chunks = socket[Symbol.asyncIterator]();
  const ask = async (bytes, lengthOf = (reply) => 32 + 4 * reply.readUInt32LE(4)) => {
    socket.write(bytes);
    let reply = Buffer.alloc(0);
    while (reply.length < 8 || reply.length < lengthOf(reply)) {
      reply = Buffer.concat([reply, (await chunks.next()).value]);
      if (reply[0] !== 1) throw new Error(`The X server refused a request: ${reply}`);
    }
    return reply;
  };
  try {
    // Little-endian, protocol 11.0, no authorisation.
    const hello = Buffer.from([0x6c, 0, 11, 0, 0, 0, 0, 0, 0, 0, 0, 0]);
    await ask(hello, (reply) => 8 + 4 * reply.readUInt16LE(6));
    const name = [6, 0, 0, 0, ...Buffer.from('XFIXES'), 0, 0];
    const xfixes = (await ask(request(QUERY_EXTENSION, 0, name)))[9];
    await ask(request(xfixes, XFIXES_QUERY_VERSION, [4, 0, 0, 0, 0, 0, 0, 0]));
    const image = await ask(request(xfixes, XFIXES_GET_CURSOR_IMAGE));
    return createHash('sha1').update(image.subarray(32)).digest('hex');
  } finally {
    socket.destroy();
  }
}
