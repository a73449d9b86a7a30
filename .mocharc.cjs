// The tests start a thousand compilers on tiny programs, and the workers already use every core.
process.env.GOMAXPROCS ??= '1';

module.exports = {
  'node-option': ['import=./scripts/test-loader.js'],
  extension: ['test.ts'],
  recursive: true,
  parallel: true,
  // One more than the cores, as a worker often waits for a timer or a child.
  jobs: require('node:os').availableParallelism() + 1,
  reporter: './scripts/mocha-reporter.cjs',
  timeout: 60_000,
  slow: 5000,
  'fail-zero': true,
};
