packages:
  - packages/*
  - apps/*
  - bench
  - interop
  - test-support
  - tests

# Drivers are optional peers; each workspace names the ones that it wants.
autoInstallPeers: false

onlyBuiltDependencies:
  - fs-xattr

# These come with prebuilt binaries.
ignoredBuiltDependencies:
  - esbuild
  - lmdb
  - msgpackr-extract
  - workerd

# fs-xattr needs a C compiler, and devDependencies cannot be optional. So test-support holds it
# as an optional dependency, and hoisting lets the cache find it wherever it did build.
publicHoistPattern:
  - fs-xattr
