// Whose a preview is, and whether there is a place for another.
import { sha256 } from '../../stack/names.ts';

export interface Repository {
  /** The host that serves it. */
  server: string;
  /** `owner/name` */
  name: string;
  /** It outlasts a new name or owner. Not every server gives one. */
  id?: string;
}

/** What a workflow makes previews of. */
export interface Origin {
  repository: Repository;
  /** A path from the top of the workspace, or a git address without its version. */
  frame: string;
}

/** One pull request's deployment of a frame. */
export interface Preview extends Origin {
  pullRequest: number;
  /** With its `-pr-<number>`. */
  deployment: string;
  /** The head of the pull request, when the run began. */
  commit?: string;
  /** Tells its comment from the others on the pull request. */
  comment: string;
}

/** Says that a stack is a preview's. It is written before the stack's first change, and is the last thing to go. */
export interface PreviewRecord extends Preview {
  stack: string;
  /** How many other stacks it needs. One that needs more goes first. */
  needs: number;
  /** Once its removal has begun: the IDs of the nodes that had a volume or an image of it. */
  nodes?: string[];
}

/** A record, and how things stand with its stack. */
export interface PreviewStack {
  record: PreviewRecord;
  /** It has services. */
  runs: boolean;
  /** The preview was taken down by hand, and an ordinary stack has its name now. */
  isReplaced: boolean;
  /** A run holds the preview's lock. */
  isLocked: boolean;
  /** If that run has asked for a place: the lower, the earlier. */
  turn?: number;
}

/** The same for all stacks of one preview, and for no other's. It names the preview's lock. */
export function idOfPreview({ repository: { server, id, name }, frame, deployment, pullRequest }: Preview): string {
  const identity = JSON.stringify([server, id ?? name.toLowerCase(), frame, deployment]);
  return `preview-${pullRequest}-${sha256(identity).slice(0, 8)}`;
}

export function isSameRepository(one: Repository, other: Repository): boolean {
  if (one.server !== other.server) return false;
  return one.id && other.id ? one.id === other.id : one.name.toLowerCase() === other.name.toLowerCase();
}

/** Whether a name is made from the preview's deployment, so that neither production nor another preview has it. */
export function isOwnName(name: string, { pullRequest }: Pick<Preview, 'pullRequest'>): boolean {
  return new RegExp(`(?<![a-z])pr[-_]?${pullRequest}(?!\\d)`, 'i').test(name);
}

/** Tells whether the checkout has a frame. One that it lacks may have been moved. */
export type HasFrame = (frame: string) => boolean;

/** The preview stacks of one repository and frame. A frame that has moved is known by giving its stacks the same names. */
export function stacksOf(origin: Origin, all: PreviewStack[], hasFrame: HasFrame): PreviewStack[] {
  const ofRepository = all.filter(({ record }) => isSameRepository(record.repository, origin.repository));
  const patternOf = ({ record }: PreviewStack) => record.stack.replace(`pr-${record.pullRequest}`, 'pr-*');
  const ofFrame = ofRepository.filter(({ record }) => record.frame === origin.frame);
  const patterns = new Set(ofFrame.map(patternOf));
  const hasMoved = (one: PreviewStack) => patterns.has(patternOf(one)) && !hasFrame(one.record.frame);
  return ofRepository.filter((one) => ofFrame.includes(one) || hasMoved(one));
}

/** Whether a preview may change or remove the stack that has this record. */
export function belongsTo(record: PreviewRecord, preview: Preview, hasFrame: HasFrame): boolean {
  if (!isSameRepository(record.repository, preview.repository) || record.deployment !== preview.deployment)
    return false;
  return record.frame === preview.frame || !hasFrame(record.frame);
}

/**
 * The stacks of the other previews that take up a place, if that leaves none for this one. A preview has a place while
 * it runs, and from the moment that it has asked: so of two that race for the last one, the earlier gets it.
 */
export function rivalsAtLimit(preview: Preview, stacks: PreviewStack[], limit: number): PreviewRecord[] | undefined {
  const previews = stacks.filter(({ isReplaced }) => !isReplaced);
  const own = previews.filter(({ record }) => record.deployment === preview.deployment);
  if (own.some(({ runs }) => runs)) return undefined;

  const ownTurn = Math.min(...own.map(({ turn = Infinity }) => turn));
  const rivals = previews.filter(({ runs, turn = Infinity }) => runs || turn < ownTurn).map(({ record }) => record);
  return new Set(rivals.map(({ deployment }) => deployment)).size >= limit ? rivals : undefined;
}
