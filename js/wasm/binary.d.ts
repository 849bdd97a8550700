// The bundle step supplies the binary: as text or, for workerd, already compiled.
declare module 'rangefreq.wasm' {
  const binary: string | WebAssembly.Module;
  export default binary;
}
