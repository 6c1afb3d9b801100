import { didYouMean } from '../../../input/suggest.ts';

/** What Ansible has and imka lacks. Such a name is no slip, so a name that is spelt like it would be no help. */
const ANSIBLE = {
  filter: `checksum combinations expanduser expandvars extract fileglob from_yaml_all human_readable
    human_to_bytes ipaddr ipv4 ipv6 json_query log md5 password_hash path_join permutations pow product realpath
    rekey_on_member relpath root sha1 shuffle split splitext strftime subelements symmetric_difference to_datetime
    to_uuid type_debug unvault urldecode urlsplit vault win_basename win_dirname zip zip_longest`,
  test: `abs all any changed contains directory exists failed falsy file isnan issubset issuperset link mount nan regex
    skipped subset succeeded success superset uri url urn version version_compare`,
};

const INSTEAD = new Map(
  Object.entries({
    'filter checksum': "hash('sha1')",
    'filter sha1': "hash('sha1')",
    'filter md5': "hash('md5')",
    'filter split': "text.split(',')",
    'filter pow': 'a ** b',
    'test falsy': 'is not truthy',
    'test regex': 'is search',
    'test contains': 'item in list',
  }),
);

export function hintForUnknown(kind: 'filter' | 'test', name: string, known: string[]): string {
  const list = `docs/templates.md lists the ${kind}s`;
  const bare = name.replace(/^(ansible|community)\.\w+\./, '');
  if (known.includes(bare)) return `leave out the collection: write "${bare}"`;
  const instead = INSTEAD.get(`${kind} ${bare}`);
  if (instead) return `imka does not have this ${kind} of Ansible's; write ${instead}`;
  if (bare !== name || ANSIBLE[kind].split(/\s+/).includes(name))
    return `imka does not have this ${kind} of Ansible's; ${list}`;
  return didYouMean(name, known) ?? list;
}
