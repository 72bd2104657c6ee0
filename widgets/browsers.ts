/** The oldest browsers that the site and the widgets are built for: the first with CSS `light-dark()`. */
export const BROWSERS = ['chrome123', 'firefox120', 'safari17.5'];
