# Gives each pull request a deployment of its own, until it closes.
name: Preview
on:
  pull_request:
    types: [opened, reopened, synchronize]
  # GitHub sends no pull_request event for one that has a conflict, not even when it closes.
  pull_request_target:
    types: [closed]
  # Removes the previews whose closing was missed.
  schedule:
    - cron: '17 4 * * *'
permissions:
  contents: read
  pull-requests: write
# Keeps an older commit from overtaking a newer one.
concurrency: preview-${{ github.event.number }}
jobs:
  preview:
    # Dependabot gets no secrets. imka itself leaves out forks.
    if: github.event.pull_request.user.login != 'dependabot[bot]'
    runs-on: ubuntu-latest
    environment:
      name: preview-${{ github.event.number || 'sweep' }}
      url: ${{ steps.imka.outputs.url }}
    steps:
      - uses: actions/checkout@v5
      - id: imka
        uses: imka/action@v1
        with:
          command: preview
          frame: deploy/shop
          deployment: try
          docker-host: ssh://deploy@preview.example.com
          ssh-key: ${{ secrets.PREVIEW_SSH_KEY }}
          ssh-known-hosts: ${{ vars.KNOWN_HOSTS }}
