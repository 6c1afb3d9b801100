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
      - run: bash .ci/run
