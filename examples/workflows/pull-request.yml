# Comments the diff on every pull request. It needs no secret, so it also works for forks,
# where the diff goes to the job summary.
name: Diff
on:
  pull_request:
    paths: ['deploy/**']
permissions:
  contents: read
  pull-requests: write
jobs:
  diff:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: imka/action@v1
        with:
          frame: deploy/shop
          deployment: prod
          values: deploy/shop/values/production.yml
          # With the variable unset, a placeholder stands in for the password.
          secret-envs: db.password=DB_PASSWORD
