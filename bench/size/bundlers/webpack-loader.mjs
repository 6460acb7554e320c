import { transformSync } from 'esbuild';

/** Takes out JSX and types, as an application's Babel or SWC would, and leaves the rest to webpack. */
export default function stripSyntax(source) {
  return transformSync(source, { loader: this.resourcePath.split('.').at(-1), jsx: 'automatic' }).code;
}
