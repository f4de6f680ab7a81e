/**
 * The kinds of widget, by what they hold. `first` is given as a default or by `setValue`, `second`
 * is entered as a person would, and `empty` is what shows with no value.
 */
export const kinds = {
  text: { first: "fig", second: "plum", empty: null },
  amount: { first: 12, second: 345, empty: null },
  select: { first: "fig", second: "plum", empty: null },
  multi: { first: ["fig"], second: ["fig", "plum"], empty: [] },
  radios: { first: "fig", second: "plum", empty: null },
  box: { first: true, second: true, empty: false },
  slider: { first: 4, second: 10, empty: 0 },
  date: { first: "2027-03-09", second: "2028-11-12", empty: null },
};

export const fruits = ["fig", "plum"];
