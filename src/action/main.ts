import { run } from './run.ts';

// Node ends when nothing is left to wait for. If that happens before the verdict, the step must not be green.
process.exitCode = 1;
void run().then((code) => (process.exitCode = code));
