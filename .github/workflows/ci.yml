name: CI

on: [push, pull_request]

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: true

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 120
    # .ci/run installs Debian's browsers. Ubuntu has no firefox-esr, and its Chromium is a snap.
    container:
      image: node:20-bookworm
      # The browsers need more shared memory than Docker's default.
      options: --init --shm-size=2g
    steps:
      - uses: actions/checkout@v5
        with:
          # test:release builds the last release from the git history.
          fetch-depth: 0
          persist-credentials: false
      # Node 20 comes with npm 10, and the package tests are written for npm 11.
      - run: npm install --global npm@11
      - name: Run every check
        env:
          # The container runs as root, and Firefox won't start in another user's home folder.
          HOME: /root
        run: |
          git config --global --add safe.directory "$GITHUB_WORKSPACE"
          .ci/run
