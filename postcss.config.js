import cssnano from 'cssnano';
import postcssImport from 'postcss-import';
import postcssMixins from 'postcss-mixins';
import postcssPresetEnv from 'postcss-preset-env';
import postcssSimpleVars from 'postcss-simple-vars';

/** Source to plain CSS, or with `env: 'minify'`, plain CSS to minified. */
export default function config({ env } = {}) {
  if (env === 'minify') {
    // cssnano's calc pass cannot read every expression that holds var().
    return { plugins: [cssnano({ preset: ['default', { calc: false, cssDeclarationSorter: false }] })] };
  }
  return {
    plugins: [
      postcssImport(),
      postcssMixins(),
      postcssSimpleVars(),
      postcssPresetEnv({
        browsers: 'baseline widely available',
        // Only these two: the source guards anything newer with its own fallback.
        stage: false,
        features: { 'custom-selectors': true, 'nesting-rules': true },
      }),
    ],
  };
}
