name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # Debian, since Ubuntu ships Chromium only as a snap.
    container:
      image: node:20-bookworm
      options: --init
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with:
          # Some tests run the released code beside today's.
          fetch-depth: 0
      - run: git config --global --add safe.directory '*'
      - run: bash .ci/run
