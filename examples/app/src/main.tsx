import { parseConstraints } from '@emfkit/ocl';
import { LiveValidator } from '@emfkit/ocl-impactanalyzer';
import { ModelProvider } from '@emfkit/react';
import { connect } from '@emfkit/repository';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app.js';
import { Library, libraryPackage } from './generated/library.js';
import rules from './rules.ocl?raw';

const root = createRoot(document.getElementById('root') as HTMLElement);

// The session and the validator live as long as the page, so they are made outside React.
async function start(address: string): Promise<void> {
  if (address === '') throw new Error('Open the address that npm start prints.');
  const session = await connect(address, { packages: [libraryPackage], storage: localStorage });
  const library = (await session.load('city.xmi')).contents.at(0);
  if (!Library.isInstance(library)) throw new Error('city.xmi holds no library.');
  const { invariants } = parseConstraints(rules, { packages: [libraryPackage] });
  const problems = new LiveValidator(session.models, invariants, { builtIn: true });
  root.render(
    <StrictMode>
      <ModelProvider session={session} problems={problems}>
        <App library={library} />
      </ModelProvider>
    </StrictMode>,
  );
}

start(location.hash.slice(1)).catch((error: Error) => root.render(<p role="alert">{error.message}</p>));
