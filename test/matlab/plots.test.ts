import { expect, test } from 'vitest';
import { createSession } from '../../engine/index.ts';
import { toPlotly } from '../../engine/plot/plotly/figure.ts';
import { toSvg } from '../../engine/plot/svg/figure.ts';

function run(code) {
  const session = createSession({ dialect: 'current' });
  const result = session.run(`syms x y z t; ${code}`);
  const figures = result.outputs.filter(({ kind }) => kind === 'figure').map(({ figure }) => figure);
  return { ...result, session, figures, panel: figures[0]?.panels[0] };
}

const SCRIPTS = String.raw`
ezplot('x^2 + y^2 = 4'); hold on; ezplot('sin(x)', [0, pi]); ezplot(@(s) 1/s); ezplot('cos'); ezplot(sym(2))
ezplot(heaviside(t) - heaviside(t - 2), [-1, 3]); axis([-1 3 -0.5 inf]); grid; title(['f = ' char(t)])
ezplot(dirac(t) + exp(-t)*heaviside(t), -1, 5); ezplot(x, [0 sym(pi)]); ezplot(inline('x.^2'))
f(x) = x^2; g(x, y) = x*y; ezplot(f); figure; ezsurf(g); figure; fplot(f, 'LineWidth', 2); hold on; fplot(diff(f), '--')
ezsurf(cos(t), sin(t), z, 9); hold on; ezmesh('x*y', 9); ezplot3(t, t, 0); ezsurf(@(a, b) a + b, 5)
ezplot3(t, t^2, t^3, 'animate')
fplot(piecewise(x < 0, -1, x), [-1 1]); hold on; fplot(0); fplot('x^2', [0 1], 'r'); fplot(@sin); fplot(@(u) cos(u), @(v) sin(v))
fplot(t, 1); fplot(abs(1/(1 + 1i*x))); fplot(angle(1/(1 + 1i*x))); fplot3(t, 0*t, sym(1), [0 1]); view(30, 40)
fsurf([x + y, x - y], 'FaceAlpha', 0.5, 'EdgeColor', 'none'); hold on; fmesh(@(a, b) a.*b); fcontour(x*y, 'Fill', 'on'); camlight; lighting gouraud
plot(1:3, sym([1 2 3])/7, 'rO', 1:3, [3 2 1], 'g-.', [1 2; 3 4]); legend({'a', 'b'}, 'Location', 'NorthWest'); legend boxoff
plot([1 + 2i, 3 - 1i], 'x', 'MarkerSize', 10, 'Color', [0 0.5 0]); hold all; plot(0, [1 2 3], 'ko', MarkerFaceColor='k'); plot([], [])
figure('Name', 'A', 'NumberTitle', 'off'); subplot 211; plot(1:3); subplot(212); stairs(1:3); set(gcf, 'Position', [0 0 9 9], 'color', 'w')
subplot(2, 2, [1 2]); semilogx([1 10 100], [0 -3 -20]); subplot(2, 2, 3); semilogy([0 1 10]); subplot(2, 2, 4); polar(0:0.1:6, 0:0.1:6)
plot(1:3); set(gca, 'XTick', 0:pi/2:pi, 'XTickLabel', {'0', '\pi/2', '\pi'}, 'FontSize', 14); ax = gca; ax.XAxisLocation = 'origin'; ax.XAxis.FontSize = 3; ax.Title.String = 'a'; box off
set(0, 'DefaultAxesFontSize', 12); set(groot, 'defaultTextInterpreter', 'latex'); plot(1:2); xlabel("t", 'FontWeight', 'bold'); title({'a', 'b'}); ylabel(x^2); xticks([1 2]); xticklabels(["a" "b"])
for k = 1:3, h(k) = plot(k*(1:3)); hold on; end; legend(h([1 3]), 'a', 'b'); set(h, 'LineWidth', 2); delete(h(2)); l = legend; l.Location = 'best';
g = []; g = [g, plot(1:2)]; p = gobjects(1, 2); p(2) = line([0 1], [0 1], 'Color', 'r'); text(1, 1, '\leftarrow a', 'FontSize', 12); text([1 2], [1 2], {'a', 'b'}); gtext('b')
stem(-2:2, sym(1:5), 'r', 'filled'); hold on; stem(1:3); xline(0); yline([1 2], 'k:'); xline(1, '-', 'one', 'LineWidth', 2); axis tight; axis square
scatter(1:4, 1:4, 50, 'r', 'filled'); figure; scatter3(1:3, 1:3, 1:3, [], 1:3); hold on; stem3(1:2, 1:2, 1:2); plot3(0, 0, 0, 'r*'); fill3([0 1 1], [0 0 1], [0 0 1], 'r')
bar(1:3, [1 2; 3 4; 5 6], 'stacked'); figure; barh([1 2 3], 0.5, 'r'); figure; hist([1 2 2 3]); figure; pie([1 2], {'a', 'b'})
fill([0 1 1], [0 0 1], 'g', 'FaceAlpha', 0.3); patch([0 1 0], [0 1 1], [1 0 0]); rectangle('Position', [0 0 1 1], 'Curvature', [1 1]); hold on; area(0:2, [1 2 1]); annotation('textarrow', [0.2 0.4], [0.2 0.4], 'String', 'a')
[X, Y, Z] = peaks(9); surfc(X, Y, Z); colormap jet; colorbar; shading flat; alpha(0.5); figure; contour3(Z, 5); figure; contourf(X, Y, Z, [0 0]); figure; pcolor(Z); colormap(gray(4))
sphere(6); axis equal off; hold on; mesh(1:3, 1:2, ones(2, 3)); quiver3(0, 0, 0, 1, 1, 1); view([1 1 1]); figure; compass([1 + 1i, -2]); figure; quiver(0, 0, 1, 2, 0)
l = tiledlayout('flow'); a = nexttile; plot(a, 1:3); b = nexttile; plot(b, 2:5); title(l, 'All'); xlabel(l, 'x'); grid(a, 'on'); hold(b, 'on'); linkaxes([a b], 'x'); title(a, 'A')
a = animatedline('Color', 'r'); for k = 1:5, addpoints(a, k, k^2); drawnow limitrate; end; figure; comet(1:9); figure; plotyy(1:3, 1:3, 1:3, [9 5 1]);
plot([NaN Inf]); figure; plot(5); figure; axes; figure; imagesc(1); figure; loglog([-1 0]); figure; surf(zeros(2)); figure; ezplot(sqrt(-1 - x^2))
`
  .trim()
  .split('\n');

