import { mapAll } from '../input/gather.ts';
import { originOf } from './node.ts';
import { undeclared, type Resources } from './resources.ts';
import type { Draft } from './service.ts';

export function checkFileReferences({ keys, node }: Draft, resources: Resources): void {
  mapAll(['configs', 'secrets'] as const, (section) =>
    mapAll(keys[section] ?? [], (reference) => {
      if (reference.type || resources[section].has(reference.source)) return;
      throw undeclared(section, reference.source, resources, originOf(reference) ?? node);
    }),
  );
  const credentials = keys.credential_spec?.config;
  if (credentials && !resources.configs.has(credentials)) {
    throw undeclared('configs', credentials, resources, node.near('credential_spec', 'config'));
  }
}
