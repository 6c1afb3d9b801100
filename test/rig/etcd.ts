import { join } from 'node:path';
import { makeCertificates, type Certificates } from './certificates.ts';
import { ensurePackages } from './prerequisites.ts';
import { freePort, newFolder, startDaemon, stopDaemon, waitFor } from './programs.ts';

export interface TestEtcd {
  /** Two doors to the same data. */
  httpUrl: string;
  httpsUrl: string;
  /** `certificates.ca` is the file for NODE_EXTRA_CA_CERTS. */
  certificates: Certificates;
  get(key: string): Promise<string | undefined>;
  put(key: string, value: string): Promise<void>;
  stop(): Promise<void>;
}

export async function startEtcd(): Promise<TestEtcd> {
  await ensurePackages(['etcd-server', 'openssl']);
  const dir = newFolder('etcd');
  const certificates = await makeCertificates();
  const ports = await Promise.all([freePort(), freePort(), freePort()]);
  const [httpUrl, httpsUrl, peerUrl] = ['http', 'https', 'http'].map((it, at) => `${it}://127.0.0.1:${ports[at]}`);
  const flags = {
    'data-dir': join(dir, 'data'),
    'listen-client-urls': `${httpUrl},${httpsUrl}`,
    'advertise-client-urls': httpUrl,
    'listen-peer-urls': peerUrl,
    'initial-advertise-peer-urls': peerUrl,
    'initial-cluster': `default=${peerUrl}`,
    'cert-file': certificates.cert,
    'key-file': certificates.key,
  };
  const id = startDaemon(dir, ['etcd', ...Object.entries(flags).map(([name, value]) => `--${name}=${value}`)]);

  const base64 = (text: string) => Buffer.from(text).toString('base64');
  const call = async (method: string, request: object) => {
    const response = await fetch(`${httpUrl}/v3/kv/${method}`, { method: 'POST', body: JSON.stringify(request) });
    if (!response.ok) throw new Error(`etcd answered ${response.status}: ${await response.text()}`);
    return (await response.json()) as { kvs?: { value?: string }[] };
  };
  const get = async (key: string) => {
    const entry = (await call('range', { key: base64(key) })).kvs?.[0];
    return entry && Buffer.from(entry.value ?? '', 'base64').toString();
  };
  await waitFor('etcd', () => get('any'), join(dir, 'log'));
  return {
    httpUrl,
    httpsUrl,
    certificates,
    get,
    put: async (key, value) => void (await call('put', { key: base64(key), value: base64(value) })),
    stop: () => stopDaemon(id).then(certificates.remove),
  };
}
