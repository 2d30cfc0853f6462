name: Release
on:
  push:
    tags: ['v*']
permissions:
  contents: read
concurrency: release
jobs:
  publish:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - name: Check everything, which leaves the tarballs in release/
        run: bash .ci/run
      - name: Publish
        run: |
          npm config set "$(npm config get registry | sed 's/^https\?://'):_authToken" '${NPM_TOKEN}'
          node scripts/publish.js "$GITHUB_REF_NAME"
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
