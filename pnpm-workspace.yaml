packages:
  - packages/*
  - examples/*

# No dependency needs an install script, and scripts/setup.js builds when a build is wanted.
ignoreScripts: true
# An install from git goes through npm, which does not read pnpm's lockfile.
saveExact: true
updateNotifier: false
