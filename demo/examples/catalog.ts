import type { Filters } from "./search";

const PAGE_SIZE = 5;

const products = [
  { name: "Ballpoint pen", kind: "pens", price: 2, inStock: true },
  { name: "Brush pen", kind: "pens", price: 6, inStock: false },
  { name: "Carbon paper", kind: "paper", price: 4, inStock: true },
  { name: "Date stamp", kind: "desk", price: 14, inStock: true },
  { name: "Fountain pen", kind: "pens", price: 38, inStock: true },
  { name: "Graph paper", kind: "paper", price: 3, inStock: true },
  { name: "Hole punch", kind: "desk", price: 11, inStock: false },
  { name: "Index cards", kind: "paper", price: 5, inStock: true },
  { name: "Ledger", kind: "paper", price: 22, inStock: false },
  { name: "Paper clips", kind: "desk", price: 1, inStock: true },
  { name: "Pen tray", kind: "desk", price: 9, inStock: true },
  { name: "Technical pen", kind: "pens", price: 17, inStock: true },
];

export function findProducts({ query, kinds, max, inStock, page }: Filters) {
  const found = products
    .filter(({ name }) => name.toLowerCase().includes(query.toLowerCase()))
    .filter(({ kind }) => kinds.length === 0 || kinds.some((each) => each === kind))
    .filter(({ price }) => max === null || price <= Number(max))
    .filter((product) => product.inStock || !inStock);
  return {
    count: found.length,
    products: found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE),
    hasMore: found.length > page * PAGE_SIZE,
  };
}
