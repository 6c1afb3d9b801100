# One step for all the stacks of an imka.yml: a pull request gets one comment, and main is deployed.
name: Cluster
on:
  pull_request:
  push:
    branches: [main]
permissions:
  contents: read
  pull-requests: write
# Without this, the deploy of an older commit could end last.
concurrency: cluster-${{ github.ref }}
jobs:
  cluster:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: imka/action@v1
        with:
          frame: cluster/imka.yml
          deployment: production
          docker-host: ${{ vars.DOCKER_HOST }}
          ssh-key: ${{ secrets.SSH_KEY }}
          ssh-known-hosts: ${{ vars.KNOWN_HOSTS }}
