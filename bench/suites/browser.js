// The short form of the queries, in Chromium.
import { withPage } from '../browser/open.js';

/** @param {{ data: string }} job */
export default function browser({ data }) {
  return withPage((page) => page.evaluate(`benchmark.run(${JSON.stringify(data)})`));
}
