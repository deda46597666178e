packages:
  - packages/*
  - tooling/*
  - examples

engineStrict: true

allowBuilds:
  '@parcel/watcher': false
  esbuild: false
  unrs-resolver: false
