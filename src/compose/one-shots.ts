import type { StartOrder } from './dependencies.ts';
import type { Draft } from './service.ts';

const SET_UP_NAME =
  /(^|[-_.])(init|initiali[sz]er?|set-?up|bootstrap|seed(er)?|migrat(e|ions?|or)|provision(er)?|configurator|install(er)?|create-?\w*|fixtures|permissions|chown)($|[-_.])/i;

/** Programs that do one thing and end. */
const ENDING_PROGRAM =
  /^(true|exit|echo|printf|cp|mv|rm|ln|mkdir|touch|chown|chmod|sed|tar|curl|wget|mc|psql|mysql|mariadb|mongosh|redis-cli|kafka-topics(\.sh)?|openssl)$/;
const ENDING_TASK = /^(db:)?(migrate|seed|prepare|collectstatic|createsuperuser)$/;
const SHELL = /^(ba|a|da)?sh$/;
const KEEPS_RUNNING = /\b(sleep|wait|tail -[fF]|crond?|httpd|serve|server|start|worker|daemon)\b/;
const ENDLESS_LOOP = /\bwhile (true|:|sleep)/;

/** What the rest of the file says about a service. */
export interface Company {
  order: StartOrder;
  isForCompose: boolean;
  /** Some service has `restart: always` or its like, so the lack of one is likely to be meant. */
  hasRestarts: boolean;
}

/** Compose runs a service without `restart` once, and Swarm for ever. Names those that the file shows to end. */
export function remarkOneShot(draft: Draft, company: Company): void {
  const { keys, node } = draft;
  if (keys.deploy?.restart_policy || keys.deploy?.mode?.endsWith('-job') || !seemsToEnd(draft, company)) return;
  node.remark(
    'one-shot',
    'the service seems to run once and end, but without "restart" Swarm starts it again and again',
    'add restart: "no" to it, or restart: always if it keeps running',
  );
}

function seemsToEnd({ name, keys, node }: Draft, { order, isForCompose, hasRestarts }: Company): boolean {
  const awaitedAs = order.dependencies.filter(({ on }) => on === name).map(({ condition }) => condition);
  if (node.get('ports') || node.get('expose') || awaitedAs.includes('healthy')) return false;

  const words = [...(keys.entrypoint ?? []), ...(keys.command ?? [])];
  const last = lastCommandOf(words);
  if (ENDLESS_LOOP.test(words.join(' '))) return false;
  if (ENDING_PROGRAM.test(last[0] ?? '')) return true;
  if (KEEPS_RUNNING.test(last.join(' '))) return false;
  if (last.some((word) => ENDING_TASK.test(word))) return true;

  const isLeftWithoutRestart = hasRestarts && words.length > 0 && awaitedAs.length === 0 && !keys.healthcheck?.test;
  return isForCompose && (SET_UP_NAME.test(name) || isLeftWithoutRestart);
}

/** The words of the command that a container ends with, the program without its folder. */
function lastCommandOf(words: string[]): string[] {
  const named = ([program = '', ...rest]: string[]) => [program.replace(/.*\//, ''), ...rest];
  const [program = '', option = '', script] = named(words);
  if (!SHELL.test(program) || !/^-\w*c$/.test(option) || script === undefined) return named(words);
  const commands = script.split(/&&|[;\n]/).filter((command) => command.trim());
  return named((commands.at(-1) ?? '').trim().split(/\s+/));
}
