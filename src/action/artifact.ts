import { randomUUID } from 'node:crypto';
import { messageOf } from '../input/errors.ts';
import type { Progress } from '../input/progress.ts';

/** Returns the artifact's ID. An artifact that cannot be uploaded is a warning. */
export async function uploadArtifact(
  wanted: string,
  folder: string,
  files: string[],
  progress: Progress,
): Promise<number | undefined> {
  progress.phase('Upload the artifact');
  const { default: client, GHESNotSupportedError } = await import('@actions/artifact');
  const base = wanted.replace(/["':<>|*?\\/\s]+/g, '-').replaceAll('##[', '-');
  // Another job of a matrix, or another step of this job, may have taken the name.
  const names = [base, `${base}-2`, `${base}-${randomUUID().slice(0, 8)}`];
  for (const name of names) {
    try {
      return (await client.uploadArtifact(name, files, folder)).id;
    } catch (error) {
      if (messageOf(error).includes('(409)') && name !== names.at(-1)) continue;
      const why =
        error instanceof GHESNotSupportedError ? 'GitHub Enterprise Server does not take it' : messageOf(error);
      progress.warn({
        rule: 'artifact',
        message: `cannot upload the artifact: ${why}`,
        hint: '"artifact: false" skips it',
      });
      break;
    }
  }
  return undefined;
}
