/** Summaries and rearrangements of data, and the normal distribution. */
import { anySymbolic, type Builtin, builtin, guarded } from '../../api/index.ts';
import { defined } from '../base/defined.ts';

const VECTOR = ['isvector(x)', 'a vector'] as const;

const PLANAR_FIELD = {
  steps:
    'if ~isvector(X), X = X(1, :); Y = Y(:, 1); end; [ux, uy] = gradient(U, X, Y); [vx, vy] = gradient(V, X, Y);',
};
const rotation = defined('curl(X; Y; U; V)', ['vx - uy', '(vx - uy)/2'], PLANAR_FIELD);

/** As in MATLAB, a single result is the angular velocity, which is half of the curl. */
const curl = builtin('curl', 4, (args, runtime, nargout) =>
  [rotation.run(args, runtime, 2) ?? []].flat().slice(nargout < 2 ? 1 : 0),
);

const moving = ['mean', 'sum', 'max', 'min', 'median'].map((name) =>
  defined(`mov${name}(x; k)`, 'y', {
    needs: ['isvector(x) && isscalar(k)', 'a vector, and the length of the window'],
    steps: `y = x; for n = 1:numel(x), y(n) = ${name}(x(max(1, n - floor(k/2)):min(end, n + ceil(k/2) - 1))); end`,
  }),
);

const leading = Object.entries({ max: 'descend', min: 'ascend' }).map(([name, order]) =>
  defined(`${name}k(x; k)`, ['y(1:min(k, end))', 'places(1:min(k, end))'], {
    needs: VECTOR,
    steps: `[y, places] = sort(x, '${order}');`,
  }),
);

export const data: readonly Builtin[] = [
  ...moving,
  ...leading,
  defined('bounds(x)', ['min(x)', 'max(x)']),
  defined('rescale(x; low = 0; high = 1)', 'low + (high - low)*(x - min(x(:)))/(max(x(:)) - min(x(:)))'),
  defined('normalize(x)', '(x - mean(x))./std(x)'),
  defined('quantile(x; p)', 'interp1([0, ((1:n) - 0.5)/n, 1], y([1, 1:n, n]), p)', {
    needs: VECTOR,
    steps: 'y = sort(x(~isnan(x))); n = numel(y);',
  }),
  defined('prctile(x; p)', 'quantile(x, p/100)', { needs: VECTOR }),
  defined('corr(x; y = x)', "normalize(x)'*normalize(y)/(size(x, 1) - 1)"),
  defined('detrend(x)', 'x - polyval(polyfit(n, x, 1), n)', {
    needs: VECTOR,
    steps: 'n = reshape(1:numel(x), size(x));',
  }),
  defined('polyarea(x; y)', 'abs(sum(x(:).*circshift(y(:), -1) - y(:).*circshift(x(:), -1)))/2', {
    needs: VECTOR,
  }),
  defined('downsample(x; n; phase = 0)', 'x(1 + phase:n:end)', { needs: VECTOR }),
  defined('upsample(x; n; phase = 0)', 'y', {
    needs: VECTOR,
    steps: 'y = 0*repelem(x, n); y(1 + phase:n:end) = x;',
  }),
  defined('cconv(x; y; n = numel(x) + numel(y) - 1)', 'z', {
    needs: VECTOR,
    steps:
      "z = conv(x(:), y(:)); z(end + 1:n*ceil(end/n), 1) = 0; z = sum(reshape(z, n, []), 2); if isrow(x), z = z.'; end",
  }),
  defined('struct2array(s)', '[parts{:}]', { steps: 'parts = struct2cell(s);' }),
  defined('cplxpair(x)', 'x(order)', {
    needs: VECTOR,
    steps: `z = x(:); isReal = abs(imag(z)) <= 100*eps*abs(z);
      [~, order] = sortrows([isReal, round(real(z), 12, 'significant'), -round(abs(imag(z)), 12, 'significant'), imag(z)]);
      paired = z(order(~isReal(order)));
      if mod(numel(paired), 2) || norm(paired(1:2:end) - conj(paired(2:2:end))) > 1e-12*norm(z)
        error('The complex numbers cannot be paired.');
      end`,
  }),
  ...guarded(
    (args) => args.length === 4 && !anySymbolic(args),
    [defined('divergence(X; Y; U; V)', 'ux + vy', PLANAR_FIELD), curl],
  ),
  defined('ismissing(x)', 'isnan(x)'),
  defined('rmmissing(x)', 'x(~isnan(x))', { needs: VECTOR }),
  defined('normpdf(x; mu = 0; sigma = 1)', 'exp(-((x - mu)./sigma).^2/2)./(sigma*sqrt(2*pi + 0*x))'),
  defined('normcdf(x; mu = 0; sigma = 1)', 'erfc((mu - x)./sigma/sqrt(2))/2'),
  defined('norminv(p; mu = 0; sigma = 1)', 'mu - sigma*sqrt(2).*erfcinv(2*p)'),
];
