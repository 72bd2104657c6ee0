import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createContext, integer, Recorder } from '../../engine/expr/index.ts';
import { createSession } from '../../engine/index.ts';
import { rowReduce } from '../../engine/matrix/index.ts';
import { toText } from '../../engine/print/index.ts';
import { literal, matrices, rowsOf } from './scripts.ts';

const SETUP = 'syms a b c n t x\n';
const value = (code) => rowsOf(`${SETUP}${code}`);
const isZero = (code) => expect(new Set(value(code).flat())).toEqual(new Set(['0']));
const entries = fc.constantFrom(
  '0',
  '1',
  '-2',
  '1/3',
  'a',
  'b - 1',
  'a*b',
  '1/c',
  'i',
  'sqrt(sym(2))',
  'sin(t)',
);
const integers = fc.integer({ min: -3, max: 3 });
const runs = { seed: 4, numRuns: 20 };

test('a matrix times its adjugate is its determinant, and times its inverse the identity', () => {
  fc.assert(
    fc.property(matrices(entries, 4, true), (rows) => {
      const code = `A = sym(${literal(rows)}); E = eye(size(A)); r = A*adjoint(A) - det(A)*E;
        if rank(A) == length(A), r = [r, A*inv(A) - E]; else r(end, end + 1) = det(A); end
        r = numden(r);`;
      isZero(code);
    }),
    runs,
  );
});

test('rank and nullity add up to the width', () => {
  fc.assert(
    fc.property(matrices(entries, 4), (rows) => {
      isZero(`A = sym(${literal(rows)}); A = [A; x*A(1, :)]; N = null(A); P = A*N;
        r = [rank(A) + rank(N) - size(A, 2); numden(P(:))];`);
    }),
    runs,
  );
});

test('A*V = V*D', () => {
  fc.assert(
    fc.property(matrices(integers, 5, true), (rows) => {
      isZero(`A = sym(${literal(rows)}); [V, D, P] = eig(A); W = double(V);
        r = [norm(double(A)*W - W*double(D(P, P))) > 1e-11*norm(W), rank(W) - length(P)];`);
    }),
    runs,
  );
});

test('planted Jordan blocks come back', () => {
  const blocks = fc.array(fc.tuple(fc.integer({ min: -1, max: 1 }), fc.integer({ min: 1, max: 3 })), {
    minLength: 1,
    maxLength: 3,
  });
  fc.assert(
    fc.property(blocks, fc.integer({ min: 1, max: 50 }), (planted, seed) => {
      const ordered = planted.toSorted((p, q) => p[0] - q[0] || q[1] - p[1]);
      const diagonal = ordered.flatMap(([eigenvalue, size]) => Array(size).fill(eigenvalue));
      const above = ordered.flatMap(([, size]) => [0, ...Array(size - 1).fill(1)]);
      const form = diagonal.map((eigenvalue, i) =>
        above.map((one, j) => (i === j ? eigenvalue : i + 1 === j ? one : 0)),
      );
      isZero(`J = sym(${literal(form)}); E = eye(size(J)); rng(${seed}); M = randi(3, size(J));
        S = sym((E + tril(M, -1))*(E + triu(M, 1))); A = S*J/S; [V, K] = jordan(A);
        r = [K - J, jordan(A) - J, A*V - V*K, (rank(V) - length(A))*E];`);
    }),
    runs,
  );
});

test.each([
  '[a 1; 0 a]',
  '[a b; -b a]',
  '[a b; c 1]',
  '[1 -2 1 0; 2 1 0 1; 0 0 1 -2; 0 0 2 1]',
  '[0 1 0; 0 0 1; 1 -1 0]',
  '[0 -c b; c 0 -a; -b a 0]',
  '[sin(a)^2 1; 0 1 - cos(a)^2]',
  '[0 2 0; 1 0 0; 1 1 sqrt(sym(2))]',
  '[i 1; 2 0]',
])('the exponential of t*%s agrees with the one in doubles', (text) => {
  isZero(`A = sym(${text}); at = @(M) double(subs(M, [a b c t], [0.3 -1.2 0.7 0.9]));
    r = norm(at(expm(A*t)) - expm(at(A*t))) > 1e-12;`);
});

