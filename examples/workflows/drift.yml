# Every morning, compares the swarm with the imka.yml of main, and changes nothing.
# The job fails if they differ, and its summary shows how.
name: Drift
on:
  schedule:
    - cron: '17 6 * * *'
  workflow_dispatch:
permissions:
  contents: read
jobs:
  drift:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: imka/action@v1
        id: imka
        with:
          command: diff
          diff-against: live
          frame: cluster/imka.yml
          deployment: production
          docker-host: ${{ vars.DOCKER_HOST }}
          ssh-key: ${{ secrets.SSH_KEY }}
          ssh-known-hosts: ${{ vars.KNOWN_HOSTS }}
      - name: Report drift
        if: steps.imka.outputs.changed == 'true'
        env:
          STACKS: ${{ steps.imka.outputs.stacks }}
        run: |
          jq -r '.[] | select(.changed) | "::error::\(.stack) differs from imka.yml"' <<< "$STACKS"
          exit 1
