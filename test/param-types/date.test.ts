import { date, localDate, time } from "dictform";
import { describe, expect, test } from "vitest";
import { messageFor, parserOf, read, refused, written } from "./scalar-helpers.js";

describe("date", () => {
  test.each([
    " 2031-08-14 ",
    "2031-8-14",
    "2031/08/14",
    "2031年8月14日",
    "２０３１－０８－１４",
    "14.8.2031",
    "14/08/2031",
    "8/14/2031",
    "14 August 2031",
    "14th AUG. 2031",
    "14-Aug-2031",
    "Aug 14, 2031",
  ])("reads %j", (raw) => expect(read(date, raw)).toBe("2031-08-14"));

  test("reads a day that is the same in either order", () => {
    expect(read(date, "6/6/2031")).toBe("2031-06-06");
  });

  test("knows the leap years", () => {
    expect(read(date, "2000-02-29")).toBe("2000-02-29");
    expect(read(date, "2100-02-29")).toEqual(refused("type"));
  });

  test.each([
    ..."2031-04-31 2031-14-08 2031-00-10 0000-01-01 12031-08-14 2031-08 14/14/2031".split(" "),
    ..."2031-08/14 14/08 20310814 tomorrow 2031-08-14T23:00Z".split(" "),
    "August 2031",
    "14 Augustus 2031",
    20_310_814,
  ])("refuses %j", (raw) => expect(read(date, raw)).toEqual(refused("type")));

  test("refuses a Date, whose day depends on the zone", () => {
    expect(read(date, new Date(0))).toEqual(refused("type"));
  });

  test.each([
    ["05/06/2031", "2031-06-05 or 2031-05-06"],
    ["14/08/31", "2031-08-14"],
    ["14 Aug 31", "2031-08-14"],
  ])("%s is ambiguous", (raw, advice) => {
    expect(read(date, raw)).toEqual(refused("ambiguous"));
    expect(messageFor(date, raw)).toContain(advice);
  });

  test("has inclusive bounds, and steps in days from min", () => {
    const mondays = { min: "2031-08-04", max: "2031-08-18", step: 7 };
    expect(read(date, "4 Aug 2031", mondays)).toBe("2031-08-04");
    expect(read(date, "2031-08-18", mondays)).toBe("2031-08-18");
    expect(read(date, "2031-08-03", mondays)).toEqual(refused("min"));
    expect(read(date, "2031-08-25", mondays)).toEqual(refused("max"));
    expect(read(date, "2031-08-12", mondays)).toEqual(refused("step"));
  });

  test.each([["2031-02-30"], ["14/08/2031"], [new Date(0)], [5]])("refuses the bound %j", (min) =>
    expect(() => parserOf(date, { min })).toThrow(TypeError),
  );
});

describe("time", () => {
  test.each([
    ["7:05", "07:05"],
    [" 00:00 ", "00:00"],
    ["07:05:00", "07:05:00"],
    ["23:59:59.250", "23:59:59.250"],
    ["12:10 am", "00:10"],
    ["12:10\u202fPM", "12:10"],
    ["7p.m.", "19:00"],
    ["７：０５", "07:05"],
  ])("reads %j", (raw, value) => expect(read(time, raw)).toBe(value));

  test.each(["7", "705", "7.05", "7:5", "24:00", "7:60", "7:05:60", "13:00 pm", "7:05Z", 705])(
    "refuses %j",
    (raw) => expect(read(time, raw)).toEqual(refused("type")),
  );

  test("has inclusive bounds, and steps in seconds from min", () => {
    const slots = { min: "08:10", max: "17:10", step: 1800 };
    expect(read(time, "5:10 pm", slots)).toBe("17:10");
    expect(read(time, "08:09:59", slots)).toEqual(refused("min"));
    expect(read(time, "17:10:01", slots)).toEqual(refused("max"));
    expect(read(time, "09:00", slots)).toEqual(refused("step"));
  });

  test("a range may wrap midnight", () => {
    const night = { min: "22:00", max: "06:00" };
    for (const at of ["22:00", "00:00", "06:00"]) expect(read(time, at, night)).toBe(at);
    for (const at of ["06:01", "21:59"]) expect(read(time, at, night)).toEqual(refused("min"));
  });
});

describe("localDate", () => {
  test.each([
    ["en-US", "6/5/2031"],
    ["en-GB", "5/6/2031"],
    ["en-US", "2031-6-5"],
    ["de", "5.6.2031"],
    ["de", "2031/06/05"],
    ["de", "5. Juni 2031"],
    ["de", "June 5, 2031"],
    ["es", "5 de junio de 2031"],
    ["es", "5 junio 2031"],
    ["pl", "5 czerw 2031"],
    ["ko", "2031. 6. 5."],
    ["th", "5/6/2574"],
    ["fa", "۱۴۱۰/۳/۱۵"],
    ["fa", "2031-06-05"],
  ])("%s reads %s", (locale, raw) => expect(read(localDate(locale), raw)).toBe("2031-06-05"));

  test.each([
    ["en-US", "14/8/2031"],
    ["de", "31.4.2031"],
    ["de", "5.6."],
    ["de", "5.6.2031 14:00"],
    ["de", "5:6:2031"],
    ["de", "ab 5.6.2031"],
    ["de", new Date(0)],
  ])("%s refuses %j", (locale, raw) => {
    expect(read(localDate(locale), raw)).toEqual(refused("type"));
  });

  test.each([
    ["a two-digit year", "de", "5.6.31", "2031-06-05"],
    ["a Western year in the Buddhist calendar", "th", "5/6/2031", "2031-06-05"],
    ["a Western year in the Persian calendar", "fa", "2031/6/5", "2031-06-05"],
    ["the start of two months' names", "fr", "5 jui 2031", "2031-06-05 or 2031-07-05"],
    ["an English month that begins a local one", "fi", "5 mar 2031", "2031-11-05 or 2031-03-05"],
  ])("%s is ambiguous", (_case, locale, raw, advice) => {
    expect(read(localDate(locale), raw)).toEqual(refused("ambiguous"));
    expect(messageFor(localDate(locale), raw)).toContain(advice);
  });

  test("the error shows an example", () => {
    expect(messageFor(localDate("de"), "x")).toBe("Enter a real date, like 25.12.2027");
  });

  test("takes ISO bounds", () => {
    const june = { min: "2031-06-01", max: "2031-06-30" };
    expect(read(localDate("de"), "30.6.2031", june)).toBe("2031-06-30");
    expect(read(localDate("de"), "6.7.2031", june)).toEqual(refused("max"));
    expect(read(localDate("de"), "6.5.2031", june)).toEqual(refused("min"));
  });

  test("is written as the locale does, unless that would not read back", () => {
    expect(written(localDate("en-GB"), "2031-06-05")).toBe("05/06/2031");
    expect(written(localDate("en-GB"), "0031-06-05")).toBe("0031-06-05");
  });
});
