import { cli as builtCli } from '../../e2e/imka.ts';
import type { TestSwarm } from '../../rig/swarm.ts';
import { Dice } from '../draw.ts';
import { describeLife } from './judge.ts';
import { moves } from './moves.ts';
import { Play, Wrong, type Played } from './play.ts';

export interface Options {
  /** How many moves are drawn for each shop. */
  length: number;
  /** The names of the moves to draw from. By default, all. */
  only?: string[];
  /** The bundle to judge. */
  cli?: string;
  onPlayed(played: Played): void;
}

const FIRST_PORT = 9000;

/** Plays shops on one swarm, side by side if need be. */
export class ShopSeeds {
  /** The moves so far, of all shops. */
  private readonly turns: { disturbsNodes?: boolean; done: Promise<unknown> }[] = [];

  constructor(
    private readonly swarm: TestSwarm,
    private readonly options: Options,
  ) {}

  /** Draws a shop and its moves, and plays them up to the first wrong. The log has what imka printed and what ran. */
  async play(seed: number): Promise<{ isWrong: boolean; log: string }> {
    const { length, only = Object.keys(moves), cli = builtCli, onPlayed } = this.options;
    const dice = new Dice(seed);
    const stack = `shop${seed}`;
    const play = new Play(this.swarm, dice, { stack, port: FIRST_PORT + (seed % 20_000) }, cli, onPlayed);
    const fitting = only.map((name) => moves[name]).filter((move) => move.fits?.(play.shop) ?? true);
    const deck = fitting.flatMap((move) => Array.from({ length: move.weight }, () => move));
    const drawn = deck.length > 0 ? Array.from({ length }, () => dice.pick(...deck)) : [];
    const wrongs: string[] = [];
    let isWrong = false;
    try {
      await this.inTurn(() => play.install().finally(() => play.judge.allowErrors()));
      for (const move of drawn) {
        await this.inTurn(async () => {
          // Another shop's move may have drained a node.
          await play.customer.ordered(2);
          play.judge.expectCalm();
          await move.play(play).finally(() => play.judge.allowErrors());
        }, move.disturbsNodes);
      }
      await play.customer.stop();
      wrongs.push(...(await play.judge.harm()));
    } catch (error) {
      isWrong = true;
      if (!(error instanceof Wrong)) wrongs.push(error.stack);
    }
    if (wrongs.length > 0) onPlayed({ stack, what: 'between commands', verdict: 'none', followsKill: false, wrongs });
    const lives = await play.witness.lives();
    await play.remove();
    const log = [...play.log, ...lives.map(describeLife), JSON.stringify(play.shop)].join('\n');
    return { isWrong: isWrong || wrongs.length > 0, log };
  }

  /** A move that disturbs nodes waits for all earlier moves, and all later ones wait for it. */
  private inTurn(move: () => Promise<unknown>, disturbsNodes = false): Promise<unknown> {
    const earlier = this.turns.filter((turn) => disturbsNodes || turn.disturbsNodes);
    const done = Promise.allSettled(earlier.map((turn) => turn.done)).then(move);
    this.turns.push({ disturbsNodes, done });
    return done;
  }
}
