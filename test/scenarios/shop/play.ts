import { mkdirSync, chownSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { folderWith, start, write, type Ending } from '../../e2e/imka.ts';
import { Customer } from '../../e2e/swarm/shop.ts';
import { loadSoftware } from '../../rig/software.ts';
import { docker, type TestSwarm } from '../../rig/swarm.ts';
import type { Dice } from '../draw.ts';
import type { Edits, Setting } from './edits.ts';
import { addressOf, filesOf, isBind, usualDatabase, withDatabase, type Shop } from './files.ts';
import { clock, Judge, type Due } from './judge.ts';
import { Witness } from './witness.ts';

/** One command that was judged. */
export interface Played {
  stack: string;
  what: string;
  /** `green`, `refused`, `undone` or `red`. */
  verdict: string;
  /** Just before it, a run of imka was killed half-way. */
  followsKill: boolean;
  wrongs: string[];
}

export interface Command {
  what: string;
  args: string[];
  due: Due;
  /** What runs once it is green. By default, what ran before. */
  shop?: Shop;
  /** No request may fail meanwhile. */
  isGentle?: boolean;
  /** It is never killed, since it is not simply given again. */
  isOnce?: boolean;
  /** What its standard output must hold. */
  prints?: string;
}

export interface Edit {
  what: string;
  shop: Shop;
}

/** Nothing can be judged after a wrong, since nobody knows what should run. */
export class Wrong extends Error {}

const POSTGRES_USER = 999;

/** One shop on a real swarm, and the commands that are given for it. */
export class Play {
  /** What runs. */
  shop: Shop;
  /** The good releases of the shop's own stack, by revision. */
  readonly releases = new Map<number, Shop>();
  readonly log: string[] = [];
  readonly customer: Customer;
  readonly witness: Witness;
  readonly judge: Judge;
  private readonly dir = folderWith();
  private readonly nodes: string[];
  private wasKilled = false;
  /** An image that answers 500 may have run since the last verdict. */
  private wasFaulty = false;

  constructor(
    readonly swarm: TestSwarm,
    readonly dice: Dice,
    { stack, port }: { stack: string; port: number },
    private readonly cli: string,
    private readonly report: (played: Played) => void,
  ) {
    this.nodes = swarm.nodeHosts.map((_, index) => `node${index + 1}`);
    this.shop = this.drawShop(stack, port);
    this.customer = new Customer(swarm, port, { perSecond: 3 });
    this.witness = new Witness(swarm, stack);
    this.judge = new Judge(swarm, this.witness, this.customer);
  }

  async install(): Promise<void> {
    const { network, database } = this.shop;
    await loadSoftware(this.swarm, ['postgres:15']);
    await loadSoftware(this.swarm, ['nginx:1'], ['node1']);
    if (network) await docker(this.swarm, 'network', 'create', '--driver', 'overlay', network);
    if (isBind(database)) {
      mkdirSync(database.source, { mode: 0o700 });
      chownSync(database.source, POSTGRES_USER, POSTGRES_USER);
    }
    await this.witness.start();
    await this.command({ ...(await this.applying({ what: 'install', shop: this.shop }, 'green')), isOnce: true });
  }

  async remove(): Promise<void> {
    this.witness.stop();
    await this.customer.stop();
    await docker(this.swarm, 'stack', 'rm', this.shop.stack, `${this.shop.stack}-data`).catch(() => {});
  }

  /** The node on which the database was last started. */
  async home(): Promise<string> {
    return (await this.witness.lives()).findLast(({ isDatabase }) => isDatabase).node;
  }

  async setting(): Promise<Setting> {
    const home = await this.home();
    return { dice: this.dice, home, elsewhere: this.dice.pick(...this.nodes.filter((node) => node !== home)) };
  }

  /** One of the edits that fit. */
  async draw(edits: Edits, from = this.shop): Promise<Edit> {
    const setting = await this.setting();
    const drawn = Object.entries(edits).map(([what, edit]) => ({ what, shop: edit(from, setting) }));
    return this.dice.pick(...(drawn.filter(({ shop }) => shop) as Edit[]));
  }

  async apply(edit: Edit, due: Due, ...flags: string[]): Promise<Ending> {
    return this.command(await this.applying(edit, due, ...flags));
  }

  /** Writes the files, and returns the command that deploys them. */
  async applying({ what, shop }: Edit, due: Due, ...flags: string[]): Promise<Command> {
    write(this.dir, filesOf(shop));
    if (!shop.tag.endsWith('missing')) await loadSoftware(this.swarm, [`shop:${shop.tag}`], ['node1', shop.webNode]);
    const isFaulty = shop.tag.endsWith('500');
    this.wasFaulty ||= isFaulty;
    const keepsDatabase = isDeepStrictEqual(shop.database, this.shop.database) && !flags.includes('--force');
    const args = ['apply', ...addressOf(shop), '--resolve-image', 'never', '--output', 'json', ...flags];
    return { what, args, due, shop, isGentle: due === 'refused' || (keepsDatabase && !isFaulty) };
  }

  /** Gives a command and has it judged. Now and then imka is killed at its first try. */
  async command(command: Command): Promise<Ending> {
    const { what, due, shop = this.shop, prints = '' } = command;
    const mayKill = !command.isOnce && (due === 'green' || due === 'undone');
    await this.judge.beforeCommand();
    const firstTry = mayKill && this.dice.chance(0.25) ? await this.interrupt(command) : undefined;
    const ending = firstTry ?? (await this.launch(command));
    const isGreen = ending.code === 0;
    if (isGreen) this.shop = shop;
    const wrongs = await this.judge.afterCommand(due, ending, this.shop, this.wasFaulty);
    if (isGreen && !ending.stdout.includes(prints)) wrongs.push(`it did not print ${prints}`);
    if (isGreen && command.args.includes('json')) this.remember(JSON.parse(ending.stdout));

    const redVerdict = due === 'green' ? 'red' : due.replace('green or ', '');
    const verdict = isGreen ? 'green' : redVerdict;
    this.report({ stack: shop.stack, what, verdict, followsKill: this.wasKilled, wrongs });
    this.wasKilled = this.wasFaulty = false;
    if (wrongs.length > 0) throw new Wrong();
    return ending;
  }

  /** Kills the command after some seconds. Returns its ending if it was done before that. */
  async interrupt(command: Command): Promise<Ending | undefined> {
    const signal = this.dice.pick<NodeJS.Signals>('SIGKILL', 'SIGKILL', 'SIGTERM');
    const delay = this.dice.pick(1, 1.5, 2, 3, 4, 5, 7, 9, 12) * 1000;
    const running = this.launch(command);
    const ending = await Promise.race([running, sleep(delay)]);
    if (ending) return ending;
    this.log.push(`${clock(Date.now())} ${signal}`);
    running.kill(signal);
    await running;
    this.wasKilled = true;
  }

  /** Starts a command without judging its ending. */
  launch({ what, args, isGentle }: Command) {
    if (!isGentle) this.judge.allowErrors();
    this.log.push(`${clock(Date.now())} ${what}: imka ${args.join(' ')}`);
    const env = { DOCKER_HOST: this.swarm.host };
    const running = start(process.execPath, [this.cli, ...args], { cwd: this.dir, env });
    void running.then(({ code, stderr }) => this.log.push(`${stderr}${clock(Date.now())} exit ${code}\n`));
    return running;
  }

  private remember(result): void {
    const { revision } = result.stacks?.shop ?? result;
    if (revision) this.releases.set(revision, this.shop);
  }

  private drawShop(stack: string, port: number): Shop {
    const { dice, nodes } = this;
    const network = dice.chance(0.35) ? `${stack}-net` : undefined;
    const shop: Shop = {
      stack,
      port,
      network,
      tag: '1',
      webNode: dice.pick('node1', 'node1', nodes.at(-1)),
      webReplicas: 1,
      migrationSeconds: 0,
      condition: dice.pick('service_started', 'service_healthy'),
      databaseHost: usualDatabase.service,
    };
    const constraint = `node.hostname==${dice.pick(...nodes, 'node2')}`;
    const storage = dice.chance(0.2)
      ? { source: join(this.swarm.dir, `${stack}-folder`), constraint }
      : { volumeName: network && `${stack}-orders`, constraint: dice.pick(constraint, constraint, undefined) };
    const isApart = Boolean(network) && dice.chance(0.5);
    return withDatabase(shop, { ...usualDatabase, ...storage, isApart, stopSeconds: dice.pick(0, 3, 6) });
  }
}
