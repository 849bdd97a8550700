/**
 * @param {'FOREIGN' | 'TRUNCATED' | 'NEWER' | 'DAMAGED'} code
 * @param {string} message
 */
export const loadError = (code, message) =>
  Object.assign(new Error(message), { code: `RANGEFREQ_${code}` });

/** @param {string} reason */
export const damaged = (reason) => loadError('DAMAGED', `The saved index is damaged: ${reason}.`);
