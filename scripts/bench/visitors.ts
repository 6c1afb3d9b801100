// What the customers of the shop feel of a release.
import { setTimeout as sleep } from 'node:timers/promises';
import { folderWith, frameFiles, ok, start, write, type Ending } from '../../test/e2e/imka.ts';
import { Customer, db, migrate, proxy, shopImages, shopParts, smoke, web } from '../../test/e2e/swarm/shop.ts';
import { loadSoftware } from '../../test/rig/software.ts';
import { commandsSince } from './earlier.ts';
import { median, printHead, printRow } from './measure.ts';
import { withRemoteSwarm, type Remote } from './remote.ts';

const ROUNDS = 3;
const PORT = 8080;
const [FIRST, SOUND, BAD] = ['shop:1', 'shop:2', 'shop:3-500'];

/** The shop of the manual's page on releases without downtime. */
function shopWith(image: string) {
  const { files, ...top } = shopParts;
  const services = {
    db: db(),
    migrate: migrate({ image }),
    web: web({ image, healthcheck: { interval: '2s' }, deploy: { update_config: { monitor: undefined } } }),
    proxy: proxy(PORT),
    smoke: smoke({ image }),
  };
  return frameFiles(JSON.stringify({ services, ...top }), files);
}

export async function benchVisitors(): Promise<void> {
  printHead('The shop', 'Failed in a sound release', 'A bad one is served (s)', 'Each round (s)', 'Passed for good');
  for (const { name, path } of await commandsSince('1.1')) {
    await withRemoteSwarm(1, async (remote) => {
      const { sound, served } = await watchReleases(path, remote);
      const failed = sound.filter(({ status }) => status !== 200);
      const rounds = served.map((time) => time.toFixed(1)).join(', ');
      printRow(
        name,
        `${failed.length} of ${sound.length}`,
        median(served) ?? '',
        rounds,
        `${ROUNDS - served.length} of ${ROUNDS}`,
      );
    });
  }
}

async function watchReleases(command: string, { swarm, target }: Remote) {
  await loadSoftware(swarm, [...shopImages, SOUND, BAD]);
  const frame = folderWith();
  const release = (image: string) => {
    write(frame, shopWith(image));
    return start(process.execPath, [command, 'apply', frame, 'prod', ...target]);
  };
  const answersDuring = async (work: () => Promise<Ending>) => {
    const customer = new Customer(swarm, PORT, { perSecond: 20 });
    await customer.ordered();
    const { code } = await work();
    await sleep(1000);
    await customer.stop();
    return { answers: customer.answers, isGreen: code === 0 };
  };

  await ok(release(FIRST));
  const sound = await answersDuring(() => release(SOUND));
  if (!sound.isGreen) throw new Error('the sound release has failed');
  const served: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const { answers, isGreen } = await answersDuring(() => release(BAD));
    if (isGreen) {
      await ok(release(SOUND));
      continue;
    }
    const bad = answers.filter(({ status, body }) => status !== 200 || body.startsWith(BAD.split(':')[1]));
    const times = bad.map(({ sent }) => sent);
    served.push((Math.max(...times) - Math.min(...times)) / 1000);
  }
  return { sound: sound.answers, served };
}
