import 'reflect-metadata';
import { X509CertificateGenerator } from '@peculiar/x509';
import { createHash, KeyObject } from 'node:crypto';
import { once } from 'node:events';
import * as http from 'node:http';
import { createSecureServer } from 'node:http2';
import * as https from 'node:https';
import { createServer, type AddressInfo, type Socket } from 'node:net';

const TLS_HANDSHAKE = 0x16;

/** One loopback port that takes both http and https, since a browser maps every host to one port. */
export async function listen(onRequest: http.RequestListener, { http2 = false } = {}) {
  const plain = http.createServer(onRequest);
  const { spki, ...tls } = await selfSigned();
  const secure = http2 ? createSecureServer(tls, onRequest) : https.createServer(tls, onRequest);
  // An idle connection that closes just as a client reuses it would be a fault nobody asked for.
  plain.keepAliveTimeout = secure.keepAliveTimeout = 0;
  const sockets = new Set<Socket>();
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket);
    socket.on('close', () => sockets.delete(socket));
    socket.on('error', () => socket.destroy());
    socket.once('data', (first: Buffer) => {
      socket.pause().unshift(first);
      (first[0] === TLS_HANDSHAKE ? secure : plain).emit('connection', socket);
      process.nextTick(() => socket.resume());
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    port: (server.address() as AddressInfo).port,
    /** The hash by which Chromium can be told to accept this one key. */
    spki,
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      for (const socket of sockets) socket.destroy();
      await closed;
    },
  };
}

async function selfSigned() {
  const algorithm = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
  const keys = await crypto.subtle.generateKey(algorithm, true, ['sign', 'verify']);
  const certificate = await X509CertificateGenerator.createSelfSigned({
    name: 'CN=localnet',
    signingAlgorithm: algorithm,
    keys,
  });
  const key = KeyObject.from(keys.privateKey).export({ format: 'pem', type: 'pkcs8' });
  const spki = createHash('sha256')
    .update(new Uint8Array(certificate.publicKey.rawData))
    .digest('base64');
  return { key, spki, cert: certificate.toString('pem') };
}
