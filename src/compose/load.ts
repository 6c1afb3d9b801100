import type { FrameFiles } from '../frame/files.ts';
import type { Environment } from '../input/environment.ts';
import type { Place, Report } from '../input/errors.ts';
import { Errors } from '../input/gather.ts';
import type { Path } from '../input/json.ts';
import type { Text } from '../input/source.ts';
import { didYouMean } from '../input/suggest.ts';
import { Binds, type Conversion } from './binds/convert.ts';
import type { BuildKeys } from './build.ts';
import { checkFileReferences } from './checks.ts';
import { checkData } from './data.ts';
import { keepAwaitedDone, readStartOrder, type StartOrder } from './dependencies.ts';
import { remarkDotEnv, remarkIgnoredKeys, suitsDocker, watchVariables } from './docker-differences.ts';
import { remarkDockerMerge } from './docker-merge.ts';
import { EnvFiles } from './environment.ts';
import { Remarks } from './remarks.ts';
import { isForCompose } from './for-compose.ts';
import { remarkClientAddress, remarkClosedNetworks, remarkHostPaths, remarkLateNames } from './habits.ts';
import { top } from './keys/top.ts';
import { Links } from './links.ts';
import { nodeAt } from './locate.ts';
import { ManagerChecks } from './manager.ts';
import { Networking } from './networks.ts';
import type { Node } from './node.ts';
import { remarkOneShot } from './one-shots.ts';
import { publishPorts } from './ports.ts';
import { Profiles } from './profiles.ts';
import { Project } from './project.ts';
import { readResources, readSection } from './resources.ts';
import { finishService, readService, type Draft } from './service.ts';
import { compact } from './shapes.ts';
import type { StackFile } from './stack-file.ts';
import { setAside, Unfollowed, type UnknownPiece } from './unknown.ts';
import { Storage } from './volumes.ts';

export interface ComposeInput {
  /** `folder` is the absolute base of a file's relative paths; `rendered`, that a template ran with `escapePrinted`. */
  files: { text: Text; folder: string; rendered: boolean }[];
  /** As the templates of a frame merge, or by Compose's own rules. */
  merge: 'frame' | 'compose';
  /** Reads what `extends`, `include` and `env_file` name. */
  reader: FrameFiles;
  environment: Environment;
  /** The variables that only a `.env` file has set. */
  fromDotEnv?: string[];
  profiles: string[];
  convertBinds?: boolean;
  /** Also the services that name an image. */
  build?: boolean;
  dropLoopbackPorts?: boolean;
  /** Tells a text that holds a placeholder. Where that is not valid, it is left out of `file`, and kept in `unknown`. */
  isUnknown?: (text: string) => boolean;
  report: Report;
}

export interface Compose {
  file: StackFile;
  order: StartOrder;
  conversions: Conversion[];
  unknown?: UnknownPiece[];
  /** Where an `include` or `extends` holds a placeholder. Without what it names, the stack may well seem unsound. */
  unfollowed?: Place;
  /** By service. The stack file has no place for them. */
  containerNames: Map<string, string>;
  /** By service, for those whose image is to be built. */
  builds: Map<string, BuildKeys>;
  isForCompose: boolean;
  /** Where people find the stack, by a top-level `x-imka: { url: … }`. */
  url?: string;
  /** The nearest known place in the user's files, for a path into `file`. */
  placeOf(path: Path): Place | undefined;
  /** What was written there, if that is a single value: before and after substitution. */
  textOf(path: Path): { spelling: string; text: string; rendered: boolean } | undefined;
}

export function loadCompose(input: ComposeInput): Compose {
  return Errors.gather((errors) => loadWhatIsSound(input, errors));
}

/** Notes the mistakes in `errors`, and leaves out the keys that have them. The result is then fit only for checks. */
export function loadWhatIsSound(input: ComposeInput, errors: Errors): Compose {
  const { environment, used } = watchVariables(input.environment, input.fromDotEnv ?? []);
  const remarks = new Remarks();
  try {
    const files = input.files.map(({ text, ...rest }) => ({ text, setting: { ...rest, environment, remarks } }));
    const unfollowed = new Unfollowed(input.isUnknown);
    const project = new Project(input.reader, unfollowed);
    const whole = project.load(files, input.merge);
    if (!whole) return emptyCompose();
    const unknown: UnknownPiece[] = [];
    const root = input.isUnknown ? setAside(unfollowed.withImages(whole), input.isUnknown, unknown) : whole;

    errors.attempt(() => top.read(root));
    const drafts = readServices(root, input, errors);
    const converted = convert(root, drafts, { ...input, environment }, errors);
    const mayComeFromDocker = suitsDocker(project.documents) && !(input.convertBinds && converted.isForCompose);
    if (mayComeFromDocker) eachService(drafts, errors, remarkIgnoredKeys);
    if (mayComeFromDocker && input.merge === 'compose') {
      remarkDotEnv(root, [...used]);
      errors.attempt(() => remarkDockerMerge(project.documents, drafts));
    }
    const at = (path: Path) => nodeAt(path, converted.file, root);
    return {
      ...converted,
      url: errors.attempt(() => urlIn(whole.get('x-imka'))),
      unknown,
      unfollowed: unfollowed.references[0]?.place,
      placeOf: (path) => at(path).place,
      textOf: (path) => textOf(at(path)),
    };
  } finally {
    // Before an error too: an unset variable is often its cause.
    remarks.flush(input.report);
  }
}