test.each(SCRIPTS)('runs, and can be drawn: %s', (script) => {
  const { error, text, figures } = run(script);
  expect(error).toBeUndefined();
  expect(text).toBe('');
  expect(figures.length).toBeGreaterThan(0);
  for (const figure of figures) {
    expect(JSON.parse(JSON.stringify(figure))).toStrictEqual(figure);
    expect(toSvg(figure)).not.toMatch(/NaN|undefined|Infinity/);
    expect(toPlotly(figure).data.length).toBeGreaterThan(0);
  }
});

test('a plot replaces the last unless the axes hold', () => {
  const { panel } = run("plot(1:9); title('old'); plot([4 5], 'r--o'); hold on; plot([1 2], [3 4; 5 6])");
  expect(panel.title).toBeUndefined();
  expect(panel.series).toMatchObject([
    { x: [1, 2], y: [4, 5], color: 'red', dash: 'dashed', marker: 'circle' },
    { y: [3, 5] },
    { y: [4, 6] },
  ]);
});

test('each figure that a run changes is shown once, even if it is closed', () => {
  const { figures, session } = run(
    'figure(3); plot(1:2); close; ezplot(x, [0 1], 5); figure(2); plot(1:2); figure',
  );
  expect(figures.map(({ number }) => number)).toEqual([3, 2, 5]);
  expect(session.run('figure(2); a = 1;').outputs).toEqual([]);
  expect(session.run('grid on').outputs[0].figure.panels[0]).toMatchObject({
    grid: true,
    series: [{ y: [1, 2] }],
  });
});

test('fplot follows the axis when it has no interval of its own', () => {
  expect(run('fplot(x^2); xlim([0 20])').panel.series[0].y.at(-1)).toBe(400);
  expect(run('fplot(x^2, [0 2]); xlim([0 20])').panel.series[0].y.at(-1)).toBe(4);
});

test('a handle that gives a row draws a curve for each entry', () => {
  expect(run('fplot(@(s) [s, s^2], [0 3])').panel.series.map(({ y }) => y.at(-1))).toEqual([3, 9]);
});

test('properties read back', () => {
  const { session } = run(
    "h = plot([1 2], [5 7]); h.YData(2) = 9; set(h, 'Tag', 'a'); xlim([0 4]); r = [get(h, 'YData'), xlim, h.Tag == 'a'];",
  );
  expect(session.inspect('r').rows).toEqual([['5', '9', '0', '4', '1']]);
});

test('histograms count', () => {
  const { session } = run(
    '[n, c] = hist([0 1 1 2 4], 2); h = histogram([1 2 2 3 5], [1 2 5]); r = [n, c, h.Values];',
  );
  expect(session.inspect('r').rows).toEqual([['4', '1', '1', '3', '1', '4']]);
});

test('pause ends a frame, and a long animation is thinned', () => {
  const [short] = run('for k = 1:3, plot([0 k]); pause(0.5); end').figures;
  expect(short.frames.map(({ seconds, panels }) => [seconds, panels[0].series[0].y[1]])).toEqual([
    [0.5, 1],
    [0.5, 2],
    [0.5, 3],
  ]);
  const [long] = run('for k = 1:1000, plot([0 k]); drawnow; end').figures;
  expect(long.frames.length).toBeLessThanOrEqual(160);
  expect(long.frames.at(-1).panels[0].series[0].y[1]).toBeGreaterThan(980);
  expect(run('plot(1:2); drawnow; pause').figures[0].frames).toBeUndefined();
});

test('saveas writes SVG', () => {
  const { session, text } = run("plot(1:2); saveas(gcf, 'a.png')");
  expect(session.files['a.svg']).toMatch(/^<svg/);
  expect(text).toContain('a.svg');
});

test.each([
  ['plot(1:3, 1:4)', 'same length'],
  ['plot(x^2)', 'fplot'],
  ["plot(1:3, 'nonsense')", 'neither a line style'],
  ['fplot(x*y)', 'one variable'],
  ['ezplot(x, [2 1])', 'lower number'],
  ['subplot(2, 2, 5)', 'places 1 to 4'],
  ['h = plot(1:2); clf; h.YData', 'deleted'],
])('%s is refused', (code, message) => {
  expect(run(code).error.message).toContain(message);
});
