// Compiles ahead of time through the wrapper, and then through the host that it wrapped.
import { createCompilerHost, formatDiagnostics, performCompilation, readConfiguration } from '@angular/compiler-cli';
import { wrapCompilerHost } from 'locstamp/angular';

const { rootNames, options } = readConfiguration('tsconfig.json');
const host = createCompilerHost({ options });

function compile(host, outDir) {
  const { diagnostics } = performCompilation({ rootNames, options: { ...options, outDir }, host });
  if (diagnostics.length > 0) throw new Error(formatDiagnostics(diagnostics));
}

compile(wrapCompilerHost(host), 'build/stamped');
compile(host, 'build/plain');
