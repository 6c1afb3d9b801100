import { isAbsolute, relative, sep } from 'node:path';
import type { Document, Scalar, YAMLMap } from 'yaml';
import { yaml } from '../input/libraries.cjs';
import { isRemoteContext } from './build.ts';

/**
 * The text of a Compose file that is copied from one folder to another, with its builds still on the project's own
 * files. Nothing, if the text is not strictly YAML.
 */
export function rebaseBuilds(text: string, from: string, to: string): string | undefined {
  const documents = yaml().parseAllDocuments(text, { schema: 'failsafe', merge: false, uniqueKeys: false });
  if (documents.some(({ errors }) => errors.length > 0)) return undefined;
  const rebase = (path: string) => {
    if (isRemoteContext(path) || isAbsolute(path) || path.startsWith('~')) return path;
    const way = relative(to, from).replaceAll(sep, '/').replaceAll('$', '$$$$');
    return `${way}/${path.replace(/^\.(\/|$)/, '')}`.replace(/\/$/, '');
  };

  for (const document of documents) {
    for (const path of pathsIn(document)) {
      const [, name = '', written = ''] = /^([\w.-]+=)?(.*)$/s.exec(String(path.value)) ?? [];
      path.value = name + rebase(written);
    }
  }
  return documents.map((one) => one.toString({ lineWidth: 0, flowCollectionPadding: false })).join('');
}

/** Each once, however many services share it through an anchor. */
function pathsIn(document: Document): Set<Scalar> {
  const { isAlias, isMap, isScalar, isSeq } = yaml();
  const target = (node: unknown) => (isAlias(node) ? node.resolve(document) : node);
  const valuesOf = (node: unknown): unknown[] => {
    const found = target(node);
    if (isMap(found)) return found.items.map(({ value }) => target(value));
    return isSeq(found) ? found.items.map(target) : [];
  };
  const member = (map: unknown, key: string): unknown => {
    if (!isMap(map)) return undefined;
    if (map.has(key)) return target(map.get(key, true));
    const merged = target(map.get('<<', true));
    return (isSeq(merged) ? valuesOf(merged) : [merged]).map((other) => member(other, key)).find(Boolean);
  };
  const contextOf = (build: YAMLMap, service: unknown) => {
    if (!member(build, 'context') && !member(service, 'extends')) build.set('context', document.createNode('.'));
    return member(build, 'context');
  };

  const paths = valuesOf(member(document.contents, 'services') ?? document.contents).flatMap((service) => {
    const build = member(service, 'build');
    return isMap(build) ? [contextOf(build, service), ...valuesOf(member(build, 'additional_contexts'))] : [build];
  });
  return new Set(paths.filter((path) => isScalar(path)).filter(({ value }) => value !== ''));
}
