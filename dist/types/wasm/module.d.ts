/** The module for a new instance. In JavaScriptCore no two instances may share one. */
export function compiledModule(): WebAssembly.Module;
