import { createRoot } from 'react-dom/client';
import { Checklist } from './Checklist.tsx';
import './checklist.css';

const tasks = ['Write the changelog', 'Run the tests', 'Tag the release', 'Tell everyone'];

createRoot(document.getElementById('react') as HTMLElement).render(
  <Checklist title="Release day" tasks={tasks} />,
);
