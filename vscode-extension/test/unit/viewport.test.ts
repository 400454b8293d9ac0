import assert from "node:assert/strict";
import { test } from "node:test";
import { fit, including, opening, zoom } from "../../webview/viewport";

const window = { width: 416, height: 416 };

test("a picture is fitted into the middle, and a small one is not blown up", () => {
  assert.deepEqual(fit({ width: 800, height: 400 }, window), { scale: 0.5, x: 8, y: 108 });
  assert.equal(fit({ width: 10, height: 10 }, window).scale, 1.4);
});

test("a picture too tall to read opens at the given point, without empty space beyond its end", () => {
  const tall = { width: 200, height: 4000 };
  assert.deepEqual(opening(tall, window, { x: 0, y: 10 }), { scale: 0.85, x: 123, y: 0 });
  assert.equal(opening(tall, window, { x: 0, y: 2000 }).y, 208 - 1700);
  assert.equal(opening(tall, window, { x: 0, y: 3990 }).y, 416 - 3400);
});

test("zooming keeps the point under the pointer", () => {
  assert.deepEqual(zoom({ scale: 1, x: 10, y: 20 }, 2, { x: 110, y: 20 }), { scale: 2, x: -90, y: 20 });
});

test("the view follows a point only as far as it must", () => {
  const view = { scale: 2, x: 0, y: 0 };
  assert.deepEqual(including(view, window, { x: 100, y: 100 }, 50), view);
  assert.deepEqual(including(view, window, { x: 100, y: 300 }, 50), { scale: 2, x: 0, y: -234 });
});
