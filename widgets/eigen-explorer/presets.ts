/** Families of matrices that each show one thing that eigenvalues do. The first is the default. */
export const PRESETS = [
  {
    name: 'Sensitive eigenvalues',
    matrix: '[-149, -50, -154; 537, 180, 546; -27, -9, -25]',
    perturbation: '[130, -390, 0; 43, -129, 0; 133, -399, 0]',
    range: '[0, 2e-6]',
  },
  { name: 'Damped oscillator', matrix: '[0, 1; -1, 0]', perturbation: '[0, 0; 0, -1]', range: '[0, 3]' },
  { name: 'Avoided crossing', matrix: '[0, 1/10; 1/10, 0]', perturbation: '[1, 0; 0, -1]', range: '[-1, 1]' },
  {
    name: 'Jordan block',
    matrix: '[0 1 0 0; 0 0 1 0; 0 0 0 1; 0 0 0 0]',
    perturbation: '[0 0 0 0; 0 0 0 0; 0 0 0 0; 1 0 0 0]',
    range: '[0, 1]',
  },
  {
    name: 'Feedback gain',
    matrix: '[0, 1, 0; 0, 0, 1; 0, -2, -3]',
    perturbation: '[0, 0, 0; 0, 0, 0; -1, 0, 0]',
    range: '[0, 8]',
  },
];
