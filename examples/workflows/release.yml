# Deploys each version tag. The step is green only once the services run.
name: Release
on:
  push:
    tags: ['v*']
permissions:
  contents: read
jobs:
  deploy:
    runs-on: ubuntu-latest
    environment: production
    steps:
      - uses: actions/checkout@v5
      - uses: imka/action@v1
        env:
          DB_PASSWORD: ${{ secrets.DB_PASSWORD }}
        with:
          frame: deploy/shop
          deployment: prod
          values: deploy/shop/values/production.yml
          set-string: image.tag=${{ github.ref_name }}
          secret-envs: db.password=DB_PASSWORD
          docker-host: ssh://deploy@swarm.example.com
          ssh-key: ${{ secrets.SSH_KEY }}
          ssh-known-hosts: ${{ vars.KNOWN_HOSTS }}
          registry: registry.example.com
          registry-username: deploy
          registry-password: ${{ secrets.REGISTRY_TOKEN }}
