import { inputs } from "./inputs.js";

/**
 * Runs beside a parser, in its page or in Node. `parsers` has a function for each schema, which
 * gives the typed values, or else a message for each wrong field.
 */
export function parseHarness(parsers) {
  let parse;
  let current;

  return {
    /** Holds the last result, so that no engine can skip making it. */
    kept: undefined,

    open({ input, size }) {
      current = inputs[input](size);
      parse = parsers[current.schema];
    },

    outcome() {
      const { input, data, wrong } = current;
      return { data, wrong, actual: JSON.parse(JSON.stringify(parse(input))) };
    },

    /** Milliseconds for one parse, as the mean of `count`. */
    sample(count) {
      const { input } = current;
      const start = performance.now();
      for (let done = 0; done < count; done++) this.kept = parse(input);
      return (performance.now() - start) / count;
    },

    close() {
      this.kept = undefined;
    },
  };
}
