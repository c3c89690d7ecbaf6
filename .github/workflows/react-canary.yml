# The package reads React's private fields. This finds a change to them before React releases it.
name: React canary

on:
  schedule:
    - cron: '17 6 * * 1' # Mondays, 06:17 UTC
  workflow_dispatch:

permissions:
  contents: read

jobs:
  behaviour:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      # The lock file is written by npm 11, and Node 20 comes with npm 10.
      - run: npm install --global npm@11
      - run: npm ci
      - run: npm run test:react -- canary
