# A workspace of its own, so that these commands never displace the project's `node` and `tsc`, and
# so that only the tests download them.
packages: []

# Their install scripts pick the executable for this platform, from the registry.
onlyBuiltDependencies:
  - bun
  - node
saveExact: true
updateNotifier: false
