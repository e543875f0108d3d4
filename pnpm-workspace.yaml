packages:
  - packages/*
  - apps/*

# Lets `npm start` and `npm test` work on a clean clone.
verifyDepsBeforeRun: install
# Scripts read the same on Windows.
shellEmulator: true
# Many current majors need Node 22; refuse them at install time.
engineStrict: true
updateNotifier: false

# Every package can use what packages/toolchain lists.
publicHoistPattern:
  - "@biomejs/biome"
  - "@changesets/cli"
  - "@typescript/native"
  - dependency-cruiser
  - fast-check
  - publint
  - turbo
  - vitest

# These ship prebuilt binaries, so their install scripts are not needed.
ignoredBuiltDependencies:
  - esbuild
  - koffi

overrides:
  # Later versions need Node 22.
  light-my-request: 6.6.0
