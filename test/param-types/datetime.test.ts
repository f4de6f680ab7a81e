import { runInNewContext } from "node:vm";
import { date, datetime, datetimeIn, localDate } from "dictform";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { messageFor, parserOf, read, refused, written } from "./scalar-helpers.js";

afterEach(() => vi.unstubAllEnvs());

const HOUR = 3_600_000;

describe.each([
  ["UTC", 0],
  ["America/Los_Angeles", -8],
  ["America/St_Johns", -3.5],
  ["Asia/Kathmandu", 5.75],
  ["Pacific/Kiritimati", 14],
])("with the runtime in %s", (zone, hours) => {
  const local = (wall) => new Date(Date.parse(`${wall}Z`) - hours * HOUR);

  beforeEach(() => {
    vi.stubEnv("TZ", zone);
  });

  test("the zone has really changed", () => {
    expect(new Date(2031, 0, 15)).toEqual(local("2031-01-15T00:00"));
  });

  test("a day never shifts", () => {
    expect(read(date, "1 Jan 2031", { min: "2031-01-01", max: "2031-01-01" })).toBe("2031-01-01");
    expect(read(localDate("th"), "1/1/2574")).toBe("2031-01-01");
    expect(written(localDate("en-GB"), "2031-01-01")).toBe("01/01/2031");
  });

  test.each(["2031-01-15T21:30", "2031-1-15 21:30:00", "Jan 15, 2031 at 9:30 PM"])(
    "%s is local",
    (raw) => expect(read(datetime, raw)).toEqual(local("2031-01-15T21:30")),
  );

  test("a day alone is its first moment", () => {
    expect(read(datetime, "2031-01-15")).toEqual(local("2031-01-15T00:00"));
  });

  test.each([
    "2031-01-15T12:00Z",
    "2031-01-15 12:00 UTC",
    "2031-01-15T17:30:00.000+05:30",
    "2031-01-15T08:30-0330",
    "2031-01-15T14:00+02",
  ])("the offset in %s wins", (raw) => {
    expect(read(datetime, raw)).toEqual(new Date("2031-01-15T12:00Z"));
    expect(read(datetimeIn("Asia/Tokyo"), raw)).toEqual(new Date("2031-01-15T12:00Z"));
  });

  test("datetimeIn keeps to its own zone", () => {
    const tokyo = datetimeIn("Asia/Tokyo");
    expect(read(tokyo, "2031-01-15 09:00")).toEqual(new Date("2031-01-15T00:00Z"));
  });

  test("bounds with no offset are local and inclusive", () => {
    const bounds = { min: "2031-01-15", max: "2031-01-15T17:00" };
    expect(read(datetime, "2031-01-15 00:00", bounds)).toEqual(local("2031-01-15T00:00"));
    expect(read(datetime, "2031-01-15 17:00", bounds)).toEqual(local("2031-01-15T17:00"));
    expect(read(datetime, "2031-01-14 23:59", bounds)).toEqual(refused("min"));
    expect(read(datetime, "2031-01-15 17:01", bounds)).toEqual(refused("max"));
  });

  test("a Date as a bound is shown in local time", () => {
    const min = local("2031-01-15T09:00");
    expect(messageFor(datetime, "2031-01-15 08:59", { min })).toContain("2031-01-15T09:00 ");
  });

  test("steps follow the local clock", () => {
    expect(read(datetime, "2031-01-15 14:00", { step: 3600 })).toEqual(local("2031-01-15T14:00"));
    expect(read(datetime, "2031-01-15 14:30", { step: 3600 })).toEqual(refused("step"));
  });
});

describe.each([
  {
    way: "the runtime's zone",
    typeIn(zone) {
      vi.stubEnv("TZ", zone);
      expect(new Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(zone);
      return datetime;
    },
  },
  { way: "datetimeIn", typeIn: datetimeIn },
])("clock changes in $way", ({ typeIn }) => {
  test.each([
    ["America/New_York", "2024-03-10", "01:59", "02:30", "03:00"],
    ["Europe/Berlin", "2024-03-31", "01:59", "02:00", "03:00"],
    ["Australia/Lord_Howe", "2024-10-06", "01:59", "02:15", "02:30"],
  ])("%s skips a time on %s", (zone, day, before, skipped, after) => {
    const type = typeIn(zone);
    expect(read(type, `${day} ${after}`) - read(type, `${day} ${before}`)).toBe(60_000);
    expect(read(type, `${day} ${skipped}`)).toEqual(refused("type"));
    expect(messageFor(type, `${day} ${skipped}`)).toContain("clocks skip");
  });

  test.each([
    ["America/New_York", "2024-11-03T01:30", "-04:00", "-05:00"],
    ["Europe/Berlin", "2024-10-27T02:30", "+02:00", "+01:00"],
  ])("%s repeats %s", (zone, wall, first, second) => {
    const type = typeIn(zone);
    expect(read(type, wall)).toEqual(refused("ambiguous"));
    expect(messageFor(type, wall)).toContain(`${wall}${first} or ${wall}${second}`);
    expect(read(type, wall + second) - read(type, wall + first)).toBe(HOUR);
  });

  test("a day with no midnight begins at one, as a value and as a bound", () => {
    const value = read(typeIn("America/Santiago"), "2024-09-08", { min: "2024-09-08" });
    expect(value).toEqual(new Date("2024-09-08T01:00-03:00"));
  });

  test("a day that never was does not become the next", () => {
    expect(read(typeIn("Pacific/Apia"), "2011-12-30")).toEqual(refused("type"));
  });

  test("daily steps keep their time of day", () => {
    const daily = { min: "2024-03-30T09:00", step: 86_400 };
    const value = read(typeIn("Europe/Berlin"), "2024-04-01 09:00", daily);
    expect(value).toEqual(new Date("2024-04-01T07:00Z"));
  });
});

test("a Date is copied, from any realm", () => {
  const given = new Date(5);
  expect(read(datetime, given)).toEqual(given);
  expect(read(datetime, given)).not.toBe(given);
  expect(read(datetime, runInNewContext("new Date(5)"))).toEqual(given);
});

test.each([
  "2031-02-30T10:00",
  "2031-01-15T24:00",
  "2031-01-15 10",
  "2031-01-15T10:00+25:00",
  "2031-01-15 10:00 EST",
  "2031-01-15 10:00 12:00",
  "2031-01-15T10:00 25:00",
  "10:00",
  1_900_000_000,
  new Date(NaN),
  { [Symbol.toStringTag]: "Date", valueOf: () => 5 },
])("refuses %j", (raw) => expect(read(datetime, raw)).toEqual(refused("type")));

test.each(["10:00:00 02:00", "10:00 0200", "10:00:00.000 02"])(
  "reads T%s, whose plus a URL has turned into a space",
  (time) => expect(read(datetime, `2031-01-15T${time}`)).toEqual(new Date("2031-01-15T08:00Z")),
);

test("the advice for an ambiguous day keeps its time and offset", () => {
  expect(messageFor(datetime, "05/06/2031 9:30 pm +02:00")).toContain(
    "2031-06-05 21:30+02:00 or 2031-05-06 21:30+02:00",
  );
});

test.each(["2031-02-30", "2031-02-30T10:00Z", "2031-01-15T25:00", "soon", 5])(
  "refuses the bound %j",
  (max) => expect(() => parserOf(datetime, { max })).toThrow(TypeError),
);

test("an unknown zone is refused at once", () => {
  expect(() => datetimeIn("Europe/Nowhere")).toThrow(/Europe\/Nowhere/);
});
