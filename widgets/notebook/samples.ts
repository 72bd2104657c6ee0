/** The notebooks that the welcome view offers. */
import type { Language, Notebook, Region } from '../../engine/formats/notebook/model.ts';

export interface Sample {
  readonly name: string;
  readonly summary: string;
  readonly notebook: Notebook;
}

/** Each step is a text, and the input that follows it. */
function sample(
  name: string,
  summary: string,
  language: Language,
  steps: readonly [string, string][],
): Sample {
  const regions = steps.flatMap(([text, code], index): Region[] => [
    { kind: 'text', id: `text-${index}`, source: index === 0 ? `# ${name}\n\n${text}` : text },
    { kind: 'input', id: `input-${index}`, source: code, language, outputs: [] },
  ]);
  return { name, summary, notebook: { regions, language, dialect: 'current' } };
}

export const SAMPLES: readonly Sample[] = [
  sample('Mean and variance', 'Moments of the half-normal distribution, in MuPAD', 'mupad', [
    [
      'The size $|Z|$ of a standard normal variable has this density for $x > 0$.',
      'f := sqrt(2/PI)*exp(-x^2/2)',
    ],
    ['Its mean is $\\int_0^\\infty x f\\,dx$.', 'mean := int(x*f, x = 0..infinity)'],
    [
      'Its variance is the mean square, less the square of the mean.',
      'variance := int(x^2*f, x = 0..infinity) - mean^2',
    ],
    ['Most of the weight lies below 2.', 'plot(f, x = 0..4)'],
  ]),
  sample('A damped spring', 'A differential equation and its solution, in MuPAD', 'mupad', [
    [
      "A mass is let go at $y = 1$, and friction slows it: $$y'' + 2y' + 17y = 0.$$",
      "motion := solve(ode({y''(t) + 2*y'(t) + 17*y(t) = 0, y(0) = 1, y'(0) = 0}, y(t)))",
    ],
    [
      'The answer is a set with one member. Change the friction above, and evaluate all again.',
      'plot(motion[1], t = 0..5)',
    ],
  ]),
  sample('The shape of a curve', 'Turning points of a rational function, in MATLAB', 'matlab', [
    ['Where does this function turn?', 'syms x\nf = (x^2 + 3)/(x - 1)'],
    ['At the zeros of its derivative.', 'turns = solve(diff(f) == 0, x)\nheights = subs(f, x, turns)'],
    ['Between them lies the pole at $x = 1$.', 'fplot(f, [-6, 8])'],
  ]),
];
