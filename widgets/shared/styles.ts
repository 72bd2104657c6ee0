import { unsafeCSS } from 'lit';
import output from '../output/output.css?inline';
import controls from './controls.css?inline';
import theme from './theme.css?inline';

/** What every widget's shadow root starts with. Its content goes inside one `.sym-frame`. */
export const baseStyles = [theme, controls, output].map(unsafeCSS);
