import {
  bool,
  custom,
  date,
  DictionaryParser,
  float,
  fromRules,
  int,
  into,
  Invalid,
  list,
  parseTable,
  pipe,
  route,
  str,
} from "dictform";
import { describe, expect, test, vi } from "vitest";

const group = (options) => new DictionaryParser(options);
const faults = ({ issues }) => issues.map(({ dest, code }) => `${dest} ${code}`);

test("rule-based typecasting: a nested literal casts a whole payload, lists of records included", () => {
  const parser = fromRules({
    open: "bool",
    club: { founded: "int", teams: [{ size: "int", scores: ["float"] }] },
  });
  const payload = {
    open: "yes",
    club: { founded: "1921", teams: [{ size: "11", scores: ["1.5", 2] }] },
  };
  expect(parser.parseDict(payload).toDict()).toEqual({
    open: true,
    club: { founded: 1921, teams: [{ size: 11, scores: [1.5, 2] }] },
  });
});

describe("schematec", () => {
  const parser = fromRules({
    id: { $type: "int", required: true },
    shelf: {
      code: { $type: "str", required: true, minLength: 2, maxLength: 3, pattern: "[A-Z]+" },
    },
  });

  test("nested literal schemas, with extra keys dropped", () => {
    expect(parser.safeParse({ id: "1", x: 1, shelf: { code: "AB", y: 2 } }).data).toEqual({
      id: 1,
      shelf: { code: "AB" },
    });
  });

  test("weak mode", () => {
    expect(parser.safeParse({ shelf: {} }, { partial: true })).toMatchObject({
      success: true,
      data: { shelf: {} },
    });
  });

  test("length and regex", () => {
    const found = ["A", "ABCD", "ab"].flatMap((code) =>
      faults(parser.safeParse({ id: 1, shelf: { code } })),
    );
    expect(found).toEqual(["shelf.code minLength", "shelf.code maxLength", "shelf.code pattern"]);
  });
});

describe("PyDictChecker", () => {
  const data = { trip: { stops: [{ km: "0" }, { km: "12" }, { km: "30" }] } };
  const at = (from, options) =>
    group()
      .addParam("v", int, { from, ...options })
      .safeParse(data);

  test("first, last and position, with the value found as output", () => {
    expect([0, -1, 1].map((index) => at(`trip.stops[${index}].km`).data.v)).toEqual([0, 30, 12]);
  });

  test("existence", () => {
    expect(at("trip.stops[2].km", { required: true }).success).toBe(true);
    expect(faults(at("trip.stops[3].km", { required: true }))).toEqual(["v required"]);
  });

  test.each([
    ["==", (n) => ({ choices: [n] }), [false, true, false]],
    ["!=", (n) => ({ validate: (v) => v !== n }), [true, false, true]],
    [">=", (n) => ({ min: n }), [true, true, false]],
    ["<=", (n) => ({ max: n }), [false, true, true]],
    [">", (n) => ({ validate: (v) => v > n }), [true, false, false]],
    ["<", (n) => ({ validate: (v) => v < n }), [false, false, true]],
  ])("%s after a cast", (_, rule, outcomes) => {
    expect([9, 12, 100].map((n) => at("trip.stops[1].km", rule(n)).success)).toEqual(outcomes);
  });
});

