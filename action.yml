name: imka
description: Deploy to Docker Swarm. The pull request shows what will change, and a green step means that it is running.
author: The imka authors
branding: { icon: package, color: blue }

# Written by `npm run docs`, from src/commands/ and src/options/.
inputs:
  command:
    description: The verb. One of `lint`, `template`, `values`, `render`, `apply`, `diff`, `rollback`, `down`, `unlock`, `list`, `status`, `logs`, `exec`, `run`, `restart`, `scale`, `history`, `dump`, `volume list`, `volume backup`, `volume restore`, `preview`. By default the event chooses between `diff` and `apply`.
  frame:
    description: A frame's folder, a `git+` address, a Compose file, or an `imka.yml` that lists many stacks.
  deployment:
    description: The deployment's name, such as `prod`. Without `frame`, the name of the stack itself.
  version:
    description: The tag, branch or commit of a frame in git. By default `main`.
  compose-files:
    description: Further Compose files, one a line, merged into the one that `frame` names.
  env-file:
    description: Files of variables for substitution in Compose files, one a line.
  profiles:
    description: The Compose profiles to include, one a line.
  convert-binds:
    description: If `true`, turn relative bind mounts into configs and named volumes.
  drop-loopback-ports:
    description: If `true`, leave out the ports of 127.0.0.1 and ::1, which Swarm would open to everyone.
  build:
    description: If `true`, also build the services that have both "build" and "image".
  push:
    description: 'If `true`, with `build`: push each to the registry that its "image" names.'
  strict:
    description: If `true`, treat findings as errors, but for the rules that need `deny`.
  allow:
    description: The rules whose findings are accepted, one a line.
  deny:
    description: The rules whose findings are errors, one a line. `all` names every rule.
  hooks:
    description: If `false`, do not run the frame's hooks.
  hook-timeout:
    description: How long one hook may run. By default `5m`.
  only:
    description: The keys of the stacks to select from an `imka.yml`, one a line. By default all.
  values:
    description: Values files, one a line. Each is a path, an `https://` address or a `git+` address.
  set:
    description: '`KEY=VALUE` lines. The value is read as a YAML scalar.'
  set-string:
    description: '`KEY=TEXT` lines.'
  set-file:
    description: "`KEY=PATH` lines. The value is the file's text."
  secret-values:
    description: Files of values that are never shown, one a line.
  secret-envs:
    description: '`KEY=VARIABLE` lines. Each takes a secret value from the environment of the step.'
  imports:
    description: "`NAME=STACK` or `NAME=etcd+https://…` lines. Each reads another stack's exports into `imports.NAME`."
  render-values-depth:
    description: How deep values may refer to values. By default 32.
  public-envs:
    description: The variables, and the keys of `set`, whose values the comment and the artifact may show, one a line.
  public-files:
    description: The files, folders, globs and `https://` addresses that the comment and the artifact may show, though git does not have them, one a line.
  docker-host:
    description: A Swarm manager, such as `ssh://deploy@swarm.example.com`. By default `DOCKER_HOST`.
  ssh-key:
    description: The private key for `docker-host`, as content and without a passphrase.
  ssh-known-hosts:
    description: The host keys of `docker-host` and of git servers, as `ssh-keyscan` prints them.
  ssh-trust-new-host:
    description: '`true` accepts a host key that is not known, without checking it.'
  node-host:
    description: '`NODE=ADDRESS` lines. Each reaches a node directly, with the key and known hosts of `docker-host`.'
  helper-image:
    description: An image with socat and BusyBox, for work on a node. By default IMKA_HELPER_IMAGE, or alpine/socat.
  timeout:
    description: How long to wait for each service. By default `5m`.
  lock-timeout:
    description: How long to wait for another run. By default `5m`.
  pull:
    description: If `false`, do not pull new images before the old tasks are stopped.
  wait:
    description: If `false`, do not wait for the services to run.
  rollback:
    description: If `false`, leave a failed deploy as it is.
  history-max:
    description: How many releases to keep. By default 10.
  with-registry-auth:
    description: '`true` also sends the logins of earlier `docker login` steps to the swarm. On when a login is given.'
  move-volumes:
    description: If `true`, copy the volumes of a service that changes its node.
  resolve-image:
    description: When to ask the registry for digests. One of `always`, `changed`, `never`. By default `always`.
  prune:
    description: If `true`, also remove services that imka did not deploy.
  force:
    description: If `true`, deploy every service, changed or not.
  rebuild:
    description: If `true`, build even what has not changed, on fresh base images.
  build-host:
    description: The engine that builds, reached with the key and known hosts of `docker-host`.
  prune-images:
    description: If `true`, also remove the pulled images of releases that are no longer kept.
  preview-limit:
    description: How many previews of this repository and frame may run at once. By default 10.
  definitions:
    description: The definition files for `render`, one a line. By default `definition.toml`.
  export-to:
    description: An `etcd+https://` key to write the exports to after a good deploy.
  base-version:
    description: The version of a frame in git to compare with.
  revision:
    description: The revision that `rollback` goes back to. By default the good one before the current one.
  volumes:
    description: "`true` has `down` also remove the stack's volumes, on every node, and its generated secrets."
  exit-code:
    description: '`true` makes `status` fail if the stack is unhealthy or has drifted.'
  services:
    description: The services for `logs` and `restart`, one a line, by default all. For `run` and `exec`, the one service. For `scale`, `SERVICE=REPLICAS`.
  since:
    description: Where `logs` begins, such as `10m` or `2026-01-31T14:00:00Z`.
  tail:
    description: How many lines of each replica `logs` shows, or `all`. By default 1000, or all with `since`.
  show-logs:
    description: '`true` lets `logs` show the services that have secrets.'
  args:
    description: The command for `run` and `exec`, on one line with a shell's quotes, one argument a line, or as a JSON list. No shell reads it.
  replica:
    description: The replica to enter. By default the first that runs.
  node:
    description: Enter a task on this node.
  user:
    description: Who runs the command of exec. By default the service's user.
  env:
    description: '`NAME=VALUE` lines, for the command of `run` or `exec`. A name alone takes its value from the step.'
  entrypoint:
    description: The program that `run` starts in place of the service's entrypoint.
  volume-names:
    description: The volumes for `volume backup` and `volume restore`, one a line, by default all.
  to:
    description: The file that `volume backup` writes. It is never put into the artifact.
  live:
    description: If `true`, stop no service for the backup, which is unsafe for a database.
  encrypt-to:
    description: A public age key to encrypt the backup for, one a line.
  from:
    description: The backup that `volume restore` reads. `sops-age-key` opens an encrypted one.
  replace:
    description: If `true`, restore into volumes that hold files.
  registry:
    description: The registry to log in to for this step. By default Docker Hub.
  registry-username:
    description: The user's name at the registry.
  registry-password:
    description: The password or token. Swarm keeps it for later pulls, so it should be long-lived.
  sops-age-key:
    description: The private age keys for files that SOPS has encrypted, as content. Without one, `diff` against the base shows placeholders.
  diff-against:
    description: '`base` needs no secret, and is the default on a pull request and in a merge queue. `live` compares with the swarm.'
  comment:
    description: '`false` keeps the diff off the pull request.'
  comment-key:
    description: Tells the comment from that of another job with the same name. By default the job's place in its matrix.
    default: ${{ strategy.job-index }}
  github-token:
    description: For the comment, and for frames and values on this GitHub server. By default the job's token.
    default: ${{ github.token }}
  git-token:
    description: A token for the host of the frame, or else of the remote values. For several hosts, `HOST=TOKEN` lines.
  git-ssh-key:
    description: The private key for `git+ssh://` addresses, as content.
  cache:
    description: '`false` does not carry git clones from run to run.'
  artifact:
    description: '`false` does not upload the rendered stack and the diff.'
  artifact-name:
    description: By default `imka-<stack>`. A name that is taken gets a suffix.

