/** Tests of a matrix's form, matrix equations, and sparse matrices, which are stored in full. */
import { asText, type Builtin, builtin, guarded, isText } from '../../api/index.ts';
import { defined } from '../base/defined.ts';

const SQUARE = ['ismatrix(A) && size(A, 1) == size(A, 2)', 'a square matrix'] as const;

const fromTriplets = defined(
  'sparse(r; c; v; m = max(r(:)); n = max(c(:)))',
  'accumarray([r(:) + 0*c(:), c(:) + 0*r(:)], v(:), [m n])',
);

const LARGEST = { steps: "[V, d] = eig(A, 'vector'); [~, order] = maxk(abs(d), k);", needs: SQUARE };
const largestValues = defined('eigs(A; k = 6)', 'd(order)', LARGEST);
const largestPairs = defined('eigs(A; k = 6)', ['V(:, order)', 'diag(d(order))'], LARGEST);

const rotations = Object.entries({
  x: '[1 0 0; 0 c -s; 0 s c]',
  y: '[c 0 s; 0 1 0; -s 0 c]',
  z: '[c -s 0; s c 0; 0 0 1]',
}).map(([axis, matrix]) =>
  defined(`rot${axis}(degrees)`, matrix, { steps: 'c = cosd(degrees); s = sind(degrees);' }),
);

export const matrices: readonly Builtin[] = [
  defined("issymmetric(A; kind = 'nonskew')", "isequal(A, (1 - 2*strcmp(kind, 'skew'))*A.')"),
  defined("ishermitian(A; kind = 'nonskew')", "isequal(A, (1 - 2*strcmp(kind, 'skew'))*A')"),
  defined('istriu(A)', 'nnz(tril(A, -1)) == 0'),
  defined('istril(A)', 'nnz(triu(A, 1)) == 0'),
  defined('isdiag(A)', 'istriu(A) && istril(A)'),
  defined('isbanded(A; below; above)', 'nnz(tril(A, -below - 1)) + nnz(triu(A, above + 1)) == 0'),
  defined('vecnorm(A; p = 2; dim = 1 + isrow(A))', 'r', {
    steps: 'if p == Inf, r = max(abs(A), [], dim); else, r = sum(abs(A).^p, dim).^(1/p); end',
  }),
  defined('normest(A)', 'norm(A)'),
  defined('condest(A)', 'cond(A, 1)'),
  defined('compan(p)', '[-reshape(p(2:end), 1, [])/p(1); eye(numel(p) - 2, numel(p) - 1)]'),
  defined('hadamard(n)', 'H', {
    needs: ['n == 2^round(log2(n))', 'a power of two'],
    steps: 'H = 1; while length(H) < n, H = [H H; H -H]; end',
  }),
  defined('dftmtx(n)', 'fft(eye(n))'),
  defined('lsqminnorm(A; b)', 'pinv(A)*b'),
  defined('subspace(A; B)', "asin(min(1, norm(Q - P*(P'*Q))))", {
    steps: 'P = orth(A); Q = orth(B); if size(P, 2) < size(Q, 2), [P, Q] = deal(Q, P); end',
  }),
  defined('planerot(x)', ['G', '[r; 0]'], {
    steps: "r = norm(x); if x(2) == 0, G = eye(2); r = x(1); else, G = [x'; -x(2) x(1)]/r; end",
  }),
  defined(
    'sylvester(A; B; C)',
    "reshape((kron(eye(length(B)), A) + kron(B.', eye(length(A))))\\C(:), size(C))",
    { needs: SQUARE },
  ),
  defined('ldl(A)', ['L', 'diag(d)'], {
    needs: ['ishermitian(A)', 'a symmetric matrix'],
    steps: `n = length(A); L = eye(n) + 0*A; d = 0*A(:, 1);
      for k = 1:n
        d(k) = A(k, k);
        if isequal(d(k), 0), error('This matrix needs pivoting, which ldl does not do. Use lu.'); end
        L(k + 1:n, k) = A(k + 1:n, k)/d(k);
        A = A - L(:, k)*d(k)*L(:, k)';
      end`,
  }),
  defined('lyap(A; Q)', "sylvester(A, A', -Q)", { needs: SQUARE }),
  defined('dlyap(A; Q)', 'reshape((eye(numel(A)) - kron(conj(A), A))\\Q(:), size(Q))', { needs: SQUARE }),
  defined('shiftdim(A; n)', 'permute(A, circshift(1:ndims(A), -n))', {
    needs: ['n >= 0', 'a shift that is not negative'],
  }),
  ...rotations,
  builtin('sparse', [1, 6], (args, runtime) => {
    if (args.length === 1) return args[0];
    return args.length === 2 ? runtime.apply('zeros', ...args) : fromTriplets.run(args, runtime, 1);
  }),
  builtin('eigs', [1, 2], (args, runtime, nargout) =>
    (nargout < 2 ? largestValues : largestPairs).run(args, runtime, nargout),
  ),
  ...guarded(
    ([name]) => isText(name) && asText(name) === 'tridiag',
    [
      defined(
        'gallery(name; n; below = -1; on = 2; above = -1)',
        'below*diag(ones(n - 1, 1), -1) + on*eye(n) + above*diag(ones(n - 1, 1), 1)',
        {
          needs: ['isscalar(n)', "a size and three numbers, for 'tridiag'"],
        },
      ),
    ],
  ),
  defined('full(A)', 'A'),
  defined('issparse(A)', 'false'),
  builtin('speye', [1, 2], (args, runtime) => runtime.apply('eye', ...args)),
  defined('spalloc(m; n; room)', 'zeros(m, n)'),
  defined('spdiags(B; d; m; n)', 'A', {
    steps: `A = zeros(m, n);
      for k = 1:numel(d)
        c = max(1, 1 + d(k)):min(n, m + d(k));
        A(c - d(k) + (c - 1)*m) = B(min(end, c - (m < n)*d(k)), k);
      end`,
  }),
];
