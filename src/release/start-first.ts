import { isObject } from '../input/json.ts';
import { isDeclaredJob } from '../plan/jobs.ts';
import type { Warning } from '../plan/warning.ts';
import { splitImage } from '../stack/image.ts';
import { imageOf } from '../stack/spec.ts';
import { hasHealthCheck } from '../swarm/images.ts';
import type { Swarm } from '../swarm/swarm.ts';
import type { ReleasePlan } from './plan.ts';

/**
 * Without a health check, `start-first` stops the old task as soon as the new one's process exists. Whether an image
 * brings a check can be told only if the manager has it, or the version that runs now.
 */
export async function uncheckedStarts({ candidate: { stack }, deploy, images, live }: ReleasePlan, swarm: Swarm) {
  const lacksCheck = async (name: string) => {
    const service = stack.file.services[name];
    const [healthcheck, deploy] = [service?.healthcheck, service?.deploy];
    if (deploy?.update_config?.order !== 'start-first' || deploy.replicas === 0 || isDeclaredJob(name, stack))
      return false;
    const { disable, test } = isObject(healthcheck) ? healthcheck : {};
    if (disable === true || (Array.isArray(test) && test[0] === 'NONE')) return true;
    if (test) return false;

    const [image = '', spec] = [images.get(name), live.services.get(name)?.Spec];
    const isAlike = spec && splitImage(imageOf(spec)).repository === splitImage(image).repository;
    const answers = await Promise.all(
      [image, ...(isAlike ? [imageOf(spec)] : [])].map((one) => hasHealthCheck(swarm, one)),
    );
    return answers.find((answer) => answer !== undefined) === false;
  };
  const warningFor = (name: string): Warning => ({
    rule: 'no-health-check',
    at: ['services', name, 'deploy', 'update_config', 'order'],
    cause: 'with start-first and no health check, the old task stops before the new one answers, and requests fail',
    hint: 'give the service a healthcheck that passes once it serves',
  });
  const lacking = await Promise.all(deploy.map(lacksCheck));
  return deploy.filter((_, index) => lacking[index]).map(warningFor);
}
