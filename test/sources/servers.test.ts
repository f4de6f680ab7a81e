import { once } from "node:events";
import { createServer, request as httpRequest } from "node:http";
import { brotliCompressSync, deflateSync, gzipSync } from "node:zlib";
import formbody from "@fastify/formbody";
import multipart from "@fastify/multipart";
import { bool, DictionaryParser, file, fromSchema, int, list, parseRequest, str } from "dictform";
import express from "express";
import Fastify from "fastify";
import multer from "multer";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { form } from "../schemas/support.js";

const parser = new DictionaryParser({ limits: { bodyBytes: 5000 } })
  .addParam("name", str, { required: true })
  .addParam("news", bool)
  .addParam("tag", list(str))
  .addParam("rows", list(fromSchema(z.object({ n: z.int() }))))
  .addParam("cv", file, { action: ({ name, size }) => `${name} ${size}` });

async function answer(request) {
  try {
    const { success, data, issues } = await parseRequest(parser, request);
    return JSON.stringify(
      success ? data : issues.map(({ code, message }) => `${code}: ${message}`),
    );
  } catch (error) {
    return JSON.stringify(String(error));
  }
}

async function listen(handler) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  return server;
}

const withExpress = (...middleware) =>
  listen(express().use(...middleware, async (req, res) => res.send(await answer(req))));

async function withFastify(configure) {
  const app = Fastify();
  configure(app);
  app.addContentTypeParser("*", (_request, _payload, done) => done(null));
  app.all("/*", answer);
  await app.listen({ port: 0, host: "127.0.0.1" });
  return app.server;
}

function stop(server) {
  server.closeAllConnections();
  server.close();
}

const urlOf = (server) => `http://127.0.0.1:${server.address().port}`;
const post = async (server, body, headers?) =>
  (await fetch(urlOf(server), { method: "POST", body, headers })).json();
const JSON_TYPE = { "content-type": "application/json" };

describe.each([
  ["Node", () => listen(async (req, res) => res.end(await answer(req)))],
  ["Express with no parser", () => withExpress()],
  [
    "Express with an empty body, as version 4 sets",
    () => withExpress((req, _res, next) => ((req.body = {}), next())),
  ],
  [
    "Express with parsers and Multer",
    () => withExpress(express.json(), express.urlencoded(), multer().any()),
  ],
  [
    "Express with extended forms",
    () => withExpress(express.urlencoded({ extended: true }), multer().single("cv")),
  ],
  ["Express with raw bodies", () => withExpress(express.raw({ type: "*/*" }))],
  ["Express with text bodies", () => withExpress(express.text({ type: "application/*" }))],
  ["Fastify", () => withFastify(() => {})],
  ["Fastify with multipart", () => withFastify((app) => app.register(multipart))],
  [
    "Fastify with attached parts",
    () => withFastify((app) => app.register(multipart, { attachFieldsToBody: true })),
  ],
  ["Fastify with formbody", () => withFastify((app) => app.register(formbody))],
])("%s", (_, start) => {
  let server;
  beforeAll(async () => void (server = await start()));
  afterAll(() => stop(server));
  const text = "name=Zoë&news=no&news=on&tag=a&tag=b&rows[0][n]=1,000";
  const data = { name: "Zoë", news: true, tag: ["a", "b"], rows: [{ n: 1000 }], cv: null };

  test("a query, under any path", async () => {
    expect(await (await fetch(`${urlOf(server)}//?${text}`)).json()).toEqual(data);
    const posted = await fetch(`${urlOf(server)}/?name=Al`, { method: "POST" });
    expect(await posted.json()).toMatchObject({ name: "Al" });
  });

  test("a form, under the form rules", async () => {
    expect(await post(server, new URLSearchParams(text))).toEqual(data);
    expect(await post(server, new URLSearchParams("name=Al"))).toMatchObject({
      news: false,
      tag: [],
    });
  });

  test("an upload", async () => {
    const body = form(`${text}&rows[1].n=2`.replace("rows[0][n]", "rows[0].n"), {
      cv: new File(["abc"], "cv.pdf"),
    });
    expect(await post(server, body)).toEqual({
      ...data,
      rows: [{ n: 1000 }, { n: 2 }],
      cv: "cv.pdf 3",
    });
  });

  test("JSON", async () => {
    expect(await post(server, JSON.stringify(data), JSON_TYPE)).toEqual(data);
    expect(await post(server, "{}", JSON_TYPE)).toEqual(["required: Fill in this field"]);
    expect(await post(server, "[]", JSON_TYPE)).toEqual([expect.stringMatching(/^data/)]);
  });
});

