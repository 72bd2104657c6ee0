/** What loads each widget, by its tag. A widget is found by its file's name: `FOLDER/sym-NAME.ts` defines `<sym-NAME>`. */
export const WIDGETS: ReadonlyMap<string, () => Promise<unknown>> = new Map(
  Object.entries(import.meta.glob('./*/sym-*.ts')).map(([path, load]) => [
    path.replace(/.*\/|\.ts$/g, ''),
    load,
  ]),
);
