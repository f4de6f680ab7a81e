// This site is static, so this stands in for a JSON API. It knows nothing of dictform.

interface Stored {
  title: string;
  cook_note: string | null;
  oven: { degrees_c: number | null; fan: boolean };
  ingredient_list: { id: number | null; food_name: string; grams: number }[];
}

const LATENCY = 600;

let lastId = 2;
let stored: Stored = {
  title: "Oat biscuits",
  cook_note: "Let them cool on the tray.",
  oven: { degrees_c: 180, fan: false },
  ingredient_list: [
    { id: 1, food_name: "Oats", grams: 200 },
    { id: 2, food_name: "Butter", grams: 120 },
  ],
};

/** Tells of each request, for the page to show. */
export const traffic = new EventTarget();

async function answer(request: string, status: number, body: unknown): Promise<Response> {
  const response = Response.json(body, { status });
  await new Promise((resolve) => setTimeout(resolve, LATENCY));
  traffic.dispatchEvent(new CustomEvent("request", { detail: `${request} → ${status}` }));
  return response;
}

export function getRecipe(): Promise<Response> {
  return answer("GET", 200, stored);
}

export function patchRecipe(body: string): Promise<Response> {
  const patch = JSON.parse(body) as Partial<Stored>;
  const next = { ...stored, ...patch, oven: { ...stored.oven, ...patch.oven } };
  const errors = {
    oven: { degrees_c: next.oven.fan && next.oven.degrees_c! > 220 ? ["Too hot with a fan"] : [] },
    ingredient_list: next.ingredient_list.map(({ food_name }) =>
      /^lard$/i.test(food_name) ? { food_name: ["We do not stock this"] } : null,
    ),
  };
  if (errors.oven.degrees_c.length > 0 || errors.ingredient_list.some(Boolean))
    return answer(`PATCH ${body}`, 422, { errors });
  for (const row of next.ingredient_list) row.id ??= ++lastId;
  stored = next;
  return answer(`PATCH ${body}`, 200, stored);
}

/** What someone else, in another browser, might do. */
export function editElsewhere(): void {
  const degrees_c = (stored.oven.degrees_c ?? 170) + 10;
  stored = { ...stored, title: "Oat cookies", oven: { ...stored.oven, degrees_c } };
}
