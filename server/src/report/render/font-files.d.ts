// The bundler gives a font file as its bytes.
declare module '*.ttf' {
  const bytes: Uint8Array;
  export default bytes;
}
