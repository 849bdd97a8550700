// Runs one job of one suite, in a process of its own: node job.js SUITE JSON
const { default: suite } = await import(`./suites/${process.argv[2]}.js`);
const results = await suite(JSON.parse(process.argv[3]));
process.stdout.write(JSON.stringify(results), () => process.exit());
