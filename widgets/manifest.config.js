// Settings for the analyzer that turns the elements' class comments into a custom elements manifest.

/** The public surface is the attributes and events, with the property behind each attribute. */
const publicSurface = {
  name: 'public-surface',
  // The analyzer drops a class that is not exported, and does not know that `define` registers one.
  moduleLinkPhase({ moduleDoc }) {
    for (const { name, tagName } of moduleDoc.declarations.filter((each) => each.tagName)) {
      moduleDoc.exports.push({
        kind: 'custom-element-definition',
        name: tagName,
        declaration: { name, module: moduleDoc.path },
      });
    }
  },
  packageLinkPhase({ customElementsManifest }) {
    for (const module of customElementsManifest.modules) {
      module.declarations = module.declarations.filter(({ tagName }) => tagName);
      for (const element of module.declarations) {
        const names = (element.attributes ?? []).map(({ name }) => name);
        element.members = element.members?.filter(({ name }) => names.includes(name));
      }
    }
  },
};

export default {
  globs: ['widgets/*/sym-*.ts'],
  outdir: 'dist/widgets',
  packagejson: false,
  quiet: true,
  plugins: [publicSurface],
};