test.each([
  ['expm(t*[0 2; -2 0])', '[cos(2*t) sin(2*t); -sin(2*t) cos(2*t)]'],
  ['sym([3 1; 0 3])^n', '[3^n n*3^(n - 1); 0 3^n]'],
  ['sym([10 6; 6 10])^(1/2)', 'sym([3 1; 1 3])'],
  ['3^sym([1 1; 0 1])', '[3 3*log(sym(3)); 0 3]'],
  ['[1 a; 0 1]^-3', '[1 -3*a; 0 1]'],
  ['sym(rank([sin(2*x) sin(x); 2*cos(x) 1]))', 'sym(1)'],
  ['rref([cosh(x)^2 - sinh(x)^2 - 1, 2; 0, 4])', 'sym([0 1; 0 0])'],
  ['pinv(sym([1 1; 1 1; 0 0]))', 'sym([1 1 0; 1 1 0])/4'],
  ['svd(sym([3 0; 4 5]))', 'sqrt(sym([45; 5]))'],
  ['chol(sym([1 2; 2 7]))', '[1 2; 0 sqrt(sym(3))]'],
  ['charpoly([a 1; 2 0])', '[1 -a -2]'],
  ['eig(sym(toeplitz([2 -1 0 0 0 0])))', "sort(2 - 2*cos(sym(pi)*(1:6)/7)).'"],
])('%s', (code, wanted) => expect(value(`r = ${code};`)).toEqual(value(`r = ${wanted};`)));

test('a rotation has the eigenvalue 1', () => {
  const turn = '[cos(a) -sin(a) 0; sin(a) cos(a) 0; 0 0 1]*[cos(b) 0 sin(b); 0 1 0; -sin(b) 0 cos(b)]';
  expect(value(`r = eig(${turn});`)).toContainEqual(['1']);
});

test('large rational matrices, regular and singular', () => {
  isZero(`rng(1); A = sym(randi(199, 14) - 100)./randi(3, 14); B = A; B(:, 3) = B(:, 1) - B(:, 9); p = charpoly(A);
    E = A*inv(A) - eye(14); H = inv(1./sym((1:13)' + (0:12)));
    r = [E(:); det(A) - p(end); det(B); rank(A) - 14; rank(B) - 13; B*null(B); sum(H(:)) - 13^2];`);
});

test('the factors multiply back', () => {
  isZero(`A = sym([0 2 1; 1 i 3; 2 4 7; 1 0 0]); [L, U, P] = lu(A); [Q, R] = qr(A);
    r = simplify([L*U - P*A, Q*R - A, Q'*Q - eye(4), triu(L, 1), tril(U, -1), tril(R, -1)]);`);
});

test.each([
  ['sym([1 1; 2 2])\\[1; 3]', /inconsistent[\s\S]*Inf/],
  ['sym([1 1; 2 2])\\[1; 2]', /not unique/],
  ['inv(sym([1 1; 2 2]))', /FAIL/],
  ['det(sym(ones(2, 3)))', /square.*2x3/],
  ['sym(eye(2))\\ones(3, 1)', /2x2 and 3x1/],
  ['sym([0 1; 0 0])^(1/2)', /derivative/],
  ['syms x; eye(2)\\[x == 1; 2]', /equations/],
  ['sym([1 1; 1 1])^-1', /singular/],
])('%s says what is wrong', (code, message) => {
  const { text, error } = createSession().run(code);
  expect(error?.message ?? text).toMatch(message);
});

test('row operations are recorded', () => {
  const steps = new Recorder();
  const given = [
    [0, 1, 3],
    [2, 4, 2],
  ];
  rowReduce(
    given.map((row) => row.map((n) => integer(n))),
    createContext({ steps }),
  );
  expect(steps.steps.map(({ rule, after }) => [rule, toText(after)])).toEqual([
    ['rref.swap', '[2, 4, 2; 0, 1, 3]'],
    ['rref.scale', '[1, 2, 1; 0, 1, 3]'],
    ['rref.eliminate', '[1, 0, -5; 0, 1, 3]'],
  ]);
});
