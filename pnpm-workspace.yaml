packages:
  - packages/*
  - tooling/*
  - examples
  - examples/app

engineStrict: true

allowBuilds:
  '@parcel/watcher': false
  esbuild: false
  unrs-resolver: false

overrides:
  # Later versions need Node 22.
  knip>strip-json-comments: 5.0.3
