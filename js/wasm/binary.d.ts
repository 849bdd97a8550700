// The bundle step supplies the binary: as base64 or, for workerd, already compiled.
declare module 'rangefreq.wasm' {
  const binary: string | WebAssembly.Module;
  export default binary;
}
