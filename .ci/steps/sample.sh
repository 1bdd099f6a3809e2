# npm start works, and the command passes the conformance cases that come with it.
need_build

npm start
node dist/cli.js conformance
