import { originOf } from './node.ts';
import { undeclared, type Resources } from './resources.ts';
import type { Draft } from './service.ts';

export function checkFileReferences({ keys, node }: Draft, resources: Resources): void {
  for (const section of ['configs', 'secrets'] as const) {
    for (const reference of keys[section] ?? []) {
      if (reference.type || resources[section].has(reference.source)) continue;
      throw undeclared(section, reference.source, resources, originOf(reference) ?? node);
    }
  }
  const credentials = keys.credential_spec?.config;
  if (credentials && !resources.configs.has(credentials)) {
    throw undeclared('configs', credentials, resources, node.near('credential_spec', 'config'));
  }
}

const IMAGE = /^([\w.-]+(:\d+)?\/|\[[\da-f:]+\](:\d+)?\/)?[a-z\d][a-z\d._/-]*(:\w[\w.-]*)?(@\w+:[\da-f]{32,})?$/;

/**
 * What Docker's client lets through and the manager then refuses, half-way into a deploy.
 * `published` holds the owner of each port of the routing mesh so far.
 */
export function checkAgainstManager({ name, keys, node }: Draft, published: Map<string, string>): void {
  if (!IMAGE.test(keys.image ?? '')) {
    const hint = 'write it like registry/name:tag, with the name in lower case, and check its variables';
    node.near('image').remark('swarm-refuses', 'image: this is not the name of an image', hint);
  }
  for (const port of keys.ports ?? []) {
    if (port.mode !== 'ingress') continue;
    const place = originOf(port) ?? node;
    if (keys.deploy?.endpoint_mode === 'dnsrr') {
      const message = 'ports: the routing mesh cannot serve a service with endpoint_mode: dnsrr';
      place.remark('swarm-refuses', message, 'give the port mode: host');
    }
    if (port.published === undefined) continue;
    const key = `${port.published}/${port.protocol}`;
    const owner = published.get(key);
    if (owner) place.remark('swarm-refuses', `ports: ${owner} already publishes the port`, 'publish another port');
    else published.set(key, name);
  }
}