outputs:
  stack:
    description: The stack's name.
  stacks:
    description: With an `imka.yml`, these outputs for each stack, as JSON by key.
  status:
    description: '`deployed`, `unchanged`, `unverified` or `rolled-back` after a deploy; `changed` or `unchanged` after `diff`; `removed` or `unchanged` after `down`, and after a `preview` that deploys nothing; `healthy` or `unhealthy` after `status`; `skipped` after a `workflow_run` that did not succeed, and for the `preview` of a fork; otherwise `ok`. Any other failure is `failed`.'
  changed:
    description: '`true` if something was changed, or would be.'
  revision:
    description: The revision that was recorded, or else the current one.
  exit-code:
    description: The exit status of the command after `run`, and 2 after a `status` that failed under `exit-code`.
  stack-file:
    description: The path of the rendered stack file, with placeholders for secret values. Its configs are beside it.
  diff-file:
    description: The path of the whole diff as Markdown. `diff.json` is beside it.
  artifact-id:
    description: The ID of the uploaded artifact.
  frame-commit:
    description: The commit that the frame came from.
  exports:
    description: The stack's exports, as JSON. With an `imka.yml`, by key.
  url:
    description: The export `url` after a good deploy, for a job's `environment.url`. With an `imka.yml`, that of the last stack that has one.

runs:
  using: node24
  main: dist/index.js
  post: dist/post/index.js
