import { beforeAll, describe, expect, test } from 'vitest';
import { Desk, ekl, refusal } from '../workspace/fixtures/desk.ts';

let desk;
beforeAll(async () => {
  desk = await Desk.withSample('hollow-cylinder');
  await desk.parameters('Length', { Width: '20mm', 'Inner width': '5mm', Inner: '1mm', 'Outer width': '9mm' });
  await desk.parameters('Real', { m: 3, fill: 4, Length: 5, d1: 1, D1: 2 });
});

const lines = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.split('→').map((part) => part.trim()));

test.each(
  lines(ekl`
  1 + 2 * 3 - 4 / 8 → 6.5
  2 ** -1 → 0.5
  (-2) ** 2 - -2 ** 2 → 8
  10 - 4 - 3 → 3
  1e3mm + .5m + 2.m → 3500mm
  5 mm * m → 15mm
  fill + Length + d1 + D1 → 12
  Inner width + Inner → 6mm
  'Inner width' * 2 → 10mm
  HollowCylinder\Width → 20mm
  PartBody\Pad.1 -> FirstLimit . Length → 30mm
  xy plane.name → xy plane
  1 > 2 ? 1mm ; 2 > 1 ? 2mm : 3mm → 2mm
  false and 1 / 0 > 0 → false
  true or 1 / 0 > 0 → true
  false => false => false → true
  not 1 > 2 → true
  1 != 1 → false
  "a" < "b" → true
  "d = " + 5mm + ", " + true → d = 5mm, true
  "C:\temp" + "\"" → C:\temp"
  0.1 + 0.2 > 0.3 → false
  1 + 1e-9 > 1 → true
  int(0.3 / 0.1) + ceil(0.1 * 3 / 0.3) → 4
  round(0.5) + round(1.5) + round(-2.5) → 0
  round(1.005in, "in", 2) == 1in → true
  mod(0.3, 0.1) → 0
  mod(370deg, 360deg) → 10deg
  cos(90deg) == 0 and sin(-90deg) == -1 → true
  (27mm3) ** (1 / 3) → 3mm
  sqrt(3mm ** 2 + 4mm ** 2) → 5mm
  2kg * 9.81m_s2 → 19.62N
  100W / 10rad_s * 1rad → 10Nxm
  2 * 3kJ → 6000J
  100Cdeg - 32Fdeg → 100Kdeg
  max(List(1mm, 3mm)[2], 2mm) → 3mm
  List(1, List(2, 3))[2][1] → 2
  List(Width, 1mm).Sum() → 21mm
  List(1, 2) == List(1, 2.0) → true
  (PartBody.Children[2]:Hole) == NULL → true
  "a𝛼b".Length() + "a𝛼b".Search("b") → 5
  "a.b.c".Search(".", 0, false) → 3
  ReplaceAll("a-b-c", "-", "$&") → a$&b$&c
  `),
)('%s is %s', async (expression, text) => {
  expect(await desk.result('evaluate', { expression })).toEqual({
    type: expect.any(String),
    value: expect.anything(),
    text,
  });
});

test.each(
  lines(ekl`
  let a, b (Length) let s(String) let L(List) let h(Hole) Message("#,#,#,#", b, s, L, h) → 0mm,,(),NULL
  let n(Integer); n = -7 / 2; set n = n * 2; Message("#", n) → -6
  let i = 0 while true { i = i + 1 if i == 3 break } Message("#", i) → 3
  let i = 1 let s = "" for i while i <= 6 { if i == 2 i = 5 s = s + i } Message(s) → 1556
  let i = 1 let s = "" for i while i <= 3 { if i == 2 continue s = s + i } Message(s) → 13
  let s = "" for a inside List(1, 2) for b inside List("x", "y") s = s + a + b Message(s) → 1x1y2x2y
  let A = List(1) let B = A B.Append(2) B[1] = 9 Message("# #", A, B) → (1) (9, 2)
  let L = List(1) L.Append(L) Message(L) → (1, (1))
  IF FALSE { MESSAGE("a") } ELSE IF True Message("b") Else Message("c") → b
  let Width = 1 Message("#", Width) → 1
  let h(Hole) let n = 0 for h inside PartBody.Children if h <> NULL n = n + 1 Message(n) → 1
  Message("# and # left", 1) → 1 and # left
  Message("#", "#|", 2mm) → #| 2mm
  `),
)('%s prints %s', async (body, text) => expect(await desk.prints(body)).toEqual([text]));

