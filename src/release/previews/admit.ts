import { reportWarnings } from '../../context/warnings.ts';
import { defaults } from '../../input/defaults.ts';
import { asPublic, ImkaError } from '../../input/errors.ts';
import { count } from '../../input/wording.ts';
import { ties, type Outside } from '../../plan/previews/apart.ts';
import { belongsTo, isOwnName, isSameRepository, rivalsAtLimit, stacksOf } from '../../plan/previews/previews.ts';
import type { Preview, PreviewRecord } from '../../plan/previews/previews.ts';
import type { RenderedStack } from '../../render/rendered.ts';
import { forEachStack } from '../../render/stacks/all.ts';
import type { LoadedStack } from '../../render/stacks/stacks.ts';
import { mountsOfTask } from '../../stack/data.ts';
import { NAMESPACE_LABEL, type Service, type StoredObject } from '../../stack/docker.ts';
import { allow } from '../../swarm/connection/engine.ts';
import { readGenerated } from '../../swarm/generated.ts';
import { readPreviews, removePreviewRecord, writePreviewRecord, type Previews } from '../../swarm/previews.ts';
import type { Swarm } from '../../swarm/swarm.ts';
import type { PreviewRun } from './run.ts';

type Candidate = LoadedStack & RenderedStack;

/** Refuses a preview that would not be apart from all else, or has no place. Otherwise it records whose its stacks are. */
export async function admit(preview: Preview, candidates: Candidate[], run: PreviewRun): Promise<void> {
  const reading = readPreviews(run.swarm);
  const [known, outside] = await Promise.all([reading, readOutside(run.swarm, reading)]);
  await forEachStack(run, candidates, ({ stack, deployment, rendering }) => {
    checkName(stack, preview, known, run);
    reportWarnings(ties(rendering.stack, preview, outside), rendering.compose, deployment.findings);
    deployment.findings.enforce();
  });
  await takePlace(preview, candidates, known, run);
}

async function readOutside(swarm: Swarm, known: Promise<Previews>): Promise<Outside> {
  const [{ previews }, services, generated, made = []] = await Promise.all([
    known,
    swarm.engine.get<Service[]>('/services'),
    readGenerated(swarm),
    swarm.engine.list<StoredObject>('secrets', { label: [NAMESPACE_LABEL] }).catch(allow(403)),
  ]);
  const ofPreviews = new Set(previews.filter(({ isReplaced }) => !isReplaced).map(({ record }) => record.stack));
  const tasks = services
    .filter(({ Spec }) => !ofPreviews.has(Spec.Labels?.[NAMESPACE_LABEL] ?? ''))
    .map(({ Spec }) => Spec.TaskTemplate);
  const used = tasks.flatMap(({ ContainerSpec }) => ContainerSpec?.Secrets ?? []).map(({ SecretName }) => SecretName);
  const written = tasks.flatMap((task) => mountsOfTask(task)).filter(({ writable }) => writable);
  return {
    secrets: new Set([...used, ...made.map(({ Spec }) => Spec.Name), ...generated.map(({ name }) => name)]),
    written: written.map(({ location }) => location),
  };
}

function checkName(stack: string, preview: Preview, { previews, stacks }: Previews, { hasFrame }: PreviewRun): void {
  if (!isOwnName(stack, preview)) {
    const hint = 'put "{{ deployment }}" into its name; in imka.yml, a stack for all deployments needs "shared: true"';
    throw asPublic(new ImkaError(`the stack ${stack} would be the same for every pull request`, { hint }));
  }
  const known = previews.find(({ record }) => record.stack === stack);
  const isPreview = known !== undefined && !known.isReplaced;
  const exists = stacks.some(({ name, live }) => name === stack && live.services.size + live.releases.length > 0);
  if (exists && !isPreview) throw nameIsTaken(stack, 'a stack that is no preview');
  if (!known || belongsTo(known.record, preview, hasFrame)) return;
  const isOfRepository = isSameRepository(known.record.repository, preview.repository);
  throw nameIsTaken(stack, `a preview of another ${isOfRepository ? 'frame' : 'repository'}`);
}

function nameIsTaken(stack: string, owner: string): ImkaError {
  return asPublic(
    new ImkaError(`the name ${stack} is taken by ${owner}`, { hint: 'give this step another "deployment"' }),
  );
}

/** It writes its records first, and counts afterwards. So of two runs, at least the later one sees the other. */
async function takePlace(preview: Preview, candidates: Candidate[], before: Previews, run: PreviewRun): Promise<void> {
  const { swarm, hasFrame, options } = run;
  const recordOf = (stack: string) => before.previews.find(({ record }) => record.stack === stack)?.record;
  await forEachStack(run, candidates, async ({ stack, needs }) => {
    const record = { ...preview, stack, needs: needs.length, nodes: recordOf(stack)?.nodes };
    const isWritten = await writePreviewRecord(swarm, record, (earlier) => belongsTo(earlier, preview, hasFrame));
    if (!isWritten) throw nameIsTaken(stack, 'another preview');
  });

  const limit = options.previewLimit ?? defaults.previewLimit;
  const rivals = rivalsAtLimit(preview, stacksOf(preview, (await readPreviews(swarm)).previews, hasFrame), limit);
  if (!rivals) return;
  const fresh = candidates.filter(({ stack }) => !recordOf(stack));
  await Promise.all(fresh.map(({ stack }) => removePreviewRecord(swarm, stack)));
  throw atLimit(limit, rivals);
}

function atLimit(limit: number, rivals: PreviewRecord[]): ImkaError {
  const list = rivals
    .toSorted((a, b) => a.pullRequest - b.pullRequest)
    .map(({ stack, pullRequest }) => `${stack} (#${pullRequest})`);
  return asPublic(
    new ImkaError(`the limit of ${count(limit, 'preview')} is reached, by ${list.join(', ')}`, {
      hint: 'close one of those pull requests or raise "preview-limit", and run this job again',
    }),
  );
}
