packages:
  - packages/*
  - release-checks

# Their binaries come as registry packages, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - esbuild
  - sharp
