# A button that goes back to an earlier release. The swarm holds all that this needs, so there is no checkout.
name: Roll back
on:
  workflow_dispatch:
    inputs:
      revision:
        description: Leave empty for the release before the current one
permissions: {}
jobs:
  rollback:
    runs-on: ubuntu-latest
    environment: production
    steps:
      - uses: imka/action@v1
        with:
          command: rollback
          deployment: shop-prod # with no frame, this is the stack's name
          revision: ${{ inputs.revision }}
          docker-host: ssh://deploy@swarm.example.com
          ssh-key: ${{ secrets.SSH_KEY }}
          ssh-known-hosts: ${{ vars.KNOWN_HOSTS }}
