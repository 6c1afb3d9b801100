# Gives each pull request a stack of its own, and removes it on close. Forks get no secrets, so they are left out.
name: Preview
on:
  pull_request:
    types: [opened, reopened, synchronize, closed]
permissions:
  contents: read
concurrency: preview-${{ github.event.number }}
jobs:
  preview:
    if: github.event.pull_request.head.repo.full_name == github.repository
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: imka/action@v1
        with:
          command: ${{ github.event.action == 'closed' && 'down' || 'apply' }}
          frame: deploy/shop
          deployment: pr-${{ github.event.number }}
          set-string: image.tag=${{ github.event.pull_request.head.sha }}
          docker-host: ssh://deploy@preview.example.com
          ssh-key: ${{ secrets.PREVIEW_SSH_KEY }}
          ssh-known-hosts: ${{ vars.KNOWN_HOSTS }}
