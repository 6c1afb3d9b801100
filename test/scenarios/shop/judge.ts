// Holds what imka says against what the customer and the engines saw. It uses none of imka's code.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Ending } from '../../e2e/imka.ts';
import type { Answer, Customer } from '../../e2e/swarm/shop.ts';
import { waitFor } from '../../rig/programs.ts';
import type { TestSwarm } from '../../rig/swarm.ts';
import { isOpen, stackOfDatabase, type Shop } from './files.ts';
import type { Life, Witness } from './witness.ts';

/**
 * What must come of a command. `refused` is red with nothing changed, and `undone` is red with the earlier release back.
 * `red` promises nothing more, since a node is away.
 */
export type Due = 'green' | 'refused' | 'green or refused' | 'undone' | 'red';

/** nginx may go on using an address for so long after Swarm has withdrawn it. */
const PROXY_MEMORY = 2000;

/** An engine reports a container's end a moment after Swarm has learnt of it. */
const EVENT_LAG = 500;

export const clock = (time: number) => (time === Infinity ? 'now' : new Date(time).toISOString().slice(11, 23));

export const describeLife = ({ service, node, started, ended }: Life) =>
  `${service} on ${node} (${clock(started)} to ${clock(ended)})`;

/** Two databases on one folder, and containers on any folder but the one that the first database had. */
export function wrongsOfLives(lives: Life[]): string[] {
  const databases = lives.filter(({ isDatabase }) => isDatabase);
  const twoWriters = databases.flatMap((later, index) =>
    databases
      .slice(0, index)
      .filter((earlier) => earlier.folder === later.folder && earlier.ended > later.started)
      .map((earlier) => `two writers: ${describeLife(earlier)} and ${describeLife(later)}`),
  );
  const astray = lives.filter(({ isDatabase, folder }) => (isDatabase || folder) && folder !== databases[0].folder);
  return [...twoWriters, ...astray.map((life) => `${describeLife(life)} is not on the data, but on ${life.folder}`)];
}

/** While it lasts the data may be on either of its `nodes`, and afterwards it is at `home`. */
export interface VolumeMove {
  from: number;
  to: number;
  nodes: string[];
  home: string;
}

/** A container that has the volume on the node to which it was moved counts as having the first folder. */
export function followingMoves(lives: Life[], moves: VolumeMove[]): Life[] {
  const first = lives.find(({ isDatabase }) => isDatabase);
  return lives.map((life) => {
    const move = moves.findLast(({ from }) => from < life.started);
    if (!move || !life.folder) return life;
    const isWithData = life.started < move.to ? move.nodes.includes(life.node) : life.node === move.home;
    return { ...life, folder: isWithData ? life.folder.replace(`/${life.node}/`, `/${first.node}/`) : 'a stale copy' };
  });
}

export class Judge {
  readonly volumeMoves: VolumeMove[] = [];
  /** The times in which no request may fail. */
  private readonly calms: { from: number; to: number }[] = [];
  private before = { time: 0, inventory: [] as string[] };

  constructor(
    private readonly swarm: TestSwarm,
    private readonly witness: Witness,
    private readonly customer: Customer,
  ) {}

  /** From now on no request may fail. */
  expectCalm(from = Date.now()): void {
    if (this.calms.at(-1)?.to !== Infinity) this.calms.push({ from, to: Infinity });
  }

  /** From now on requests may fail, and so may those under way. */
  allowErrors(): void {
    const calm = this.calms.at(-1);
    if (calm?.to === Infinity) calm.to = Date.now() - 1000;
  }

  async beforeCommand(): Promise<void> {
    this.before = { time: Date.now(), inventory: await this.witness.inventory() };
  }

  /** To be called as soon as the command has ended. `shop` is what must then run, if the command did what was due. */
  async afterCommand(due: Due, { code, output }: Ending, shop: Shop, wasFaulty: boolean): Promise<string[]> {
    const ended = Date.now();
    const wrongs: string[] = [];
    const codes = { green: [0], 'green or refused': [0, 1] }[due] ?? [1];
    if (/^\s+at .*:\d+|hit a bug/m.test(output)) wrongs.push('it hit a bug');
    if (!codes.includes(code)) wrongs.push(`it must be ${due}, but exits with ${code}`);
    if (code !== 0 && due.endsWith('refused')) wrongs.push(...(await this.changes()));
    else if (code === 0 || due === 'undone') {
      const calmFrom = ended + (wasFaulty ? PROXY_MEMORY : 0);
      wrongs.push(...(isOpen(shop) ? await this.notServing(shop, calmFrom) : await this.notStopped(ended)));
    }
    return [...wrongs, ...(await this.harm())];
  }

  /** What may never happen, whatever was asked. */
  async harm(): Promise<string[]> {
    const wasCalm = ({ sent }: Answer) => this.calms.some(({ from, to }) => from < sent && sent < to);
    const failed = this.customer.failures.filter(wasCalm);
    const told = failed.slice(0, 3).map(({ method, sent, status }) => `${method} at ${clock(sent)}: ${status}`);
    const errors = failed.length > 0 ? [`${failed.length} requests failed (${told.join(', ')})`] : [];
    return [...wrongsOfLives(followingMoves(await this.witness.lives(), this.volumeMoves)), ...errors];
  }

  private async changes(): Promise<string[]> {
    const [earlier, now] = [this.before.inventory, await this.witness.inventory()];
    const differing = [...earlier, ...now].filter((line) => earlier.includes(line) !== now.includes(line));
    const started = (await this.witness.lives()).filter((life) => life.started > this.before.time);
    const names = [...differing.map((line) => line.split(' ')[0]), ...started.map(({ service }) => service)];
    return names.length > 0 ? [`it was refused, but changed ${[...new Set(names)].join(', ')}`] : [];
  }

  private async notStopped(ended: number): Promise<string[]> {
    await sleep(EVENT_LAG);
    const running = (await this.witness.lives()).filter((life) => life.isDatabase && life.ended > ended + EVENT_LAG);
    return running.map((life) => `it ended while ${describeLife(life)} still ran`);
  }

  private async notServing(shop: Shop, calmFrom: number): Promise<string[]> {
    this.expectCalm(calmFrom);
    const settled = () => this.customer.answers.filter(({ sent }) => sent > calmFrom + PROXY_MEMORY);
    await waitFor('answers to the customer', () => settled().length >= 2);
    const others = settled().filter(({ status, body }) => status === 200 && !body.startsWith(`${shop.tag} `));
    const wrongs = others.length > 0 ? [`shop:${others[0].body.split(' ')[0]} answers, and not ${shop.tag}`] : [];
    try {
      const stack = { swarm: this.swarm, name: stackOfDatabase(shop) };
      const lost = await this.customer.lostOrders(stack, shop.database.service);
      if (lost.length > 0) wrongs.push(`${lost.length} of ${this.customer.acknowledged.length} orders are lost`);
    } catch (error) {
      wrongs.push(`the orders cannot be read: ${error.message.replaceAll('\n', ' ')}`);
    }
    return wrongs;
  }
}
