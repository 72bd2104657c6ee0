/** Functions that scripts call and that are not here, each with the reason. */

const TOOLBOXES = {
  'Control System':
    'tf ss zpk step impulse lsim initial bode margin nyquist nichols rlocus rlocfind pzmap pole zero tzero damp dcgain feedback parallel minreal c2d d2c pid pidtune lqr dlqr care kalman stepinfo tfdata ssdata zpkdata sgrid sisotool printsys',
  'Signal Processing':
    'butter cheby1 cheby2 ellip buttord fir1 filtfilt zplane hamming hann hanning blackman kaiser chirp hilbert spectrogram periodogram pwelch findpeaks resample bilinear impinvar grpdelay',
  Optimization: 'fmincon linprog quadprog intlinprog lsqlin optimproblem optimvar',
  'Statistics and Machine Learning':
    'fitlm regress nlinfit ttest anova1 tcdf tinv chi2cdf chi2inv binopdf binocdf poisspdf makedist boxplot pca kmeans',
  'Curve Fitting': 'fit fittype cftool smooth csape csapi',
  'Image Processing': 'imshow imresize imfilter imnoise',
  Communications: 'awgn qammod pskmod',
  'Robotics System': 'rigidBodyTree eul2rotm rotm2eul trvec2tform',
  'Partial Differential Equation': 'createpde solvepde',
};

const REFUSALS = {
  'runs a command of the operating system': 'system unix dos perl winopen',
  'uses the network': 'web webread webwrite websave urlread urlwrite ftp sftp tcpclient udpport sendmail',
  'changes or lists folders': 'cd dir ls delete mkdir rmdir copyfile movefile',
};

export function whyAbsent(name: string): string | undefined {
  const find = (table: Record<string, string>) =>
    Object.keys(table).find((key) => table[key].split(' ').includes(name));
  const [toolbox, refusal] = [find(TOOLBOXES), find(REFUSALS)];
  if (toolbox) return `'${name}' belongs to the ${toolbox} Toolbox, which Symbook does not have.`;
  return refusal && `'${name}' ${refusal}, and that is not available here.`;
}
