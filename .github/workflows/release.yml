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
        os: [ubuntu-latest, macos-latest, windows-latest]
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
      - run: npm run dist

      - name: Start the AppImage and install the deb
        if: runner.os == 'Linux'
        run: |
          APPIMAGE_EXTRACT_AND_RUN=1 release/*.AppImage run paper-smooth --db "$RUNNER_TEMP/appimage.db"
          sudo apt-get update
          sudo apt-get install -y xvfb ./release/*.deb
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
          name: ${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.AppImage
            release/*.deb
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
