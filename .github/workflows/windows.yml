# Builds and tests on real Windows. This workflow has not yet been run.
name: Windows

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: windows-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - run: rustup update stable
      - run: cargo test --locked --all-features --no-fail-fast

  package:
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - run: rustup update stable && rustup target add x86_64-pc-windows-gnu
      - run: ./dev package
      - uses: actions/upload-artifact@v4
        with:
          name: packages
          path: target/package
          if-no-files-found: error

  install:
    needs: package
    runs-on: windows-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          name: packages
          path: packages
      - run: .github/try-installer.ps1 (Get-Item packages/*-setup.exe).FullName
        shell: pwsh
