name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    env:
      # The runner has Chrome and Firefox already.
      CHROMIUM_PATH: /usr/bin/google-chrome
    steps:
      - uses: actions/checkout@v5
        with:
          # A test installs the package from a clone of this one.
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 20
          cache: npm
      - uses: actions/cache@v4
        with:
          path: |
            ~/.cache/rusty-enum
            ~/.cargo/registry
          key: ${{ runner.os }}-${{ hashFiles('rust-toolchain.toml', 'packages/*/Cargo.lock') }}
          restore-keys: ${{ runner.os }}-
      - run: rustup toolchain install
      - run: .ci/run
