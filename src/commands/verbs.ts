import { apply } from './apply.ts';
import { diff } from './diff.ts';
import { down } from './down.ts';
import { dump } from './dump.ts';
import { exec } from './exec.ts';
import { forward } from './forward.ts';
import { history } from './history.ts';
import { init } from './init.ts';
import { lint } from './lint.ts';
import { list } from './list.ts';
import { logs } from './logs.ts';
import { render } from './render.ts';
import { restart } from './restart.ts';
import { rollback } from './rollback.ts';
import { run } from './run.ts';
import { scale } from './scale.ts';
import { status } from './status.ts';
import { template } from './template.ts';
import { unlock } from './unlock.ts';
import { values } from './values.ts';
import type { Named, Verb } from './verb.ts';
import { volumeBackup, volumeList, volumeRestore } from './volume.ts';

/** By task and name, as `imka --help` lists them. A name may have two words. */
const byTask: Record<string, Record<string, Verb>> = {
  'Write a frame': { init, lint, template, values, render },
  'Deploy it': { apply, diff, rollback, down, unlock },
  'Look after what runs': { list, status, logs, exec, run, forward, restart, scale, history, dump },
  'Keep its data': { 'volume list': volumeList, 'volume backup': volumeBackup, 'volume restore': volumeRestore },
};

export type ListedVerb = Named & { task: string };

export const verbs: ListedVerb[] = Object.entries(byTask).flatMap(([task, byName]) =>
  Object.entries(byName).map(([name, verb]) => ({ ...verb, name, task })),
);
