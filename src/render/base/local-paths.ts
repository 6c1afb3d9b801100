import type { FrameOptions } from '../options.ts';

/** The files and folders on this machine that the options name, the frame first. */
export function localPathsOf(options: Omit<FrameOptions, 'deployment'>): string[] {
  const { frame, composeFiles = [], values = [], secretValues = [], envFiles = [], sets = [] } = options;
  const setFiles = sets.filter(({ flag }) => flag === '--set-file').map(({ text }) => text.replace(/^[^=]*=/, ''));
  const named = [frame, ...composeFiles, ...values, ...secretValues, ...envFiles, ...setFiles];
  return named.filter((path) => !/^[a-z+]+:\/\//i.test(path));
}
