# What .ci/run cannot reach: real Windows and macOS, and desktop VS Code.
name: Test
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read
jobs:
  test:
    name: ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20, cache: npm }
      - run: npm ci
      - run: npm test
      - run: npm run test:packages

  editor:
    name: ${{ matrix.vscode }} VS Code on ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest, ubuntu-latest]
        vscode: [oldest, newest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    defaults:
      # PowerShell swallows the `--` that npm needs.
      run: { shell: bash }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20, cache: npm }
      - run: npm ci
      - run: ${{ runner.os == 'Linux' && 'xvfb-run -a' || '' }} npm run test:editor -- --host desktop --vscode ${{ matrix.vscode }}
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: screenshots-${{ matrix.os }}-${{ matrix.vscode }}
          path: .cache/screenshots
          include-hidden-files: true
