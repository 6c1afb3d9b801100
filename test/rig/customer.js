// customer.js PORT PAUSE [DOMAIN]: orders from the shop and looks at its page, and prints each answer as a line of JSON.
// With a domain it speaks HTTPS. It ends with its input, once every request has its answer.
import { randomUUID } from 'node:crypto';
import http from 'node:http';
import https from 'node:https';
import { text } from 'node:stream/consumers';

const [port, pause, domain] = process.argv.slice(2);
const { request } = domain ? https : http;
const headers = domain ? { host: domain } : {};

async function ask(method, item) {
  const sent = Date.now();
  const options = { host: '192.168.250.1', port, method, path: `/${item}`, headers, agent: false };
  const answer = await new Promise((resolve, reject) =>
    request({ ...options, signal: AbortSignal.timeout(30_000) }, resolve)
      .on('error', reject)
      .end(),
  )
    .then(async (response) => ({ status: response.statusCode, body: await text(response) }))
    .catch((error) => ({ status: 0, body: error.message }));
  console.log(JSON.stringify({ method, item, sent, answered: Date.now(), ...answer }));
}

let turn = 0;
const timer = setInterval(() => (turn++ % 3 === 2 ? ask('GET', '') : ask('POST', randomUUID())), Number(pause));
process.stdin.on('end', () => clearInterval(timer)).resume();
