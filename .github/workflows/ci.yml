name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    # .ci/run installs Debian's packages as root, and the tests expect the editors of Debian 12.
    container:
      image: node:20-bookworm
      # Without an init process, nothing would reap the servers that the tests leave behind.
      options: --init
    steps:
      - uses: actions/checkout@v6
      - run: .ci/run
