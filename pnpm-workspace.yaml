packages:
  - packages/*
  - apps/*
  - examples/*
  - tooling/*

# Examples name plain versions of our packages, so that they can be copied out.
linkWorkspacePackages: true

# These ship their binaries as packages, and their install scripts only check for them.
allowBuilds:
  '@parcel/watcher': false
  '@photostructure/sqlite': false
  esbuild: false
  pnpm: true
  unrs-resolver: false

# An optional peer is a plugin that the user may install; the workspace must not do it for them.
autoInstallPeers: false
verifyDepsBeforeRun: false
