import { existsSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { isGitAddress } from '../../frame/git/address.ts';
import { ImkaError } from '../../input/errors.ts';
import { readSource } from '../../input/read.ts';

/** Whether FRAME names a list of stacks. A Compose file that happens to be called imka.yml stays a Compose file. */
export function isImkaYml(frame: string): boolean {
  if (!/^imka\.ya?ml$/.test(basename(frame)) || isGitAddress(frame)) return false;
  try {
    if (!statSync(frame).isFile()) return false;
    // It is a template, so it cannot be parsed yet.
    const { text } = readSource(frame);
    return /^["']?stacks["']?\s*:/m.test(text) || !/(^|[{,])\s*["']?(services|include)["']?\s*:/m.test(text);
  } catch {
    // Whoever reads it next says what is wrong, and a diff can show a file that was deleted.
    return true;
  }
}

/** For a run on one frame, which would otherwise do all of it and say nothing. */
export function refuseOnly(only: string[] = []): void {
  if (only.length === 0) return;
  throw new ImkaError('this selects stacks of an imka.yml, and the frame is not one', {
    place: { file: '--only' },
    hint: 'leave it out',
  });
}

/** For a verb that works on one stack. */
export function refuseImkaYml(frame: string): void {
  if (!existsSync(frame) || !isImkaYml(frame)) return;
  throw new ImkaError('this lists several stacks, where one frame is needed', {
    place: { file: frame },
    hint: 'only apply, diff, template, values, lint, down take an imka.yml; for any other verb, name the stack alone',
  });
}
