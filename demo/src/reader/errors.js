/** A fault in the file. Its message is written for the visitor. */
export class ReadError extends Error {
  name = 'ReadError';
}

/** The file is sound, but past the limits of what can be read whole. */
export class TooLargeError extends ReadError {}

/**
 * Runs a third-party decoder, and blames its failures on the file.
 * @template T
 * @param {string} formatName
 * @param {() => T | Promise<T>} decode
 * @returns {Promise<T>}
 */
export async function decodeOrExplain(formatName, decode) {
  try {
    return await decode();
  } catch (cause) {
    if (cause instanceof ReadError) throw cause;
    if (cause instanceof DOMException && (cause.name === 'AbortError' || isChanged(cause)))
      throw cause;
    const detail = cause instanceof Error ? cause.message : String(cause);
    throw new ReadError(
      `The ${formatName} file is damaged, cut short or uses an unsupported feature (${detail}).`,
      { cause },
    );
  }
}

/**
 * Browsers blame permissions when a file has changed since it was picked.
 * @template T
 * @param {() => Promise<T>} read
 */
export async function explainingChange(read) {
  try {
    return await read();
  } catch (cause) {
    if (!isChanged(cause)) throw cause;
    throw new ReadError(
      'The file has been changed or moved since it was chosen, or it is a folder. Choose it again.',
      { cause },
    );
  }
}

/** @param {unknown} error */
function isChanged(error) {
  return (
    error instanceof DOMException && ['NotReadableError', 'NotFoundError'].includes(error.name)
  );
}
