import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { literal, matrices, rowsOf } from './scripts.ts';

const reals = fc.constantFrom('0', '0', '0', '1', '1', '-1', '2', '0.375', '-7');
const complexes = fc.oneof(reals, fc.constantFrom('1i', '2-3i'));

/** Each identity lists matrices that must be zero, relative to the sizes in it. */
const IDENTITIES = {
  lu: '[L, U, P] = lu(A); e = {L*U - P*A, triu(L, 1), tril(U, -1)};',
  qr: "[Q, R, P] = qr(A); e = {Q*R - A*P, Q'*Q - eye(size(Q)), tril(R, -1)};",
  svd: "[U, S, V] = svd(A); e = {U*S*V' - A, U'*U - eye(size(U)), V'*V - eye(size(V))};",
  pinv: "X = pinv(A); e = {A*X*A - A, (A*X)' - A*X, (X*A)' - X*A};",
  null: 'N = null(A); e = {A*N, size(N, 2) + rank(A) - size(A, 2)};',
  solve: 'b = A*ones(size(A, 2), 1); B = [A; eye(size(A, 2))]; e = {B\\[b; ones(size(A, 2), 1)] - 1};',
  chol: "B = A'*A + eye(size(A, 2)); R = chol(B); e = {R'*R - B, B*inv(B) - eye(size(B))};",
  hermitian: "B = A'*A; [V, D] = eig(B); e = {B*V - V*D, V'*V - eye(size(V))};",
  eig: 'n = min(size(A)); B = A(1:n, 1:n); [V, D] = eig(B); e = {B*V - V*D, trace(D) - trace(B), sum(abs(V).^2) - 1};',
  functions: `n = min(size(A)); B = A(1:n, 1:n)/16; E = expm(B); S = sqrtm(E);
    e = {E*expm(-B) - eye(n), S*S - E, logm(E) - B};`,
};

describe.each([
  ['real doubles', reals, 'double', 7, 1e-11, 40],
  ['complex doubles', complexes, 'double', 6, 1e-11, 20],
  ['variable precision', complexes, 'vpa', 4, 1e-27, 4],
])('in %s', (_, entries, kind, largest, tolerance, numRuns) => {
  test.each(Object.entries(IDENTITIES))('%s', (_, identity) => {
    fc.assert(
      fc.property(matrices(entries, largest), (rows) => {
        const [errors] = rowsOf(`A = ${kind}(${literal(rows)}); ${identity}
          r = cellfun(@(M) norm(double(M), 'fro'), e);`);
        for (const error of errors) expect(Number(error)).toBeLessThan(tolerance);
      }),
      { seed: 4, numRuns },
    );
  });
});

test('a real matrix has real eigenvalues and exact conjugate pairs', () => {
  const code =
    'e = eig([0 1 0; 0 0 1; 8 0 0]); r = [sum(imag(e) == 0), sum(imag(e)), max(abs(e.^3 - 8)) < 1e-13];';
  expect(rowsOf(code)).toEqual([['1', '0', '1']]);
});

test('a defective eigenvalue keeps all its digits', () => {
  expect(rowsOf('r = eig(vpa([0 1 0; 0 0 1; 27 -27 9]));')).toEqual([['3.0'], ['3.0'], ['3.0']]);
});

test('entries near the ends of the range do not overflow', () => {
  const code = `A = [3 0; 4 5]; r = [];
    for s = [1e-200 1e200]
      r = [r, norm(svd(s*A)/s - sqrt([45; 5])), norm(sort(eig(s*A))/s - [3; 5]), norm(s*[3 4])/s - 5] ;
    end
    r = max(abs(r)) < 1e-14;`;
  expect(rowsOf(code)).toEqual([['1']]);
});
