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
