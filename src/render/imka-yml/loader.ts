import { existsSync } from 'node:fs';
import type { Context, Reporter } from '../../context/context.ts';
import { Findings } from '../../context/findings.ts';
import type { JsonObject } from '../../input/json.ts';
import { override } from '../../input/override.ts';
import { holdsPlaceholder } from '../../values/secret.ts';
import { withDeployment, type Deployment, type Loading } from '../deployment.ts';
import { secretInExports } from '../exports.ts';
import type { RenderContext } from '../public/publication.ts';
import { renderStack, type Rendering } from '../rendering.ts';
import { blame } from './errors.ts';
import type { Member } from './members.ts';

/** One side of an imka.yml: as it is now, or as it was at the base. */
export interface ClusterSide {
  members: Member[];
  /** Its frames from git stay until the run ends. */
  contextOf(member: Member): RenderContext;
}

export interface LoadedMember {
  member: Member;
  context: Context;
  options: Member['options'];
  deployment: Deployment;
}

export interface RenderedMember extends LoadedMember {
  rendering: Rendering;
}

/** Loads and renders stacks on demand, each once. One that imports from another waits only for that one's exports. */
export class Loader {
  private readonly loaded = new Map<Member, Promise<LoadedMember>>();
  private readonly rendered = new Map<Member, Promise<RenderedMember>>();
  private readonly exported = new Map<Member, Promise<JsonObject>>();

  constructor(
    private readonly side: ClusterSide,
    private readonly loadingOf: (member: Member) => Loading,
  ) {}

  /** Starts on every selected stack, in the file's order. */
  loadSelected(): Promise<LoadedMember>[] {
    return this.side.members.filter(({ selected }) => selected).map((member) => this.load(member));
  }

  renderSelected(): Promise<RenderedMember>[] {
    return this.side.members.filter(({ selected }) => selected).map((member) => this.render(member));
  }

  private load(member: Member): Promise<LoadedMember> {
    return once(this.loaded, member, async () => {
      const loading = this.loadingOf(member);
      const own = this.side.contextOf(member);
      const context = member.selected ? own : { ...own, reporter: aboutExports(own.reporter) };
      const imports = loading.nameOnly ? undefined : await this.importsOf(member);
      const options = { ...member.options, listing: { ...member.options.listing, imports } };
      // A stack that is only imported from has no claim to its secrets, which an export cannot hold anyway.
      if (!member.selected) options.secretValues = options.secretValues?.filter((path) => existsSync(path));
      const how = member.selected ? loading : { ...loading, showSecrets: false, exportsOnly: true };
      return withDeployment(options, context, how, (deployment) => ({ member, context, options, deployment }));
    });
  }

  private render(member: Member): Promise<RenderedMember> {
    return once(this.rendered, member, async () => {
      const loaded = await this.load(member);
      return { ...loaded, rendering: await renderStack(loaded.deployment, loaded.options, loaded.context) };
    });
  }

  private async importsOf({ importsFrom }: Member): Promise<Map<string, JsonObject>> {
    const imports = [...importsFrom].flatMap(([name, key]) =>
      this.side.members
        .filter((other) => other.key === key)
        .map(async (other) => [name, await this.exportsOf(other)] as const),
    );
    return new Map(await Promise.all(imports));
  }

  private exportsOf(member: Member): Promise<JsonObject> {
    return once(this.exported, member, async () => {
      const rendered = this.rendered.get(member);
      return rendered ? (await rendered).rendering.exports : renderOnlyExports(await this.load(member));
    });
  }
}

function once<T>(known: Map<Member, Promise<T>>, member: Member, work: () => Promise<T>): Promise<T> {
  // The work starts a moment later, when all that has been asked for is known.
  const result = known.get(member) ?? Promise.resolve().then(work).catch(blame(member));
  known.set(member, result);
  return result;
}

/** Without its Compose templates, a frame asks for none of the files and variables that they use. */
async function renderOnlyExports({ deployment, options, context }: LoadedMember): Promise<JsonObject> {
  const frame = { ...deployment.frame, templates: [] };
  const findings = new Findings({ allow: options.allow }, aboutExports(context.reporter));
  const envFiles = options.envFiles?.filter((path) => existsSync(path));
  const { exports } = await renderStack({ ...deployment, frame, findings }, { ...options, envFiles }, context);
  if (holdsPlaceholder(JSON.stringify(exports))) throw secretInExports(frame);
  return exports;
}

/** Passes on only the warning that may mean a wrong export. */
function aboutExports(reporter: Reporter): Reporter {
  const overrides: Partial<Reporter> = {
    warn: (finding) => void (finding.rule === 'undefined-value' && reporter.warn(finding)),
    found: undefined,
  };
  return override(reporter, overrides);
}
