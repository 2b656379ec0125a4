import { writeFiles } from './files.ts';
import { installProject } from './install.ts';
import { run, type Env } from './run.ts';
import { addLocstamp } from './tarball.ts';

const PACKAGES = {
  7: { '@babel/core': '7.29.21', '@babel/preset-react': '7.29.17' },
  8: { '@babel/core': '8.1.8', '@babel/preset-react': '8.1.5' },
};

const COMPILE = `
  const babel = require('@babel/core');
  console.log(babel.transformFileSync('src/App.jsx', { presets: ['@babel/preset-react'] }).code);`;

/** Compiles a paragraph at src/App.jsx:2:3 in a project that has this .babelrc. */
export async function compileWithBabelrc(major: 7 | 8, babelrc: string, env: Env = {}) {
  const dir = await installProject('babel', { devDependencies: PACKAGES[major] });
  await addLocstamp(dir);
  writeFiles(dir, { '.babelrc': babelrc, 'src/App.jsx': 'export default () =>\n  <p>Hi</p>;\n' });
  return run(['node', '--eval', COMPILE], dir, env);
}
