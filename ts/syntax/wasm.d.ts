/** The build turns a wasm file into its gzipped bytes in base64. */
declare module "*.wasm" {
  const packed: string;
  export default packed;
}
