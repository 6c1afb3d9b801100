import { MissingPrerequisite } from '../test/rig/prerequisites.ts';

/** Runs a script's body. What the machine lacks is told without a stack trace. */
export async function script(body: () => Promise<void>): Promise<void> {
  try {
    await body();
  } catch (error) {
    console.error(error instanceof MissingPrerequisite ? error.message : error);
    process.exit(1);
  }
}
