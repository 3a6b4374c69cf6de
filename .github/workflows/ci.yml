name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    container: node:20-bookworm
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
        with:
          path: main
      # The official suites and samples have their own licences, and live in a repository of their own.
      - name: Check that the test data is named
        if: vars.TEST_DATA_REPOSITORY == ''
        run: echo "Set the variable TEST_DATA_REPOSITORY to the repository that holds ../shared." && exit 1
      - uses: actions/checkout@v5
        with:
          repository: ${{ vars.TEST_DATA_REPOSITORY }}
          path: shared
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - run: bash main/.ci/run

  # .ci/run needs Debian. Other systems run what they have the means for, and skip the rest.
  systems:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    defaults:
      run:
        working-directory: main
    steps:
      - run: git config --global core.autocrlf false
        working-directory: .
      - uses: actions/checkout@v5
        with:
          path: main
      - uses: actions/checkout@v5
        with:
          repository: ${{ vars.TEST_DATA_REPOSITORY }}
          path: shared
      - uses: actions/setup-node@v5
        with:
          node-version: 20
          package-manager-cache: false
      - run: npm start -- dupes samples
      - run: npm test -- tooling/conformance packages/extractors systems.test
        env:
          # With CI=true, a skip fails.
          CI: 'false'