describe('a mistake is located and explained', () => {
  test.each(
    lines(ekl`
    Width = ^Widht → unknown-name → Did you mean Width
    Width = ^Outer widht → unknown-name → Did you mean .Outer width.
    Width = ^PartBody\Hole1\Diameter → unknown-name → Hole.1
    Width = ^Hole.1\Diameter → unknown-name → PartBody
    Width = ^sqr(4mm2) → unknown-name → Did you mean sqrt
    Width = 5^mmm → unknown-name → not a unit
    let a(^Lenght) → unknown-name → Did you mean Length
    Message(PartBody.^Nmae) → unknown-name → Did you mean Name
    Width = ^"wide" → type → String.*Length
    if ^Width Width = 1mm → type → Boolean
    Width = ^sin(1deg, 2) * 1mm → type → 2 arguments
    if Width ^= 1mm exit → syntax → ==
    ^Width == 1mm → syntax → To assign
    if true ^&& false exit → syntax → and
    if true ^{ exit → syntax → never closed
    Message(^"open) → syntax → never closed
    ^break → syntax → loop
    let a = 1 let ^a = 2 → duplicate-name → already
    let n = PartBody.Query("Hole", "x.^Diamter > 0").Size() → unknown-name → Did you mean Diameter
    Width = ^misesmax("Case") → unsupported → finite element
    Width = 1mm / ^(m - 3) → runtime → Division by zero
    m = ^sqrt(-1) → runtime → has no value
    m = ^1e300 * 1e300 * m → runtime → too large
    m = ^List(1)[2] → runtime → no item 2
    m = ^"x".ToReal() → runtime → not a number
    m = ^tan(90deg) → runtime → has no value
    `),
  )('%s', async (marked, code, message) => {
    const error = await refusal(desk.prints(`// first\r\n${marked.replace('^', '')}`), code, new RegExp(message));
    expect([error.line, error.column]).toEqual([2, marked.indexOf('^') + 1]);
  });
});

test.each(
  lines(ekl`
  25mm + ^20 → 20025mm → Did you mean 20mm
  Width > ^10 → false → Did you mean 10mm
  Width + ^1kg → 1020mm → Mass
  cos(^3.14159) → -1 → 3.14159rad
  `),
)('%s warns, and runs on SI numbers', async (marked, text, message) => {
  const warning = {
    severity: 'warning',
    message: expect.stringMatching(message),
    line: 1,
    column: marked.indexOf('^') + 1,
  };
  expect(await desk.result('evaluate', { expression: marked.replace('^', '') })).toMatchObject({
    text,
    warnings: [warning],
  });
});

test.each([
  'constructor',
  '__proto__',
  'globalThis',
  'toString.call(1)',
  '"a".constructor',
  'PartBody.document',
  'List(1).length',
])('%s reaches nothing in JavaScript', (expression) => refusal(desk.value(expression), 'unknown-name'));

test.each([
  ['an endless loop', 'while true { m = m + 1 }'],
  ['a doubling string', 'let s = "x" while true { s = s + s }'],
  ['a doubling list', 'let L = List(1) while true { L.Append(L) }'],
  ['endless messages', 'while true Message("again")'],
  ['deep blocks', `${'{'.repeat(5000)}${'}'.repeat(5000)}`],
  ['deep signs', `m = ${'-'.repeat(5000)}1`],
  ['a script over 1 MB', ' '.repeat(2 ** 20 + 1)],
])('%s ends in a limit, with the document unchanged', async (_, body) => {
  await refusal(desk.prints(`m = 4\n${body}`), 'limit');
  expect(await desk.value('m')).toBe(3);
});

test('a sum of 20,000 terms is not nesting', async () => {
  expect(await desk.value(Array(20_000).fill('m').join(' + '))).toBe(60_000);
});

test('a unit written with a slash is explained', async () => {
  await refusal(desk.value('10N/mm2'), 'unknown-name', /write 1mm2/);
});

test.each([
  ['0.3mm - 0.1mm - 0.2mm >= 0mm', true],
  ['m / 10 - 0.1 - 0.2 >= 0', true],
  ['0 == 0.1 + 0.2 + -0.3', true],
  ['0.1 + 0.2 - 0.3 > 0', false],
  ['1m - 0.9999999999m > 0', true],
  ['4006381333931 == 4006381333932', false],
  ['4006381333931 < 4006381333932', true],
])('noise is forgiven, and nothing else: %s is %s', async (expression, holds) => {
  expect(await desk.value(expression)).toBe(holds);
});
