/**
 * @param {'FETCH' | 'CHANGED' | 'FOREIGN' | 'DAMAGED'} code
 * @param {string} message
 * @param {unknown} [cause]
 */
export const fileError = (code, message, cause) =>
  Object.assign(new Error(message, cause === undefined ? {} : { cause }), {
    code: `RANGEFREQ_${code}`,
  });

export const WRONG_ADDRESS =
  'Some hosts answer a wrong address with a web page, so check that too.';

/**
 * Another error's message, to go inside a sentence.
 * @param {any} error
 */
export const reasonOf = (error) => String(error?.message ?? error).replace(/\.$/, '');

/**
 * @param {string} label What errors call the file.
 * @param {unknown} [cause]
 */
export const replaced = (label, cause) =>
  fileError('CHANGED', `${label} has been replaced since it was opened. Open it again.`, cause);

/**
 * @param {string} label
 * @param {number} got
 * @param {number} wanted
 */
export const cutShort = (label, got, wanted) =>
  fileError('FETCH', `${label} gave ${got} bytes where ${wanted} were asked for. Try again.`);
