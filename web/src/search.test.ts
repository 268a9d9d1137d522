import { expect, test } from "vitest";

import { searchIn } from "./search";

const finds = (query, name) => searchIn((row) => [row.name, undefined])([{ name }], query).length === 1;

test.each([
  ["jose", "José Núñez"],
  ["NÚÑEZ", "Jose Nunez"],
  ["nguyen duc", "Nguyễn Đức"],
  ["obrien", "Pat O’Brien"],
  ["o'brien", "Pat OBrien"],
  ["o´brien", "Pat O'Brien"],
  ["o brien", "Pat O'Brien"],
  ["kaaina", "Kaʻaina"],
  ["soren", "Søren"],
  ["strauss", "Strauß"],
  ["lee ann", "Ann Lee"],
  ["smith jones", "Smith-Jones"],
  ["ann.lee@", "ann.lee@example.com"],
  ["１２", "12"],
  ["an\u200bn", "Ann"],
  ["王", "王芳"],
  ["  ", "anything"],
])("%j finds %j", (query, name) => expect(finds(query, name)).toBe(true));

test.each([
  ["ann smith", "Ann Lee"],
  ["undefined", "Ann Lee"],
  ["a.*z", "Ann Lee"],
])("%j does not find %j", (query, name) => expect(finds(query, name)).toBe(false));

test.each([
  ["Ann Smith-Jones", "smithjones"],
  ["Ann Smith-Jones", "smith jones"],
  ["D. J. St. John", "dj st john"],
])("%s is found by %s", (name, query) => {
  expect(searchIn((row) => [row.name])([{ name }, { name: "Bo Day" }], query)).toEqual([{ name }]);
});