describe("datacast", () => {
  const hex = custom({ name: "hex", read: (raw) => Number.parseInt(raw, 16) });

  test("any function as a caster, and chains", () => {
    const parser = group().addParam("a", hex).addParam("b", pipe(hex, str));
    expect(parser.safeParse({ a: "ff", b: "10" }).data).toEqual({ a: 255, b: "16" });
  });

  test("pre- and post-casters", () => {
    const parser = group({ before: (raw) => raw.replace("px", ""), action: (n) => n * 2 }).addParam(
      "w",
      int,
    );
    expect(parser.parseDict({ w: "4px" }).w).toBe(8);
  });

  test("callable defaults", () => {
    let count = 0;
    const parser = group().addParam("id", int, { default: () => ++count });
    expect([parser.parseDict({}).id, parser.parseDict({}).id]).toEqual([1, 2]);
  });

  test("policies for extra, invalid and missing values", () => {
    const outcome = (options, data, parse) => {
      const result = group().addParam("n", int, options).safeParse(data, parse);
      return result.success ? result.data : faults(result);
    };
    expect(
      ["ignore", "keep", "error", int].map((extra) => outcome({}, { n: 1, x: "2" }, { extra })),
    ).toEqual([{ n: 1 }, { n: 1, x: "2" }, ["x unknown"], { n: 1, x: 2 }]);
    expect(
      ["error", "default", "keep"].map((onInvalid) =>
        outcome({ default: 0, onInvalid }, { n: "x" }),
      ),
    ).toEqual([["n type"], { n: 0 }, { n: "x" }]);
    expect([
      outcome({}, {}),
      outcome({ required: true }, {}),
      outcome({}, {}, { partial: true }),
    ]).toEqual([{ n: null }, ["n required"], {}]);
  });

  test("the environment, with its words for true, false and null", ({ onTestFinished }) => {
    onTestFinished(() => vi.unstubAllEnvs());
    for (const [name, value] of Object.entries({
      APP_DEBUG: "On",
      APP_CACHE: "no",
      APP_PORT: "None",
    }))
      vi.stubEnv(name, value);
    const settings = group({ before: (raw) => (/^(none|null|nil)$/i.test(raw) ? null : raw) })
      .addParam("APP_DEBUG", bool, { dest: "debug" })
      .addParam("APP_CACHE", bool, { dest: "cache" })
      .addParam("APP_PORT", int, { dest: "port" });
    expect(settings.parseDict(process.env).toDict()).toEqual({
      debug: true,
      cache: false,
      port: null,
    });
  });
});

describe("DictGest", () => {
  const song = group().addParam("song-title", str, { dest: "title" }).addParam("plays", int);

  test("renaming, rerouting, and several routes to one shape", () => {
    const results = [
      song.safeParse({ "song-title": "A", plays: "3" }),
      route(song, { title: "name", plays: "stats.count" }).safeParse({
        name: "A",
        stats: { count: 3 },
      }),
      route(song, { title: "row[0]", plays: "row[1]" }).safeParse({ row: ["A", "3"] }),
    ];
    for (const { data } of results) expect(data).toEqual({ title: "A", plays: 3 });
  });

  test("extractors", () => {
    const parser = group().addParam("votes", int, {
      from: "poll",
      before: ({ up, down }) => up - down,
    });
    expect(parser.parseDict({ poll: { up: 5, down: 2 } }).votes).toBe(3);
  });

  test("class instances", () => {
    class Song {
      constructor({ title }) {
        if (!title) throw new Invalid("Name the song");
        this.title = title;
      }
    }
    const parser = group().addParam("songs", list(into(song, (values) => new Song(values))));
    expect(parser.parseDict({ songs: [{ "song-title": "A" }] }).songs).toStrictEqual([
      new Song({ title: "A" }),
    ]);
    expect(parser.safeParse({ songs: [{}] }).errors).toEqual({ "songs[0]": "Name the song" });
  });

  test("a converter replaced for a type", () => {
    const compact = pipe(
      custom({ name: "compact", read: (raw) => raw.replace(/^(....)(..)/, "$1-$2-") }),
      date,
    );
    const parser = fromRules({ days: ["date"] }, { types: { date: compact } });
    expect(parser.parseDict({ days: ["20270309"] }).days).toEqual(["2027-03-09"]);
  });

  test("tables by row, by column and transposed", () => {
    const reading = group().addParam("hour", int).addParam("heat", float);
    const rows = [
      ["hour", "heat"],
      ["1", "7.5"],
      ["2", "8"],
    ];
    const records = [
      { hour: 1, heat: 7.5 },
      { hour: 2, heat: 8 },
    ];
    expect(parseTable(reading, rows).data).toEqual(records);
    expect(parseTable(reading, rows, { columns: true }).data).toEqual({
      hour: [1, 2],
      heat: [7.5, 8],
    });
    expect(
      parseTable(
        reading,
        [
          [1, 2],
          [7.5, 8],
        ],
        { header: ["hour", "heat"], transpose: true },
      ).data,
    ).toEqual(records);
  });
});
