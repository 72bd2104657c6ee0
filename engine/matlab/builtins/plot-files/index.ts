/** Saving a figure. The file is always SVG, whatever format the script asks for. */
import { toSvg } from '../../../plot/svg/figure.ts';
import { asText, type Builtin, builtin, isText, type Pack } from '../../api/index.ts';
import { asRefs } from '../plot/handles.ts';
import { pictureOf } from '../plot/show.ts';
import { axesOf, currentWindow, graphics } from '../plot/state.ts';

function saver(name: string): Builtin {
  return builtin(name, [0, Infinity], (args, runtime) => {
    const texts = args.filter(isText).map((arg) => asText(arg));
    const wanted = texts.find((text) => !text.startsWith('-'));
    if (!wanted) return;
    const [ref] = isText(args[0]) ? [] : asRefs(args[0], runtime);
    const number = ref?.type === 'axes' ? axesOf(runtime, ref.id).window : ref?.id;
    const window = graphics(runtime).windows.find((each) => each.number === number) ?? currentWindow(runtime);
    const file = `${wanted.replace(/\.[a-z]{2,4}$/i, '')}.svg`;
    runtime.writeFile(file, toSvg(pictureOf(window, runtime)));
    if (!texts.some((text) => /svg$/i.test(text)))
      runtime.warn(`Figures are saved as SVG, so this one is in ${file}.`);
  });
}

export const pack: Pack = { builtins: ['saveas', 'print', 'exportgraphics', 'savefig'].map(saver) };
