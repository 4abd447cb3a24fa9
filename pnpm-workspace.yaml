packages:
  - packages/*
  - examples
  - examples/playground
  - test

# No dependency needs an install script, and the scripts build when a build is wanted.
ignoreScripts: true
# An install from git goes through npm, which does not read pnpm's lockfile.
saveExact: true
updateNotifier: false

# The build reaches these through tsdown, and their later versions do not support Node 20.
overrides:
  "@babel/helper-string-parser@>=8.0.0-0": 8.0.0-rc.3
  ast-kit: 3.0.0-beta.1
  "ast-kit>@babel/parser": 8.0.0-rc.3