describe("a body that Node has not read", () => {
  async function start(handler = async (req, res) => res.end(await answer(req))) {
    const server = await listen(handler);
    onTestFinished(() => stop(server));
    return server;
  }

  /** Sends the start of a body and no more. */
  function stall(server) {
    const request = httpRequest(urlOf(server), { method: "POST", headers: JSON_TYPE }).on(
      "error",
      () => {},
    );
    request.write('{"name":');
    return request;
  }

  test("past the limit is still answered", async () => {
    const server = await start();
    expect(await post(server, "x".repeat(300_000))).toEqual([expect.stringMatching(/^limit/)]);
    const request = stall(server);
    request.write("x".repeat(6000));
    const [response] = await once(request, "response");
    expect(String((await once(response, "data"))[0])).toContain("limit");
  });

  test("is decompressed", async () => {
    const headers = { ...JSON_TYPE, "content-encoding": "gzip" };
    expect(await post(await start(), gzipSync('{"name":"Al"}'), headers)).toMatchObject({
      name: "Al",
    });
  });

  test("obeys the signal, and is the error data if the sender goes away", async () => {
    const server = await start(() => {});
    stall(server);
    const [waiting] = await once(server, "request");
    await expect(parseRequest(parser, waiting, { signal: AbortSignal.timeout(5) })).rejects.toThrow(
      /timeout/,
    );

    const leaving = stall(server);
    const [left] = await once(server, "request");
    const result = parseRequest(parser, left);
    leaving.destroy();
    expect((await result).issues).toMatchObject([{ code: "data" }]);
  });

  test("is the developer's error if it was read and thrown away, or stored on disk", async () => {
    const server = await start(async (req, res) => {
      await once(req.resume(), "end");
      res.end(await answer(req));
    });
    expect(await post(server, "{}")).toMatch(/^TypeError: The request's body has been read/);
    const onDisk = {
      method: "POST",
      url: "/",
      headers: {},
      body: { name: "Al" },
      file: { fieldname: "cv", originalname: "a", path: "a" },
    };
    await expect(parseRequest(parser, onDisk)).rejects.toThrow(/'cv' is not in memory/);
    const elsewhere = { ...onDisk, file: undefined, files: { cv: { filepath: "a" } } };
    await expect(parseRequest(parser, elsewhere)).rejects.toThrow(/'cv' is not in memory/);
    await expect(parseRequest(parser, {})).rejects.toThrow(/takes a Fetch Request/);
  });
});

describe("a Fetch request", () => {
  const request = (body, encoding = "identity") =>
    new Request("https://example.com", {
      method: "POST",
      body,
      duplex: "half",
      headers: { ...JSON_TYPE, "content-encoding": encoding },
    });
  const text = '{"name":"Al"}';

  test.each([
    ["gzip", gzipSync(text), '"name":"Al"'],
    ["X-GZIP", gzipSync(text), '"name":"Al"'],
    ["deflate", deflateSync(text), '"name":"Al"'],
    ["gzip", gzipSync(" ".repeat(4_000_000)), "limit: Send less data: limits.bodyBytes"],
    ["gzip", gzipSync(text).subarray(0, 15), "data: Send valid gzip"],
    ["gzip", text, "data: Send valid gzip"],
    ["br", brotliCompressSync(text), "the encoding 'br'"],
    ["gzip, gzip", gzipSync(gzipSync(text)), "the encoding 'gzip, gzip'"],
  ])("with the encoding %s: %#", async (encoding, body, expected) => {
    expect(await answer(request(body, encoding))).toContain(expected);
  });

  test("that stalls is cancelled by the signal", async () => {
    let isCancelled = false;
    const body = new ReadableStream({ cancel: () => void (isCancelled = true) });
    const only = new DictionaryParser().addParam("n", int);
    await expect(
      parseRequest(only, request(body), { signal: AbortSignal.timeout(5) }),
    ).rejects.toThrow(/timeout/);
    expect(isCancelled).toBe(true);
  });
});
