/** What the calculators that a command can open start with. This is plain data, which a page may import. */
export const DEFAULTS = {
  funtool: { f: 'x', g: '1', domain: '[-2*pi, 2*pi]', a: '1/2' },
  taylortool: { f: 'x*cos(x)', n: '7', a: '0', domain: '[-2*pi, 2*pi]' },
  rsums: { f: 'exp(-5*x^2)', domain: '[0, 1]', n: '10', rule: 'midpoint' },
};

/** The colour of each rule of `rsums`, in its pictures and on its buttons. */
export const RULE_COLORS = {
  left: 'gold',
  right: 'purple',
  midpoint: 'blue',
  trapezoid: 'orange',
  simpson: 'green',
} as const;
