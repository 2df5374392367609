packages:
  - packages/*
  - tooling/*

# Lets `pnpm start` and `pnpm test` be the first command on a fresh clone.
verifyDepsBeforeRun: install

allowBuilds:
  esbuild: false
  msgpackr-extract: false
  msw: false

catalog:
  "@aws-sdk/client-s3": ^3.1193.0
  "@octokit/rest": ^22.0.1
  "@slack/web-api": ^8.8.0
  msw: ^2.15.0
  true-myth: ^9.4.0
  vitest: ^4.1.12
