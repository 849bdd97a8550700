// Runs one job of one suite, in a process of its own: node job.js SUITE JSON
// A suite with several parts is a folder, and its jobs name their part.
const job = JSON.parse(process.argv[3]);
const file = job.part ? `${process.argv[2]}/${job.part}` : process.argv[2];
const { default: run } = await import(`./suites/${file}.js`);
const results = await run(job);
process.stdout.write(JSON.stringify(results), () => process.exit());
