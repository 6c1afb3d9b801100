import { content, onOff, text } from './kinds.ts';
import { defineOption } from './option.ts';

/** For every verb that reaches a swarm. */
export const swarmOptions = [
  defineOption({
    key: 'host',
    flag: '-H, --host <address>',
    input: 'docker-host',
    kind: text,
    help: 'a manager, such as ssh://deploy@example.com',
    byDefault: 'as for docker',
    inputHelp: 'A Swarm manager, such as `ssh://deploy@swarm.example.com`. By default `DOCKER_HOST`.',
    group: 'Swarm',
    inTarget: true,
  }),
  defineOption({
    key: 'sshKey',
    flag: '--ssh-key <file>',
    kind: content,
    help: 'the private key',
    inputHelp: 'The private key for `docker-host`, as content and without a passphrase.',
    group: 'Swarm',
    inTarget: true,
  }),
  defineOption({
    key: 'sshKnownHosts',
    flag: '--ssh-known-hosts <file>',
    kind: content,
    help: "the server's host keys",
    inputHelp: 'The host keys of `docker-host` and of git servers, as `ssh-keyscan` prints them.',
    group: 'Swarm',
    inTarget: true,
  }),
  defineOption({
    key: 'sshTrustNewHost',
    flag: '--ssh-trust-new-host',
    kind: onOff,
    help: 'accept a host key that is not known yet',
    inputHelp: '`true` accepts a host key that is not known, without checking it.',
    group: 'Swarm',
    inTarget: true,
  }),
];
