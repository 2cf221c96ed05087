packages:
  - shared
  - server
  - web
  - e2e
  - bench
onlyBuiltDependencies:
  - better-sqlite3
ignoredBuiltDependencies:
  - protobufjs
# It reads type imports through TypeScript's JavaScript API, which version 7 no longer has.
packageExtensions:
  dependency-cruiser:
    dependencies:
      typescript: ^5.9.0
