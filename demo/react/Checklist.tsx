import { useState } from 'react';
import { Progress } from './Progress.tsx';
import { Task } from './Task.tsx';

export function Checklist({ title, tasks }: { title: string; tasks: string[] }) {
  const [done, setDone] = useState(tasks.slice(0, 2));

  function toggle(task: string) {
    setDone(done.includes(task) ? done.filter((other) => other !== task) : [...done, task]);
  }

  return (
    <div className="widget">
      <header>
        <h2>{title}</h2>
        <Progress value={done.length} max={tasks.length} />
      </header>
      <ul className="tasks">
        {tasks.map((task) => (
          <Task key={task} label={task} done={done.includes(task)} onToggle={() => toggle(task)} />
        ))}
      </ul>
    </div>
  );
}
