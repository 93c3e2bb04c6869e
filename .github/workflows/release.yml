# Builds the installers with the official Electron, installs each, and tests the installed app.
# A tag such as v0.1.0 also makes a draft release of them.
name: Release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: ubuntu-latest
          - os: windows-latest
          # Each dmg is built and tested on its own kind of processor.
          - { os: macos-latest, targets: --mac dmg --arm64 }
          - { os: macos-15-intel, targets: --mac dmg --x64 }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    env:
      KGLAB_REQUIRE_TOOLS: '1'
      CSC_IDENTITY_AUTO_DISCOVERY: 'false'
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npm run dist -- ${{ matrix.targets }}

      - name: Start the AppImage without libfuse2 and the tar.gz, and install the deb
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y xvfb fuse3 libfuse2t64- ./release/*.deb
          for image in release/*.AppImage; do "$image" doctor; done
          tar -xzf release/*.tar.gz -C "$RUNNER_TEMP" --one-top-level=unpacked --strip-components=1
          "$RUNNER_TEMP/unpacked/kglab" doctor
          echo "KGLAB_TEST_APP=/usr/bin/kglab" >> "$GITHUB_ENV"
      - name: Install from the dmg
        if: runner.os == 'macOS'
        run: |
          hdiutil attach release/*.dmg -nobrowse -mountpoint "$RUNNER_TEMP/dmg"
          ditto "$RUNNER_TEMP/dmg/KG Lab.app" "/Applications/KG Lab.app"
          echo "KGLAB_TEST_APP=/Applications/KG Lab.app/Contents/MacOS/KG Lab" >> "$GITHUB_ENV"
      - name: Run the NSIS installer
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          Start-Process -Wait (Get-Item release/*.exe).FullName -ArgumentList '/S', "/D=$env:RUNNER_TEMP\kglab"
          "KGLAB_TEST_APP=$env:RUNNER_TEMP\kglab\kglab.exe" >> $env:GITHUB_ENV

      - name: Test the installed app
        run: npm run test:desktop -- --grep @smoke
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.os }}
          if-no-files-found: error
          path: |
            release/*.AppImage
            release/*.deb
            release/*.tar.gz
            release/*.dmg
            release/*.exe

  publish:
    if: github.ref_type == 'tag'
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" kglab-* --repo "$GITHUB_REPOSITORY" --draft --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
