declare module 'brotli/dec/streams.js' {
  const streams: { BrotliInput: new (bytes: Uint8Array) => object };
  export default streams;
}

declare module 'brotli/dec/decode.js' {
  interface Output {
    buffer: Uint8Array;
    write(window: Uint8Array, count: number): number;
  }
  const decoder: { BrotliDecompress(input: object, output: Output): void };
  export default decoder;
}
