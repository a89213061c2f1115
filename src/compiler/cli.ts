import path from 'node:path';
import { CssSyntaxError } from 'postcss';
import { outputs } from './build.ts';
import { enforceBudgets, measure, sizeReport } from './sizes.ts';
import { replaceFolder } from './write.ts';

try {
  const files = await outputs(path.resolve('src/css'));
  const sizes = await measure(files);
  console.log(sizeReport(sizes));
  enforceBudgets(sizes);
  await replaceFolder(path.resolve('dist'), files);
} catch (error) {
  if (!(error instanceof Error)) throw error;
  console.error(error instanceof CssSyntaxError ? `${error.message}\n\n${error.showSourceCode()}` : error.message);
  console.error('\nThe build failed. dist/ is as it was.');
  process.exitCode = 1;
}