/** Earlier releases passed over a top-level `x-imka`, so it may hold anything, such as an anchor. */
function urlIn(settings: Node | undefined): string | undefined {
  for (const [key, node] of settings?.kind === 'map' ? settings.members : []) {
    const hint = key !== 'url' && didYouMean(key, ['url']);
    const message = `x-imka.${key}: there is no such key, so it is left out`;
    if (hint) node.file.remarks.add({ rule: 'unknown-key', message, hint, passesStrict: true }, () => node.place);
  }
  return settings?.get('url')?.text;
}

function emptyCompose(): Compose {
  return {
    file: { version: '3.9', services: {} },
    order: { dependencies: [], awaited: [] },
    conversions: [],
    containerNames: new Map(),
    builds: new Map(),
    isForCompose: false,
    placeOf: () => undefined,
    textOf: () => undefined,
  };
}

function textOf(node: Node): ReturnType<Compose['textOf']> {
  return node.kind === 'scalar'
    ? { spelling: node.spelling, text: node.text, rendered: node.file.rendered }
    : undefined;
}

function eachService(drafts: Map<string, Draft>, errors: Errors, step: (draft: Draft) => void): void {
  for (const draft of drafts.values())
    errors.attempt(() => draft.node.file.remarks.about(draft.name, () => step(draft)));
}

function convert(
  root: Node,
  drafts: Map<string, Draft>,
  input: ComposeInput,
  errors: Errors,
): Omit<Compose, 'placeOf' | 'textOf'> {
  const resources = readResources(root, input.environment, errors);
  const all = [...drafts.values()];
  const each = (step: (draft: Draft) => void) => eachService(drafts, errors, step);

  const networking = new Networking(drafts, resources);
  each((draft) => networking.join(draft));
  const droppedPorts: Node[] = [];
  each((draft) => droppedPorts.push(...publishPorts(draft.keys, input.dropLoopbackPorts)));
  const links = new Links(drafts, networking);
  each((draft) => links.read(draft));
  errors.attempt(() => links.giveAliases());
  const storage = new Storage(drafts, resources);
  each((draft) => storage.mount(draft));
  each((draft) => storage.inherit(draft));
  const binds = new Binds(all, resources, root.file.folder, input.convertBinds ? input.reader : undefined);
  each((draft) => binds.convert(draft));
  each((draft) => checkData(draft, all, resources));
  each((draft) => checkFileReferences(draft, resources));
  const manager = new ManagerChecks(resources);
  each((draft) => manager.checkService(draft));
  manager.checkNetworks(root.near('networks'), all);
  const forCompose = isForCompose(root, { ...input, isFrame: input.merge === 'frame' });
  if (forCompose) {
    each(remarkHostPaths);
    each(remarkClientAddress);
    remarkClosedNetworks(all, resources, root.near('networks'));
  }
  const names = new Map(drafts);
  each((draft) => networking.rename(draft, names));
  networking.renameNetworks(root.near('networks'));
  const order = errors.attempt(() => readStartOrder(drafts, root.near('services'))) ?? emptyCompose().order;
  keepAwaitedDone(drafts, order);
  if (forCompose) each((draft) => remarkLateNames(draft, all, order));
  const hasRestarts = all.some(({ keys }) => keys.deploy?.restart_policy?.condition === 'any');
  each((draft) => remarkOneShot(draft, { order, isForCompose: forCompose, hasRestarts }));

  const section = <T>(entries: Map<string, T>) => (entries.size ? Object.fromEntries(entries) : undefined);
  const file = compact({
    version: versionFor(all),
    services: Object.fromEntries(all.map((draft) => [draft.name, finishService(draft)])),
    networks: section(resources.networks),
    volumes: section(resources.volumes),
    configs: section(resources.configs),
    secrets: section(resources.secrets),
  });
  const conversions = [...binds.conversions, ...droppedPorts.map((node) => ({ node }))];
  const containerNames = new Map(
    all.flatMap(({ name, keys }) => (keys.container_name ? [[name, keys.container_name]] : [])),
  );
  const builds = new Map(all.flatMap(({ name, build }) => (build ? [[name, build]] : [])));
  return { file, order, conversions, builds, containerNames, isForCompose: forCompose };
}

function readServices(root: Node, input: ComposeInput, errors: Errors): Map<string, Draft> {
  const envFiles = new EnvFiles(input.reader);
  const profiles = new Profiles(input.profiles, input.environment);
  const drafts = readSection(root.get('services'), errors, (node, name) =>
    profiles.enable(node) ? readService(name, node, envFiles, errors, input.build) : undefined,
  );
  profiles.check(root.near('services'), drafts.size);
  return drafts;
}

/** The lowest version keeps old clients working, and a higher one stops them from dropping a key. */
function versionFor(drafts: Draft[]): string {
  const needsNewest = ({ keys }: Draft) =>
    keys.oom_score_adj !== undefined ||
    keys.volumes?.some((mount) => mount.volume?.subpath) ||
    Object.values(keys.networks ?? {}).some((attachment) => attachment?.driver_opts);
  if (drafts.some(needsNewest)) return '3.13';
  return drafts.some(({ keys }) => keys.healthcheck?.start_interval) ? '3.12' : '3.9';
}
