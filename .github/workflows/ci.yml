name: CI
on:
  push:
    branches: [main]
  pull_request:
  workflow_call:
permissions:
  contents: read
jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    # The tests compare with Debian 12's own Docker, Jinja2 and sprig, and their Swarm needs namespaces.
    container:
      image: node:24-bookworm
      options: --privileged --init --volume /tmp
    steps:
      - uses: actions/checkout@v5
      - name: Install a current Docker client beside Debian's
        run: >-
          curl -fsSL https://download.docker.com/linux/static/stable/x86_64/docker-28.2.2.tgz
          | tar -xz -C /usr/local/bin --strip-components=1 docker/docker
      - run: bash .ci/run
