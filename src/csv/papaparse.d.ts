// The little of Papa Parse that is used. Its published types would bring in Node's globals.
declare module "papaparse" {
  interface Config {
    delimiter: string;
    newline: "\n";
    preview?: number;
  }
  const Papa: {
    parse(
      text: string,
      config: Config,
    ): { data: string[][]; errors: { code: string; row?: number }[] };
  };
  export default Papa;
}
