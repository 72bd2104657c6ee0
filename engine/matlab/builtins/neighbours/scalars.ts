/** Functions of single numbers and texts, entry by entry. */
import type { Builtin } from '../../api/index.ts';
import { defined } from '../base/defined.ts';

const NOT_NEGATIVE = ['isreal(x) && ~any(x(:) < 0)', 'numbers that are real and not negative'] as const;

export const scalars: readonly Builtin[] = [
  defined('realsqrt(x)', 'sqrt(x)', { needs: NOT_NEGATIVE }),
  defined('reallog(x)', 'log(x)', { needs: NOT_NEGATIVE }),
  defined('realpow(x; y)', 'x.^y', { needs: ['isreal(x.^y)', 'arguments whose power is real'] }),
  defined('sinpi(x)', 'sind(180*x)'),
  defined('cospi(x)', 'cosd(180*x)'),
  defined('mag2db(x)', '20*log10(x)'),
  defined('db(x)', '20*log10(abs(x))'),
  defined('db2mag(x)', '10.^(x/20)'),
  defined('pow2db(x)', '10*log10(x)'),
  defined('db2pow(x)', '10.^(x/10)'),
  defined('wrapTo2Pi(x)', 'y + 2*pi*(y == 0 & x > 0)', { steps: 'y = mod(x, 2*pi);' }),
  defined('wrapToPi(x)', 'y', { steps: 'y = x; far = abs(x) > pi; y(far) = wrapTo2Pi(x(far) + pi) - pi;' }),
  defined('stepfun(t; start)', 'double(t >= start)'),
  defined('ellipke(m)', ['ellipticK(m)', 'ellipticE(m)']),
  defined("gammainc(x; a; tail = 'lower')", 'y', {
    needs: ["any(strcmp(tail, {'lower', 'upper'}))", "the tail 'lower' or 'upper'"],
    steps: `[x, a] = deal(x + 0*a, a + 0*x);
      y = igamma(a, x)./gamma(a);
      if strcmp(tail, 'lower')
        y = 1 - y;
        for k = find(y(:) < 0.01)'
          y(k) = x(k)^a(k)*exp(-x(k))/gamma(a(k) + 1)*hypergeom(1, a(k) + 1, x(k));
        end
      end`,
  }),
  defined('convertCharsToStrings(x)', 'x', { steps: 'if ischar(x) || iscellstr(x), x = string(x); end' }),
  defined('convertStringsToChars(x)', 'x', {
    steps: 'if isStringScalar(x), x = char(x); elseif isstring(x), x = cellstr(x); end',
  }),
  defined('strings(m = 1; n = m)', 'repmat("", m, n)'),
  defined('insertAfter(text; mark; more)', 'strrep(text, mark, [char(mark), char(more)])'),
  defined('insertBefore(text; mark; more)', 'strrep(text, mark, [char(more), char(mark)])'),
  defined('timeit(f)', 'toc(start)', { steps: 'start = tic; f();' }),
];
