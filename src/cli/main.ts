#!/usr/bin/env node
import type { Environment } from '../input/environment.ts';
import { run } from './run.ts';

let hasLostOutput = false;

// A reader such as `head` may stop listening, and a disk may fill. To exit then could leave services stopped.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE' || hasLostOutput) return;
    hasLostOutput = true;
    process.exitCode = 1;
    if (stream === process.stdout) process.stderr.write(`error: cannot write the output: ${error.message}\n`);
  });
}

void run(process.argv.slice(2), { ...process.env } as Environment).then((code) => {
  process.exitCode = hasLostOutput ? 1 : code;
});
