#!/usr/bin/env node
import type { Environment } from '../input/environment.ts';
import { run } from './run.ts';

// A reader such as `head` may stop listening, which is no reason to stop a deploy.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    if (stream === process.stdout) process.stderr.write(`error: cannot write the output: ${error.message}\n`);
    process.exit(1);
  });
}

void run(process.argv.slice(2), { ...process.env } as Environment).then((code) => (process.exitCode = code));
