// A courier is a helper on the manager. It takes an image from the manager's engine and hands it into the tunnels to
// other nodes, so that the image does not travel to imka and back.

import { ImkaError } from '../../input/errors.ts';
import type { NodeEngine, TunnelEnd } from '../node/engine.ts';
import { startExec } from '../node/exec.ts';
import { withHelper, type HelperImage } from '../node/helper.ts';
import { SERVER_NAME } from '../node/tls.ts';
import type { Swarm } from '../swarm.ts';
import type { SavedManifest } from './archive.ts';
import { checkLoaded, LOAD_PATH } from './node-images.ts';

/** Hands the image to a node, without the first `shared` layers. */
export type Deliver = (to: NodeEngine, shared: number) => Promise<void>;

const hostConfig = {
  SecurityOpt: ['label=disable'],
  Mounts: [
    { Type: 'bind', Source: '/var/run/docker.sock', Target: '/run/docker.sock' },
    { Type: 'volume', Target: '/image' },
  ],
};

// The engine drops a request whose sender has hung up, hence "ignoreeof".
const FETCH = `
  set -e
  cd /image
  printf 'GET /images/%s/get HTTP/1.0\\r\\n\\r\\n' "$1" | socat -b 262144 -,ignoreeof UNIX-CONNECT:/run/docker.sock | {
    while read -r header && [ \${#header} -gt 1 ]; do :; done
    tar -xo
    cat >/dev/null
  }
  cat manifest.json`;

/** Its input is the keys of the tunnel, and its further arguments are the files to leave out. */
const DELIVER = `
  set -e
  cd /image
  own=$(mktemp -d -p /dev/shm)
  for key in client server; do read -r line; echo "$line" | base64 -d >"$own/$key"; done
  address=$1
  shift
  printf '%s\\n' "$@" - >"$own/shared"
  set -- $(find * ! -type d | grep -vxFf "$own/shared")
  {
    printf 'POST ${LOAD_PATH} HTTP/1.0\\r\\nContent-Length: %s\\r\\n\\r\\n' $(tar -c "$@" | wc -c)
    tar -c "$@"
  } | socat -b 262144 -,ignoreeof "OPENSSL:$address,cert=$own/client,cafile=$own/server,commonname=${SERVER_NAME}"`;

export interface CourierRequest {
  manager: NodeEngine;
  image: string;
  helperImage: HelperImage;
  tunnels: TunnelEnd[];
  signal: AbortSignal;
}

export function withCourier(swarm: Swarm, request: CourierRequest, work: (deliver: Deliver) => Promise<void>) {
  const { manager, image, helperImage, tunnels, signal } = request;
  const [first, ...others] = new Set(tunnels.map(({ network }) => network));
  const spec = { image: helperImage, hostConfig: { ...hostConfig, NetworkMode: first }, signal };
  return withHelper(swarm, manager, spec, async (Container, lost) => {
    const script = (words: string[], input = '') =>
      runScript(manager, Container, words, input, AbortSignal.any([signal, lost]));
    const [saved] = await Promise.all([
      script([FETCH, 'imka-fetch', image]),
      ...others.map((network) => manager.engine.post(`/networks/${network}/connect`, { Container })),
    ]);
    const layers = (JSON.parse(saved) as SavedManifest)[0]?.Layers ?? [];
    await work(async ({ name, tunnel }, shared) => {
      if (!tunnel) throw new Error(`${name} is not behind a tunnel`);
      const { address, client, serverCert } = tunnel;
      const unneeded = layers.slice(0, shared).filter((layer) => !layers.includes(layer, shared));
      const keys = [client.key + client.cert, serverCert].map((pem) => `${btoa(pem)}\n`).join('');
      checkLoaded(await script([DELIVER, 'imka-deliver', address, ...unneeded], keys));
    });
  });
}

async function runScript(node: NodeEngine, helper: string, words: string[], input: string, signal: AbortSignal) {
  const exec = await startExec(node, helper, { Cmd: ['sh', '-c', ...words], AttachStdin: true }, signal);
  try {
    exec.input.end(input);
    const said = { stdout: '', stderr: '' };
    for await (const { stream, data } of exec.output) said[stream] += data.toString();
    if (!(await exec.exitCode()) && said.stdout) return said.stdout;
    throw new ImkaError(said.stderr.trim().split('\n').at(-1) || 'the helper has ended');
  } finally {
    exec.close();
  }
}
