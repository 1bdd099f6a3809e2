/** The build turns a font file into its gzipped bytes in base64. */
declare module "*.ttf" {
  const packed: string;
  export default packed;
}
